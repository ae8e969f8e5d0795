import * as vscode from "vscode";
import { Failure, withinSetLimit, type Steps } from "../engine";
import { CommandFailure } from "./messages";
import type { Snapshot } from "./snapshot";
import { runInSlices } from "./time-slices";

const PROGRESS_AFTER_MS = 500;

/** The engine's error, and what it was asked. */
export class FailedRun extends Error {
  constructor(
    readonly failure: Failure,
    readonly snapshot: Snapshot,
  ) {
    super(failure.message);
  }
}

export function rejectIfChanged({ document, version }: Snapshot): void {
  if (document.isClosed) throw new vscode.CancellationError();
  if (document.version !== version)
    throw new CommandFailure("The document changed while it was being read, so nothing was flattened. Try again.");
}

/**
 * Runs work on a snapshot. Once it is slow, it shows progress and can be cancelled. It gives up if the document
 * changes.
 */
export async function compute<Result>(
  snapshot: Snapshot,
  steps: Steps<Result>,
  isUnwanted?: () => boolean,
): Promise<Result> {
  let token: vscode.CancellationToken | undefined;
  const betweenSlices = (): void => {
    if (token?.isCancellationRequested || isUnwanted?.()) throw new vscode.CancellationError();
    rejectIfChanged(snapshot);
  };
  const work = runInSlices(withinSetLimit(steps), betweenSlices);
  const timer = setTimeout(() => {
    const options = { location: vscode.ProgressLocation.Notification, title: "Flattening…", cancellable: true };
    void vscode.window.withProgress(options, (_progress, cancellation) => {
      token = cancellation;
      return Promise.allSettled([work]);
    });
  }, PROGRESS_AFTER_MS);
  try {
    return await work;
  } catch (error) {
    throw error instanceof Failure ? new FailedRun(error, snapshot) : error;
  } finally {
    clearTimeout(timer);
  }
}
