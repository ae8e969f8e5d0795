import * as vscode from "vscode";
import { replace } from "./editor/apply";
import { markTablesWhenSaved } from "./editor/byte-order-mark";
import { onAnything, onArrays, onObjects, type WhenFlat } from "./editor/choose-targets";
import { CODE_ACTION_COMMANDS, registerCodeAction } from "./editor/code-action";
import { copyFlattened, selectElements } from "./editor/commands";
import { offeringFixes, type Action } from "./editor/fixes";
import { showInspection } from "./editor/inspect";
import { reporting, type Command } from "./editor/messages";
import { openBeside } from "./editor/new-text";
import { flattenWithOptions } from "./editor/options";
import { PreviewProvider } from "./editor/preview-provider";
import { LastReport } from "./editor/report/last-report";
import { showAffectedCode, showReport } from "./editor/report/list";
import { takeSnapshot, type Snapshot } from "./editor/snapshot";
import { clearStatus, SHOW_REPORT_COMMAND, type Status } from "./editor/status";
import { TABLE_WITH_OPTIONS, tableWithOptions } from "./editor/table-options";
import { FLATTEN, isRecord, OPERATIONS, TO_TABLE, type Operation, type Rules } from "./engine";

function inEditor(action: Action, operation: Operation = FLATTEN, own?: Partial<Rules>): Command {
  return async (argument) => offeringFixes({ ...(await takeSnapshot(argument, own)), operation }, action);
}

function forArrays(action: Action, whenFlat: WhenFlat): Action {
  return (snapshot) => onArrays(snapshot, action, whenFlat);
}

/** An operation's command, and its preview's if it has one. */
function commandsOf(operation: Operation, previews: PreviewProvider): [string, Command][] {
  const command =
    (action: (snapshot: Snapshot, given: string[]) => Promise<Status>): Command =>
    (argument) => {
      const run: Action = (snapshot) => action(snapshot, isRecord(argument) ? Object.keys(argument) : []);
      if (operation.takesCursorsAsTheyAre) return inEditor(run, operation)(argument);
      if (operation.noun === "object") return inEditor((snapshot) => onObjects(snapshot, run), operation)(argument);
      return inEditor(forArrays(run, operation.makes === "edits" ? "lookFurther" : "takeValues"), operation)(argument);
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
    "flatten.oneLevel": inEditor(forArrays(replace, "lookFurther"), FLATTEN, { depth: 1 }),
    "flatten.withOptions": inEditor(forArrays((snapshot) => flattenWithOptions(snapshot, previews), "offerBoth")),
    [TABLE_WITH_OPTIONS]: inEditor(forArrays(tableWithOptions, "takeValues"), TO_TABLE),
    "flatten.copy": inEditor(forArrays(copyFlattened, "offerBoth")),
    "flatten.selectElements": inEditor(forArrays(selectElements, "proceed")),
    "flatten.inspect": inEditor((snapshot) => onAnything(snapshot, showInspection)),
    "flatten.showAffected": showAffectedCode,
    [SHOW_REPORT_COMMAND]: showReport,
    "flatten.applyPreview": (argument) => previews.apply(argument),
    "flatten.discardPreview": (argument) => previews.discard(argument),
    ...CODE_ACTION_COMMANDS,
  };
  context.subscriptions.push(
    previews,
    registerCodeAction(),
    markTablesWhenSaved(),
    { dispose: clearStatus },
    { dispose: LastReport.forget },
    ...Object.entries(commands).map(([id, command]) => vscode.commands.registerCommand(id, reporting(command))),
  );
}
