import * as vscode from "vscode";
import { applyEditsWithin, moveSpans, type Edit, type Outcome, type Span } from "../engine";
import { describeChange, describeNoChange, FLATTEN, type Job } from "./jobs";
import { Refusal } from "./messages";
import { refuseIfChanged } from "./slices";
import { selectionOf, type Snapshot } from "./snapshot";

/** Past this, VS Code joins edits into one itself, after they have all been sent over. */
const MAX_SEPARATE_EDITS = 1000;

function readOnly(job: Job): Refusal {
  if (job !== FLATTEN) return new Refusal("This document is read-only, so nothing was changed.");
  return new Refusal("This document is read-only, so nothing was flattened.", "warning", {
    title: "Copy Flattened Array",
    run: () => vscode.commands.executeCommand("flatten.copy"),
  });
}

export function joinedIfMany(source: string, edits: readonly Edit[]): readonly Edit[] {
  if (edits.length <= MAX_SEPARATE_EDITS) return edits;
  const span = { start: edits[0].start, end: edits[edits.length - 1].end };
  return [{ ...span, text: applyEditsWithin(source, edits, span) }];
}

function restoreSelections(
  { editor, document, selections }: Snapshot,
  before: readonly Span[],
  edits: readonly Edit[],
): void {
  editor.selections = moveSpans(before, edits).map((span, index) => {
    const { start, end } = selectionOf(document, span);
    return selections[index].isReversed ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
  });
}

/** Makes all the edits as one undo step, or none. Resolves to the line for the status bar. */
export async function applyOutcome(snapshot: Snapshot, outcome: Outcome): Promise<string> {
  const { editor, document, version, selections, request, job } = snapshot;
  const { edits, report } = outcome;
  if (edits.length === 0) return describeNoChange(job, report);
  refuseIfChanged(snapshot);
  if (vscode.workspace.fs.isWritableFileSystem(document.uri.scheme) === false) throw readOnly(job);
  const before = selections.map(({ start, end }) => ({
    start: document.offsetAt(start),
    end: document.offsetAt(end),
  }));
  const sent = joinedIfMany(request.source, edits);
  // VS Code turns the edit down if the document changes while the edit is on its way.
  const isAccepted = await editor.edit((builder) => {
    for (const edit of sent) builder.replace(selectionOf(document, edit), edit.text);
  });
  if (!isAccepted)
    throw new Refusal(
      "The document changed or was hidden before the edit reached it, so nothing was flattened. Try again.",
    );
  // An editor that is read-only for any other reason accepts the edit, and ignores it.
  if (document.version === version) throw readOnly(job);
  const movesByItself = sent === edits && selections.every(({ isEmpty }) => isEmpty);
  if (!movesByItself && document.version === version + 1) restoreSelections(snapshot, before, edits);
  return describeChange(job, report);
}
