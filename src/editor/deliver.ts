import * as vscode from "vscode";
import { languageEntry, mainIdOf, type NewText, type TextOperation } from "../engine";
import { markFor, TABLE_QUERY } from "./byte-order-mark";
import { compute } from "./compute";
import { isSameFile, statOf } from "./documents";
import { CommandFailure } from "./messages";
import { report } from "./report";
import { MAX_DOCUMENT_SIZE, type Snapshot } from "./snapshot";
import type { Status } from "./status";

/** A result's name without its extension: `orders.gathered` for `orders.json`, and `gathered` with no file. */
export function resultStem({ uri, isUntitled }: vscode.TextDocument, { naming }: TextOperation): string {
  return isUntitled ? naming.alone : uri.path.replace(/^.*\/|(?<=[^/])\.[^./]*$/g, "") + naming.suffix;
}

function extensionOf({ language }: NewText): string {
  const entry = languageEntry(language);
  // Finding the main id loads other languages, so only an id with no extension asks for it.
  const named = entry?.extensions.length === 0 && entry.language ? languageEntry(mainIdOf(entry.language)) : entry;
  return named?.extensions.at(0) ?? `.${language}`;
}

function isTable(result: NewText): boolean {
  return result.report.columns !== undefined;
}

function placeBeside({ uri, isUntitled }: vscode.TextDocument, name: string): vscode.Uri | undefined {
  const hasFolder = !isUntitled && vscode.workspace.fs.isWritableFileSystem(uri.scheme);
  const folder = hasFolder ? vscode.Uri.joinPath(uri, "..") : vscode.workspace.workspaceFolders?.at(0)?.uri;
  return folder && vscode.Uri.joinPath(folder, name);
}

/** VS Code ties an untitled document to the file at its path, unless that path has `Untitled-` and a number in it. */
function unsavedPath(name: string): string {
  return `Untitled-0/${name}`;
}

async function isTaken(name: string, source: vscode.TextDocument): Promise<boolean> {
  if (vscode.workspace.textDocuments.some((open) => open.isUntitled && open.uri.path === unsavedPath(name)))
    return true;
  const place = placeBeside(source, name);
  return place !== undefined && (await statOf(place)) !== undefined;
}

/** The first name that no file beside the source has, and no other result: `orders.csv`, `orders 2.csv`, and so on. */
async function freeName(source: vscode.TextDocument, stem: string, extension: string): Promise<string> {
  for (let count = 1; ; count++) {
    const name = `${stem}${count > 1 ? ` ${count}` : ""}${extension}`;
    if (!(await isTaken(name, source))) return name;
  }
}

/**
 * Opens an unsaved document that is tied to no file. `openTextDocument` would tie it to its name, and Save would then
 * overwrite whatever is there by then.
 */
async function openUnsaved(
  name: string,
  place: vscode.Uri | undefined,
  result: NewText,
  viewColumn: vscode.ViewColumn,
): Promise<void> {
  const uri = vscode.Uri.from({
    scheme: "untitled",
    path: unsavedPath(name),
    query: isTable(result) ? TABLE_QUERY : "",
    fragment: place?.toString(),
  });
  await vscode.commands.executeCommand("vscode.open", uri, { viewColumn, preview: false });
  const document = await vscode.workspace.openTextDocument(uri);
  const edit = new vscode.WorkspaceEdit();
  // VS Code may fill a reused name from the backup of a result that was just discarded.
  edit.replace(uri, new vscode.Range(0, 0, document.lineCount, 0), result.text);
  if (!(await vscode.workspace.applyEdit(edit)))
    throw new CommandFailure("VS Code did not take the result. Try again.");
  const isKnown = (await vscode.languages.getLanguages()).includes(result.language);
  if (isKnown && document.languageId !== result.language)
    await vscode.languages.setTextDocumentLanguage(document, result.language);
  const editor = vscode.window.visibleTextEditors.find((each) => isSameFile(each.document.uri, uri));
  if (!editor) return;
  editor.selection = new vscode.Selection(0, 0, 0, 0);
  editor.revealRange(editor.selection);
}

/** The dialog asks before it replaces a file. */
async function saveToFile(
  title: string,
  defaultUri: vscode.Uri | undefined,
  text: string,
  isMarked: boolean,
): Promise<vscode.Uri> {
  const uri = await vscode.window.showSaveDialog({ defaultUri, title });
  if (!uri) throw new vscode.CancellationError();
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode((isMarked ? markFor(text) : "") + text));
  return uri;
}

/** Save, in an unsaved result. VS Code's own would offer the first line as its name. */
export async function saveResult(): Promise<Status> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) throw new vscode.CancellationError();
  const { document, viewColumn } = editor;
  const { fragment, query } = document.uri;
  const { version } = document;
  const place = fragment ? vscode.Uri.parse(fragment) : undefined;
  const uri = await saveToFile("Save As", place, document.getText(), query === TABLE_QUERY);
  if (vscode.window.activeTextEditor?.document === document && document.version === version)
    await vscode.commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
  await vscode.window.showTextDocument(uri, { viewColumn, preview: false });
  return { text: "" };
}

/** Opens a result beside its source, unsaved and named after it. One that no editor can hold goes to a file. */
export async function deliver(snapshot: Snapshot, operation: TextOperation): Promise<Status> {
  const { document, editor, request } = snapshot;
  const result = await compute(snapshot, operation.run(request));
  const name = await freeName(document, resultStem(document, operation), extensionOf(result));
  const done = {
    ...snapshot,
    task: { operation, finish: (fixed: Snapshot): Promise<Status> => deliver(fixed, operation) },
  };
  const place = placeBeside(document, name);
  if (result.text.length >= MAX_DOCUMENT_SIZE) {
    const title = "The result is too large for an editor. Save it as";
    const { path } = await saveToFile(title, place, result.text, isTable(result));
    return report(`Saved as ${path.replace(/^.*\//, "")}`, done, result);
  }
  await openUnsaved(
    name,
    place,
    result,
    editor.viewColumn === undefined ? vscode.ViewColumn.Beside : editor.viewColumn + 1,
  );
  return report(operation.done, done, result);
}
