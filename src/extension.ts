import * as vscode from "vscode";
import { CODE_ACTION_COMMAND, flattenForCodeAction, registerCodeAction } from "./editor/code-action";
import { copyFlattened, replace, selectElements } from "./editor/commands";
import { showInspection } from "./editor/inspect";
import { reporting, type Command } from "./editor/messages";
import { flattenWithOptions } from "./editor/options";
import { Previews } from "./editor/previews";
import { forgetParse, takeSnapshot } from "./editor/snapshot";

export function activate(context: vscode.ExtensionContext): void {
  const previews = new Previews();
  const commands: Record<string, Command> = {
    "flatten.replace": async (argument: unknown): Promise<string> => replace(await takeSnapshot(argument)),
    "flatten.oneLevel": async (argument: unknown): Promise<string> =>
      replace(await takeSnapshot(argument, { depth: 1 })),
    "flatten.preview": async (argument: unknown): Promise<string> => previews.preview(await takeSnapshot(argument)),
    "flatten.applyPreview": (argument: unknown): Promise<string> => previews.apply(argument),
    "flatten.discardPreview": (argument: unknown): Promise<string> => previews.discard(argument),
    "flatten.withOptions": async (argument: unknown): Promise<string> =>
      flattenWithOptions(await takeSnapshot(argument), previews),
    "flatten.copy": async (argument: unknown): Promise<string> => copyFlattened(await takeSnapshot(argument)),
    "flatten.selectElements": async (argument: unknown): Promise<string> =>
      selectElements(await takeSnapshot(argument)),
    "flatten.inspect": async (argument: unknown): Promise<string> => showInspection(await takeSnapshot(argument)),
    [CODE_ACTION_COMMAND]: flattenForCodeAction,
  };
  context.subscriptions.push(
    previews,
    registerCodeAction(),
    vscode.workspace.onDidCloseTextDocument(forgetParse),
    ...Object.entries(commands).map(([id, command]: [string, Command]): vscode.Disposable =>
      vscode.commands.registerCommand(id, reporting(command)),
    ),
  );
}
