import * as vscode from "vscode";
import {
  FLATTEN,
  languageEntry,
  languageIdOfFile,
  languageOfBlocks,
  withOptions,
  type Operation,
  type Options,
  type Request,
  type Rules,
  type Span,
} from "../engine";
import { CommandFailure } from "./messages";
import { optionsFor } from "./settings";
import { runInSlices } from "./time-slices";

/** An editor as it was when a command began. */
export interface Snapshot {
  editor: vscode.TextEditor;
  document: vscode.TextDocument;
  version: number;
  selections: readonly vscode.Selection[];
  request: Request;
  /** What is being done, for messages. */
  operation: Operation;
}

export const PREVIEW_SCHEME = "flatten-preview";
/** VS Code hides a larger document from extensions. */
export const MAX_DOCUMENT_SIZE = 50 * 1024 * 1024;

export function selectionOf(document: vscode.TextDocument, { start, end }: Span): vscode.Selection {
  return new vscode.Selection(document.positionAt(start), document.positionAt(end));
}

export function spanOf(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

/** VS Code has no TOML, Kotlin, Vue, Svelte or Astro of its own, and calls such a file plain text. */
export function languageIdFor({ languageId, uri }: vscode.TextDocument): string {
  return (languageId === "plaintext" && languageIdOfFile(uri.path)) || languageId;
}

/** A notebook's cell and an untitled document are no files that others could import. */
function fileOf({ uri, isUntitled }: vscode.TextDocument): string | undefined {
  return isUntitled || uri.scheme === "vscode-notebook-cell" ? undefined : uri.path;
}

export function requestFor(document: vscode.TextDocument, ranges: readonly vscode.Range[], rules: Rules): Request {
  const selections = ranges.map((range) => spanOf(document, range));
  const language = languageIdFor(document);
  return { source: document.getText(), language, file: fileOf(document), selections, rules };
}

/** The rules in force at some places. In a code block, those set for the block's language come first. */
export async function optionsAt(
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
  argument?: unknown,
  own?: Partial<Rules>,
): Promise<ReturnType<typeof optionsFor>> {
  const language = languageIdFor(document);
  if (!languageEntry(language)?.findBlocks) return optionsFor(document, argument, own);
  const place = { source: document.getText(), language, selections: ranges.map((range) => spanOf(document, range)) };
  return optionsFor(document, argument, own, await runInSlices(languageOfBlocks(place)));
}

export function snapshotOf(
  editor: vscode.TextEditor,
  rules: Rules,
  ranges: readonly vscode.Range[] = editor.selections,
): Snapshot {
  const { document, selections, options } = editor;
  const defaultStyle = {
    indentUnit: options.insertSpaces ? " ".repeat(Number(options.indentSize ?? options.tabSize)) : "\t",
    lineBreak: document.eol === vscode.EndOfLine.CRLF ? "\r\n" : "\n",
  };
  const request = { ...requestFor(document, ranges, rules), defaultStyle };
  return { editor, document, version: document.version, selections, request, operation: FLATTEN };
}

async function isHiddenForSize(uri: vscode.Uri): Promise<boolean> {
  try {
    return (await vscode.workspace.fs.stat(uri)).size > MAX_DOCUMENT_SIZE;
  } catch {
    return false;
  }
}

async function whyNoEditor(): Promise<CommandFailure> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputText && (await isHiddenForSize(input.uri))) {
    return new CommandFailure(
      "This file is over 50 MB, so VS Code hides it from extensions. Use the command-line tool: flatten-array FILE --write",
    );
  }
  return new CommandFailure(
    "There is no text editor to work in. Open a file, and put the cursor in an array.",
    "information",
  );
}

/** The active editor, with the rules in force for it. */
export async function takeSnapshot(argument: unknown, own: Partial<Rules> = {}): Promise<Snapshot> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) throw await whyNoEditor();
  const { rules, path } = await optionsAt(editor.document, editor.selections, argument, own);
  return withRequest(snapshotOf(editor, rules), { path });
}

export function withFix(snapshot: Snapshot, options: Options): Snapshot {
  return { ...snapshot, request: withOptions(snapshot.request, options) };
}

export function withRequest(snapshot: Snapshot, change: Partial<Request>): Snapshot {
  return { ...snapshot, request: { ...snapshot.request, ...change } };
}
