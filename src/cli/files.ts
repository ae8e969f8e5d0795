import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { constants, createReadStream, fstatSync } from "node:fs";
import { access, open, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { getSystemErrorMap, promisify } from "node:util";
import { FlattenError, INPUT_TOO_LARGE, MAX_INPUT_SIZE } from "../engine";
import { isGlob } from "./patterns";
import { shellQuoted } from "./terms";

const SAME_OWNER = -1;

function checkSize(size: number): void {
  if (size > MAX_INPUT_SIZE) throw new FlattenError("limit", INPUT_TOO_LARGE);
}

export async function readInput(file: string | undefined): Promise<Buffer> {
  if (file !== undefined && isGlob(file)) throw new Error("No file matches this pattern.");
  const stats = file === undefined ? fstatSync(0) : await stat(file);
  if (stats.isDirectory())
    throw new Error(
      `This is a folder. Name the files in it with a glob, such as ${shellQuoted(`${file?.replace(/[\\/]+$/, "") ?? "."}/**/*.json`)}.`,
    );
  checkSize(stats.size);
  if (file !== undefined && stats.isFile()) return readFile(file);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (file === undefined ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

/**
 * Node has no call for an ACL, and without it the group would get the ACL's mask. GNU cp copies one, and reads no
 * content.
 */
async function copyAccessList(from: string, to: string): Promise<void> {
  if (process.platform !== "linux") return;
  await promisify(execFile)("/bin/cp", ["--attributes-only", "--preserve=mode,xattr", "--", from, to]).catch(
    () => undefined,
  );
}

/** Writes beside the file and renames over it, so that any failure leaves the old content whole. */
export async function replaceFile(file: string, content: Buffer): Promise<void> {
  const path = await realpath(file);
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error("Only a regular file can be replaced.");
  // A rename would succeed on a read-only file.
  await access(path, constants.W_OK);
  const draftPath = join(dirname(path), `.flatten-array-${randomBytes(6).toString("hex")}.tmp`);
  const draft = await open(draftPath, "wx", 0o600);
  try {
    try {
      await draft.writeFile(content);
      // Only a privileged user can give a file away. Anyone else can still keep a group that they are in.
      await draft
        .chown(stats.uid, stats.gid)
        .catch(() => draft.chown(SAME_OWNER, stats.gid))
        .catch(() => undefined);
      await copyAccessList(path, draftPath);
      await draft.chmod(stats.mode & 0o7777);
      await draft.sync();
    } finally {
      await draft.close();
    }
    await rename(draftPath, path);
  } catch (error) {
    await rm(draftPath, { force: true });
    throw error;
  }
}

/** The cause alone, without the system call and the path that Node adds. */
export function describeFileError(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return cause === undefined ? message : `${cause[0].toUpperCase()}${cause.slice(1)}.`;
}
