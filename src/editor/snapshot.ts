import * as vscode from "vscode";
import {
  languageIdOfFile,
  languagesOfBlocks,
  withOptions,
  type Operation,
  type Options,
  type Request,
  type Reversal,
  type Rules,
  type Span,
} from "../engine";
import { statOf } from "./documents";
import { CommandFailure } from "./messages";
import type { Batch } from "./problems/batch";
import { optionsFor } from "./settings";
import type { Status } from "./status";
import { runInSlices } from "./time-slices";

/** What a command does. */
export interface Task {
  operation: Operation;
  /** They override the settings. */
  rules?: Partial<Rules>;
  /** Finds what is meant, and asks if that is not clear. */
  aim?: (snapshot: Snapshot) => Promise<Snapshot>;
  /** Runs the operation, delivers its result and reports. */
  finish: (snapshot: Snapshot) => Promise<Status>;
}

/** An editor as it was when a command began. */
export interface Snapshot {
  editor: vscode.TextEditor;
  document: vscode.TextDocument;
  version: number;
  selections: readonly vscode.Selection[];
  request: Request;
  task: Task;
  /** The names in the command's argument. */
  givenRules?: readonly string[];
  /** The text is read as console output, though its language is another. */
  isGuessed?: boolean;
  /** The array at the cursor is flat, and this cursor means a nested one around it. */
  enclosing?: { inner: Span; cursor: Span };
  /** For a fix: the earlier run. The request's source is the document without that run's edit. */
  replaces?: { batch: Batch; reversal: Reversal };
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

/** What is asked of the engine at some places, with the rules in force there. */
export async function requestAt(
  document: vscode.TextDocument,
  ranges: readonly vscode.Range[],
  argument?: unknown,
  own?: Partial<Rules>,
): Promise<Request> {
  const selections = ranges.map((range) => spanOf(document, range));
  const place = { source: document.getText(), language: languageIdFor(document), file: fileOf(document), selections };
  const { options } = vscode.window.visibleTextEditors.find((editor) => editor.document === document) ?? {};
  const defaultStyle = options && {
    indentUnit: options.insertSpaces ? " ".repeat(Number(options.indentSize ?? options.tabSize)) : "\t",
    lineBreak: document.eol === vscode.EndOfLine.CRLF ? "\r\n" : "\n",
  };
  return {
    ...place,
    defaultStyle,
    ...optionsFor(document, await runInSlices(languagesOfBlocks(place)), argument, own),
  };
}

export async function snapshotOf(
  editor: vscode.TextEditor,
  task: Task,
  ranges: readonly vscode.Range[],
  argument?: unknown,
): Promise<Snapshot> {
  const { document, selections } = editor;
  const { version } = document;
  const request = await requestAt(document, ranges, argument, task.rules);
  return { editor, document, version, selections, request, task, givenRules: Object.keys(argument ?? {}) };
}

async function whyNoEditor(): Promise<CommandFailure> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const stat = input instanceof vscode.TabInputText ? await statOf(input.uri) : undefined;
  if (stat && stat.size > MAX_DOCUMENT_SIZE) {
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
export async function takeSnapshot(task: Task, argument: unknown): Promise<Snapshot> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) throw await whyNoEditor();
  return snapshotOf(editor, task, editor.selections, argument);
}

export function withFix(snapshot: Snapshot, options: Options): Snapshot {
  return { ...snapshot, request: withOptions(snapshot.request, options) };
}

export function withRequest(snapshot: Snapshot, change: Partial<Request>): Snapshot {
  return { ...snapshot, request: { ...snapshot.request, ...change } };
}
