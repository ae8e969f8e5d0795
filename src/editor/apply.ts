import * as vscode from "vscode";
import {
  applyEditsWithin,
  FLATTEN,
  moveSpans,
  type Edit,
  type Edited,
  type EditOperation,
  type Operation,
  type Span,
} from "../engine";
import { Refusal } from "./messages";
import { describeEdit, describeNoChange } from "./outcomes";
import { refuseIfChanged } from "./slices";
import { selectionOf, spanOf, type Snapshot } from "./snapshot";
import type { Status } from "./status";

/** Past this, VS Code joins edits into one itself, after they have all been sent over. */
const MAX_SEPARATE_EDITS = 1000;

function readOnly(operation: Operation): Refusal {
  if (operation !== FLATTEN) return new Refusal("This document is read-only, so nothing was changed.");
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
export async function applyOutcome(snapshot: Snapshot, operation: EditOperation, outcome: Edited): Promise<Status> {
  const { editor, document, version, selections, request } = snapshot;
  const { edits, report } = outcome;
  if (edits.length === 0) return describeNoChange(operation, report);
  refuseIfChanged(snapshot);
  if (vscode.workspace.fs.isWritableFileSystem(document.uri.scheme) === false) throw readOnly(operation);
  const before = selections.map((selection) => spanOf(document, selection));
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
  if (document.version === version) throw readOnly(operation);
  const movesByItself = sent === edits && selections.every(({ isEmpty }) => isEmpty);
  if (!movesByItself && document.version === version + 1) restoreSelections(snapshot, before, edits);
  return describeEdit(document, request.source, operation, outcome);
}
