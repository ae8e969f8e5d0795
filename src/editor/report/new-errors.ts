import * as vscode from "vscode";

/** For this long after an edit, a new error is attributed to it. */
const WATCH_MS = 8000;

interface FoundError {
  range: vscode.Range;
  message: string;
}

/** Errors by the file that has them. */
type Errors = Map<string, FoundError[]>;

function errorsIn(diagnostics: readonly vscode.Diagnostic[]): FoundError[] {
  return diagnostics.filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
}

/** The errors that match none of the known ones. An edit may reword an error or move it, but seldom does both. */
function withoutKnown(errors: readonly FoundError[], known: readonly FoundError[]): FoundError[] {
  let [rest, unmatched] = [[...errors], [...known]];
  const placeOf = ({ range: { start } }: FoundError): string => `${start.line}:${start.character}`;
  const messageOf = ({ message }: FoundError): string => message;
  const keys = [(error: FoundError): string => `${placeOf(error)} ${error.message}`, placeOf, messageOf];
  for (const keyOf of keys) [rest, unmatched] = [subtract(rest, unmatched, keyOf), subtract(unmatched, rest, keyOf)];
  return rest;
}

/** Removes one error for each of the `others` that has the same key. */
function subtract(errors: FoundError[], others: FoundError[], keyOf: (error: FoundError) => string): FoundError[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return errors.filter((error) => {
    const left = counts.get(keyOf(error)) ?? 0;
    counts.set(keyOf(error), left - 1);
    return left <= 0;
  });
}

/** An edit that has just been made. */
export interface MadeEdit {
  uri: vscode.Uri;
  /** Where a range of the text before the edit is now. */
  move(range: vscode.Range): vscode.Range;
}

/** The errors that appear in the seconds after an edit, until someone types. */
export class NewErrors implements vscode.Disposable {
  private readonly before: Errors;
  private readonly found: Errors = new Map();
  /**
   * A server first checks a file when it is opened, so errors that appear then may be old. Those counted earlier stay.
   */
  private readonly countedWhenOpened: Errors = new Map();
  private readonly watch: vscode.Disposable;

  constructor(edit: MadeEdit, onChange: () => void) {
    this.before = new Map(vscode.languages.getDiagnostics().map(([uri, all]) => [uri.toString(), errorsIn(all)]));
    const own = this.before.get(edit.uri.toString()) ?? [];
    this.before.set(
      edit.uri.toString(),
      own.map(({ range, message }) => ({ range: edit.move(range), message })),
    );
    const timer = setTimeout(() => this.dispose(), WATCH_MS);
    this.watch = vscode.Disposable.from(
      { dispose: () => clearTimeout(timer) },
      vscode.workspace.onDidOpenTextDocument(({ uri }) => {
        const file = uri.toString();
        if (!this.countedWhenOpened.has(file)) this.countedWhenOpened.set(file, this.found.get(file) ?? []);
      }),
      vscode.languages.onDidChangeDiagnostics(({ uris }) => {
        for (const uri of uris) this.found.set(uri.toString(), this.findIn(uri));
        onChange();
      }),
    );
  }

  countIn(files: readonly vscode.Uri[]): number {
    return files.reduce((sum, uri) => sum + (this.found.get(uri.toString())?.length ?? 0), 0);
  }

  /** The current locations of the new errors that have not been fixed. */
  locationsIn(files: readonly vscode.Uri[]): vscode.Location[] {
    return files.flatMap((uri) =>
      among(this.notKnownBefore(uri), this.found.get(uri.toString()) ?? []).map(
        ({ range }) => new vscode.Location(uri, range),
      ),
    );
  }

  dispose(): void {
    this.watch.dispose();
  }

  private findIn(uri: vscode.Uri): FoundError[] {
    const counted = this.countedWhenOpened.get(uri.toString());
    return counted ? among(this.notKnownBefore(uri), counted) : this.notKnownBefore(uri);
  }

  private notKnownBefore(uri: vscode.Uri): FoundError[] {
    return withoutKnown(errorsIn(vscode.languages.getDiagnostics(uri)), this.before.get(uri.toString()) ?? []);
  }
}

/** The errors that are also among the known ones. */
function among(errors: readonly FoundError[], known: readonly FoundError[]): FoundError[] {
  const others = new Set(withoutKnown(errors, known));
  return errors.filter((error) => !others.has(error));
}
