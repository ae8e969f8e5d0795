import * as vscode from "vscode";
import { phraseText, summaryText, type Phrase } from "../engine";

/** Only the status bar calls this, so it is not in the manifest. */
export const DETAILS_COMMAND = "_flatten.showDetails";

const DURATION_MS = 8000;
const DURATION_WITH_DETAILS_MS = 20_000;

/** The status bar cuts off what it has no room for, so it gets no more than this. */
const MAX_LENGTH = 60;

let shown: vscode.Disposable | undefined;

/** An outcome, alone or with notes after it. */
export type Status = string | readonly Phrase[];

export function statusText(status: Status): string {
  return typeof status === "string" ? status : summaryText(status);
}

/** The outcome, and as many of the notes after it as fit, without their reasons. */
function shortened([outcome, ...notes]: readonly Phrase[]): string {
  let text = outcome.brief;
  for (const [index, { brief }] of notes.entries()) {
    // Whatever needs a look comes first, and is never left out.
    if (index > 0 && text.length + brief.length > MAX_LENGTH) return `${text} · …`;
    text += ` · ${brief}`;
  }
  return text;
}

export function clearStatus(): void {
  shown?.dispose();
  shown = undefined;
}

/** Shows an outcome for a while. The whole message is in its tooltip, and behind a click. */
export function showStatus(status: Status): void {
  const phrases = typeof status === "string" ? [{ brief: status }] : status;
  const message = summaryText(phrases);
  clearStatus();
  const item = vscode.window.createStatusBarItem("flatten.outcome", vscode.StatusBarAlignment.Left, -1);
  const text = shortened(phrases);
  item.name = "Flatten Array";
  item.text = text === message ? text : `${text} $(info)`;
  item.accessibilityInformation = { label: message };
  if (text !== message) {
    item.tooltip = phrases.map(phraseText).join("\n");
    item.command = { title: "Show Details", command: DETAILS_COMMAND, arguments: [message] };
  }
  item.show();
  const timer = setTimeout(clearStatus, text === message ? DURATION_MS : DURATION_WITH_DETAILS_MS);
  shown = vscode.Disposable.from(item, { dispose: () => clearTimeout(timer) });
}
