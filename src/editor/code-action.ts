import * as vscode from "vscode";
import {
  Failure,
  FLATTEN,
  languageEntry,
  refactoringsAt,
  runByBlocks,
  UNWRAP,
  type EditOperation,
  type Request,
  type Steps,
} from "../engine";
import { joinedIfMany, replacing } from "./apply";
import { lengthOf } from "./documents";
import { answer, CommandFailure } from "./messages";
import { perform } from "./perform";
import { FLATTEN_KIND, UNWRAP_KIND } from "./refactoring-kinds";
import { report } from "./report";
import { settingsFor } from "./settings";
import { languageIdFor, PREVIEW_SCHEME, requestAt, selectionOf, snapshotOf } from "./snapshot";
import type { Status } from "./status";
import { runInSlices } from "./time-slices";

/** Only a code action calls this, so it is not in the manifest. */
const REPORT_COMMAND = "_flatten.report";

/** VS Code asks at every move of the cursor. In a longer document, only the user's own request gets an answer. */
const MAX_LENGTH_UNASKED = 1_000_000;

/** A refactoring, for the text that its document has now. */
class FlattenAction extends vscode.CodeAction {
  private readonly version: number;

  constructor(
    readonly document: vscode.TextDocument,
    private readonly range: vscode.Range,
    readonly operation: EditOperation,
    title: string,
  ) {
    super(title, operation === UNWRAP ? UNWRAP_KIND : FLATTEN_KIND);
    this.version = document.version;
    this.command = { title, command: REPORT_COMMAND, arguments: [(): Promise<Status> => this.runAsCommand()] };
  }

  /** Runs a query on the text that the action was offered for. Gives nothing if that fails or has changed. */
  async ask<Result>(
    query: (request: Request) => Steps<Result>,
    token: vscode.CancellationToken,
  ): Promise<Result | undefined> {
    const { document, range, version } = this;
    const giveUpIfStale = (): void => {
      if (token.isCancellationRequested || document.version !== version) throw new vscode.CancellationError();
    };
    try {
      giveUpIfStale();
      const request = await requestAt(document, [range]);
      const result = await runInSlices(query(request), giveUpIfStale);
      giveUpIfStale();
      return result;
    } catch (error) {
      // The commands explain an error. Here it only means that there is nothing to offer.
      if (error instanceof Failure || error instanceof CommandFailure || error instanceof vscode.CancellationError)
        return undefined;
      throw error;
    }
  }

  /** This runs only if the action never gets its edit, and then says why. */
  private async runAsCommand(): Promise<Status> {
    const active = vscode.window.activeTextEditor;
    const editor =
      active?.document === this.document ? active : await vscode.window.showTextDocument(this.document.uri);
    if (editor.document.version !== this.version)
      throw new CommandFailure("The document changed after the action was offered, so nothing was flattened.");
    return perform(await snapshotOf(editor, replacing(this.operation), [this.range]));
  }
}

function isWorthReading(
  document: vscode.TextDocument,
  range: vscode.Range,
  { triggerKind }: vscode.CodeActionContext,
): boolean {
  if (document.uri.scheme === PREVIEW_SCHEME || !settingsFor(document).get("codeAction")) return false;
  if (triggerKind === vscode.CodeActionTriggerKind.Invoke) return true;
  const limit = languageEntry(languageIdFor(document))?.language?.parser?.maxInstantLength ?? MAX_LENGTH_UNASKED;
  if (lengthOf(document) > limit) return false;
  if (!range.isEmpty) return true;
  // Finding a document's code blocks takes a parse, which a cursor in prose should not trigger.
  return !languageEntry(languageIdFor(document))?.findBlocks || /[[\]]/.test(document.lineAt(range.start).text);
}

export const refactorings: Required<vscode.CodeActionProvider<FlattenAction>> = {
  async provideCodeActions(document, range, context, token) {
    if (!isWorthReading(document, range, context)) return [];
    const action = new FlattenAction(document, range, FLATTEN, "Flatten array");
    const isWanted = (kind: vscode.CodeActionKind): boolean => context.only?.intersects(kind) ?? true;
    const isAsked = context.triggerKind === vscode.CodeActionTriggerKind.Invoke;
    const { flattens, inner } = (await action.ask((request) => refactoringsAt(request, isAsked), token)) ?? {};
    const title = inner === "spread" ? "Inline spread" : "Unwrap inner array";
    return [
      ...(flattens && isWanted(FLATTEN_KIND) ? [action] : []),
      ...(inner && isWanted(UNWRAP_KIND) ? [new FlattenAction(document, range, UNWRAP, title)] : []),
    ];
  },

  async resolveCodeAction(action, token) {
    const { document, operation } = action;
    const asked = await action.ask(function* (request) {
      return { request, outcome: yield* runByBlocks(operation, request) };
    }, token);
    if (!asked) return action;
    const { request, outcome } = asked;
    const edits = joinedIfMany(outcome.edits);
    action.edit = new vscode.WorkspaceEdit();
    for (const edit of edits) action.edit.replace(document.uri, selectionOf(document, edit), edit.text);
    const describe = (): Status => {
      const editor = vscode.window.visibleTextEditors.find((visible) => visible.document === document);
      if (!editor || document.getText() !== outcome.text) return { text: operation.done };
      const snapshot = { editor, document, version: document.version, selections: editor.selections, request };
      return report(operation.done, { ...snapshot, task: replacing(operation) }, outcome, true);
    };
    action.command = { title: action.title, command: REPORT_COMMAND, arguments: [describe] };
    return action;
  },
};

export function registerRefactoringCommand(): vscode.Disposable {
  return vscode.commands.registerCommand(REPORT_COMMAND, (work) => answer(work as () => Status | Promise<Status>));
}
