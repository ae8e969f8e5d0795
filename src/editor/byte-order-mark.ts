import * as vscode from "vscode";

const BYTE_ORDER_MARK = "\ufeff";

/** The query of an unsaved table's URI. Unlike anything that we remember, it outlives a reload of the window. */
export const TABLE_QUERY = "flatten-table";

/** Without a byte-order mark, spreadsheets read a table in a legacy code page, and show `Åse` as `Ã…se`. */
export function markFor(table: string): string {
  return /\P{ASCII}/u.test(table) && !table.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
}

function isPlainUtf8(document: vscode.TextDocument & { encoding?: string }): boolean {
  // A document tells its encoding from VS Code 1.100 on.
  return (document.encoding ?? vscode.workspace.getConfiguration("files", document).get("encoding")) === "utf8";
}

/** Settings such as `files.trimTrailingWhitespace` have changed the copy's white space by now. */
function isCopyOfUnsavedTable(copy: vscode.TextDocument): boolean {
  const withoutSpace = (document: vscode.TextDocument): string => document.getText().replace(/\s+/g, "");
  return vscode.workspace.textDocuments.some(
    (table) => table.isUntitled && table.uri.query === TABLE_QUERY && withoutSpace(table) === withoutSpace(copy),
  );
}

/**
 * Adds the mark to the file that an unsaved table is saved as. VS Code copies the text into a new document for that,
 * and drops both a mark in the text and the encoding "UTF-8 with BOM".
 */
export function markTablesWhenSaved(): vscode.Disposable {
  return vscode.workspace.onWillSaveTextDocument((event) => {
    const { document } = event;
    if (document.isUntitled || !isCopyOfUnsavedTable(document) || !isPlainUtf8(document)) return;
    event.waitUntil(Promise.resolve([vscode.TextEdit.insert(new vscode.Position(0, 0), markFor(document.getText()))]));
  });
}
