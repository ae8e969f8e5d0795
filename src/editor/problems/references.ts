import * as vscode from "vscode";
import { groupBy, LineIndex, type AffectedName, type Span } from "../../engine";
import { PREVIEW_SCHEME } from "../snapshot";
import { isSameFile } from "../documents";

/** At most this many files are read for one name. */
const MAX_FILES = 200;

/** An import's text up to a name in it, perhaps on a later line of a list. */
const IN_IMPORT = /(?:^|\n)[ \t]*(?:import|from\s+\S+\s+import|use)\b[^\n;=({]*(?:[({][^)};]*)?$/;
/** `rows as grid`. The server does not follow the new name. */
const RENAMING = /^\s+as\s/;

/** The uses that a language server knows in one file. */
export interface UsesInFile {
  uri: vscode.Uri;
  lines: LineIndex;
  spans: Span[];
}

/** Opening the file would have its language server check it. */
async function textOf(uri: vscode.Uri): Promise<string> {
  const open = vscode.workspace.textDocuments.find((document) => isSameFile(document.uri, uri));
  return open?.getText() ?? new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
}

/** An import is a use only if it renames the value, or is all that its file has. */
function withoutImports(spans: Span[], text: string): Span[] {
  const isUse = ({ start, end }: Span): boolean =>
    !IN_IMPORT.test(text.slice(Math.max(0, start - 1000), start)) || RENAMING.test(text.slice(end, end + 20));
  return spans.some(isUse) ? spans.filter(isUse) : spans.slice(0, 1);
}

/** Asks the language server about a name. That may take any time, and gives nothing if the document has changed. */
export async function usesFromServer(
  document: vscode.TextDocument,
  name: AffectedName,
  rewritten: readonly Span[],
): Promise<UsesInFile[]> {
  const { version } = document;
  const known = new Set([...name.assignedAt, ...name.uses, ...rewritten].map(({ end }) => end));
  const found = await vscode.commands.executeCommand<vscode.Location[]>(
    "vscode.executeReferenceProvider",
    document.uri,
    document.positionAt(name.assignedAt[0].start),
  );
  const isNew = ({ uri, range }: vscode.Location): boolean =>
    isSameFile(uri, document.uri) ? !known.has(document.offsetAt(range.end)) : uri.scheme !== PREVIEW_SCHEME;
  const byFile = groupBy(found.filter(isNew), ({ uri }) => uri.toString());
  const files: UsesInFile[] = [];
  for (const uses of [...byFile.values()].slice(0, MAX_FILES)) {
    const lines = new LineIndex(await textOf(uses[0].uri));
    const offsetOf = ({ line, character }: vscode.Position): number => lines.offsetOf(line, character);
    const spans = uses.map(({ range }) => ({ start: offsetOf(range.start), end: offsetOf(range.end) }));
    files.push({ uri: uses[0].uri, lines, spans: withoutImports(spans, lines.text) });
  }
  return document.version === version ? files : [];
}
