import * as vscode from "vscode";
import { compose, fixesFor, READ_AS_CONSOLE_OUTPUT, type Fix, type Problem, type Trial } from "../engine";
import { CommandFailure, reporting, type Remedy } from "./messages";
import { reveal } from "./reveal";
import { failedRunOf, rejectIfChanged, type FailedRun } from "./compute";
import { runInSlices } from "./time-slices";
import { withFix, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { pickPlace } from "./places";
import { EDITOR_TERMS } from "./terms";

/** What a command does, once it is clear where. Resolves to the line for the status bar. */
export type Action = (snapshot: Snapshot) => Promise<Status>;

export function findFixes(
  problem: Problem,
  { operation, request }: Snapshot,
  outcome?: Trial["outcome"],
): Promise<Fix[]> {
  return runInSlices(fixesFor(problem, { operation, requests: [request], outcome }));
}

/** A button that runs a command again, with a fix. */
export function remedyOf({ title, options }: Fix, snapshot: Snapshot, again: Action): Remedy {
  const command = reporting(() => offeringFixes(withFix(snapshot, options), again));
  return { title, run: () => command(undefined) };
}

/** A button may be pressed long after, so the document must be as it was. */
export function ifUnchanged(action: Action): Action {
  return (snapshot) => {
    rejectIfChanged(snapshot);
    return action(snapshot);
  };
}

async function answered({ failure, snapshot }: FailedRun, fixes: readonly Fix[]): Promise<Snapshot> {
  const items = fixes.map(({ title, options }) => ({ label: title, options, spans: failure.spans }));
  const { options } = await pickPlace(snapshot, items, compose(failure.words, EDITOR_TERMS));
  return withFix(snapshot, options);
}

/** Runs a command. If the engine fails, the fixes for that become the answers to a question, or the error's buttons. */
export async function offeringFixes(snapshot: Snapshot, action: Action): Promise<Status> {
  try {
    return await action(snapshot);
  } catch (error) {
    const failed = failedRunOf(error);
    if (!failed) throw error;
    // Console output is known to be readable, though the cursor may be only beside it.
    const fixes = failed.failure.isConsoleOutput
      ? [READ_AS_CONSOLE_OUTPUT]
      : await findFixes(failed.failure, failed.snapshot);
    if (failed.failure.isQuestion && fixes.length > 0) return offeringFixes(await answered(failed, fixes), action);
    (error as CommandFailure).remedies.unshift(
      ...fixes.map((fix) => remedyOf(fix, failed.snapshot, ifUnchanged(action))),
    );
    throw error;
  }
}

/** Undoes the edit that made `text`, if it is still the last one. Resolves to a fresh snapshot of the editor. */
export async function undone(snapshot: Snapshot, text: string): Promise<Snapshot> {
  const { source } = snapshot.request;
  const editor = await reveal(snapshot.document, snapshot.editor.viewColumn);
  if (text !== source && editor?.document.getText() === text) await vscode.commands.executeCommand("undo");
  if (editor?.document.getText() !== source)
    throw new CommandFailure(
      "The document has changed since, so the fix was not applied. Undo, and run the command again.",
    );
  const { document, selections } = editor;
  return { ...snapshot, editor, document, version: document.version, selections };
}
