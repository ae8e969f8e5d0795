import * as vscode from "vscode";
import { compose, LineIndex, type Failure } from "../engine";
import { goTo } from "./reveal";
import { clearStatus, showStatus, statusText, type Status } from "./status";
import { asPlainText, EDITOR_TERMS } from "./terms";

/** Resolves to the line for the status bar, or to "" for none. */
export type Command = (argument: unknown) => Promise<Status>;

/** What a command tells whoever called it: the same as the user was told. */
export interface CommandResult {
  ok: boolean;
  message: string;
}

/** A button on a message. */
export interface Remedy {
  title: string;
  run(): unknown;
}

/** A message with buttons. */
export interface Notice {
  message: string;
  severity: "information" | "warning" | "error";
  remedies?: readonly Remedy[];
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

/** An error in a document, with a button that goes there. */
export function failureFor(error: Failure, { document, viewColumn }: vscode.TextEditor, verb: string): CommandFailure {
  const message = compose(error.words, EDITOR_TERMS);
  if (error.code === "no-array") return new CommandFailure(message, "information");
  if (!error.at) return new CommandFailure(message, "error");
  const { line, column } = new LineIndex(error.at.source).placeOf(error.at.offset);
  const position = new vscode.Position(line - 1, column - 1);
  const remedy: Remedy = { title: "Go to Problem", run: () => goTo(document, position, viewColumn) };
  return new CommandFailure(`Nothing was ${verb}. Line ${line}, column ${column}: ${message}`, "error", remedy);
}

async function show({ message, severity, remedies = [] }: Notice): Promise<void> {
  const { showInformationMessage, showWarningMessage, showErrorMessage } = vscode.window;
  const showMessage = { information: showInformationMessage, warning: showWarningMessage, error: showErrorMessage }[
    severity
  ];
  const chosen = await showMessage(asPlainText(message), ...remedies.map(({ title }) => title));
  await remedies.find(({ title }) => title === chosen)?.run();
}

/** Shows a notice without waiting for the user to dismiss it. */
export function tell(notice: Notice): void {
  void show(notice);
}

/** Success is a quiet line in the status bar, and any failure is one message. */
export function reporting(command: Command): (argument: unknown) => Promise<CommandResult> {
  return async (argument: unknown): Promise<CommandResult> => {
    clearStatus();
    try {
      const status = await command(argument);
      if (status) showStatus(status);
      return { ok: true, message: statusText(status) };
    } catch (error) {
      if (error instanceof vscode.CancellationError) return { ok: false, message: "" };
      const failure =
        error instanceof CommandFailure
          ? error
          : new CommandFailure(`Flatten Array failed: ${(error as Error).message}`, "error");
      tell(failure);
      return { ok: false, message: failure.message };
    }
  };
}
