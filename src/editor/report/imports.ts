import * as vscode from "vscode";
import { importsIn, LineIndex } from "../../engine";
import { isSameFile } from "./locations";

/** At most this many files are read to tell imports from uses. In any others, every reference counts as a use. */
const MAX_FILES_READ = 200;

/** Opening the file would have its language server check it. */
export async function textOf(uri: vscode.Uri): Promise<string> {
  const open = vscode.workspace.textDocuments.find((document) => isSameFile(document.uri, uri));
  if (open) return open.getText();
  return vscode.workspace.fs.readFile(uri).then(
    (bytes) => new TextDecoder().decode(bytes),
    () => "",
  );
}

/** `rows as grid`, or `rows: grid` in a pattern. The server does not follow the new name. */
const RENAMING = /^[\w$]*\s*(?:as\s|:)/;

/** The references that show a use. An import does only if it renames the value, or is all that its file has. */
export async function withoutImports(
  references: readonly vscode.Location[],
  languageId: string,
): Promise<vscode.Location[]> {
  const files = new Map(references.map(({ uri }) => [uri.toString(), uri]));
  const imported = new Set<vscode.Location>();
  for (const uri of [...files.values()].slice(0, MAX_FILES_READ)) {
    const text = await textOf(uri);
    const [imports, lines] = [importsIn(text, languageId), new LineIndex(text)];
    const own = references.filter((each) => isSameFile(each.uri, uri));
    const offsetOf = ({ range: { start } }: vscode.Location): number => lines.offsetOf(start.line, start.character);
    const inImports = own.filter((each) =>
      imports.some(({ start, end }) => start <= offsetOf(each) && offsetOf(each) < end),
    );
    for (const reference of inImports.length < own.length ? inImports : inImports.slice(1))
      if (!RENAMING.test(text.slice(offsetOf(reference), offsetOf(reference) + 200))) imported.add(reference);
  }
  return references.filter((reference) => !imported.has(reference));
}
