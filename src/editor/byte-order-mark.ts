import * as vscode from "vscode";

const BYTE_ORDER_MARK = "\ufeff";

/** Without a byte-order mark, spreadsheets read a table in a legacy code page, and show `Åse` as `Ã…se`. */
export function markFor(table: string): string {
  return /\P{ASCII}/u.test(table) && !table.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
}

function isPlainUtf8(document: vscode.TextDocument & { encoding?: string }): boolean {
  // A document tells its encoding from VS Code 1.100 on.
  return (document.encoding ?? vscode.workspace.getConfiguration("files", document).get("encoding")) === "utf8";
}

/**
 * Adds the mark to the file that an untitled table is first saved as. VS Code copies the text into a new document for
 * that, and drops both a mark in the text and the encoding "UTF-8 with BOM".
 */
export function markWhenSaved(untitled: vscode.Uri): void {
  const table = (): vscode.TextDocument | undefined =>
    vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === untitled.toString());
  const watch = vscode.Disposable.from(
    vscode.workspace.onWillSaveTextDocument((event) => {
      const { document } = event;
      const text = document.isUntitled ? undefined : table()?.getText();
      if (text === undefined || document.getText().trimEnd() !== text.trimEnd() || !isPlainUtf8(document)) return;
      event.waitUntil(Promise.resolve([vscode.TextEdit.insert(new vscode.Position(0, 0), markFor(text))]));
    }),
    // A change of language closes a document and opens it again at once.
    vscode.workspace.onDidCloseTextDocument(() => {
      setTimeout(() => {
        if (!table()) watch.dispose();
      });
    }),
  );
}
