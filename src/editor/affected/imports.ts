import * as vscode from "vscode";
import { importsIn, offsetFinder } from "../../engine";
import { isSameFile } from "./locations";

/** At most this many files are read to tell imports from uses. In any others, every reference counts as a use. */
const MAX_FILES_READ = 200;

/** Opening the file would have its language server check it. */
async function textOf(uri: vscode.Uri): Promise<string> {
  const open = vscode.workspace.textDocuments.find((document) => isSameFile(document.uri, uri));
  if (open) return open.getText();
  return vscode.workspace.fs.readFile(uri).then(
    (bytes) => new TextDecoder().decode(bytes),
    () => "",
  );
}

/** The references that are not part of an import statement. */
export async function withoutImports(
  references: readonly vscode.Location[],
  languageId: string,
): Promise<vscode.Location[]> {
  const files = new Map(references.map(({ uri }) => [uri.toString(), uri]));
  const imported = new Set<vscode.Location>();
  for (const uri of [...files.values()].slice(0, MAX_FILES_READ)) {
    const text = await textOf(uri);
    const [imports, offsetOf] = [importsIn(text, languageId), offsetFinder(text)];
    for (const reference of references.filter((each) => isSameFile(each.uri, uri))) {
      const offset = offsetOf(reference.range.start.line, reference.range.start.character);
      if (imports.some(({ start, end }) => start <= offset && offset < end)) imported.add(reference);
    }
  }
  return references.filter((reference) => !imported.has(reference));
}
