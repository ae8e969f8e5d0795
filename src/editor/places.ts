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
  placeholder: string,
): Promise<{ item: Item; typed: string }> {
  const highlight = new Highlight(snapshot.editor);
  const pick = vscode.window.createQuickPick<Item>();
  Object.assign(pick, { title: snapshot.task.operation.command.title, placeholder, items });
  pick.onDidChangeActive((active) =>
    highlight.show(active.flatMap(({ spans }) => spans.map((span) => selectionOf(snapshot.document, span)))),
  );
  try {
    const chosen = await untilAccepted(pick, () => ({ item: pick.selectedItems[0], typed: pick.value }));
    highlight.stay();
    rejectIfChanged(snapshot);
    return chosen;
  } finally {
    highlight.dispose();
  }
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
