import * as vscode from "vscode";
import { languageEntry, type NewText, type TextOperation } from "../engine";
import { markFor, markWhenSaved } from "./byte-order-mark";
import { CommandFailure } from "./messages";
import { describeChange } from "./outcomes";
import { MAX_DOCUMENT_SIZE, type Snapshot } from "./snapshot";
import { qualified, type Status } from "./status";

/** A document's name, without its folder and its extension. */
export function stemOf({ uri }: vscode.TextDocument): string {
  return uri.path.replace(/^.*\/|(?<=[^/])\.[^./]*$/g, "");
}

function extensionOf({ language }: NewText): string {
  const entry = languageEntry(language);
  return entry
    ? (entry.extensions.at(0) ?? entry.language?.ids[Object.keys(entry.language.ids)[0]][0] ?? "")
    : `.${language}`;
}

function isTable({ report }: NewText): boolean {
  return report.columns !== undefined;
}

async function isTaken(uri: vscode.Uri): Promise<boolean> {
  if (vscode.workspace.textDocuments.some((open) => open.isUntitled && open.uri.path === uri.path)) return true;
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

/** The first name beside the source that no file has: `orders.csv`, `orders 2.csv`, and so on. */
async function freePlaceBeside(source: vscode.TextDocument, ending: string): Promise<vscode.Uri | undefined> {
  if (source.isUntitled || !vscode.workspace.fs.isWritableFileSystem(source.uri.scheme)) return undefined;
  for (let count = 1; ; count++) {
    const uri = vscode.Uri.joinPath(source.uri, "..", `${stemOf(source)}${count > 1 ? ` ${count}` : ""}${ending}`);
    if (!(await isTaken(uri))) return uri;
  }
}

/** An unsaved document that Save writes to `place`. VS Code asks first if a file has appeared there by then. */
async function untitledAt(place: vscode.Uri | undefined, result: NewText): Promise<vscode.TextDocument> {
  const { openTextDocument } = vscode.workspace;
  const document = await (place?.scheme === "file"
    ? openTextDocument(place.with({ scheme: "untitled" }))
    : openTextDocument());
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, new vscode.Position(0, 0), result.text);
  if (!(await vscode.workspace.applyEdit(edit)))
    throw new CommandFailure("VS Code did not take the result. Try again.");
  if (isTable(result)) markWhenSaved(document.uri);
  // Only an extension makes CSV a language.
  const isKnown = (await vscode.languages.getLanguages()).includes(result.language);
  return isKnown && document.languageId !== result.language
    ? vscode.languages.setTextDocumentLanguage(document, result.language)
    : document;
}

/** The dialog asks before it replaces a file. Resolves to the name that was picked. */
async function saveToFile(defaultUri: vscode.Uri | undefined, result: NewText): Promise<string> {
  const uri = await vscode.window.showSaveDialog({
    defaultUri,
    title: "The result is too large for an editor. Save it as",
  });
  if (!uri) throw new vscode.CancellationError();
  await vscode.workspace.fs.writeFile(
    uri,
    new TextEncoder().encode((isTable(result) ? markFor(result.text) : "") + result.text),
  );
  return uri.path.replace(/^.*\//, "");
}

/** Opens a result beside its source, unsaved and named after it. One that no editor can hold goes to a file. */
export async function deliver(
  { document, editor }: Snapshot,
  operation: TextOperation,
  result: NewText,
): Promise<Status> {
  const place = await freePlaceBeside(document, operation.nameSuffix + extensionOf(result));
  const status = describeChange(operation, result.report);
  if (result.text.length >= MAX_DOCUMENT_SIZE) return qualified(status, `saved as ${await saveToFile(place, result)}`);
  const viewColumn = editor.viewColumn === undefined ? vscode.ViewColumn.Beside : editor.viewColumn + 1;
  await vscode.window.showTextDocument(await untitledAt(place, result), { viewColumn, preview: false });
  return status;
}
