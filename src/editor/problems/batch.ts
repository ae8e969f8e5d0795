import type * as vscode from "vscode";
import { isSameFile, lengthOf } from "../documents";
import type { Remedy } from "../messages";
import { isEdited, movedOffset, movedRange } from "./ranges";

/** A warning or a note at one place. */
export interface Problem {
  uri: vscode.Uri;
  diagnostic: vscode.Diagnostic;
  /** An edit here settles it. For a use, that includes the subscripts after its name. */
  watched: { range: vscode.Range; text: string };
  /** How many places it stands for. The last one that is listed stands for the rest too. */
  count: number;
  isSettled?: boolean;
  fixes(): Promise<Remedy[]>;
}

/** What one command reported, and how its document has changed since. */
export class Batch {
  problems: Problem[] = [];
  isUndone: boolean = false;
  /** The batch of the fix that took its place. */
  replacedBy: Batch | undefined;
  private changes: vscode.TextDocumentContentChangeEvent[] = [];

  constructor(
    readonly document: vscode.TextDocument,
    /** The document's text before the command and after it. */
    private readonly before: string,
    private readonly after: string,
  ) {}

  get isEdit(): boolean {
    return this.before !== this.after;
  }

  get shown(): Problem[] {
    const isWithdrawn = this.isUndone || this.replacedBy?.isUndone === false;
    return isWithdrawn ? [] : this.problems.filter(({ isSettled }) => !isSettled);
  }

  /** Where an offset in the command's result is now. */
  move(offset: number): number {
    return movedOffset(offset, this.changes);
  }

  follow({ document, contentChanges: changes, reason }: vscode.TextDocumentChangeEvent): void {
    if (document === this.document) {
      const wasUndone = this.isUndone;
      this.isUndone = wasUndone
        ? reason === undefined || !this.reads(this.after)
        : this.isEdit && this.reads(this.before);
      // While the edit is undone, the places stay those of its result.
      if (wasUndone || this.isUndone) return;
      this.changes = reason !== undefined && this.reads(this.after) ? [] : this.changes.concat(changes);
    }
    for (const problem of this.problems.filter(({ uri }) => isSameFile(uri, document.uri))) {
      const { watched, diagnostic } = problem;
      // A settled problem keeps its old place, which is right again once that edit is undone.
      if (problem.isSettled)
        problem.isSettled = reason === undefined || document.getText(watched.range) !== watched.text;
      else if (isEdited(watched.range, changes)) problem.isSettled = true;
      else
        [watched.range, diagnostic.range] = [movedRange(watched.range, changes), movedRange(diagnostic.range, changes)];
    }
  }

  /** This runs at each keystroke, so the text is fetched only if its length fits. */
  private reads(text: string): boolean {
    return lengthOf(this.document) === text.length && this.document.getText() === text;
  }
}
