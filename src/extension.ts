import * as vscode from "vscode";
import type * as EditorModule from "./editor";
import { markTablesWhenSaved } from "./editor/byte-order-mark";
import { FLATTEN_KIND, UNWRAP_KIND } from "./editor/refactoring-kinds";

// Opening a file activates us, so this only registers. The rest is loaded when it is first needed.

/** The languages that we read but do not activate for. A selector is case-sensitive, and the Output panel's is `Log`. */
const OTHER_LANGUAGES = ["jsonc", "plaintext", "log", "Log", "vue", "svelte", "astro", "html", "markdown"];

interface Manifest {
  activationEvents: string[];
  contributes: { commands: { command: string }[] };
}

/** A file opens with the cursor at its start. That alone should cost no reading. */
function isJustOpened(document: vscode.TextDocument, range: vscode.Range, context: vscode.CodeActionContext): boolean {
  const isUnasked = context.triggerKind !== vscode.CodeActionTriggerKind.Invoke;
  return isUnasked && document.offsetAt(range.end) === 0 && !/^[[(]/.test(document.lineAt(0).text);
}

export function activate(context: vscode.ExtensionContext): void {
  const { activationEvents, contributes } = context.extension.packageJSON as Manifest;
  let loaded: EditorModule.Editor | undefined;
  const editor = (): EditorModule.Editor => (loaded ??= (require("./editor") as typeof EditorModule).start(context));
  const refactorings: vscode.CodeActionProvider = {
    provideCodeActions: (document, range, asked, token) =>
      isJustOpened(document, range, asked)
        ? []
        : editor().refactorings.provideCodeActions(document, range, asked, token),
    resolveCodeAction: (action, token) => editor().refactorings.resolveCodeAction(action, token),
  };
  const languages = activationEvents.flatMap((event) => /^onLanguage:(.+)/.exec(event)?.[1] ?? []);
  context.subscriptions.push(
    markTablesWhenSaved(),
    vscode.languages.registerCodeActionsProvider([...languages, ...OTHER_LANGUAGES], refactorings, {
      providedCodeActionKinds: [FLATTEN_KIND, UNWRAP_KIND],
    }),
    ...[...contributes.commands.map(({ command }) => command), "_flatten.saveResult"].map((id) =>
      vscode.commands.registerCommand(id, (argument) => editor().run(id, argument)),
    ),
  );
}
