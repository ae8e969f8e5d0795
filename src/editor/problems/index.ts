import * as vscode from "vscode";
import { counted } from "../../engine";
import type { Status } from "../status";
import type { Batch, Problem } from "./batch";
import { isSameFile } from "../documents";

// Warnings and notes are VS Code's own diagnostics, so they have squiggles, F8 and the Problems panel.

export const DISMISS = "flatten.dismissProblems";

const MAX_BATCHES = 200;

/** The newest first. */
let batches: Batch[] = [];
let collection: vscode.DiagnosticCollection | undefined;

function keyOf({ uri, diagnostic: { range, message } }: Problem): string {
  return `${uri.toString()} ${range.start.line}:${range.start.character} ${message}`;
}

/** If two commands have said the same at one place, the later one counts. */
export function shownProblems(): Problem[] {
  const all = batches.flatMap(({ shown }) => shown).reverse();
  return [...new Map(all.map((problem) => [keyOf(problem), problem])).values()].reverse();
}

export function publish(): void {
  const problems = shownProblems();
  collection?.clear();
  collection?.set(problems.map(({ uri, diagnostic }) => [uri, [diagnostic]]));
}

export function addBatch(batch: Batch): void {
  // A batch holds its document's text, so one goes if it made no edit and this one repeats it.
  const said = new Set(batch.problems.map(keyOf));
  const isRepeated = ({ isEdit, replacedBy, problems }: Batch): boolean =>
    !isEdit && !replacedBy && problems.every((problem) => said.has(keyOf(problem)));
  batches = [batch, ...batches.filter((other) => !isRepeated(other))].slice(0, MAX_BATCHES);
  publish();
}

export function removeBatches(isUnwanted: (batch: Batch) => boolean): void {
  batches = batches.filter((batch) => !isUnwanted(batch));
  publish();
}

function follow(event: vscode.TextDocumentChangeEvent): void {
  const { document, contentChanges, reason } = event;
  const isOwn = (batch: Batch): boolean =>
    batch.document === document || batch.problems.some(({ uri }) => isSameFile(uri, document.uri));
  if (contentChanges.length === 0 || !batches.some(isOwn)) return;
  for (const batch of batches) batch.follow(event);
  // After new typing, nothing can be redone.
  removeBatches((batch) => batch.document === document && batch.isUndone && reason === undefined);
}

function isOpenInTab(uri: vscode.Uri, tabs: readonly vscode.Tab[]): boolean {
  return tabs.some(({ input }) => input instanceof vscode.TabInputText && isSameFile(input.uri, uri));
}

export function watchProblems(): vscode.Disposable {
  return vscode.Disposable.from(
    (collection = vscode.languages.createDiagnosticCollection("flatten-array")),
    vscode.workspace.onDidChangeTextDocument(follow),
    vscode.workspace.onDidCloseTextDocument(() => removeBatches(({ document }) => document.isClosed)),
    // VS Code may keep a document for minutes after its last tab has closed.
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      const open = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
      if (closed.length > 0)
        removeBatches(({ document: { uri } }) => isOpenInTab(uri, closed) && !isOpenInTab(uri, open));
    }),
  );
}

export function dismissProblems(): Status {
  removeBatches(() => true);
  return { text: "Dismissed the warnings and notes" };
}

export async function showProblems(wanted: "warnings" | "all"): Promise<Status> {
  const counts = countsOf(shownProblems(), wanted);
  if (counts === "") return { text: `There are no ${wanted === "all" ? "warnings or notes" : "warnings"} to show` };
  await vscode.commands.executeCommand("workbench.panel.markers.view.focus");
  return { text: `Showing ${counts}` };
}

/** As in "2 warnings, 1 note", or else empty. */
export function countsOf(problems: readonly Problem[], wanted: "warnings" | "all" = "all"): string {
  const [warnings, information] = [vscode.DiagnosticSeverity.Warning, vscode.DiagnosticSeverity.Information].map(
    (severity) =>
      problems.reduce((sum, { diagnostic, count }) => sum + (diagnostic.severity === severity ? count : 0), 0),
  );
  const notes = wanted === "all" ? information : 0;
  return [warnings > 0 && counted(warnings, "warning"), notes > 0 && counted(notes, "note")].filter(Boolean).join(", ");
}
