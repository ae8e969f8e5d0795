import * as vscode from "vscode";
import {
  extrasText,
  excerptOf,
  needsExcerpt,
  sizeText,
  spansOf,
  type Edited,
  type EditOperation,
  type Target,
} from "../engine";
import { applyOutcome } from "./apply";
import { CommandFailure, answer } from "./messages";
import { reveal } from "./reveal";
import { PREVIEW_SCHEME, selectionOf, spanOf, withRequest, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { perform } from "./perform";
import { removeBatches } from "./problems";
import type { Batch } from "./problems/batch";
import { movedRange } from "./problems/ranges";

const LINES_UNDER_LIST = 20;

/** One diff of a snapshot against its new text. Both sides are copies, so later edits do not change it. */
export class Preview implements vscode.Disposable {
  readonly before: vscode.Uri;
  readonly after: vscode.Uri;
  readonly isExcerpt: boolean;
  outcome: Edited | undefined;
  /** Its warnings and notes, which go when it closes. */
  batch: Batch | undefined;
  private readonly name: string;
  private readonly targetStart: number;
  /** What was selected. These follow later edits, so that the same arrays can be previewed again. */
  private ranges: vscode.Range[];
  private readonly listener: vscode.Disposable;
  private applying: Promise<Status> | undefined;

  constructor(
    readonly id: string,
    public snapshot: Snapshot,
    private readonly operation: EditOperation,
    targets: readonly Target[],
  ) {
    this.name = snapshot.document.uri.path.split("/").pop() ?? "";
    this.isExcerpt = needsExcerpt(snapshot.request.source, targets);
    this.targetStart = spansOf(targets[0])[0].start;
    // An excerpt is not valid in the document's language, so its name must not suggest one.
    const path = `/${this.name}${this.isExcerpt ? ".txt" : ""}`;
    const side = (query: string): vscode.Uri =>
      vscode.Uri.from({ scheme: PREVIEW_SCHEME, path, query: `${query}-${id}` });
    const { document, request } = snapshot;
    this.ranges = request.selections.map((span) => selectionOf(document, span));
    this.listener = vscode.workspace.onDidChangeTextDocument((event) => {
      if (event.document === document)
        this.ranges = this.ranges.map((range) => movedRange(range, event.contentChanges));
    });
    this.before = side("before");
    this.after = side("after");
  }

  get tabs(): vscode.Tab[] {
    return vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .filter(({ input }) => input instanceof vscode.TabInputTextDiff && this.shows(input.modified));
  }

  private get firstChange(): number {
    const { edits, rewrittenUses = [] } = this.outcome ?? {};
    return edits?.size && rewrittenUses.length === 0 ? edits.at(0).start : this.targetStart;
  }

  shows({ scheme, query }: vscode.Uri): boolean {
    return scheme === PREVIEW_SCHEME && (query === this.before.query || query === this.after.query);
  }

  textOf({ query }: vscode.Uri): string {
    const { outcome, snapshot } = this;
    const { source } = snapshot.request;
    const side = query === this.after.query ? "after" : "before";
    const whole = { before: source, after: outcome?.text ?? source };
    if (!this.isExcerpt) return whole[side];
    const excerpt = excerptOf(source, outcome, this.firstChange);
    const counts = outcome
      ? [sizeText(outcome.report, this.operation.noun), extrasText(outcome.report) ?? []].flat().join(" · ")
      : "nothing";
    return `${excerpt.note}\nApply makes the whole edit:\n${counts}.\n\n${excerpt[side]}`;
  }

  async show(isUnderList: boolean): Promise<void> {
    const { document, editor } = this.snapshot;
    for (const uri of [this.before, this.after]) {
      const side = await vscode.workspace.openTextDocument(uri);
      if (!this.isExcerpt && side.languageId !== document.languageId)
        await vscode.languages.setTextDocumentLanguage(side, document.languageId);
    }
    const start = document.positionAt(this.isExcerpt ? 0 : this.firstChange);
    // The top of a file cannot be scrolled out from under a list.
    const isBelow = isUnderList && start.line < LINES_UNDER_LIST;
    if (isBelow) await vscode.commands.executeCommand("workbench.action.newGroupBelow");
    // Not as a preview tab, which would take the place of the document if that is one too.
    const options = {
      preview: false,
      preserveFocus: isUnderList,
      viewColumn: isBelow ? vscode.ViewColumn.Active : editor.viewColumn,
      selection: new vscode.Range(start, start),
    };
    const title = `${this.name} ↔ ${this.operation.done}${this.isExcerpt ? " (excerpt)" : ""}`;
    await vscode.commands.executeCommand("vscode.diff", this.before, this.after, title, options);
  }

  /** Closes the diff and returns to the document, if that is still there. */
  async close(): Promise<vscode.TextEditor | undefined> {
    const { document, editor } = this.snapshot;
    await vscode.window.tabGroups.close(this.tabs);
    return reveal(document, editor.viewColumn);
  }

  /** A second call, as from a double click, shares the first one's result. */
  apply(): Promise<Status> {
    return (this.applying ??= this.applyOnce());
  }

  dispose(): void {
    this.listener.dispose();
    removeBatches((batch) => batch === this.batch);
  }

  private async applyOnce(): Promise<Status> {
    const { outcome, snapshot } = this;
    const editor = await this.close();
    if (!editor || !outcome) throw new CommandFailure("The document is gone, so the preview was not applied.");
    const { document } = editor;
    const now = { ...snapshot, editor, document, version: document.version, replaces: undefined };
    if (document.getText() === snapshot.request.source) return applyOutcome(now, this.operation, outcome);
    const change = { source: document.getText(), selections: this.ranges.map((range) => spanOf(document, range)) };
    throw new CommandFailure("The document changed after this preview was made, so it was not applied.", "warning", {
      title: "Preview Again",
      run: () => answer(() => perform(withRequest(now, change), true)),
    });
  }
}
