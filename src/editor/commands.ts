import * as vscode from "vscode";
import { counted, elementSpans, flattenedTexts } from "../engine";
import { compute } from "./compute";
import { ifUnchanged } from "./fixes";
import { tell } from "./messages";
import { describeResult } from "./outcomes";
import { selectionOf, type Snapshot } from "./snapshot";
import type { Status } from "./status";

const DEFAULT_CURSOR_LIMIT = 10_000;

export async function copyFlattened(snapshot: Snapshot): Promise<Status> {
  const { texts, result } = await compute(snapshot, flattenedTexts(snapshot.request));
  await vscode.env.clipboard.writeText(texts.join(snapshot.request.defaultStyle?.lineBreak));
  return describeResult("Copied", { snapshot, result, again: ifUnchanged(copyFlattened) });
}

export async function selectElements(snapshot: Snapshot): Promise<Status> {
  const { editor, document, request } = snapshot;
  const limit = vscode.workspace.getConfiguration("editor", document).get("multiCursorLimit", DEFAULT_CURSOR_LIMIT);
  const { spans, total } = await compute(snapshot, elementSpans(request, limit));
  if (total === 0) return "There are no elements to select";
  editor.selections = spans.map((span) => selectionOf(document, span));
  editor.revealRange(editor.selection);
  if (total <= limit) return `Selected ${counted(total, "element")}`;
  const message = `There are ${counted(total, "element")}, but VS Code allows ${counted(limit, "cursor")}. Only the first are selected.`;
  const run = (): unknown => vscode.commands.executeCommand("workbench.action.openSettings", "editor.multiCursorLimit");
  tell({ message, severity: "warning", remedies: [{ title: "Raise the Limit", run }] });
  return `Selected the first ${counted(limit, "element")} of ${counted(total, "element")}`;
}
