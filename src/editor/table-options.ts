import * as vscode from "vscode";
import { columnNames, firstTableOptions, listTableChoices, TO_TABLE, withOptions, type Options } from "../engine";
import { ChoiceList, groupedItems, type Change, type ChoiceItem, type ChoiceSource } from "./choice-list";
import { compute, rejectIfChanged } from "./compute";
import { deliver, resultStem } from "./deliver";
import { LiveText } from "./live-text";
import { untilAccepted } from "./places";
import { withFix, withRequest, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { asPlainText } from "./terms";

const TITLE = "Flatten Records to Table";

/** Asks how a table should look, over its live result. The document is parsed once for all the choices. */
class TableQuestions implements ChoiceSource {
  readonly title: string = TITLE;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly live: LiveText,
  ) {}

  async list(pinned: Change): ReturnType<ChoiceSource["list"]> {
    const { snapshot } = this;
    const items = groupedItems(await compute(snapshot, listTableChoices(snapshot.request, pinned)));
    const { rules, path } = withOptions(snapshot.request, pinned);
    if (rules.rows !== "paths")
      items.push(
        { label: "Columns", kind: vscode.QuickPickItemKind.Separator },
        { label: "Choose columns…", change: { asksForColumns: true } },
      );
    const isCurrent = ({ change }: ChoiceItem): boolean =>
      rules.explode === "" ? change?.rows === rules.rows && change.path === path : change?.explode === rules.explode;
    return { items, active: items.find(isCurrent) };
  }

  async show(change: Options, isUnwanted: () => boolean, shownColumns?: string[]): Promise<void> {
    const snapshot = withRequest(this.snapshot, { shownColumns });
    const text = await compute(snapshot, TO_TABLE.run(withOptions(snapshot.request, change)), isUnwanted).then(
      (table) => table.text,
      (error) => (error as Error).message,
    );
    if (!isUnwanted()) this.live.show(text);
  }

  async ask(): Promise<Snapshot> {
    const { snapshot } = this;
    const first = await compute(snapshot, firstTableOptions(snapshot.request));
    const list = new ChoiceList(this, first);
    await list.list();
    await this.show(first, () => false);
    await this.live.open();
    const { asksForColumns, ...change } = await list.choose();
    const shownColumns = asksForColumns ? await this.askForColumns(change) : undefined;
    return withRequest(withFix(snapshot, change), { shownColumns });
  }

  private async askForColumns(change: Options): Promise<string[]> {
    const { snapshot } = this;
    const names = await compute(snapshot, columnNames(withOptions(snapshot.request, change)));
    const pick = vscode.window.createQuickPick<vscode.QuickPickItem & { name: string }>();
    const chosen = (): string[] =>
      pick.items.filter((item) => pick.selectedItems.includes(item)).map(({ name }) => name);
    Object.assign(pick, {
      title: TITLE,
      placeholder: "Check the columns that the table should have.",
      canSelectMany: true,
    });
    pick.items = names.map((name) => ({ label: asPlainText(name) || "(no name)", name }));
    pick.selectedItems = pick.items;
    let latest: unknown;
    pick.onDidChangeSelection((selection) => {
      latest = selection;
      if (selection.length === 0) this.live.show("Check at least one column.");
      else void this.show(change, () => latest !== selection, chosen());
    });
    try {
      return await untilAccepted(pick, chosen);
    } finally {
      latest = undefined;
    }
  }
}

export async function tableWithOptions(given: Snapshot): Promise<Status> {
  const snapshot = withRequest(given, { parsed: {} });
  const live = new LiveText(`${resultStem(snapshot.document, TO_TABLE)} (preview).csv`);
  let chosen: Snapshot;
  try {
    chosen = await new TableQuestions(snapshot, live).ask();
  } finally {
    await live.close();
  }
  rejectIfChanged(snapshot);
  return deliver(chosen, TO_TABLE);
}
