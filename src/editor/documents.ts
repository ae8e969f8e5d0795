import * as vscode from "vscode";
import type { LineIndex } from "../engine";

export function isSameFile(one: vscode.Uri, other: vscode.Uri): boolean {
  return one.toString() === other.toString();
}

/** Unlike `getText`, this does not join the lines. */
export function lengthOf(document: vscode.TextDocument): number {
  return document.offsetAt(new vscode.Position(document.lineCount, 0));
}

/** A position in a text that its document may not have now. */
export function positionIn(lines: LineIndex, offset: number): vscode.Position {
  const { line, column } = lines.placeOf(offset);
  return new vscode.Position(line - 1, column - 1);
}

/** Gives nothing for a file that is not there. */
export function statOf(uri: vscode.Uri): Promise<vscode.FileStat | undefined> {
  return Promise.resolve(vscode.workspace.fs.stat(uri)).catch(() => undefined);
}
