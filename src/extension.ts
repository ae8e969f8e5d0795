import * as vscode from "vscode";
import { forgetAffectedCode, showAffectedCode } from "./editor/affected";
import { onAnything, onArrays, onObjects, type Action, type WhenFlat } from "./editor/choose-targets";
import { CODE_ACTION_COMMANDS, registerCodeAction } from "./editor/code-action";
import { copyFlattened, openBeside, replace, selectElements } from "./editor/commands";
import { showInspection } from "./editor/inspect";
import { Refusal, reporting, tell, type Command } from "./editor/messages";
import { flattenWithOptions } from "./editor/options";
import { PreviewProvider } from "./editor/preview-provider";
import { takeSnapshot } from "./editor/snapshot";
import { clearStatus, DETAILS_COMMAND, SHOW_AFFECTED_COMMAND } from "./editor/status";
import { OPERATIONS, type Operation, type Rules } from "./engine";

function forArrays(action: Action, whenFlat: WhenFlat, own?: Partial<Rules>): Command {
  return async (argument) => onArrays(await takeSnapshot(argument, own), action, whenFlat);
}

/** An operation's command, and its preview's if it has one. */
function commandsOf(operation: Operation, previews: PreviewProvider): [string, Command][] {
  const command =
    (action: Action): Command =>
    async (argument) => {
      const snapshot = { ...(await takeSnapshot(argument)), operation };
      if (operation.noun === "object") return onObjects(snapshot, action);
      return onArrays(snapshot, action, operation.makes === "edits" ? "lookFurther" : "proceed");
    };
  if (operation.makes === "newText")
    return [[operation.command.id, command((snapshot) => openBeside(snapshot, operation))]];
  return [
    [operation.command.id, command((snapshot) => replace(snapshot, operation))],
    [operation.preview.id, command((snapshot) => previews.preview(snapshot, operation))],
  ];
}

export function activate(context: vscode.ExtensionContext): void {
  const previews = new PreviewProvider();
  const commands: Record<string, Command> = {
    ...Object.fromEntries(OPERATIONS.flatMap((operation) => commandsOf(operation, previews))),
    "flatten.oneLevel": forArrays(replace, "lookFurther", { depth: 1 }),
    "flatten.withOptions": forArrays((snapshot) => flattenWithOptions(snapshot, previews), "offerBoth"),
    "flatten.copy": forArrays(copyFlattened, "offerBoth"),
    "flatten.selectElements": forArrays(selectElements, "proceed"),
    "flatten.inspect": async (argument) => onAnything(await takeSnapshot(argument), showInspection),
    [SHOW_AFFECTED_COMMAND]: showAffectedCode,
    "flatten.applyPreview": (argument) => previews.apply(argument),
    "flatten.discardPreview": (argument) => previews.discard(argument),
    ...CODE_ACTION_COMMANDS,
  };
  context.subscriptions.push(
    previews,
    registerCodeAction(),
    { dispose: clearStatus },
    { dispose: forgetAffectedCode },
    vscode.commands.registerCommand(DETAILS_COMMAND, (message) => tell(new Refusal(String(message), "information"))),
    ...Object.entries(commands).map(([id, command]) => vscode.commands.registerCommand(id, reporting(command))),
  );
}
