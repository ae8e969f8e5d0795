import * as vscode from "vscode";
import { isSameFile } from "./locations";

/** Opening the file would have its language server check it. */
export async function textOf(uri: vscode.Uri): Promise<string> {
  const open = vscode.workspace.textDocuments.find((document) => isSameFile(document.uri, uri));
  if (open) return open.getText();
  return vscode.workspace.fs.readFile(uri).then(
    (bytes) => new TextDecoder().decode(bytes),
    () => "",
  );
}
