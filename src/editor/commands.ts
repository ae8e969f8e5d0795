import * as vscode from "vscode";
import { counted, elementSpans, flattenedTexts } from "../engine";
import { compute } from "./compute";
import { selectionOf, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { report } from "./report";

const DEFAULT_CURSOR_LIMIT = 10_000;

export async function copyFlattened(snapshot: Snapshot): Promise<Status> {
  const { texts, result } = await compute(snapshot, flattenedTexts(snapshot.request));
  await vscode.env.clipboard.writeText(texts.join(snapshot.request.defaultStyle?.lineBreak));
  return report("Copied", snapshot, result);
}

export async function selectElements(snapshot: Snapshot): Promise<Status> {
  const { editor, document, request } = snapshot;
  const limit = vscode.workspace.getConfiguration("editor", document).get("multiCursorLimit", DEFAULT_CURSOR_LIMIT);
  const { spans, total } = await compute(snapshot, elementSpans(request, limit));
  if (total === 0) return { text: "There are no elements to select" };
  editor.selections = spans.map((span) => selectionOf(document, span));
  editor.revealRange(editor.selection);
  const which = total > limit ? `the first ${limit.toLocaleString("en-US")} of ` : "";
  return { text: `Selected ${which}${counted(total, "element")}${which && " (editor.multiCursorLimit)"}` };
}
