import * as vscode from "vscode";

type Change = vscode.TextDocumentContentChangeEvent;

/** @param staysBefore whether text that is typed at the very position comes after it */
function moved(position: vscode.Position, { range, text }: Change, staysBefore: boolean): vscode.Position {
  if (position.isBefore(range.start) || (staysBefore && position.isEqual(range.start))) return position;
  if (position.isBefore(range.end)) return range.start;
  const lines = text.split("\n");
  const line = range.start.line + lines.length - 1;
  if (position.line > range.end.line) return position.translate(line - range.end.line);
  const end = (lines.length === 1 ? range.start.character : 0) + lines[lines.length - 1].length;
  return new vscode.Position(line, end + position.character - range.end.character);
}

/** Where a range's text is after the changes of one event. */
export function movedRange(range: vscode.Range, changes: readonly Change[]): vscode.Range {
  return changes.reduce(
    ({ start, end, isEmpty }, change) => new vscode.Range(moved(start, change, false), moved(end, change, !isEmpty)),
    range,
  );
}

/** An event lists its changes from the end of the text, so each range is one of the old text. */
export function isEdited({ start, end }: vscode.Range, changes: readonly Change[]): boolean {
  return changes.some(({ range }) => range.start.isBefore(end) && range.end.isAfter(start));
}

export function movedOffset(offset: number, changes: readonly Change[]): number {
  return changes.reduce(
    (at, { rangeOffset, rangeLength, text }) =>
      at < rangeOffset + rangeLength ? Math.min(at, rangeOffset) : at + text.length - rangeLength,
    offset,
  );
}
