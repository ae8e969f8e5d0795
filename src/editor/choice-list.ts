import * as vscode from "vscode";
import { compose, Failure, type Choice, type Options } from "../engine";
import { asPlainText, EDITOR_TERMS } from "./terms";
import { untilAccepted } from "./places";

/** A table's last choice only leads to a second list. */
export type Change = Options & { asksForColumns?: boolean };

export interface ChoiceItem extends vscode.QuickPickItem {
  /** Absent for a heading. */
  change?: Change;
}

/** What a list offers, and how it shows a choice's result. */
export interface ChoiceSource {
  title: string;
  /** The choices on top of those that are pinned, and the one to highlight first. */
  list(pinned: Change): Promise<{ items: ChoiceItem[]; active?: ChoiceItem }>;
  /** `isUnwanted` says when another choice has been highlighted since. */
  show(change: Change, isUnwanted: () => boolean): Promise<void>;
}

const PIN: vscode.QuickInputButton = { iconPath: new vscode.ThemeIcon("pin"), tooltip: "Keep this and choose more" };

/** An item for each choice, and a heading before each group. */
export function groupedItems(choices: readonly Choice[]): ChoiceItem[] {
  return choices.flatMap(({ group, title, result = "", options: change }, index) => {
    const description = result instanceof Failure ? `Fails: ${compose(result.words, EDITOR_TERMS)}` : result;
    const item = { label: asPlainText(title), description: asPlainText(description), change, buttons: [PIN] };
    return group === choices[index - 1]?.group
      ? [item]
      : [{ label: group, kind: vscode.QuickPickItemKind.Separator }, item];
  });
}

/** A quick pick over a live result, which follows the highlighted item. Choices combine by being pinned. */
export class ChoiceList {
  private readonly pick: vscode.QuickPick<ChoiceItem> = vscode.window.createQuickPick();
  private pins: ChoiceItem[] = [];
  private isClosed: boolean = false;

  constructor(
    private readonly source: ChoiceSource,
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

  private async pin(item: ChoiceItem): Promise<void> {
    const pinned = (this.pinned = { ...this.pinned, ...item.change });
    // An empty value only cleared what came before its choice.
    const stillApplies = ({ change = pinned, label }: ChoiceItem): boolean =>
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
