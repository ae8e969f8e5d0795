#!/usr/bin/env node
import { version } from "../package.json";
import { helpText, parseCall, UsageError, type Call } from "./cli/call";
import { decode } from "./cli/encoding";
import { describeFileError, readInput, replaceFile } from "./cli/files";
import { summarize } from "./engine";
import { flatten, FlattenError } from "./index";

const BAD_INPUT = 1;
const BAD_CALL = 2;

async function flattenInput({ file, language, writes, rules }: Call, name: string): Promise<void> {
  const { text: source, encode } = decode(await readInput(file));
  const result = flatten(source, { language, ...rules });
  if (!writes || file === undefined) process.stdout.write(encode(result.text));
  else if (result.edits.length > 0) await replaceFile(file, encode(result.text));
  if (result.dropped > 0 || result.warnings.length > 0) console.error(`${name}: ${summarize(result)}`);
}

function describeFailure(error: unknown, name: string): string {
  if (!(error instanceof FlattenError)) return `${name}: ${describeFileError(error)}`;
  return `${name}${error.line === undefined ? "" : `:${error.line}:${error.column}`}: ${error.message}`;
}

async function main(args: string[]): Promise<number> {
  let name = "<stdin>";
  try {
    const call = parseCall(args);
    if (call === "help" || call === "version") console.log(call === "help" ? helpText() : version);
    else await flattenInput(call, (name = call.file ?? name));
    return 0;
  } catch (error) {
    const isBadCall = error instanceof UsageError || (error instanceof FlattenError && error.code === "option");
    console.error(
      isBadCall ? `flatten-array: ${error.message}\nTry flatten-array --help.` : describeFailure(error, name),
    );
    return isBadCall ? BAD_CALL : BAD_INPUT;
  }
}

function onOutputError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` closes the pipe once it has seen enough.
  if (error.code === "EPIPE") process.exit(0);
  console.error(`<stdout>: ${describeFileError(error)}`);
  process.exit(BAD_INPUT);
}

process.stdout.on("error", onOutputError);

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
