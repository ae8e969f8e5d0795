import * as vscode from "vscode";
import { DISMISS, shownProblems } from ".";
import { isSameFile } from "../documents";
import { asPlainText } from "../terms";

/** Only a quick fix calls this, so it is not in the manifest. */
const RUN_FIX = "_flatten.runFix";
/** A selection may hold thousands of problems, and finding a fix takes a run of its own. */
const MAX_PROBLEMS_ASKED = 20;

function quickFix(command: vscode.Command, diagnostic: vscode.Diagnostic): vscode.CodeAction {
  const action = new vscode.CodeAction(command.title, vscode.CodeActionKind.QuickFix);
  return Object.assign(action, { command, diagnostics: [diagnostic] });
}

async function provideCodeActions({ uri }: vscode.TextDocument, range: vscode.Range): Promise<vscode.CodeAction[]> {
  const here = shownProblems().filter(
    (problem) => isSameFile(problem.uri, uri) && problem.diagnostic.range.intersection(range),
  );
  const actions = new Map<string, vscode.CodeAction>();
  for (const problem of here.slice(0, MAX_PROBLEMS_ASKED))
    for (const fix of await problem.fixes()) {
      const command = { title: asPlainText(fix.title), command: RUN_FIX, arguments: [(): unknown => fix.run()] };
      if (!actions.has(fix.title)) actions.set(fix.title, quickFix(command, problem.diagnostic));
    }
  const dismiss = { title: "Dismiss Flatten Array's warnings and notes", command: DISMISS };
  return here.length === 0 ? [] : [...actions.values(), quickFix(dismiss, here[0].diagnostic)];
}

export function registerQuickFixes(): vscode.Disposable {
  const providedCodeActionKinds = [vscode.CodeActionKind.QuickFix];
  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider("*", { provideCodeActions }, { providedCodeActionKinds }),
    vscode.commands.registerCommand(RUN_FIX, (run) => (run as () => unknown)()),
  );
}
