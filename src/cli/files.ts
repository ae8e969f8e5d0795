import { createReadStream, existsSync, fstatSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { getSystemErrorMap } from "node:util";
import { Failure, INPUT_TOO_LARGE, MAX_INPUT_SIZE } from "../engine/core";

const [STANDARD_INPUT, STANDARD_OUTPUT] = [0, 1];

function checkSize(size: number): void {
  if (size > MAX_INPUT_SIZE) throw new Failure("limit", INPUT_TOO_LARGE);
}

export async function readInput(file: string | undefined): Promise<Buffer> {
  const stats = file === undefined ? fstatSync(STANDARD_INPUT) : statSync(file);
  if (stats.isDirectory()) throw new Error("This is a folder, not a file.");
  checkSize(stats.size);
  if (file !== undefined && stats.isFile()) return readFileSync(file);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (file === undefined ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

/** By any name, through a link, or as standard input. */
export function isSameFile(input: string | undefined, other: string): boolean {
  if (!existsSync(other)) return false;
  const options = { bigint: true } as const;
  const one = input === undefined ? fstatSync(STANDARD_INPUT, options) : statSync(input, options);
  const { dev, ino } = statSync(other, options);
  return one.isFile() && one.dev === dev && one.ino === ino;
}

/** A failure is an `error` event of `process.stdout`. */
export function writeOutput(content: Buffer | string): void {
  if (process.stdout instanceof Socket) return void process.stdout.write(content);
  // For a file, Node's own stream makes one system call, and ignores what that leaves unwritten.
  try {
    writeFileSync(STANDARD_OUTPUT, content);
  } catch (error) {
    (process.stdout as NodeJS.WriteStream).emit("error", error);
  }
}

/** The cause alone, without the system call and the path that Node adds. */
export function describeFileError(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return cause === undefined ? message : `${cause[0].toUpperCase()}${cause.slice(1)}.`;
}
