#!/usr/bin/env node
import { version } from "../package.json";
import { parseCall, type Call } from "./cli/call";
import { unifiedDiff } from "./cli/diff";
import { describeFileError, writeOutput } from "./cli/files";
import { helpText } from "./cli/help";
import { nameOf, readRequest, type Input } from "./cli/input";
import { PROGRAM, Reporter } from "./cli/reporter";
import { SHELL_TERMS } from "./cli/terms";
import { UsageError } from "./cli/usage-error";
import {
  afterEdit,
  compose,
  Failure,
  findingsOf,
  LineIndex,
  runAtOnce,
  runOn,
  type Edited,
  type Request,
  type Trial,
} from "./engine/core";

const BAD_INPUT = 1;
const WOULD_CHANGE = 1;
const BAD_CALL = 2;

function reportEdit(name: string, request: Request, result: Edited, call: Call, reporter: Reporter): void {
  const { operation, output } = call;
  const findings = findingsOf(result.report);
  const shown = output === "write" ? afterEdit(request.source, result).findings : findings;
  const lines = new LineIndex(output === "write" ? result.text : request.source);
  const trial = { operation, requests: [request], outcome: result };
  for (const [index, finding] of shown.entries()) reporter.problem(name, finding, lines, trial, findings[index]);
  reporter.extras(name, result.report, operation.noun);
}

/** Only a call that writes a file loads the parts of Node which that takes. */
async function replaceFile(file: string, content: Buffer, expected?: Buffer): Promise<void> {
  await (await import("./cli/replace-file")).replaceFile(file, content, expected);
}

/** Prints a result, or writes it to the file of `--output`. Resolves to the exit status. */
async function deliver(content: Buffer, { outputFile }: Call, reporter: Reporter): Promise<number> {
  try {
    if (outputFile === undefined) writeOutput(content);
    else await replaceFile(outputFile, content);
    return 0;
  } catch (error) {
    reporter.failure(outputFile ?? PROGRAM, error);
    return BAD_INPUT;
  }
}

/** Resolves to the exit status. */
async function edit(
  call: Call,
  file: string | undefined,
  { request, encode }: Input,
  reporter: Reporter,
): Promise<number> {
  const { operation, output } = call;
  const name = nameOf(file);
  const result = runAtOnce(runOn(operation, [request])) as Edited;
  const hasChanged = result.edits.size > 0;
  let status = hasChanged && call.isCheck ? WOULD_CHANGE : 0;
  if (output === "print") status = await deliver(encode(result.text), call, reporter);
  else if (hasChanged && output === "names") writeOutput(`${name}\n`);
  else if (hasChanged && output === "diff")
    unifiedDiff(name, encode(request.source), encode(result.text)).forEach(writeOutput);
  else if (hasChanged && file !== undefined) await replaceFile(file, encode(result.text), encode(request.source));
  if (reporter.showsAll) reportEdit(name, request, result, call, reporter);
  return status;
}

function isBadCall(error: unknown): error is Error {
  return error instanceof UsageError || (error instanceof Failure && error.code === "option");
}

function rejectCall(error: Error): number {
  const message = error instanceof Failure ? compose(error.words, SHELL_TERMS) : error.message;
  console.error(`${PROGRAM}: ${message}\nTry ${PROGRAM} --help.`);
  return BAD_CALL;
}

/** A file that fails is reported and left unchanged, and the other files are still processed. */
async function editAll(call: Call, reporter: Reporter): Promise<number> {
  let status = 0;
  let filesWithNothing = 0;
  for (const file of call.files) {
    let trial: Trial | undefined;
    try {
      const input = await readRequest(call, file);
      trial = { operation: call.operation, requests: [input.request] };
      status = Math.max(status, await edit(call, file, input, reporter));
    } catch (error) {
      if (isBadCall(error) && call.files.length === 1) return rejectCall(error);
      reporter.failure(nameOf(file), error, trial);
      // A file that was searched, and has nothing to flatten, would not change.
      const hasNothing = error instanceof Failure && error.foundNothing && !error.isUnsearched;
      if (hasNothing && call.output !== "print") filesWithNothing++;
      else status = BAD_INPUT;
    }
  }
  // A path or a line that finds nothing in any file is probably mistyped.
  const isAimed = call.path !== undefined || call.cursors.length > 0;
  return isAimed && filesWithNothing === call.files.length ? BAD_INPUT : status;
}

/** All files are one input, so an error in any of them leaves no output. */
async function printNewText(call: Call, reporter: Reporter): Promise<number> {
  const { operation, files } = call;
  const requests: Request[] = [];
  const nameAt = (input: number | undefined): string =>
    input === undefined && files.length > 1 ? PROGRAM : nameOf(files[input ?? 0]);
  try {
    for (const file of files) requests.push((await readRequest(call, file)).request);
    const outcome = runAtOnce(runOn(operation, requests));
    const status = await deliver(Buffer.from(call.hasBom ? `\ufeff${outcome.text}` : outcome.text), call, reporter);
    const lines = requests.map(({ source }) => new LineIndex(source));
    for (const finding of reporter.showsAll ? findingsOf(outcome.report) : []) {
      const name = nameAt(finding.spans.length > 0 ? finding.input : undefined);
      reporter.problem(name, finding, lines[finding.input], { operation, requests, outcome });
    }
    reporter.extras(nameAt(undefined), outcome.report, operation.noun);
    return status;
  } catch (error) {
    if (isBadCall(error)) return rejectCall(error);
    if (requests.length < files.length) reporter.failure(nameAt(requests.length), error);
    else reporter.failure(nameAt(error instanceof Failure ? error.input : undefined), error, { operation, requests });
    return BAD_INPUT;
  }
}

async function runOnAll(call: Call): Promise<number> {
  const reporter = new Reporter(call);
  for (const warning of call.warnings) reporter.plain(PROGRAM, "warning", "option", warning);
  for (const [name, cause] of call.badNames) reporter.plain(name, "error", "file", cause);
  const status = call.badNames.size > 0 ? BAD_INPUT : 0;
  if (call.files.length === 0) return status;
  if (call.operation.makes === "newText") return status || printNewText(call, reporter);
  if (status === 0 || call.output !== "write") return Math.max(status, await editAll(call, reporter));
  reporter.plain(PROGRAM, "error", "file", "No file was written, because of the arguments above.");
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
