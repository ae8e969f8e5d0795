import * as vscode from "vscode";
import { counted, excerpt, LineIndex, phraseText } from "../../engine";
import { tell, type Remedy } from "../messages";
import { Highlight } from "../places";
import { goTo, reveal } from "../reveal";
import type { Status } from "../status";
import { asPlainText } from "../terms";
import { textOf } from "./imports";
import { LastReport, type Entry } from "./last-report";
import { distinct, isSameFile } from "./locations";

/** With more places than this, a diagnostic shows the first few, and a row that lists them all. */
const MAX_PLACES_INLINE = 5;
const ICONS: Readonly<Record<Entry["severity"], string>> = { error: "error", warning: "warning", note: "info" };
/** How much of a long line is shown before a place in it. */
const LEAD_LENGTH = 22;
const INDENT = "$(blank) ";

interface Row extends vscode.QuickPickItem {
  locations?: readonly vscode.Location[];
  run?(): unknown;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** For a name that other files may use. Nothing has searched those. */
function findInFiles({ finding }: Entry): Remedy[] {
  if (finding?.topic.code !== "exported") return [];
  const query = finding.topic.name;
  const options = { query, triggerSearch: true, matchWholeWord: true, isCaseSensitive: true, isRegex: false };
  const run = (): unknown => vscode.commands.executeCommand("workbench.action.findInFiles", options);
  return query === "" ? [] : [{ title: `Find in Files: ${query}`, run }];
}

/** Every diagnostic of a report, each followed by its fixes and its places. */
class ReportList {
  private readonly pick: vscode.QuickPick<Row> = vscode.window.createQuickPick();
  private readonly texts: Map<string, Promise<LineIndex>> = new Map();
  private readonly remedies: Map<Entry["finding"], Remedy[]> = new Map();

  constructor(private readonly report: LastReport) {
    this.pick.title = asPlainText(report.headline);
    this.pick.placeholder = "Choose a place to go there, or a fix to apply it";
    this.pick.matchOnDescription = true;
  }

  async show(): Promise<void> {
    const { pick, report } = this;
    const editor = vscode.window.visibleTextEditors.find(({ document }) => document === report.document);
    const highlight = editor && new Highlight(editor);
    const { entries } = report;
    pick.onDidChangeActive(([row]) =>
      highlight?.show(
        (row?.locations ?? []).filter(({ uri }) => isSameFile(uri, report.document.uri)).map(({ range }) => range),
      ),
    );
    pick.onDidAccept(() => {
      const [row] = pick.selectedItems;
      if (row) highlight?.stay();
      void row?.run?.();
    });
    pick.onDidHide(() => void vscode.Disposable.from(pick, ...(highlight ? [highlight] : [])).dispose());
    pick.items = await this.rowsOf(entries);
    pick.busy = true;
    pick.show();
    // Trying a fix takes as long as the command did, so the list does not wait for that.
    for (const entry of entries) this.remedies.set(entry.finding, await report.remediesFor(entry));
    pick.busy = false;
    if ([...this.remedies.values()].some(({ length }) => length > 0)) pick.items = await this.rowsOf(entries);
  }

  private async rowsOf(entries: readonly Entry[]): Promise<Row[]> {
    const rows: Row[] = [];
    for (const entry of entries) {
      const { locations } = entry;
      const isCut = locations.length > MAX_PLACES_INLINE;
      const remedies = [...(this.remedies.get(entry.finding) ?? []), ...findInFiles(entry)];
      rows.push(
        { label: "", kind: vscode.QuickPickItemKind.Separator },
        this.heading(entry),
        ...remedies.map((remedy) =>
          this.closing({ label: `${INDENT}$(lightbulb) ${asPlainText(remedy.title)}` }, () => remedy.run()),
        ),
        ...(await this.placeRows(isCut ? locations.slice(0, MAX_PLACES_INLINE - 2) : locations)),
        ...(isCut ? [this.rowForAll(entry)] : []),
      );
    }
    return rows;
  }

  /** A row has one line for its reason. Choosing it shows all of that. */
  private heading({ severity, phrase, locations }: Entry): Row {
    const label = `$(${ICONS[severity]}) ${asPlainText(capitalized(phrase.brief))}`;
    const detail = phrase.reason && asPlainText(capitalized(phrase.reason));
    return this.closing({ label, detail, locations }, () =>
      phrase.reason === undefined && locations.length > 0
        ? this.visit(locations[0])
        : tell({ message: `${capitalized(phraseText(phrase))}.`, severity: "information" }),
    );
  }

  private rowForAll(entry: Entry): Row {
    const { count, locations } = entry;
    const which = count > locations.length ? `The first ${locations.length} of` : "All";
    const run = async (): Promise<void> => {
      this.pick.value = "";
      this.pick.items = [this.heading(entry), ...(await this.placeRows(locations))];
    };
    return { label: `${INDENT}${which} ${counted(count, "place")}…`, locations, run };
  }

  private placeRows(locations: readonly vscode.Location[]): Promise<Row[]> {
    return Promise.all(
      locations.map(async (location) => {
        const { line, character } = location.range.start;
        const isHere = isSameFile(location.uri, this.report.document.uri);
        const file = isHere ? "Line " : `${asPlainText(vscode.workspace.asRelativePath(location.uri))}:`;
        const row = { label: `${INDENT}${file}${line + 1}:${character + 1}`, locations: [location] };
        return this.closing({ ...row, description: await this.codeAt(location) }, () => this.visit(location));
      }),
    );
  }

  private async codeAt({ uri, range: { start } }: vscode.Location): Promise<string> {
    const known = this.texts.get(uri.toString()) ?? textOf(uri).then((text) => new LineIndex(text));
    this.texts.set(uri.toString(), known);
    const lines = await known;
    const [lineStart, offset] = [lines.offsetOf(start.line, 0), lines.offsetOf(start.line, start.character)];
    const before = lines.text.slice(Math.max(lineStart, offset - 200), offset).trimStart();
    const lead = before.length > LEAD_LENGTH ? `…${before.slice(-LEAD_LENGTH).replace(/^\w+/, "")}` : before;
    const [code] = lines.text.slice(offset, offset + 200).split(/[\r\n]/);
    return asPlainText(excerpt(lead + code.trimEnd()));
  }

  private closing(row: Row, act: () => unknown): Row {
    const run = (): unknown => {
      this.pick.hide();
      return act();
    };
    return { ...row, run };
  }

  private async visit({ uri, range }: vscode.Location): Promise<void> {
    const { document } = this.report;
    const shown = isSameFile(uri, document.uri) ? document : await vscode.workspace.openTextDocument(uri);
    await goTo(shown, range.start, columnOf(shown));
  }
}

function columnOf(document: vscode.TextDocument): vscode.ViewColumn | undefined {
  return vscode.window.visibleTextEditors.find((each) => each.document === document)?.viewColumn;
}

export function showReport(): Promise<Status> {
  const report = LastReport.current;
  if (!report?.hasDiagnostics) return Promise.resolve("There are no warnings or notes to show");
  void new ReportList(report).show();
  return Promise.resolve(report);
}

/** Shows the code that the warnings are about, in the peek view. */
export async function showAffectedCode(): Promise<Status> {
  const report = LastReport.current;
  if (!report) return "There is no recent edit to show affected code for";
  const serious = report.entries.filter(({ severity }) => severity !== "note");
  const unsearched = serious.filter(({ finding }) => finding?.topic.code === "exported");
  // Such a warning is at the changed name itself.
  const isOfName = ({ finding }: Entry): boolean =>
    finding !== undefined && ["exported", "unknownLanguage"].includes(finding.topic.code);
  const locations = distinct(serious.filter((entry) => !isOfName(entry)).flatMap((entry) => entry.locations));
  if (locations.length === 0 && unsearched.length === 0) return "No affected code was found";
  if (locations.length === 0) {
    const message = "Nothing in this file is affected, but other files may be";
    tell({ message: `${message}.`, severity: "information", remedies: unsearched.flatMap(findInFiles).slice(0, 3) });
    return message;
  }
  const { document } = report;
  const position = (await reveal(document, columnOf(document)))?.selection.active ?? new vscode.Position(0, 0);
  await vscode.commands.executeCommand("editor.action.peekLocations", document.uri, position, locations, "peek");
  return `Showing ${counted(locations.length, "affected place")}`;
}
