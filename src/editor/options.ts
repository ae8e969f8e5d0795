import * as vscode from "vscode";
import {
  counted,
  FLATTEN,
  FlattenError,
  listChoices,
  outcomeOfChoice,
  targetsForChoices,
  targetsOfChoice,
  type Choice,
  type Edited,
  type Rules,
  type Target,
} from "../engine";
import { asPlainText } from "./plain-text";
import type { Preview } from "./preview";
import type { PreviewProvider } from "./preview-provider";
import { compute } from "./slices";
import type { Snapshot } from "./snapshot";
import type { Status } from "./status";

interface Item extends vscode.QuickPickItem {
  /** Absent for a heading. */
  change?: Partial<Rules>;
}

const PIN: vscode.QuickInputButton = { iconPath: new vscode.ThemeIcon("pin"), tooltip: "Keep this and choose more" };

function describeResult(result: Choice["result"]): string {
  if (result instanceof FlattenError) return asPlainText(`Refused: ${result.message}`);
  return (
    counted(result.elements, "element") +
    (result.dropped > 0 ? `, ${counted(result.dropped, "dropped", "dropped")}` : "")
  );
}

function itemsOf(choices: readonly Choice[]): Item[] {
  return choices.flatMap(({ group, label, change, result }, index) => {
    const item = { label: asPlainText(label), description: describeResult(result), change, buttons: [PIN] };
    return group === choices[index - 1]?.group
      ? [item]
      : [{ label: group, kind: vscode.QuickPickItemKind.Separator }, item];
  });
}

/** One quick pick of levels and rules, over a diff that follows the highlighted item. */
class OptionsPick {
  private readonly pick: vscode.QuickPick<Item> = vscode.window.createQuickPick();
  private pinned: Partial<Rules> = {};
  private readonly pinnedLabels: Map<string, string> = new Map();
  private isClosed: boolean = false;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly targets: Target[],
    private readonly showOutcome: (outcome: Edited | undefined) => void,
  ) {
    this.pick.title = "Flatten Array";
    this.pick.placeholder = "Enter applies the highlighted choice. Pin one to combine it with others.";
  }

  async list(): Promise<void> {
    const { snapshot, pinned } = this;
    const rules = { ...snapshot.request.rules, ...pinned };
    const targets = await compute(snapshot, targetsOfChoice(snapshot.request, this.targets, pinned));
    const items = itemsOf(await compute(snapshot, listChoices({ ...snapshot.request, rules }, targets)));
    if (this.isClosed) return;
    this.pick.items = items;
    this.pick.activeItems = [items.find(({ change }) => change?.depth === rules.depth) ?? items[1]];
  }

  /** Resolves to the rules that were chosen, or to nothing on Escape. */
  async choose(): Promise<Partial<Rules> | undefined> {
    const { pick } = this;
    try {
      return await new Promise((resolve, reject) => {
        pick.onDidChangeActive(() => void this.follow());
        pick.onDidTriggerItemButton(({ item }) => void this.pin(item).catch(reject));
        pick.onDidAccept(() => pick.selectedItems[0] && resolve({ ...this.pinned, ...pick.selectedItems[0].change }));
        pick.onDidHide(() => resolve(undefined));
        pick.show();
      });
    } finally {
      this.isClosed = true;
      pick.dispose();
    }
  }

  private async pin({ label, change = {} }: Item): Promise<void> {
    this.pinned = { ...this.pinned, ...change };
    this.pinnedLabels.set(Object.keys(change).join(), label);
    this.pick.title = `Flatten Array: ${[...this.pinnedLabels.values()].join(" · ")}`;
    this.pick.value = "";
    await this.list();
  }

  private async follow(): Promise<void> {
    const { snapshot, pick } = this;
    const item = pick.activeItems.at(0);
    if (!item) return;
    const isUnwanted = (): boolean => this.isClosed || pick.activeItems[0] !== item;
    const steps = outcomeOfChoice(snapshot.request, this.targets, { ...this.pinned, ...item.change });
    // A choice that is refused says why in the list, and shows no change.
    const outcome = await compute(snapshot, steps, isUnwanted).catch(() => undefined);
    if (!isUnwanted()) this.showOutcome(outcome);
  }
}

export async function flattenWithOptions(snapshot: Snapshot, previews: PreviewProvider): Promise<Status> {
  const { request } = snapshot;
  const targets = await compute(snapshot, targetsForChoices(request));
  let preview: Preview | undefined = undefined;
  const pick = new OptionsPick(snapshot, targets, (outcome) => preview && previews.update(preview, outcome));
  await pick.list();
  const asItIs = await compute(snapshot, outcomeOfChoice(request, targets, {})).catch(() => undefined);
  preview = await previews.show(snapshot, FLATTEN, targets, asItIs, true);
  try {
    const change = await pick.choose();
    if (!change) throw new vscode.CancellationError();
    preview.outcome = await compute(snapshot, outcomeOfChoice(request, targets, change));
  } catch (error) {
    await preview.close();
    throw error;
  }
  return preview.apply();
}
