import * as vscode from "vscode";
import type { Span } from "../engine";
import { rejectIfChanged } from "./slices";
import { selectionOf, type Snapshot } from "./snapshot";

/** An item that stands for some places in the document. */
export interface PlaceItem extends vscode.QuickPickItem {
  spans: readonly Span[];
}

/** Asks which places are meant, and highlights those of the active item. */
export async function pickPlace<Item extends PlaceItem>(
  snapshot: Snapshot,
  items: Item[],
  placeHolder: string,
): Promise<Item> {
  const { editor, document } = snapshot;
  const visible = editor.visibleRanges.at(0);
  const highlight = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editor.findMatchHighlightBackground"),
    overviewRulerColor: new vscode.ThemeColor("editorOverviewRuler.findMatchForeground"),
    overviewRulerLane: vscode.OverviewRulerLane.Center,
  });
  const onDidSelectItem = (item: vscode.QuickPickItem | string): void => {
    const ranges = (item as Item).spans.map((span) => selectionOf(document, span));
    editor.setDecorations(highlight, ranges);
    if (ranges.length > 0)
      editor.revealRange(ranges[0].with({ end: ranges[0].start }), vscode.TextEditorRevealType.InCenter);
  };
  try {
    const item = await vscode.window.showQuickPick(items, {
      title: snapshot.operation.command.title,
      placeHolder,
      onDidSelectItem,
    });
    if (!item && visible) editor.revealRange(visible.with({ end: visible.start }), vscode.TextEditorRevealType.AtTop);
    if (!item) throw new vscode.CancellationError();
    rejectIfChanged(snapshot);
    return item;
  } finally {
    highlight.dispose();
  }
}
