import * as vscode from "vscode";
import { commentsForPrettier, type Edited } from "../engine";
import { CommandFailure, reporting, tell } from "./messages";
import { selectionOf, type Snapshot } from "./snapshot";

/** Where Prettier is the formatter, offers to keep it from refilling the rows that an edit has just kept. */
export function offerPrettierIgnore({ document }: Snapshot, result: Edited): void {
  const formatter = vscode.workspace.getConfiguration("editor", document).get<string | null>("defaultFormatter");
  const comments = /prettier/i.test(formatter ?? "") ? commentsForPrettier(result) : [];
  if (comments.length === 0) return;
  const { text } = result;
  const addComments = reporting(async () => {
    if (document.getText() !== text)
      throw new CommandFailure("The document has changed since, so no comment was added.");
    const edit = new vscode.WorkspaceEdit();
    for (const comment of comments) edit.replace(document.uri, selectionOf(document, comment), comment.text);
    if (!(await vscode.workspace.applyEdit(edit))) throw new CommandFailure("The comment could not be added.");
    return "Prettier will keep the rows";
  });
  tell({
    message: "Prettier will refill these rows when it formats the file.",
    severity: "information",
    remedies: [{ title: "Add // prettier-ignore", run: (): unknown => addComments(undefined) }],
  });
}
