import * as vscode from "vscode";
import { languageEntry, type NewText, type TextOperation } from "../engine";
import { markFor, TABLE_QUERY } from "./byte-order-mark";
import { ifUnchanged } from "./fixes";
import { CommandFailure } from "./messages";
import { describeResult } from "./outcomes";
import { compute } from "./compute";
import { MAX_DOCUMENT_SIZE, withRequest, type Snapshot } from "./snapshot";
import { qualified, type Status } from "./status";

/** A result's name without its extension: `orders.gathered` for `orders.json`, and `gathered` with no file. */
export function resultStem({ uri, isUntitled }: vscode.TextDocument, { naming }: TextOperation): string {
  return isUntitled ? naming.alone : uri.path.replace(/^.*\/|(?<=[^/])\.[^./]*$/g, "") + naming.suffix;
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

function placeBeside({ uri, isUntitled }: vscode.TextDocument, name: string): vscode.Uri | undefined {
  const hasFolder = !isUntitled && vscode.workspace.fs.isWritableFileSystem(uri.scheme);
  return hasFolder ? vscode.Uri.joinPath(uri, "..", name) : undefined;
}

/** VS Code ties an untitled document to the file at its path, unless that path has `Untitled-` and a number in it. */
function unsavedPath(name: string): string {
  return `Untitled-0/${name}`;
}

async function isTaken(name: string, source: vscode.TextDocument): Promise<boolean> {
  if (vscode.workspace.textDocuments.some((open) => open.isUntitled && open.uri.path === unsavedPath(name)))
    return true;
  const place = placeBeside(source, name);
  if (!place) return false;
  return vscode.workspace.fs.stat(place).then(
    () => true,
    () => false,
  );
}

/** The first name that no file beside the source has, and no other result: `orders.csv`, `orders 2.csv`, and so on. */
async function freeName(source: vscode.TextDocument, stem: string, extension: string): Promise<string> {
  for (let count = 1; ; count++) {
    const name = `${stem}${count > 1 ? ` ${count}` : ""}${extension}`;
    if (!(await isTaken(name, source))) return name;
  }
}

/**
 * Opens an unsaved document that has a name, but no file. Save then shows its dialog, which asks before it replaces
 * one. `openTextDocument` would tie the name to a file, and Save would overwrite whatever is there by then.
 */
async function openUnsaved(name: string, result: NewText, viewColumn: vscode.ViewColumn): Promise<void> {
  const uri = vscode.Uri.from({
    scheme: "untitled",
    path: unsavedPath(name),
    query: isTable(result) ? TABLE_QUERY : "",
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
  const editor = vscode.window.visibleTextEditors.find((each) => each.document.uri.toString() === uri.toString());
  if (!editor) return;
  editor.selection = new vscode.Selection(0, 0, 0, 0);
  editor.revealRange(editor.selection);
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
export async function deliver(snapshot: Snapshot, operation: TextOperation): Promise<Status> {
  const { document, editor, request } = snapshot;
  const result = await compute(snapshot, operation.run(request));
  const name = await freeName(document, resultStem(document, operation), extensionOf(result));
  const describe = (): Status =>
    describeResult(operation.done, {
      snapshot: withRequest(snapshot, { parsed: undefined }),
      result,
      again: ifUnchanged((fixed) => deliver(fixed, operation)),
    });
  if (result.text.length >= MAX_DOCUMENT_SIZE) {
    const saved = await saveToFile(placeBeside(document, name), result);
    return qualified(describe(), `saved as ${saved}`);
  }
  await openUnsaved(name, result, editor.viewColumn === undefined ? vscode.ViewColumn.Beside : editor.viewColumn + 1);
  return describe();
}
