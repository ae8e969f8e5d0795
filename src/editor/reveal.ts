import * as vscode from "vscode";

/** How long a notebook gets to draw a cell's editor. */
const CELL_PATIENCE_MS = 2000;

function cellOf(document: vscode.TextDocument): vscode.NotebookCell | undefined {
  return vscode.workspace.notebookDocuments
    .flatMap((notebook) => notebook.getCells())
    .find((cell) => cell.document === document);
}

function whenVisible(document: vscode.TextDocument): Promise<vscode.TextEditor | undefined> {
  return new Promise((resolve) => {
    const look = (isLastLook: boolean): void => {
      const editor = vscode.window.visibleTextEditors.find((visible) => visible.document === document);
      if (!editor && !isLastLook) return;
      listener.dispose();
      clearTimeout(timer);
      resolve(editor);
    };
    const listener = vscode.window.onDidChangeVisibleTextEditors(() => look(false));
    const timer = setTimeout(() => look(true), CELL_PATIENCE_MS);
    look(false);
  });
}

/** Brings a document to the front. Resolves to its editor, unless the document is gone. */
export async function reveal(
  document: vscode.TextDocument,
  viewColumn?: vscode.ViewColumn,
): Promise<vscode.TextEditor | undefined> {
  const cell = cellOf(document);
  if (cell) {
    // Shown as a text document, a cell would open in a read-only tab of its own.
    const selections = [new vscode.NotebookRange(cell.index, cell.index + 1)];
    await vscode.window.showNotebookDocument(cell.notebook, { viewColumn, selections });
    await vscode.commands.executeCommand("notebook.cell.edit");
    return whenVisible(document);
  }
  // Opening a closed untitled document would make a new one.
  if (document.isClosed && document.isUntitled) return undefined;
  try {
    return await vscode.window.showTextDocument(document.uri, { viewColumn });
  } catch {
    return undefined;
  }
}

export async function goTo(
  document: vscode.TextDocument,
  position: vscode.Position,
  viewColumn?: vscode.ViewColumn,
): Promise<void> {
  const editor = await reveal(document, viewColumn);
  if (!editor) return;
  editor.selection = new vscode.Selection(position, position);
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}
