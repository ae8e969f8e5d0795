import * as vscode from "vscode";
import { phraseText, summaryText, type Phrase } from "../engine";
import { asPlainText } from "./plain-text";
import { inEditorTerms } from "./terms";

/** Only the status bar calls this, so it is not in the manifest. */
export const DETAILS_COMMAND = "_flatten.showDetails";

export const SHOW_AFFECTED_COMMAND = "flatten.showAffected";
const DURATION_MS = 8000;
const DURATION_WITH_DETAILS_MS = 20_000;
/** The status bar truncates long text, so a message is kept to about this length. */
const MAX_LENGTH = 60;

let shown: vscode.Disposable | undefined;

/** An outcome to which a language server may still add. */
export interface LiveStatus {
  phrases: () => readonly Phrase[];
  /** Whether there is affected code to show. */
  hasPlaces: () => boolean;
  onDidChange: vscode.Event<void>;
}

/** An outcome, alone or with notes after it. */
export type Status = string | readonly Phrase[] | LiveStatus;

function isLive(status: Status): status is LiveStatus {
  return typeof status !== "string" && "phrases" in status;
}

function phrasesOf(status: Status): readonly Phrase[] {
  return isLive(status) ? status.phrases() : typeof status === "string" ? [{ brief: status }] : status;
}

export function statusText(status: Status): string {
  return inEditorTerms(summaryText(phrasesOf(status)));
}

/** Adds to the outcome itself, which is never cut off. */
export function qualified(status: Status, words: string): Status {
  const phrases = (): Phrase[] =>
    phrasesOf(status).map((phrase, index) => (index > 0 ? phrase : { ...phrase, brief: `${phrase.brief}, ${words}` }));
  return isLive(status) ? { ...status, phrases } : status && phrases();
}

/** The outcome, and as many of the notes after it as fit, without their reasons. */
function shortened([outcome, ...notes]: readonly Phrase[]): string {
  let text = outcome.brief;
  for (const [index, { brief, isUrgent }] of notes.entries()) {
    // Warnings come first, and are never left out.
    if (index > 0 && !isUrgent && text.length + brief.length > MAX_LENGTH) return `${text} · …`;
    text += ` · ${brief}`;
  }
  return text;
}

export function clearStatus(): void {
  shown?.dispose();
  shown = undefined;
}

/** Returns whether a click on the status shows more. */
function render(item: vscode.StatusBarItem, status: Status): boolean {
  const phrases = phrasesOf(status);
  const [text, message] = [shortened(phrases), statusText(status)];
  const hasPlaces = isLive(status) && status.hasPlaces();
  const lines = [...phrases.map(phraseText), ...(hasPlaces ? ["Click to show the affected code."] : [])];
  const details = { title: "Show Details", command: DETAILS_COMMAND, arguments: [message] };
  item.text = asPlainText(text) + (hasPlaces ? " $(references)" : text === message ? "" : " $(info)");
  item.accessibilityInformation = { label: message };
  item.command = hasPlaces ? SHOW_AFFECTED_COMMAND : text === message ? undefined : details;
  item.tooltip = item.command && inEditorTerms(lines.join("\n"));
  return item.command !== undefined;
}

/** Shows an outcome for a while, and again if it changes. The whole message is in its tooltip. */
export function showStatus(status: Status): void {
  clearStatus();
  const item = vscode.window.createStatusBarItem("flatten.outcome", vscode.StatusBarAlignment.Left, -1);
  item.name = "Flatten Array";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const show = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => item.hide(), render(item, status) ? DURATION_WITH_DETAILS_MS : DURATION_MS);
    item.show();
  };
  show();
  const listeners = isLive(status) ? [status.onDidChange(show)] : [];
  shown = vscode.Disposable.from(item, ...listeners, { dispose: () => clearTimeout(timer) });
}
