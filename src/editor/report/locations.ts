import * as vscode from "vscode";

export function isSameFile(one: vscode.Uri, other: vscode.Uri): boolean {
  return one.toString() === other.toString();
}

export function distinct(locations: readonly vscode.Location[]): vscode.Location[] {
  const keyOf = ({ uri, range: { start } }: vscode.Location): string =>
    `${start.line}:${start.character} ${uri.toString()}`;
  return [...new Map(locations.map((location) => [keyOf(location), location])).values()];
}

function moved(position: vscode.Position, { range, text }: vscode.TextDocumentContentChangeEvent): vscode.Position {
  if (position.isBefore(range.end)) return position.isBefore(range.start) ? position : range.start;
  const lines = text.split("\n");
  const line = range.start.line + lines.length - 1;
  if (position.line > range.end.line) return position.translate(line - range.end.line);
  const end = (lines.length === 1 ? range.start.character : 0) + lines[lines.length - 1].length;
  return new vscode.Position(line, end + position.character - range.end.character);
}

/** Keeps locations on their text while it is being edited. */
export function followChange(
  locations: readonly vscode.Location[],
  { document, contentChanges }: vscode.TextDocumentChangeEvent,
): void {
  for (const location of locations.filter(({ uri }) => isSameFile(uri, document.uri))) {
    for (const change of contentChanges)
      location.range = new vscode.Range(moved(location.range.start, change), moved(location.range.end, change));
  }
}
