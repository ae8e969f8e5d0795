import * as vscode from "vscode";
import type { Span } from "../engine";
import { rejectIfChanged } from "./compute";
import { selectionOf, type Snapshot } from "./snapshot";

/** An item that stands for some places in the document. */
export interface PlaceItem extends vscode.QuickPickItem {
  spans: readonly Span[];
}

/** Marks some places in an editor while a list is open. Unless told to stay, it scrolls back at the end. */
export class Highlight implements vscode.Disposable {
  private visibleBefore: vscode.Range | undefined;
  private readonly decoration: vscode.TextEditorDecorationType = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editor.findMatchHighlightBackground"),
    overviewRulerColor: new vscode.ThemeColor("editorOverviewRuler.findMatchForeground"),
    overviewRulerLane: vscode.OverviewRulerLane.Center,
  });

  constructor(private readonly editor: vscode.TextEditor) {
    this.visibleBefore = editor.visibleRanges.at(0);
  }

  show(ranges: readonly vscode.Range[]): void {
    this.editor.setDecorations(this.decoration, ranges);
    if (ranges.length > 0) this.reveal(ranges[0], vscode.TextEditorRevealType.InCenter);
  }

  stay(): void {
    this.visibleBefore = undefined;
  }

  dispose(): void {
    if (this.visibleBefore) this.reveal(this.visibleBefore, vscode.TextEditorRevealType.AtTop);
    this.decoration.dispose();
  }

  private reveal({ start }: vscode.Range, how: vscode.TextEditorRevealType): void {
    this.editor.revealRange(new vscode.Range(start, start), how);
  }
}

/** Asks which places are meant, and highlights those of the active item. */
export async function pickPlace<Item extends PlaceItem>(
  snapshot: Snapshot,
  items: Item[],
  placeHolder: string,
): Promise<Item> {
  const highlight = new Highlight(snapshot.editor);
  const onDidSelectItem = (item: vscode.QuickPickItem | string): void =>
    highlight.show((item as Item).spans.map((span) => selectionOf(snapshot.document, span)));
  try {
    const item = await vscode.window.showQuickPick(items, {
      title: snapshot.operation.command.title,
      placeHolder,
      onDidSelectItem,
    });
    if (!item) throw new vscode.CancellationError();
    highlight.stay();
    rejectIfChanged(snapshot);
    return item;
  } finally {
    highlight.dispose();
  }
}
