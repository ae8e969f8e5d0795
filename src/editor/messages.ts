import * as vscode from "vscode";
import { clearStatus, showStatus, type Status } from "./status";
import { asPlainText } from "./terms";

/** What a command tells whoever called it: the same as the user was told. */
export interface CommandResult {
  ok: boolean;
  message: string;
}

/** A button on a message, or a quick fix. */
export interface Remedy {
  title: string;
  run(): unknown;
}

/** A message with buttons. */
export interface Notice {
  message: string;
  severity: "information" | "warning" | "error";
  remedies: readonly Remedy[];
}

/** Why a command did nothing, in words for the user. */
export class CommandFailure extends Error implements Notice {
  readonly remedies: Remedy[];

  constructor(
    message: string,
    readonly severity: Notice["severity"] = "warning",
    ...remedies: Remedy[]
  ) {
    super(message);
    this.remedies = remedies;
  }
}

let log: vscode.LogOutputChannel | undefined;

function logged(error: Error): CommandFailure {
  log ??= vscode.window.createOutputChannel("Flatten Array", { log: true });
  log.error(error);
  return new CommandFailure(`Flatten Array failed: ${error.message}`, "error", {
    title: "Show Log",
    run: () => log?.show(),
  });
}

/** Shows a notice without waiting for the user to dismiss it. */
export function tell({ message, severity, remedies }: Notice): void {
  const { showInformationMessage, showWarningMessage, showErrorMessage } = vscode.window;
  const show = { information: showInformationMessage, warning: showWarningMessage, error: showErrorMessage }[severity];
  void show(asPlainText(message), ...remedies.map(({ title }) => title)).then((chosen) =>
    remedies.find(({ title }) => title === chosen)?.run(),
  );
}

/** Does what the user asked for. Success is a quiet line in the status bar, and any failure is one message. */
export async function answer(work: () => Status | Promise<Status>): Promise<CommandResult> {
  clearStatus();
  try {
    const status = await work();
    if (status.text) showStatus(status);
    return { ok: true, message: status.text };
  } catch (error) {
    if (error instanceof vscode.CancellationError) return { ok: false, message: "" };
    const failure = error instanceof CommandFailure ? error : logged(error as Error);
    tell(failure);
    return { ok: false, message: failure.message };
  }
}
