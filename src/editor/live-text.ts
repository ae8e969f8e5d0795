import * as vscode from "vscode";
import { isSameFile } from "./documents";

export const LIVE_SCHEME = "flatten-result";

/** A longer text is cut off, as only its start is in view. */
const MAX_LENGTH = 100_000;

/** A read-only tab below the source, whose text follows a list of choices. */
export class LiveText {
  private text: string = "";
  private readonly changes: vscode.EventEmitter<vscode.Uri> = new vscode.EventEmitter();
  private readonly uri: vscode.Uri;
  private readonly registration: vscode.Disposable = vscode.workspace.registerTextDocumentContentProvider(LIVE_SCHEME, {
    onDidChange: this.changes.event,
    provideTextDocumentContent: () => this.text,
  });

  constructor(name: string) {
    // VS Code keeps a closed document for a while, with its old text.
    this.uri = vscode.Uri.from({ scheme: LIVE_SCHEME, path: `/${name}`, query: Date.now().toString(36) });
  }

  async open(): Promise<void> {
    // Beside the source, the list would cover it.
    await vscode.commands.executeCommand("workbench.action.newGroupBelow");
    const options = { viewColumn: vscode.ViewColumn.Active, preview: false };
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument(this.uri), options);
  }

  show(text: string): void {
    const end = text.lastIndexOf("\n", MAX_LENGTH) + 1 || MAX_LENGTH;
    this.text = text.length > MAX_LENGTH ? `${text.slice(0, end)}…` : text;
    this.changes.fire(this.uri);
  }

  async close(): Promise<void> {
    const isOwn = ({ input }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputText && isSameFile(input.uri, this.uri);
    await vscode.window.tabGroups.close(vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).filter(isOwn));
    this.registration.dispose();
    this.changes.dispose();
  }
}
