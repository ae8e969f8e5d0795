#!/usr/bin/env node
import { version } from "../package.json";
import { parseCall, type Call } from "./cli/call";
import { unifiedDiff } from "./cli/diff";
import { describeFailure } from "./cli/failures";
import { describeFileError, writeOutput } from "./cli/files";
import { helpText } from "./cli/help";
import { hintAfterError, hintAtRecords, hintsAfter } from "./cli/hints";
import { nameOf, readRequest, type Input } from "./cli/input";
import { replaceFile } from "./cli/replace-file";
import { inShellTerms } from "./cli/terms";
import { UsageError } from "./cli/usage-error";
import {
  FlattenError,
  isFlat,
  languageIdOf,
  runAtOnce,
  showValue,
  summarize,
  summaryText,
  withinSetLimit,
  type Edited,
  type EditOperation,
  type Report,
  type Request,
  type TextOperation,
} from "./engine";

const BAD_INPUT = 1;
const WOULD_CHANGE = 1;
const BAD_CALL = 2;

function say(name: string, message: string): void {
  console.error(`${name}: ${inShellTerms(message)}`);
}

/** In a file that is flat already, every dotted key has the separator, and quoting them would not help. */
function dropRoundTripWarning({ warnings }: Report): void {
  for (const [id, { code }] of warnings) if (code === "noRoundTrip") warnings.delete(id);
}

/** Says on standard error what an edit may break or, if nothing changed, what to try. */
function sayOutcome(name: string, { report, edits }: Edited, request: Request, operation: EditOperation): void {
  const hasChanged = edits.size > 0;
  const leftObjectsNested = hasChanged && operation.noun === "object" && !isFlat(report);
  if (report.dropped > 0 || report.warnings.size > 0 || leftObjectsNested)
    say(name, summaryText(summarize(report, operation.noun)));
  const hints = hasChanged ? [] : hintsAfter(report, request, operation);
  if (hints.length > 0) say(name, `Nothing changed. ${hints.join(" ")}`);
}

/** Resolves to the exit status. */
async function edit(
  { output, isCheck }: Call,
  operation: EditOperation,
  file: string | undefined,
  { request, encode }: Input,
): Promise<number> {
  const name = nameOf(file);
  const result = runAtOnce(withinSetLimit(operation.run(request)));
  const hasChanged = result.edits.size > 0;
  if (output === "print") writeOutput(encode(result.text));
  else if (!hasChanged) dropRoundTripWarning(result.report);
  else if (output === "names") writeOutput(`${name}\n`);
  else if (output === "diff") unifiedDiff(name, encode(request.source), encode(result.text)).forEach(writeOutput);
  else if (file !== undefined) await replaceFile(file, encode(result.text), encode(request.source));
  sayOutcome(name, result, request, operation);
  return hasChanged && isCheck ? WOULD_CHANGE : 0;
}

function isBadCall(error: unknown): error is Error {
  return error instanceof UsageError || (error instanceof FlattenError && error.code === "option");
}

function rejectCall({ message }: Error): number {
  console.error(`flatten-array: ${inShellTerms(message)}\nTry flatten-array --help.`);
  return BAD_CALL;
}

/** A file that fails is reported and left unchanged, and the other files are still processed. */
async function editAll(call: Call, operation: EditOperation): Promise<number> {
  let status = 0;
  let filesWithNothing = 0;
  for (const file of call.files) {
    let input: Input | undefined;
    try {
      input = await readRequest(call, file);
      status = Math.max(status, await edit(call, operation, file, input));
    } catch (error) {
      if (isBadCall(error) && call.files.length === 1) return rejectCall(error);
      console.error(describeFailure(error, nameOf(file), hintAfterError(error, input?.request, call)));
      // A file that was searched, and has nothing to flatten, would not change.
      const hasNothing =
        error instanceof FlattenError && error.code === "no-array" && !error.isUnsearched && !error.isPrintout;
      const onlyLooks = call.output === "names" || call.output === "diff";
      if (onlyLooks && hasNothing) filesWithNothing++;
      else status = BAD_INPUT;
    }
  }
  // A path or a line that finds nothing in any file is probably mistyped.
  const isAimed = call.path !== undefined || call.cursors.length > 0;
  return isAimed && filesWithNothing === call.files.length ? BAD_INPUT : status;
}

/** All files are one input, so an error in any of them leaves no output. */
async function printNewText(call: Call, operation: TextOperation): Promise<number> {
  const requests: Request[] = [];
  const all = call.files.length === 1 ? nameOf(call.files[0]) : "flatten-array";
  try {
    for (const file of call.files) requests.push((await readRequest(call, file)).request);
    const { text, report } = runAtOnce(withinSetLimit(operation.run(requests[0], requests.slice(1))));
    writeOutput(call.hasBom ? `\ufeff${text}` : text);
    if (report.dropped > 0 || report.warnings.size > 0 || !isFlat(report))
      say(all, summaryText(summarize(report, operation.noun)));
    const hint = report.elements === 1 ? hintAtRecords(requests[0], operation) : undefined;
    if (hint) say(all, hint);
    return 0;
  } catch (error) {
    if (isBadCall(error)) return rejectCall(error);
    const index =
      requests.length < call.files.length ? requests.length : error instanceof FlattenError ? error.input : undefined;
    const hint = hintAfterError(error, requests.at(index ?? 0), call);
    console.error(describeFailure(error, index === undefined ? all : nameOf(call.files[index]), hint));
    return BAD_INPUT;
  }
}

async function runOnAll(call: Call): Promise<number> {
  const { language, operation } = call;
  for (const warning of call.warnings) say("flatten-array", warning);
  if (language !== undefined && languageIdOf(language) === undefined)
    console.error(
      `flatten-array: The language ${showValue(language)} is not known, so the text must be one literal, and is read as JavaScript.`,
    );
  for (const [name, cause] of call.badNames) console.error(`${name}: ${cause}`);
  const status = call.badNames.size > 0 ? BAD_INPUT : 0;
  if (call.files.length === 0) return status;
  if (operation.makes === "newText") return status || printNewText(call, operation);
  if (status === 0 || call.output !== "write") return Math.max(status, await editAll(call, operation));
  console.error("flatten-array: No file was written, because of the arguments above.");
  return status;
}

async function main(args: string[]): Promise<number> {
  let call: ReturnType<typeof parseCall>;
  try {
    call = parseCall(args);
  } catch (error) {
    if (isBadCall(error)) return rejectCall(error);
    throw error;
  }
  if (call !== "help" && call !== "version") return runOnAll(call);
  writeOutput(`${call === "help" ? helpText() : version}\n`);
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
