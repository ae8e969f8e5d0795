import * as vscode from "vscode";
import {
  counted,
  excerpt,
  warn,
  type AffectedName,
  type Effects,
  type Phrase,
  type Report,
  type Span,
} from "../../engine";
import { LIVE_SCHEME } from "../live-text";
import { reveal } from "../reveal";
import { languageIdFor, PREVIEW_SCHEME, selectionOf } from "../snapshot";
import type { LiveStatus, Status } from "../status";
import { withoutImports } from "./imports";
import { distinct, followChange, isSameFile } from "./locations";
import { NewErrors, type MadeEdit } from "./new-errors";

/** The language server is asked about at most this many names. For the rest, the engine's own search is used. */
const MAX_NAMES_ASKED = 20;
/** The peek view shows at most this many of the engine's matches for one name. */
const MAX_PLACES = 1000;

/** Documents that change without anyone typing, such as output channels. */
const GENERATED_SCHEMES: readonly string[] = [PREVIEW_SCHEME, LIVE_SCHEME, "output"];

/** What a command did or would do to a document. The places are in the document as it is now. */
export interface Impact {
  document: vscode.TextDocument;
  report: Report;
  effects: Effects;
  describe(report: Report): readonly Phrase[];
}

let latest: AffectedCode | undefined;

/** The code that one edit affects: first as the engine sees it, then as the language server does. */
class AffectedCode implements vscode.Disposable {
  readonly changes: vscode.EventEmitter<void> = new vscode.EventEmitter();
  private readonly uses: Map<AffectedName, vscode.Location[]>;
  private readonly answered: Set<string> = new Set();
  private readonly places: vscode.Location[];
  private readonly errors: NewErrors | undefined;
  private errorCount: number = 0;
  private readonly listener: vscode.Disposable;

  constructor(
    private readonly impact: Impact,
    edit?: MadeEdit,
  ) {
    const { names, places } = impact.effects;
    this.uses = new Map(names.slice(0, MAX_PLACES).map((name) => [name, this.locate(name.uses)]));
    this.places = this.locate(places);
    this.errors = edit && new NewErrors(edit, () => this.noteErrors());
    this.listener = vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.contentChanges.length === 0 || GENERATED_SCHEMES.includes(event.document.uri.scheme)) return;
      this.errors?.dispose();
      followChange([...this.places, ...[...this.uses.values()].flat()], event);
    });
    for (const name of names.slice(0, MAX_NAMES_ASKED)) void this.askServer(name);
  }

  get document(): vscode.TextDocument {
    return this.impact.document;
  }

  get locations(): vscode.Location[] {
    return distinct([
      ...(this.errors?.locationsIn(this.files) ?? []),
      ...[...this.uses.values()].flat(),
      ...this.places,
    ]);
  }

  phrases(): readonly Phrase[] {
    const report: Report = { ...this.impact.report, warnings: new Map() };
    const counts = new Map(Array.from(this.answered, (name) => [name, this.countUses(name)]));
    for (const [name, count] of counts) if (count > 0) warn(report, { code: "uses", name, count });
    for (const warning of this.impact.report.warnings.values()) {
      // A server that is still loading knows only this file, so the export warning stays even if it finds no use.
      const isOutdated =
        warning.code === "uses" ? counts.has(warning.name) : warning.code === "exported" && counts.get(warning.name);
      if (!isOutdated) warn(report, warning);
    }
    const [outcome, first, ...others] = this.impact.describe(report);
    const errors = this.errorCount > 0 ? [{ brief: counted(this.errorCount, "new error"), isUrgent: true }] : [];
    return report.warnings.size > 0
      ? [outcome, first, ...errors, ...others]
      : [outcome, ...errors, ...(first ? [first] : []), ...others];
  }

  dispose(): void {
    this.errors?.dispose();
    this.listener.dispose();
    this.changes.dispose();
  }

  /** The files in which an error may be due to the edit: its own, and those with a use. */
  private get files(): vscode.Uri[] {
    const uris = [this.document.uri, ...[...this.uses.values()].flat().map(({ uri }) => uri)];
    return [...new Map(uris.map((uri) => [uri.toString(), uri])).values()];
  }

  private noteErrors(): void {
    const before = this.errorCount;
    this.errorCount = this.errors?.countIn(this.files) ?? 0;
    if (this.errorCount !== before) this.changes.fire();
  }

  private countUses(name: string): number {
    return distinct([...this.uses].flatMap(([each, uses]) => (excerpt(each.name) === name ? uses : []))).length;
  }

  private locate(spans: readonly Span[]): vscode.Location[] {
    const { document } = this;
    return spans.slice(0, MAX_PLACES).map((span) => new vscode.Location(document.uri, selectionOf(document, span)));
  }

  private async askServer(name: AffectedName): Promise<void> {
    const { document } = this;
    const { uri, version } = document;
    const own = this.locate(name.assignedAt).map(({ range }) => range);
    const asked = vscode.commands.executeCommand<vscode.Location[] | undefined>(
      "vscode.executeReferenceProvider",
      uri,
      own[0].start,
    );
    const found = await asked.then(undefined, () => undefined);
    const isUse = (use: vscode.Location): boolean =>
      isSameFile(use.uri, uri)
        ? !own.some((range) => use.range.intersection(range))
        : use.uri.scheme !== PREVIEW_SCHEME;
    const uses = await withoutImports(found?.filter(isUse) ?? [], languageIdFor(document));
    // A real answer contains at least the name that was asked about.
    if (!found?.length || document.version !== version) return;
    this.uses.set(name, uses);
    this.answered.add(excerpt(name.name));
    this.noteErrors();
    this.changes.fire();
  }
}

export function forgetAffectedCode(): void {
  latest?.dispose();
  latest = undefined;
}

/**
 * Starts looking for the code that an edit affects, and waits for nothing.
 * @param edit absent for an edit that is only previewed
 */
export function watchAffectedCode(impact: Impact, edit?: MadeEdit): LiveStatus {
  forgetAffectedCode();
  const code = (latest = new AffectedCode(impact, edit));
  return { phrases: () => code.phrases(), hasPlaces: () => code.locations.length > 0, onDidChange: code.changes.event };
}

export async function showAffectedCode(): Promise<Status> {
  const locations = latest?.locations ?? [];
  if (!latest || latest.document.isClosed) return "There is no recent edit to show affected code for";
  if (locations.length === 0) return "No affected code was found";
  const { document } = latest;
  const editor = await reveal(
    document,
    vscode.window.visibleTextEditors.find((each) => each.document === document)?.viewColumn,
  );
  const position = editor?.selection.active ?? new vscode.Position(0, 0);
  await vscode.commands.executeCommand("editor.action.peekLocations", document.uri, position, locations, "peek");
  return `Showing ${counted(locations.length, "affected place")}`;
}
