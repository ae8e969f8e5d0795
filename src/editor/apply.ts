import * as vscode from "vscode";
import {
  FLATTEN,
  type Edit,
  type Edited,
  type EditList,
  type EditOperation,
  type Operation,
  type Span,
} from "../engine";
import { undone, type Action } from "./fixes";
import { CommandFailure } from "./messages";
import { describeEdit, describeNoChange } from "./outcomes";
import { compute, rejectIfChanged } from "./compute";
import { selectionOf, spanOf, type Snapshot } from "./snapshot";
import type { Status } from "./status";

/** With more edits than this, VS Code would merge them anyway, but only after all have been sent to it. */
const MAX_SEPARATE_EDITS = 1000;

function readOnly(operation: Operation): CommandFailure {
  if (operation !== FLATTEN) return new CommandFailure("This document is read-only, so nothing was changed.");
  return new CommandFailure("This document is read-only, so nothing was flattened.", "warning", {
    title: "Copy Flattened Array",
    run: () => vscode.commands.executeCommand("flatten.copy"),
  });
}

export function joinedIfMany(edits: EditList): Edit[] {
  return edits.size <= MAX_SEPARATE_EDITS ? edits.toArray() : [edits.at(0, edits.size - 1)];
}

function restoreSelections({ editor, document, selections }: Snapshot, before: readonly Span[], edits: EditList): void {
  editor.selections = before.map((span, index) => {
    const { start, end } = selectionOf(document, edits.move(span));
    return selections[index].isReversed ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
  });
}

/** Makes all the edits as one undo step, or none. Resolves to the line for the status bar. */
export async function applyOutcome(snapshot: Snapshot, operation: EditOperation, outcome: Edited): Promise<Status> {
  const { editor, document, version, selections } = snapshot;
  const { edits } = outcome;
  if (edits.size === 0) return describeNoChange(snapshot, operation, outcome, replacing(operation, outcome));
  rejectIfChanged(snapshot);
  if (vscode.workspace.fs.isWritableFileSystem(document.uri.scheme) === false) throw readOnly(operation);
  const before = selections.map((selection) => spanOf(document, selection));
  const sent = joinedIfMany(edits);
  // VS Code turns the edit down if the document changes while the edit is on its way.
  const isAccepted = await editor.edit((builder) => {
    for (const edit of sent) builder.replace(selectionOf(document, edit), edit.text);
  });
  if (!isAccepted)
    throw new CommandFailure(
      "The document changed or was hidden before the edit reached it, so nothing was flattened. Try again.",
    );
  // An editor that is read-only for any other reason accepts the edit, and ignores it.
  if (document.version === version) throw readOnly(operation);
  const movesByItself = sent.length === edits.size && selections.every(({ isEmpty }) => isEmpty);
  if (!movesByItself && document.version === version + 1) restoreSelections(snapshot, before, edits);
  return describeEdit(snapshot, outcome, replacing(operation, outcome));
}

export async function replace(snapshot: Snapshot, operation: EditOperation = FLATTEN): Promise<Status> {
  return applyOutcome(snapshot, operation, await compute(snapshot, operation.run(snapshot.request)));
}

/** Makes another edit in place of one that was made. */
export function replacing(operation: EditOperation, { text }: Edited): Action {
  return async (snapshot) => replace(await undone(snapshot, text), operation);
}
