import * as vscode from "vscode";
import {
  EditList,
  fixesFor,
  stillHolds,
  takenBack,
  type Edit,
  type Finding,
  type Fix,
  type Result,
} from "../../engine";
import { answer, CommandFailure, type Remedy } from "../messages";
import { perform } from "../perform";
import { reveal } from "../reveal";
import { withFix, type Snapshot } from "../snapshot";
import type { Status } from "../status";
import { runInSlices } from "../time-slices";
import type { Batch } from "./batch";

/** One run of a command, as its fixes need it. It must not keep the outline alive. */
export interface Run {
  snapshot: Snapshot;
  result: Result;
  batch: Batch;
  /** The edit, if one was made. */
  made?: EditList;
}

/** Runs the command again with a fix. An edit is replaced by another, in one undo step. */
async function runAgain({ snapshot, batch, made }: Run, { options }: Fix): Promise<Status> {
  const editor = await reveal(snapshot.document, snapshot.editor.viewColumn);
  if (!editor) throw new vscode.CancellationError();
  const { document, selections } = editor;
  const { request } = withFix(snapshot, options);
  const since = { text: document.getText(), move: (offset: number): number => batch.move(offset) };
  const { version } = document;
  const { operation } = snapshot.task;
  const holds =
    !made || operation.makes !== "edits" || (await runInSlices(stillHolds(operation, snapshot.request, made, since)));
  const back = holds && takenBack(request, made ?? new EditList(request.source), since);
  if (!back) throw new CommandFailure("The edited code has changed since, so the fix was not applied.");
  const replaces = { batch, reversal: back.reversal };
  return perform({ ...snapshot, editor, document, version, selections, request: back.request, replaces }, true);
}

export function remedyOf(fix: Fix, run: Run): Remedy {
  return { title: fix.title, run: () => answer(() => runAgain(run, fix)) };
}

function findInFiles(query: string): Remedy {
  const options = { query, triggerSearch: true, matchWholeWord: true, isCaseSensitive: true, isRegex: false };
  return {
    title: `Find in Files: ${query}`,
    run: () => vscode.commands.executeCommand("workbench.action.findInFiles", options),
  };
}

/** Trying a fix takes as long as the command did, so it is done on request, and once. */
export function remediesFor(finding: Finding, run: Run): () => Promise<Remedy[]> {
  const { topic } = finding;
  const { task, request } = run.snapshot;
  let fixes: Promise<Fix[]> | undefined;
  return async () => {
    if (topic.code === "exported") return [findInFiles(topic.name)];
    fixes ??= runInSlices(fixesFor(finding, { operation: task.operation, requests: [request], outcome: run.result }));
    return (await fixes).map((fix) => remedyOf(fix, run));
  };
}

/** Adds a comment that was worked out for the command's result. */
export function addComment({ start, text }: Edit, { batch }: Run, settle: () => void): Remedy {
  const run = async (): Promise<Status> => {
    const { document } = batch;
    const { line } = document.positionAt(batch.move(start));
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(line, 0), text);
    if (!(await vscode.workspace.applyEdit(edit))) throw new CommandFailure("The comment could not be added.");
    settle();
    return { text: "Prettier will keep the rows" };
  };
  return { title: `Add ${text.trim()}`, run: () => answer(run) };
}
