import type * as vscode from "vscode";
import {
  afterEdit,
  allGeometries,
  counted,
  FLATTEN,
  isFlat,
  LineIndex,
  phraseText,
  sizeText,
  type Edited,
  type EditOperation,
  type Fix,
  type Result,
} from "../engine";
import { remedyOf, type Action } from "./fixes";
import { tell } from "./messages";
import { offerPrettierIgnore } from "./prettier";
import { isMissingInput, LastReport, type Entry, type Reported } from "./report/last-report";
import { capitalized, showReport } from "./report/list";
import { runInSlices } from "./time-slices";
import { selectionOf, type Snapshot } from "./snapshot";
import type { Status } from "./status";

/** A notification has room for this many buttons. */
const MAX_REMEDIES = 3;

/** What the status bar is too quiet for gets a notification, with its fixes as buttons. */
async function notify(report: LastReport, entry: Entry, needsFix: boolean): Promise<void> {
  const remedies = (await report.remediesFor(entry)).slice(0, MAX_REMEDIES);
  if ((needsFix && remedies.length === 0) || LastReport.current !== report) return;
  const message = `${capitalized(phraseText(entry.phrase))}.`;
  // Only an error with a button stays until it is closed.
  if (isMissingInput(entry))
    tell({ message, severity: "error", remedies: [...remedies, { title: "Show Places", run: showReport }] });
  else tell({ message, severity: entry.severity === "note" ? "information" : "warning", remedies });
}

/** A GeoJSON file mostly wants the same for each of its geometries. */
async function offerAllGeometries(snapshot: Snapshot, result: Edited, again: Action): Promise<void> {
  const all = await runInSlices(allGeometries(snapshot.request, result));
  if (!all) return;
  const { path, count, depth } = all;
  const fixes: Fix[] = [{ title: `Flatten all ${count.toLocaleString("en-US")}`, options: { path } }];
  if (depth > 2) fixes.push({ title: "Flatten all and keep each position", options: { path, keepInnermost: 1 } });
  const remedies = fixes.map((fix) => remedyOf(fix, snapshot, again));
  tell({ message: `This is one of ${counted(count, "geometry", "geometries")}.`, severity: "information", remedies });
}

/** @param done the words before the count, as in "Flattened: 2 elements" */
export function describeResult(done: string, reported: Reported): LastReport {
  const { snapshot, result } = reported;
  const report = LastReport.begin(`${done}: ${sizeText(result.report, snapshot.operation.noun)}`, reported);
  const urgent = report.entries.find(isMissingInput);
  if (urgent) void notify(report, urgent, false);
  return report;
}

/** The status of an edit that has just been made. */
export function describeEdit(snapshot: Snapshot, result: Edited, again: Action): Status {
  const { document, request, operation } = snapshot;
  const lines = new LineIndex(request.source);
  const offsetOf = ({ line, character }: vscode.Position): number => lines.offsetOf(line, character);
  const move = ({ start, end }: vscode.Range): vscode.Range =>
    selectionOf(document, result.edits.move({ start: offsetOf(start), end: offsetOf(end) }));
  offerPrettierIgnore(snapshot, result);
  if (operation === FLATTEN) void offerAllGeometries(snapshot, result, again);
  const { findings, affected } = afterEdit(request.source, result);
  const edit = { uri: document.uri, move, findings };
  return describeResult(operation.done, { snapshot, result: kept(result), again, affected, edit });
}

export function describePreview(snapshot: Snapshot, result: Edited, again: Action): Status {
  return describeResult("Preview", { snapshot, result: kept(result), again, affected: result.affected });
}

export function describeNoChange(
  snapshot: Snapshot,
  { needless }: EditOperation,
  result: Result,
  again: Action,
): Status {
  const isKnownFlat = isFlat(result.report) && !result.report.hasUnknownElements;
  const report = describeResult(isKnownFlat ? needless : "Nothing changed", { snapshot, result: kept(result), again });
  if (result.report.hasUnknownElements) report.headline += ", and names, calls and comprehensions are not expanded";
  for (const entry of report.entries.filter(({ severity }) => severity === "note").slice(0, 1))
    void notify(report, entry, true);
  return report;
}

/** A report outlives its command, and must not keep the outline alive. */
function kept({ text, report }: Result): Result {
  return { text, report };
}
