import * as vscode from "vscode";
import type { Span } from "../engine";
import { rejectIfChanged } from "./compute";
import { selectionOf, type Snapshot } from "./snapshot";

/** An item that stands for some places in the document. */
export interface PlaceItem extends vscode.QuickPickItem {
  spans: readonly Span[];
}

/** Marks some places in the editor, instead of those that it marked before. */
export type Highlight = (spans: readonly Span[]) => void;

/** Shows a question that marks places. If it is cancelled, the editor scrolls back. */
export async function withHighlight<Answer>(
  snapshot: Snapshot,
  ask: (highlight: Highlight) => Promise<Answer>,
): Promise<Answer> {
  const { editor, document } = snapshot;
  const visibleBefore = editor.visibleRanges.at(0);
  const decoration = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editor.findMatchHighlightBackground"),
    overviewRulerColor: new vscode.ThemeColor("editorOverviewRuler.findMatchForeground"),
    overviewRulerLane: vscode.OverviewRulerLane.Center,
  });
  const scrollTo = (range: vscode.Range | undefined, how: vscode.TextEditorRevealType): void =>
    range && editor.revealRange(new vscode.Range(range.start, range.start), how);
  try {
    const answer = await ask((spans) => {
      const ranges = spans.map((span) => selectionOf(document, span));
      editor.setDecorations(decoration, ranges);
      scrollTo(ranges.at(0), vscode.TextEditorRevealType.InCenter);
    });
    rejectIfChanged(snapshot);
    return answer;
  } catch (error) {
    if (error instanceof vscode.CancellationError) scrollTo(visibleBefore, vscode.TextEditorRevealType.AtTop);
    throw error;
  } finally {
    decoration.dispose();
  }
}

/** Asks which places are meant, and highlights those of the active item. */
export function pickPlace<Item extends PlaceItem>(
  snapshot: Snapshot,
  items: Item[],
  placeholder: string,
): Promise<{ item: Item; typed: string }> {
  return withHighlight(snapshot, (highlight) => {
    const pick = vscode.window.createQuickPick<Item>();
    Object.assign(pick, { title: snapshot.task.operation.command.title, placeholder, items });
    pick.onDidChangeActive((active) => highlight(active.flatMap(({ spans }) => spans)));
    return untilAccepted(pick, () => ({ item: pick.selectedItems[0], typed: pick.value }));
  });
}

/** Shows a list until something in it is accepted, and reads the answer. Escape cancels. */
export async function untilAccepted<Item extends vscode.QuickPickItem, Answer>(
  pick: vscode.QuickPick<Item>,
  read: () => Answer,
): Promise<Answer> {
  try {
    return await new Promise((resolve, reject) => {
      pick.onDidAccept(() => pick.selectedItems.length > 0 && resolve(read()));
      pick.onDidHide(() => reject(new vscode.CancellationError()));
      pick.show();
    });
  } finally {
    pick.dispose();
  }
}
