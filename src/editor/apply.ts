import * as vscode from "vscode";
import {
  FLATTEN,
  inPlaceOf,
  isFlat,
  runByBlocks,
  type Edit,
  type Edited,
  type EditList,
  type EditOperation,
  type Operation,
  type Span,
} from "../engine";
import { CommandFailure } from "./messages";
import { compute, rejectIfChanged } from "./compute";
import { selectionOf, spanOf, type Snapshot, type Task } from "./snapshot";
import type { Status } from "./status";
import { report } from "./report";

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

/** The status of a run that has nothing to edit. */
export function reportNoChange(snapshot: Snapshot, { needless }: EditOperation, outcome: Edited): Status {
  const { hasUnknownElements } = outcome.report;
  const status = report(
    isFlat(outcome.report) && !hasUnknownElements ? needless : "Nothing changed",
    snapshot,
    outcome,
  );
  const reason =
    hasUnknownElements && !status.hasProblems ? ", and names, calls and comprehensions are not expanded" : "";
  return { ...status, text: status.text + reason };
}

/** What a fix to an edit that was made goes on with. */
export function replacing(operation: EditOperation): Task {
  return { operation, finish: (snapshot) => replace(snapshot, operation) };
}

/** Makes all the edits as one undo step, or none. */
export async function applyOutcome(snapshot: Snapshot, operation: EditOperation, outcome: Edited): Promise<Status> {
  const { editor, document, version, selections, replaces } = snapshot;
  const edits = replaces ? inPlaceOf(replaces.reversal, outcome.edits) : outcome.edits;
  const done = { ...snapshot, task: replacing(operation) };
  if (edits.size === 0 && outcome.edits.size === 0) return reportNoChange(done, operation, outcome);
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
  if (document.version === version && edits.size > 0) throw readOnly(operation);
  const movesByItself = sent.length === edits.size && selections.every(({ isEmpty }) => isEmpty);
  if (!movesByItself && document.version === version + 1) restoreSelections(snapshot, before, edits);
  return report(operation.done, done, outcome, true);
}

export async function replace(snapshot: Snapshot, operation: EditOperation): Promise<Status> {
  return applyOutcome(snapshot, operation, await compute(snapshot, runByBlocks(operation, snapshot.request)));
}
