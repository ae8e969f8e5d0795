import * as vscode from "vscode";
import { FlattenError, LANGUAGES, wouldChange } from "../engine";
import { replace } from "./commands";
import { Refusal } from "./messages";
import { PREVIEW_SCHEME } from "./preview";
import { rulesFor, settingsFor } from "./settings";
import { runInSlices } from "./slices";
import { requestFor, snapshotOf } from "./snapshot";

/** Only the code action calls this, so it is not in the manifest. */
export const CODE_ACTION_COMMAND = "_flatten.codeAction";

const KIND = vscode.CodeActionKind.RefactorRewrite.append("flatten");

/** VS Code asks at every move of the cursor. In a longer document, only the user's own request gets an answer. */
const MAX_LENGTH_UNASKED = 1_000_000;

interface ActionPlace {
  uri: vscode.Uri;
  version: number;
  range: vscode.Range;
}

function isWorthReading(
  document: vscode.TextDocument,
  range: vscode.Range,
  { triggerKind }: vscode.CodeActionContext,
): boolean {
  if (document.uri.scheme === PREVIEW_SCHEME || !settingsFor(document).get("codeAction")) return false;
  const length = document.offsetAt(new vscode.Position(document.lineCount, 0));
  if (triggerKind === vscode.CodeActionTriggerKind.Automatic && length > MAX_LENGTH_UNASKED) return false;
  // A file opens with the cursor at its start. That alone should cost no reading.
  const isAtStart = range.isEmpty && document.offsetAt(range.start) === 0;
  return !isAtStart || triggerKind === vscode.CodeActionTriggerKind.Invoke || /^[[({]/.test(document.lineAt(0).text);
}

async function provideCodeActions(
  document: vscode.TextDocument,
  range: vscode.Range,
  context: vscode.CodeActionContext,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  if (!isWorthReading(document, range, context)) return [];
  const place: ActionPlace = { uri: document.uri, version: document.version, range };
  const giveUpIfStale = (): void => {
    if (token.isCancellationRequested || document.version !== place.version) throw new vscode.CancellationError();
  };
  try {
    const request = requestFor(document, [range], rulesFor(document, undefined, {}));
    if (!(await runInSlices(wouldChange(request), giveUpIfStale))) return [];
  } catch (error) {
    // The commands explain a refusal. Here it only means that there is nothing to offer.
    if (error instanceof FlattenError || error instanceof Refusal || error instanceof vscode.CancellationError)
      return [];
    throw error;
  }
  const action = new vscode.CodeAction("Flatten array", KIND);
  action.command = { title: action.title, command: CODE_ACTION_COMMAND, arguments: [place] };
  return [action];
}

export function registerCodeAction(): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(
    [...LANGUAGES.keys()],
    { provideCodeActions },
    { providedCodeActionKinds: [KIND] },
  );
}

export async function flattenForCodeAction(argument: unknown): Promise<string> {
  const { uri, version, range } = argument as ActionPlace;
  const active = vscode.window.activeTextEditor;
  const editor =
    active?.document.uri.toString() === uri.toString() ? active : await vscode.window.showTextDocument(uri);
  if (editor.document.version !== version)
    throw new Refusal("The document changed after the action was offered, so nothing was flattened.");
  return replace(snapshotOf(editor, rulesFor(editor.document, undefined, {}), [range]));
}
