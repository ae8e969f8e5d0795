import * as vscode from "vscode";
import { CODE_ACTION_COMMAND, flattenForCodeAction, registerCodeAction } from "./editor/code-action";
import { copyFlattened, replace, selectElements } from "./editor/commands";
import { showInspection } from "./editor/inspect";
import { reporting, type Command } from "./editor/messages";
import { flattenWithOptions } from "./editor/options";
import { PreviewProvider } from "./editor/preview-provider";
import { takeSnapshot } from "./editor/snapshot";

export function activate(context: vscode.ExtensionContext): void {
  const previews = new PreviewProvider();
  const commands: Record<string, Command> = {
    "flatten.replace": async (argument) => replace(await takeSnapshot(argument)),
    "flatten.oneLevel": async (argument) => replace(await takeSnapshot(argument, { depth: 1 })),
    "flatten.preview": async (argument) => previews.preview(await takeSnapshot(argument)),
    "flatten.applyPreview": (argument) => previews.apply(argument),
    "flatten.discardPreview": (argument) => previews.discard(argument),
    "flatten.withOptions": async (argument) => flattenWithOptions(await takeSnapshot(argument), previews),
    "flatten.copy": async (argument) => copyFlattened(await takeSnapshot(argument)),
    "flatten.selectElements": async (argument) => selectElements(await takeSnapshot(argument)),
    "flatten.inspect": async (argument) => showInspection(await takeSnapshot(argument)),
    [CODE_ACTION_COMMAND]: flattenForCodeAction,
  };
  context.subscriptions.push(
    previews,
    registerCodeAction(),
    ...Object.entries(commands).map(([id, command]) => vscode.commands.registerCommand(id, reporting(command))),
  );
}
