import * as vscode from "vscode";
import { forgetAffectedCode, showAffectedCode } from "./editor/affected";
import { markTablesWhenSaved } from "./editor/byte-order-mark";
import { onAnything, onArrays, onObjects, type Action, type WhenFlat } from "./editor/choose-targets";
import { CODE_ACTION_COMMANDS, registerCodeAction } from "./editor/code-action";
import { copyFlattened, replace, selectElements } from "./editor/commands";
import { showInspection } from "./editor/inspect";
import { reporting, tell, type Command } from "./editor/messages";
import { openBeside } from "./editor/new-text";
import { flattenWithOptions } from "./editor/options";
import { PreviewProvider } from "./editor/preview-provider";
import { takeSnapshot, type Snapshot } from "./editor/snapshot";
import { clearStatus, DETAILS_COMMAND, SHOW_AFFECTED_COMMAND, type Status } from "./editor/status";
import { TABLE_WITH_OPTIONS, tableWithOptions } from "./editor/table-options";
import { isRecord, OPERATIONS, type Operation, type Rules } from "./engine";

function forArrays(action: Action, whenFlat: WhenFlat, own?: Partial<Rules>): Command {
  return async (argument) => onArrays(await takeSnapshot(argument, own), action, whenFlat);
}

/** An operation's command, and its preview's if it has one. */
function commandsOf(operation: Operation, previews: PreviewProvider): [string, Command][] {
  const command =
    (action: (snapshot: Snapshot, given: string[]) => Promise<Status>): Command =>
    async (argument) => {
      const snapshot = { ...(await takeSnapshot(argument)), operation };
      const run: Action = (each) => action(each, isRecord(argument) ? Object.keys(argument) : []);
      if (operation.noun === "object") return onObjects(snapshot, run);
      return onArrays(snapshot, run, operation.makes === "edits" ? "lookFurther" : "takeValues");
    };
  if (operation.makes === "newText")
    return [[operation.command.id, command((snapshot, given) => openBeside(snapshot, operation, given))]];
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
    [TABLE_WITH_OPTIONS]: forArrays(tableWithOptions, "takeValues"),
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
    markTablesWhenSaved(),
    { dispose: clearStatus },
    { dispose: forgetAffectedCode },
    vscode.commands.registerCommand(DETAILS_COMMAND, (message) =>
      tell({ message: String(message), severity: "information" }),
    ),
    ...Object.entries(commands).map(([id, command]) => vscode.commands.registerCommand(id, reporting(command))),
  );
}
