import * as vscode from "vscode";
import { FLATTEN, OPERATIONS, TO_TABLE, type Operation } from "../engine";
import { aimAtArrays, aimAtObjects, answerQuestions, type WhenFlat } from "./aim";
import { replace } from "./apply";
import { markTablesWhenSaved } from "./byte-order-mark";
import { REFACTORING_COMMANDS, registerRefactorings } from "./code-action";
import { copyFlattened, selectElements } from "./commands";
import { deliver, saveResult } from "./deliver";
import { showInspection } from "./inspect";
import { answer } from "./messages";
import { flattenWithOptions } from "./options";
import { perform } from "./perform";
import { PreviewProvider } from "./preview-provider";
import { DISMISS, dismissProblems, showProblems, watchProblems } from "./problems";
import { registerQuickFixes } from "./problems/quick-fixes";
import { takeSnapshot, type Task } from "./snapshot";
import { clearStatus, SHOW_PROBLEMS, type Status } from "./status";
import { tableWithOptions } from "./table-options";

/** An operation's command, and its preview's if it has one. */
function tasksOf(operation: Operation, previews: PreviewProvider): [string, Task][] {
  if (operation.makes === "newText") {
    const aim: Task["aim"] = async (snapshot) => answerQuestions(await aimAtArrays(snapshot, "takeValues"), operation);
    return [[operation.command.id, { operation, aim, finish: (snapshot) => deliver(snapshot, operation) }]];
  }
  const aimAtTargets: Task["aim"] = (snapshot) =>
    operation.noun === "object" ? aimAtObjects(snapshot) : aimAtArrays(snapshot, "lookFurther");
  const aim = operation.takesCursorsAsTheyAre ? undefined : aimAtTargets;
  return [
    [operation.command.id, { operation, aim, finish: (snapshot) => replace(snapshot, operation) }],
    [operation.preview.id, { operation, aim, finish: (snapshot) => previews.preview(snapshot, operation) }],
  ];
}

function allTasks(previews: PreviewProvider): Record<string, Task> {
  const onArrays = (whenFlat: WhenFlat, finish: Task["finish"], operation: Operation = FLATTEN): Task => ({
    operation,
    aim: (snapshot) => aimAtArrays(snapshot, whenFlat),
    finish,
  });
  return {
    ...Object.fromEntries(OPERATIONS.flatMap((operation) => tasksOf(operation, previews))),
    "flatten.oneLevel": { ...onArrays("lookFurther", (snapshot) => replace(snapshot, FLATTEN)), rules: { depth: 1 } },
    "flatten.withOptions": onArrays("offerBoth", (snapshot) => flattenWithOptions(snapshot, previews)),
    "flatten.toTableWithOptions": onArrays("takeValues", tableWithOptions, TO_TABLE),
    "flatten.copy": onArrays("offerBoth", copyFlattened),
    "flatten.selectElements": onArrays("proceed", selectElements),
    "flatten.inspect": { operation: FLATTEN, finish: showInspection },
  };
}

export function activate(context: vscode.ExtensionContext): void {
  const previews = new PreviewProvider();
  const commands: Record<string, (argument: unknown) => Promise<Status>> = {
    [SHOW_PROBLEMS]: () => showProblems("all"),
    "flatten.showAffected": () => showProblems("warnings"),
    [DISMISS]: dismissProblems,
    "flatten.applyPreview": (argument) => previews.apply(argument),
    "flatten.discardPreview": (argument) => previews.discard(argument),
    "_flatten.saveResult": saveResult,
    ...REFACTORING_COMMANDS,
  };
  for (const [id, task] of Object.entries(allTasks(previews)))
    commands[id] = async (argument) => perform(await takeSnapshot(task, argument));
  context.subscriptions.push(
    previews,
    registerRefactorings(),
    registerQuickFixes(),
    watchProblems(),
    markTablesWhenSaved(),
    { dispose: clearStatus },
    ...Object.entries(commands).map(([id, command]) =>
      vscode.commands.registerCommand(id, (argument: unknown) => answer(() => command(argument))),
    ),
  );
}
