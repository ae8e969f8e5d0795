import * as vscode from "vscode";
import { asPlainText } from "./terms";
import { untilAccepted } from "./places";

export interface ChoiceItem<Change> extends vscode.QuickPickItem {
  /** Absent for a heading. */
  change?: Change;
}

/** What a list offers, and how it shows a choice's result. */
export interface ChoiceSource<Change> {
  title: string;
  /** The choices on top of those that are pinned, and the one to highlight first. */
  list(pinned: Change): Promise<{ items: ChoiceItem<Change>[]; active?: ChoiceItem<Change> }>;
  /** `isUnwanted` says when another choice has been highlighted since. */
  show(change: Change, isUnwanted: () => boolean): Promise<void>;
}

const PIN: vscode.QuickInputButton = { iconPath: new vscode.ThemeIcon("pin"), tooltip: "Keep this and choose more" };

/** An item for each choice, and a heading before each group. */
export function groupedItems<Change>(
  choices: readonly { group: string; title: string; description?: string; options: Change }[],
): ChoiceItem<Change>[] {
  return choices.flatMap(({ group, title, description = "", options: change }, index) => {
    const item = { label: asPlainText(title), description: asPlainText(description), change, buttons: [PIN] };
    return group === choices[index - 1]?.group
      ? [item]
      : [{ label: group, kind: vscode.QuickPickItemKind.Separator }, item];
  });
}

/** A quick pick over a live result, which follows the highlighted item. Choices combine by being pinned. */
export class ChoiceList<Change extends object> {
  private readonly pick: vscode.QuickPick<ChoiceItem<Change>> = vscode.window.createQuickPick();
  private pins: ChoiceItem<Change>[] = [];
  private isClosed: boolean = false;

  constructor(
    private readonly source: ChoiceSource<Change>,
    private pinned: Change,
  ) {
    this.pick.title = source.title;
    this.pick.placeholder = "Enter applies the highlighted choice. Pin one to combine it with others.";
  }

  async list(): Promise<void> {
    const { items, active } = await this.source.list(this.pinned);
    if (this.isClosed) return;
    this.pick.items = items;
    this.pick.activeItems = [active ?? items[1]];
  }

  /** Resolves to the chosen item with all that was pinned, and is cancelled by Escape. */
  async choose(): Promise<Change> {
    const { pick } = this;
    pick.onDidChangeActive(() => void this.follow());
    // If the choices cannot be listed again, as when the document has changed, the list closes.
    pick.onDidTriggerItemButton(({ item }) => void this.pin(item).catch(() => pick.hide()));
    try {
      return await untilAccepted(pick, () => ({ ...this.pinned, ...pick.selectedItems[0].change }));
    } finally {
      this.isClosed = true;
    }
  }

  private async pin(item: ChoiceItem<Change>): Promise<void> {
    const pinned = (this.pinned = { ...this.pinned, ...item.change });
    // An empty value only cleared what came before its choice.
    const stillApplies = ({ change = pinned, label }: ChoiceItem<Change>): boolean =>
      label !== item.label &&
      Object.entries(change).every(([name, value]) => value === "" || pinned[name as keyof Change] === value);
    this.pins = [...this.pins.filter(stillApplies), item];
    this.pick.title = `${this.source.title}: ${this.pins.map(({ label }) => label).join(" · ")}`;
    this.pick.value = "";
    await this.list();
  }

  private async follow(): Promise<void> {
    const item = this.pick.activeItems.at(0);
    if (item)
      await this.source.show(
        { ...this.pinned, ...item.change },
        () => this.isClosed || this.pick.activeItems[0] !== item,
      );
  }
}
