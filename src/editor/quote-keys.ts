import * as vscode from "vscode";
import { hasWarning, type Edited } from "../engine";
import { CommandFailure, reporting, tell } from "./messages";
import { reveal } from "./reveal";
import { withRequest, type Snapshot } from "./snapshot";
import type { Status } from "./status";

/** If the dotted keys would not round-trip, offers to make them again with quoted keys. */
export function offerToQuoteKeys(
  snapshot: Snapshot,
  { report }: Edited,
  again: (quoted: Snapshot) => Promise<Status>,
): void {
  if (!hasWarning(report, "noRoundTrip")) return;
  const command = reporting(() =>
    again(withRequest(snapshot, { rules: { ...snapshot.request.rules, keys: "quoted" } })),
  );
  const run = (): unknown => command(undefined);
  const message =
    'Unflattening would not restore this object, because a key would be split or read as an index. Quoting it, as in a["b.c"], prevents that.';
  tell({ message, severity: "warning", remedies: [{ title: "Quote Those Keys", run }] });
}

/** Undoes an edit if it is still the last one. Resolves to a fresh snapshot of the editor. */
export async function undone(snapshot: Snapshot, { text }: Edited): Promise<Snapshot> {
  const editor = await reveal(snapshot.document, snapshot.editor.viewColumn);
  if (editor?.document.getText() === text) await vscode.commands.executeCommand("undo");
  if (editor?.document.getText() !== snapshot.request.source)
    throw new CommandFailure(
      'The document has changed since, so no key was quoted. Set flatten.keys to "quoted", and run the command again.',
    );
  return {
    ...snapshot,
    editor,
    document: editor.document,
    version: editor.document.version,
    selections: editor.selections,
  };
}
