import * as vscode from "vscode";
import { runByBlocks, type Edited, type EditOperation, type Target } from "../engine";
import { compute } from "./compute";
import { CommandFailure } from "./messages";
import { Preview } from "./preview";
import { PREVIEW_SCHEME, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { report } from "./report";
import { reportNoChange } from "./apply";

const DOUBLE_CLICK_MS = 1000;

/** The open previews. It serves their text, and frees it when their tabs close. */
export class PreviewProvider implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changes: vscode.EventEmitter<vscode.Uri> = new vscode.EventEmitter();
  readonly onDidChange: vscode.Event<vscode.Uri> = this.changes.event;
  private readonly open: Set<Preview> = new Set();
  private made: number = 0;
  private justApplied: { query: string; status: Promise<Status> } | undefined;
  private readonly registrations: vscode.Disposable = vscode.Disposable.from(
    this.changes,
    vscode.workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, this),
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => closed.forEach((tab) => this.freeIfGone(tab))),
  );

  dispose(): void {
    this.registrations.dispose();
  }

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.showing(uri)?.textOf(uri) ?? "";
  }

  async preview(snapshot: Snapshot, operation: EditOperation): Promise<Status> {
    const outcome = await compute(snapshot, runByBlocks(operation, snapshot.request));
    for (const other of this.open) if (other.batch && other.batch === snapshot.replaces?.batch) await other.close();
    if (outcome.edits.size === 0) return reportNoChange(snapshot, operation, outcome);
    const preview = await this.show(snapshot, operation, outcome.targets, outcome, false);
    const status = report("Preview", snapshot, outcome);
    preview.batch = status.batch;
    return status;
  }

  async show(
    snapshot: Snapshot,
    operation: EditOperation,
    targets: readonly Target[],
    outcome: Edited | undefined,
    isUnderList: boolean,
  ): Promise<Preview> {
    // A tab that outlived a reload must not be taken for a new preview.
    const preview = new Preview(`${Date.now().toString(36)}-${this.made++}`, snapshot, operation, targets);
    preview.outcome = outcome;
    this.open.add(preview);
    try {
      await preview.show(isUnderList);
    } catch (error) {
      this.free(preview);
      throw error;
    }
    return preview;
  }

  update(preview: Preview, outcome: Edited | undefined): void {
    preview.outcome = outcome;
    if (preview.isExcerpt) this.changes.fire(preview.before);
    this.changes.fire(preview.after);
  }

  async apply(argument: unknown): Promise<Status> {
    // The second click of a double click may come after the diff has closed.
    if (argument instanceof vscode.Uri && argument.query === this.justApplied?.query) return this.justApplied.status;
    const preview = await this.previewFor(argument);
    const applied = (this.justApplied = { query: preview.after.query, status: preview.apply() });
    const forget = (): void => {
      if (this.justApplied === applied) this.justApplied = undefined;
    };
    return applied.status.finally(() => setTimeout(forget, DOUBLE_CLICK_MS));
  }

  async discard(argument: unknown): Promise<Status> {
    await (await this.previewFor(argument)).close();
    return { text: "" };
  }

  private showing(uri: vscode.Uri): Preview | undefined {
    return [...this.open].find((preview) => preview.shows(uri));
  }

  /** A button names its diff. The palette and a key mean the active one. */
  private async previewFor(argument: unknown): Promise<Preview> {
    const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
    const active = tab?.input instanceof vscode.TabInputTextDiff ? tab.input.modified : undefined;
    const uri = argument instanceof vscode.Uri ? argument : active;
    const preview = uri && this.showing(uri);
    if (preview) return preview;
    if (uri?.scheme !== PREVIEW_SCHEME)
      throw new CommandFailure("There is no preview in the active editor.", "information");
    if (tab && active?.query === uri.query) await vscode.window.tabGroups.close(tab);
    throw new CommandFailure("This preview has expired. Preview the array again.", "information");
  }

  private freeIfGone({ input }: vscode.Tab): void {
    const preview = input instanceof vscode.TabInputTextDiff ? this.showing(input.modified) : undefined;
    if (preview?.tabs.length === 0) this.free(preview);
  }

  /** VS Code holds on to a closed document for minutes, so both sides are emptied too. */
  private free(preview: Preview): void {
    this.open.delete(preview);
    preview.dispose();
    this.changes.fire(preview.before);
    this.changes.fire(preview.after);
  }
}
