import * as vscode from "vscode";
import { PREVIEW_SCHEME } from "../snapshot";

/** How long after an edit a new error is put down to it. */
const WATCH_MS = 8000;

interface FoundError {
  location: vscode.Location;
  /** Equal for one error before and after an edit, which may move it. */
  key: string;
}

function currentErrors(): FoundError[] {
  return vscode.languages.getDiagnostics().flatMap(([uri, diagnostics]) =>
    diagnostics
      .filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error && uri.scheme !== PREVIEW_SCHEME)
      .map(({ range, source, message }) => ({
        location: new vscode.Location(uri, range),
        key: `${uri.toString()} ${source} ${message}`,
      })),
  );
}

/** The errors that appear in the seconds after an edit, until someone types. */
export class NewErrors implements vscode.Disposable {
  private readonly before: Map<string, number> = new Map();
  private found: FoundError[] = [];
  /** A server first looks at a file when it is opened, and its errors may be old. */
  private readonly openedSince: Set<string> = new Set();
  private readonly watch: vscode.Disposable;

  constructor(onChange: () => void) {
    for (const { key } of currentErrors()) this.before.set(key, (this.before.get(key) ?? 0) + 1);
    const timer = setTimeout(() => this.dispose(), WATCH_MS);
    this.watch = vscode.Disposable.from(
      { dispose: () => clearTimeout(timer) },
      vscode.workspace.onDidOpenTextDocument(({ uri }) => this.openedSince.add(uri.toString())),
      vscode.languages.onDidChangeDiagnostics(() => {
        const { count } = this;
        this.found = this.notKnownBefore().filter(({ location }) => !this.openedSince.has(location.uri.toString()));
        if (this.count !== count) onChange();
      }),
    );
  }

  get count(): number {
    return this.found.length;
  }

  /** Where those are now that have not been fixed. */
  get locations(): vscode.Location[] {
    const keys = new Set(this.found.map(({ key }) => key));
    return this.notKnownBefore()
      .filter(({ key }) => keys.has(key))
      .map(({ location }) => location);
  }

  dispose(): void {
    this.watch.dispose();
  }

  private notKnownBefore(): FoundError[] {
    const left = new Map(this.before);
    return currentErrors().filter(({ key }) => (left.set(key, (left.get(key) ?? 0) - 1).get(key) ?? 0) < 0);
  }
}
