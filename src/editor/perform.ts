import { compose, fixesFor, LineIndex, READ_AS_CONSOLE_OUTPUT, TO_TABLE, type Fix } from "../engine";
import { FailedRun, rejectIfChanged } from "./compute";
import { answer, CommandFailure, type Remedy } from "./messages";
import { pickPlace } from "./places";
import { goTo } from "./reveal";
import { withFix, type Snapshot } from "./snapshot";
import type { Status } from "./status";
import { EDITOR_TERMS } from "./terms";
import { runInSlices } from "./time-slices";
import { positionIn } from "./documents";

/** Goes on with a fix. Only another language calls for a new look at what the cursors mean. */
function performWith({ options }: Fix, snapshot: Snapshot): Promise<Status> {
  rejectIfChanged(snapshot);
  return perform(withFix(snapshot, options), options.language === undefined);
}

function explained({ failure, snapshot }: FailedRun, fixes: readonly Fix[]): CommandFailure {
  const message = compose(failure.words, EDITOR_TERMS);
  const buttons = fixes.map<Remedy>((fix) => ({
    title: fix.title,
    run: (): unknown => answer(() => performWith(fix, snapshot)),
  }));
  if (failure.code === "no-array") return new CommandFailure(message, "information", ...buttons);
  if (!failure.at) return new CommandFailure(message, "error", ...buttons);
  const position = positionIn(new LineIndex(failure.at.source), failure.at.offset);
  const { document, editor, task } = snapshot;
  const run = (): unknown => goTo(document, position, editor.viewColumn);
  const nothing =
    task.operation === TO_TABLE ? "No table was made" : `Nothing was ${task.operation.done.toLowerCase()}`;
  const place = `${nothing}. Line ${position.line + 1}, column ${position.character + 1}`;
  return new CommandFailure(`${place}: ${message}`, "error", ...buttons, { title: "Go to Problem", run });
}

/**
 * The course of every command: find what is meant, and finish. If the engine fails, the fixes for that become the
 * answers to a question, or the error's buttons.
 */
export async function perform(given: Snapshot, isAimed: boolean = false): Promise<Status> {
  const { aim, finish, operation } = given.task;
  try {
    return await finish(aim && !isAimed ? await aim(given) : given);
  } catch (error) {
    if (!(error instanceof FailedRun)) throw error;
    const { failure, snapshot } = error;
    // Console output is known to be readable, though the cursor may be only beside it.
    const fixes = failure.isConsoleOutput
      ? [READ_AS_CONSOLE_OUTPUT]
      : await runInSlices(fixesFor(failure, { operation, requests: [snapshot.request] }));
    if (!failure.isQuestion || fixes.length === 0) throw explained(error, fixes);
    const items = fixes.map((fix) => ({ label: fix.title, fix, spans: failure.spans }));
    const { item } = await pickPlace(snapshot, items, compose(failure.words, EDITOR_TERMS));
    return performWith(item.fix, snapshot);
  }
}
