#!/usr/bin/env node
import { version } from "../package.json";
import { languageOf, parseCall, UsageError, type Call } from "./cli/call";
import { decode } from "./cli/encoding";
import { describeFileError, readInput, replaceFile } from "./cli/files";
import { helpText } from "./cli/help";
import { hintsAfter } from "./cli/hints";
import {
  FlattenError,
  isFlat,
  languageIdOf,
  runAtOnce,
  showValue,
  summarize,
  summaryText,
  type Outcome,
} from "./engine";

const BAD_INPUT = 1;
const WOULD_CHANGE = 1;
const BAD_CALL = 2;

/** Resolves to the exit status. */
async function runOn(call: Call, file: string | undefined, name: string): Promise<number> {
  const { operation, output, path, rules } = call;
  const language = languageOf(call, file);
  const { text: source, encode } = decode(await readInput(file), call.encoding);
  const request = { source, language, path, rules, selections: [{ start: 0, end: source.length }] };
  const result = runAtOnce<Outcome>(operation.run(request));
  const { report } = result;
  const hasChanged = !("edits" in result) || result.edits.size > 0;
  if (output === "print") process.stdout.write(encode(result.text));
  else if (hasChanged && output === "check") console.log(name);
  else if (hasChanged && file !== undefined) await replaceFile(file, encode(result.text));

  if (report.dropped > 0 || report.warnings.size > 0 || (hasChanged && operation.noun === "object" && !isFlat(report)))
    console.error(`${name}: ${summaryText(summarize(report, operation.noun))}`);
  const hints = hasChanged ? [] : hintsAfter(report, request, operation);
  if (hints.length > 0) console.error(`${name}: Nothing changed. ${hints.join(" ")}`);
  return hasChanged && output === "check" ? WOULD_CHANGE : 0;
}

function describeFailure(error: unknown, name: string): string {
  if (!(error instanceof FlattenError)) return `${name}: ${describeFileError(error)}`;
  const flag = error.isPrintout ? " Try --language plaintext." : "";
  return `${name}${error.line === undefined ? "" : `:${error.line}:${error.column}`}: ${error.message}${flag}`;
}

function isBadCall(error: unknown): error is Error {
  return error instanceof UsageError || (error instanceof FlattenError && error.code === "option");
}

function refuseCall({ message }: Error): number {
  console.error(`flatten-array: ${message}\nTry flatten-array --help.`);
  return BAD_CALL;
}

/** A file that fails is reported and left whole, and the others go on. */
async function runOnAll(call: Call): Promise<number> {
  let status = 0;
  if (call.language !== undefined && languageIdOf(call.language) === undefined)
    console.error(
      `flatten-array: The language ${showValue(call.language)} is not known, so the text must be one literal, and is read as JavaScript.`,
    );
  for (const file of call.files) {
    const name = file ?? "<stdin>";
    try {
      status = Math.max(status, await runOn(call, file, name));
    } catch (error) {
      if (isBadCall(error) && call.files.length === 1) return refuseCall(error);
      console.error(describeFailure(error, name));
      // A file that was searched, and has nothing to flatten, would not change.
      const hasNothing =
        error instanceof FlattenError && error.code === "no-array" && !error.isUnsearched && !error.isPrintout;
      if (call.output !== "check" || !hasNothing) status = BAD_INPUT;
    }
  }
  return status;
}

async function main(args: string[]): Promise<number> {
  let call: ReturnType<typeof parseCall>;
  try {
    call = parseCall(args);
  } catch (error) {
    if (isBadCall(error)) return refuseCall(error);
    throw error;
  }
  if (call !== "help" && call !== "version") return runOnAll(call);
  console.log(call === "help" ? helpText() : version);
  return 0;
}

function onOutputError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` closes the pipe once it has seen enough. The work goes on, and gives its own status.
  if (error.code === "EPIPE") return;
  console.error(`<stdout>: ${describeFileError(error)}`);
  process.exit(BAD_INPUT);
}

process.stdout.on("error", onOutputError);
process.stderr.on("error", () => undefined);

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
