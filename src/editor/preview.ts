import * as vscode from "vscode";
import type { Outcome } from "../engine";
import { applyOutcome } from "./apply";
import { Refusal } from "./messages";
import { reveal } from "./reveal";
import type { Snapshot } from "./snapshot";

export const PREVIEW_SCHEME = "flatten-preview";

/** One diff of a snapshot against its flattened text. Both sides are copies, so later edits cannot blur it. */
export class Preview {
  readonly before: vscode.Uri;
  readonly after: vscode.Uri;
  outcome: Outcome | undefined;
  private readonly name: string;

  constructor(
    readonly id: string,
    private readonly snapshot: Snapshot,
  ) {
    this.name = snapshot.document.uri.path.split("/").pop() ?? "";
    const side = (query: string): vscode.Uri =>
      vscode.Uri.from({ scheme: PREVIEW_SCHEME, path: `/${this.name}`, query: `${query}-${id}` });
    this.before = side("before");
    this.after = side("after");
  }

  get tabs(): vscode.Tab[] {
    return vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .filter(({ input }) => input instanceof vscode.TabInputTextDiff && this.shows(input.modified));
  }

  shows({ scheme, query }: vscode.Uri): boolean {
    return scheme === PREVIEW_SCHEME && (query === this.before.query || query === this.after.query);
  }

  textOf({ query }: vscode.Uri): string {
    const { source } = this.snapshot.request;
    return query === this.after.query && this.outcome ? this.outcome.text : source;
  }

  async show(preserveFocus: boolean): Promise<void> {
    const { document, editor, request } = this.snapshot;
    for (const uri of [this.before, this.after]) {
      const side = await vscode.workspace.openTextDocument(uri);
      if (side.languageId !== document.languageId)
        await vscode.languages.setTextDocumentLanguage(side, document.languageId);
    }
    const start = document
      .positionAt(this.outcome?.edits.at(0)?.start ?? request.selections[0].start)
      .with({ character: 0 });
    // Not as a preview tab, which would take the place of the document if that is one too.
    const options = {
      preview: false,
      preserveFocus,
      viewColumn: editor.viewColumn,
      selection: new vscode.Range(start, start),
    };
    await vscode.commands.executeCommand("vscode.diff", this.before, this.after, `${this.name} ↔ Flattened`, options);
  }

  /** Closes the diff and returns to the document, if that is still there. */
  async close(): Promise<vscode.TextEditor | undefined> {
    const { document, editor } = this.snapshot;
    await vscode.window.tabGroups.close(this.tabs);
    return reveal(document, editor.viewColumn);
  }

  async apply(): Promise<string> {
    const { outcome, snapshot } = this;
    const editor = await this.close();
    if (!editor || !outcome) throw new Refusal("The document is gone, so the preview was not applied.");
    const { document } = editor;
    if (document.getText() !== snapshot.request.source) {
      const run = (): unknown => vscode.commands.executeCommand("flatten.preview", snapshot.request.rules);
      throw new Refusal("The document changed after this preview was made, so it was not applied.", "warning", {
        title: "Preview Again",
        run,
      });
    }
    return applyOutcome({ ...snapshot, editor, document, version: document.version }, outcome);
  }
}
