import * as vscode from "vscode";
import { phraseText, type Phrase } from "../engine";
import { asPlainText } from "./terms";

export const SHOW_REPORT_COMMAND = "flatten.showReport";
const DURATION_MS = 8000;
const DURATION_WITH_DETAILS_MS = 20_000;
/** The status bar truncates long text, so a message is kept to about this length. */
const MAX_LENGTH = 60;

let shown: vscode.Disposable | undefined;

/** A command's outcome with its diagnostics, to which a language server may still add. */
export interface LiveStatus {
  /** What was done. It is never cut off. */
  headline: string;
  /** What follows the headline, the most important first. The first `urgentCount` are never left out. */
  summary(): { phrases: Phrase[]; urgentCount: number };
  readonly hasDiagnostics: boolean;
  /** It stays until the next command. */
  readonly isLasting: boolean;
  /** The edit was undone, so it is no longer true. */
  readonly isWithdrawn: boolean;
  onDidChange: vscode.Event<void>;
}

export type Status = string | LiveStatus;

export function statusText(status: Status): string {
  return typeof status === "string"
    ? status
    : [status.headline, ...status.summary().phrases.map(phraseText)].join(" · ");
}

/** Adds to the headline. */
export function qualified(status: Status, words: string): Status {
  if (typeof status === "string") return status && `${status}, ${words}`;
  status.headline += `, ${words}`;
  return status;
}

/** The headline, and as many of the phrases after it as fit, without their reasons. */
function shortened(status: LiveStatus): string {
  const { phrases, urgentCount } = status.summary();
  let text = status.headline;
  for (const [index, { brief }] of phrases.entries()) {
    if (index >= urgentCount && text.length + brief.length > MAX_LENGTH) return `${text} · …`;
    text += ` · ${brief}`;
  }
  return text;
}

export function clearStatus(): void {
  shown?.dispose();
  shown = undefined;
}

function render(item: vscode.StatusBarItem, status: Status): void {
  const isLive = typeof status !== "string";
  const hasList = isLive && status.hasDiagnostics;
  const lines = isLive ? [status.headline, ...status.summary().phrases.map(phraseText)] : [];
  item.text = asPlainText(isLive ? shortened(status) : status) + (hasList ? " $(list-unordered)" : "");
  item.accessibilityInformation = { label: statusText(status) };
  item.command = hasList ? SHOW_REPORT_COMMAND : undefined;
  item.tooltip = hasList ? [...lines, "Click for the places and fixes."].join("\n") : undefined;
}

/** Shows an outcome for a while, and again if it changes. The whole message is in its tooltip. */
export function showStatus(status: Status): void {
  clearStatus();
  const item = vscode.window.createStatusBarItem("flatten.outcome", vscode.StatusBarAlignment.Left, -1);
  const live = typeof status === "string" ? undefined : status;
  item.name = "Flatten Array";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const show = (): void => {
    clearTimeout(timer);
    if (live?.isWithdrawn) return item.hide();
    render(item, status);
    item.show();
    if (!live?.isLasting)
      timer = setTimeout(() => item.hide(), live?.hasDiagnostics ? DURATION_WITH_DETAILS_MS : DURATION_MS);
  };
  show();
  shown = vscode.Disposable.from(item, ...(live ? [live.onDidChange(show)] : []), {
    dispose: () => clearTimeout(timer),
  });
}
