import * as vscode from "vscode";
import { onAnything, onArrays, onObjects, type Action, type WhenFlat } from "./editor/choose-targets";
import { CODE_ACTION_COMMANDS, registerCodeAction } from "./editor/code-action";
import { copyFlattened, replace, selectElements } from "./editor/commands";
import { showInspection } from "./editor/inspect";
import { FROM_PATHS, TO_PATHS, type Job } from "./editor/jobs";
import { Refusal, reporting, tell, type Command } from "./editor/messages";
import { flattenWithOptions } from "./editor/options";
import { PreviewProvider } from "./editor/preview-provider";
import { takeSnapshot } from "./editor/snapshot";
import { clearStatus, DETAILS_COMMAND } from "./editor/status";
import type { Rules } from "./engine";

function forArrays(action: Action, whenFlat: WhenFlat, own?: Partial<Rules>): Command {
  return async (argument) => onArrays(await takeSnapshot(argument, own), action, whenFlat);
}

function forObjects(action: Action, job: Job): Command {
  return async (argument) => onObjects({ ...(await takeSnapshot(argument)), job }, action);
}

export function activate(context: vscode.ExtensionContext): void {
  const previews = new PreviewProvider();
  const preview: Action = (snapshot) => previews.preview(snapshot);
  const commands: Record<string, Command> = {
    "flatten.replace": forArrays(replace, "lookFurther"),
    "flatten.oneLevel": forArrays(replace, "lookFurther", { depth: 1 }),
    "flatten.preview": forArrays(preview, "lookFurther"),
    "flatten.withOptions": forArrays((snapshot) => flattenWithOptions(snapshot, previews), "offerBoth"),
    "flatten.copy": forArrays(copyFlattened, "offerBoth"),
    "flatten.selectElements": forArrays(selectElements, "proceed"),
    "flatten.inspect": async (argument) => onAnything(await takeSnapshot(argument), showInspection),
    "flatten.toPaths": forObjects(replace, TO_PATHS),
    "flatten.fromPaths": forObjects(replace, FROM_PATHS),
    "flatten.previewToPaths": forObjects(preview, TO_PATHS),
    "flatten.previewFromPaths": forObjects(preview, FROM_PATHS),
    "flatten.applyPreview": (argument) => previews.apply(argument),
    "flatten.discardPreview": (argument) => previews.discard(argument),
    ...CODE_ACTION_COMMANDS,
  };
  context.subscriptions.push(
    previews,
    registerCodeAction(),
    { dispose: clearStatus },
    vscode.commands.registerCommand(DETAILS_COMMAND, (message) => tell(new Refusal(String(message), "information"))),
    ...Object.entries(commands).map(([id, command]) => vscode.commands.registerCommand(id, reporting(command))),
  );
}
