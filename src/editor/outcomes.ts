import type * as vscode from "vscode";
import {
  effectsAfter,
  isFlat,
  offsetFinder,
  summarize,
  type Edited,
  type EditOperation,
  type Noun,
  type Operation,
  type Phrase,
  type Report,
} from "../engine";
import { watchAffectedCode } from "./affected";
import { selectionOf } from "./snapshot";
import type { Status } from "./status";

/** A report, after the words that say what was done. */
export function describeReport(done: string, report: Report, noun: Noun): Phrase[] {
  const [count, ...notes] = summarize(report, noun);
  return [{ brief: `${done}: ${count.brief}` }, ...notes];
}

export function describeChange({ done, noun }: Operation, report: Report): Status {
  return describeReport(done, report, noun);
}

/** The status of an edit that has just been made to `source`. */
export function describeEdit(
  document: vscode.TextDocument,
  source: string,
  operation: Operation,
  edited: Edited,
): Status {
  const describe = (report: Report): Phrase[] => describeReport(operation.done, report, operation.noun);
  const offsetOf = offsetFinder(source);
  const move = ({ start, end }: vscode.Range): vscode.Range =>
    selectionOf(
      document,
      edited.edits.move({ start: offsetOf(start.line, start.character), end: offsetOf(end.line, end.character) }),
    );
  const impact = { document, report: edited.report, effects: effectsAfter(source, edited), describe };
  return watchAffectedCode(impact, { uri: document.uri, move });
}

export function describePreview(
  document: vscode.TextDocument,
  { noun }: Operation,
  { report, effects }: Edited,
): Status {
  return watchAffectedCode({ document, report, effects, describe: (each) => describeReport("Preview", each, noun) });
}

export function describeNoChange({ needless, noun }: EditOperation, report: Report): Status {
  return describeReport(isFlat(report) ? needless : "Nothing changed", report, noun);
}
