import * as vscode from "vscode";
import {
  counted,
  extrasText,
  findingsOf,
  LineIndex,
  phraseFor,
  severityOf,
  type AffectedName,
  type Finding,
  type Phrase,
  type Result,
  type Topic,
} from "../../engine";
import { findFixes, remedyOf, type Action } from "../fixes";
import { LIVE_SCHEME } from "../live-text";
import type { Remedy } from "../messages";
import { PREVIEW_SCHEME, type Snapshot } from "../snapshot";
import type { LiveStatus } from "../status";
import { EDITOR_TERMS } from "../terms";
import { followChange } from "./locations";
import { NewErrors, type MadeEdit } from "./new-errors";
import { locate, Uses } from "./uses";

/** Documents that change without anyone typing, such as output channels. */
const GENERATED_SCHEMES: readonly string[] = [PREVIEW_SCHEME, LIVE_SCHEME, "output"];
const MISSING_INPUT: readonly Topic["code"][] = [
  "pagesWithoutMatch",
  "objectAmongPages",
  "skippedBlock",
  "anchorMissing",
];
const MAX_WARNINGS_NAMED = 8;
const MAX_REASONS_NAMED = 2;
/** A whole file may have a warning for each of thousands of names. */
const MAX_ENTRIES = 500;

/** What a command did, or would do. */
export interface Reported {
  snapshot: Snapshot;
  result: Result;
  /** Runs the command again, in place of this result. */
  again: Action;
  affected?: readonly AffectedName[];
  /** For an edit that was made: its findings at their places in the new text, which `affected` is in too. */
  edit?: MadeEdit & { findings: Finding[] };
}

/** One diagnostic, with its places in the documents as they are now. */
export interface Entry {
  severity: "error" | "warning" | "note";
  phrase: Phrase;
  count: number;
  locations: vscode.Location[];
  /** Absent for what only the language server knows. */
  finding?: Finding;
}

export function isMissingInput({ finding }: Entry): boolean {
  return finding !== undefined && MISSING_INPUT.includes(finding.topic.code);
}

let latest: LastReport | undefined;

/** The diagnostics of the last command. A language server adds to them, and their places follow later edits. */
export class LastReport implements LiveStatus, vscode.Disposable {
  isWithdrawn: boolean = false;
  private readonly changes: vscode.EventEmitter<void> = new vscode.EventEmitter();
  readonly onDidChange: vscode.Event<void> = this.changes.event;
  private readonly fromEngine: Entry[];
  private readonly uses: Uses;
  private readonly errors: NewErrors | undefined;
  private errorCount: number = 0;
  private readonly listener: vscode.Disposable;

  /** It takes the place of the report before it, and waits for nothing. */
  static begin(headline: string, reported: Reported): LastReport {
    LastReport.forget();
    return (latest = new LastReport(headline, reported));
  }

  static get current(): LastReport | undefined {
    return latest?.isWithdrawn || latest?.document.isClosed ? undefined : latest;
  }

  static forget(this: void): void {
    latest?.dispose();
    latest = undefined;
  }

  private constructor(
    public headline: string,
    private readonly reported: Reported,
  ) {
    const { snapshot, result, edit, affected = [] } = reported;
    const lines = new LineIndex(edit ? result.text : snapshot.request.source);
    this.fromEngine = findingsOf(result.report)
      .slice(0, MAX_ENTRIES)
      .map((finding, index) => {
        const placed = edit?.findings[index] ?? finding;
        const [phrase, locations] = [phraseFor(placed, EDITOR_TERMS, lines), locate(this.document, placed.spans)];
        return { severity: severityOf(finding), phrase, count: finding.count, locations, finding };
      });
    this.uses = new Uses(this.document, affected, () => this.noteChange(true));
    this.errors = edit && new NewErrors(edit, () => this.noteChange(false));
    this.listener = vscode.workspace.onDidChangeTextDocument((event) => this.follow(event));
  }

  get document(): vscode.TextDocument {
    return this.reported.snapshot.document;
  }

  get hasDiagnostics(): boolean {
    return this.entries.length > 0;
  }

  get isLasting(): boolean {
    return this.fromEngine.some(isMissingInput);
  }

  /** The uses, the new errors, the other warnings, and then the notes. */
  get entries(): Entry[] {
    const { uses, errorCount } = this;
    const nameIn = ({ finding }: Entry, code: "uses" | "exported"): string | undefined =>
      finding?.topic.code === code ? finding.topic.name : undefined;
    const ofServer = [...uses.answered].map((name) => this.usesEntry(name)).filter(({ count }) => count > 0);
    const ofEngine = this.fromEngine.flatMap((entry) => {
      const [used, exported] = [nameIn(entry, "uses"), nameIn(entry, "exported")];
      if (used !== undefined) return uses.answered.has(used) ? [] : { ...entry, locations: uses.of(used) };
      return exported !== undefined && this.document.isUntitled ? [] : entry;
    });
    const entries = [...ofServer, ...ofEngine];
    const locations = this.errors?.locationsIn(this.files) ?? [];
    const errors: Entry = {
      severity: "error",
      phrase: { brief: counted(errorCount, "new error") },
      count: errorCount,
      locations,
    };
    if (errorCount > 0) entries.splice(entries.at(0)?.severity === "warning" ? 1 : 0, 0, errors);
    return entries;
  }

  summary(): { phrases: Phrase[]; urgentCount: number } {
    const { entries } = this;
    const serious = entries.filter(({ severity }) => severity !== "note");
    const skips = entries.filter(({ finding }) => finding?.topic.code === "skipped");
    const notes = entries.filter((entry) => entry.severity === "note" && !skips.includes(entry));
    const phrases = serious.slice(0, MAX_WARNINGS_NAMED).map(({ phrase }) => phrase);
    if (serious.length > phrases.length)
      phrases.push({ brief: counted(serious.length - phrases.length, "more warning") });
    const dropped = extrasText(this.reported.result.report);
    if (dropped) phrases.push({ brief: dropped });
    const reasons = skips.map(({ phrase }, index) => (index < MAX_REASONS_NAMED ? phrase.reason : "…"));
    const skipped = skips.reduce((sum, { count }) => sum + count, 0);
    if (skipped > 0)
      phrases.push({
        brief: counted(skipped, "skipped", "skipped"),
        reason: reasons.slice(0, MAX_REASONS_NAMED + 1).join("; "),
      });
    const urgentCount = serious.findIndex(({ severity }) => severity === "error") === 1 ? 2 : 1;
    return { phrases: [...phrases, ...notes.map(({ phrase }) => phrase)], urgentCount };
  }

  async remediesFor({ finding }: Entry): Promise<Remedy[]> {
    const { snapshot, result, again } = this.reported;
    const fixes = finding ? await findFixes(finding, snapshot, result) : [];
    return fixes.map((fix) => remedyOf(fix, snapshot, again));
  }

  dispose(): void {
    this.errors?.dispose();
    this.listener.dispose();
    this.changes.dispose();
  }

  private usesEntry(name: string): Entry {
    const locations = this.uses.of(name);
    const count = locations.length;
    const finding: Finding = { topic: { code: "uses", name }, severity: "warning", count, spans: [], input: 0 };
    return { severity: "warning", phrase: phraseFor(finding, EDITOR_TERMS, new LineIndex("")), count, locations };
  }

  /** The files in which an error may be due to the edit: its own, and those with a use. */
  private get files(): vscode.Uri[] {
    const uris = [this.document.uri, ...this.uses.all.map(({ uri }) => uri)];
    return [...new Map(uris.map((uri) => [uri.toString(), uri])).values()];
  }

  private noteChange(hasNewUses: boolean): void {
    const before = this.errorCount;
    this.errorCount = this.errors?.countIn(this.files) ?? 0;
    if (hasNewUses || this.errorCount !== before) this.changes.fire();
  }

  private follow(event: vscode.TextDocumentChangeEvent): void {
    if (event.contentChanges.length === 0 || GENERATED_SCHEMES.includes(event.document.uri.scheme)) return;
    const { edit, snapshot } = this.reported;
    this.errors?.dispose();
    followChange([...this.fromEngine.flatMap(({ locations }) => locations), ...this.uses.all], event);
    const isUndo = event.document === this.document && event.reason === vscode.TextDocumentChangeReason.Undo;
    if (!edit || !isUndo || event.document.getText() !== snapshot.request.source) return;
    this.isWithdrawn = true;
    this.changes.fire();
  }
}
