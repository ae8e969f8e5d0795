import type * as vscode from "vscode";
import { FLATTEN, OPERATIONS, TO_TABLE, type Operation } from "../engine";
import { aimAtArrays, aimAtObjects, answerQuestions, type WhenFlat } from "./aim";
import { replace, replacing } from "./apply";
import { refactorings, registerRefactoringCommand } from "./code-action";
import { copyFlattened, selectElements } from "./commands";
import { deliver, saveResult } from "./deliver";
import { showInspection } from "./inspect";
import { answer, type CommandResult } from "./messages";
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
    [operation.command.id, { ...replacing(operation), aim }],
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

/** What `src/extension.ts` passes its calls on to. */
export interface Editor {
  run(command: string, argument: unknown): Promise<CommandResult>;
  refactorings: Required<vscode.CodeActionProvider>;
}

export function start(context: vscode.ExtensionContext): Editor {
  const previews = new PreviewProvider();
  const commands: Record<string, (argument: unknown) => Status | Promise<Status>> = {
    [SHOW_PROBLEMS]: () => showProblems("all"),
    "flatten.showAffected": () => showProblems("warnings"),
    [DISMISS]: dismissProblems,
    "flatten.applyPreview": (argument) => previews.apply(argument),
    "flatten.discardPreview": (argument) => previews.discard(argument),
    "_flatten.saveResult": saveResult,
  };
  const tasks = allTasks(previews);
  context.subscriptions.push(previews, registerRefactoringCommand(), registerQuickFixes(), watchProblems(), {
    dispose: clearStatus,
  });
  return {
    run: (id, argument) =>
      answer(async () => (id in tasks ? perform(await takeSnapshot(tasks[id], argument)) : commands[id](argument))),
    refactorings,
  };
}
