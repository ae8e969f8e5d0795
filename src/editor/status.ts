import * as vscode from "vscode";
import { asPlainText } from "./terms";

export const SHOW_PROBLEMS = "flatten.showReport";
const DURATION_MS = 8000;

/** What a command did, in one short line. */
export interface Status {
  text: string;
  /** A click then leads to the Problems panel. */
  hasProblems?: boolean;
}

let shown: vscode.Disposable | undefined;

export function clearStatus(): void {
  shown?.dispose();
  shown = undefined;
}

/** Shows a line for a while, or until an undo makes it untrue. */
export function showStatus({ text, hasProblems }: Status): void {
  clearStatus();
  const item = vscode.window.createStatusBarItem("flatten.outcome", vscode.StatusBarAlignment.Left, -1);
  item.name = "Flatten Array";
  item.text = asPlainText(text);
  if (hasProblems) Object.assign(item, { command: SHOW_PROBLEMS, tooltip: "Show them in the Problems panel" });
  item.show();
  const timer = setTimeout(clearStatus, DURATION_MS);
  const untilUndo = vscode.workspace.onDidChangeTextDocument(({ reason }) => {
    if (reason === vscode.TextDocumentChangeReason.Undo) clearStatus();
  });
  shown = vscode.Disposable.from(item, untilUndo, { dispose: () => clearTimeout(timer) });
}
