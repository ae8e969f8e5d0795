import * as vscode from "vscode";
import { excerpt, type AffectedName, type Span } from "../../engine";
import { PREVIEW_SCHEME, selectionOf } from "../snapshot";
import { distinct, isSameFile } from "./locations";

/** The language server is asked about at most this many names. For the rest, the engine's own search is used. */
const MAX_NAMES_ASKED = 20;
/** At most this many of the engine's matches are kept for one name, and for this many names. */
const MAX_PLACES = 1000;

export function locate(document: vscode.TextDocument, spans: readonly Span[]): vscode.Location[] {
  return spans.slice(0, MAX_PLACES).map((span) => new vscode.Location(document.uri, selectionOf(document, span)));
}

/** The uses of the names that an edit affects: first as the engine sees them, then as the language server does. */
export class Uses {
  /** The names, as messages spell them, that the server has answered for. */
  readonly answered: Set<string> = new Set();
  private readonly byName: Map<AffectedName, vscode.Location[]>;

  constructor(
    private readonly document: vscode.TextDocument,
    names: readonly AffectedName[],
    private readonly onAnswer: () => void,
  ) {
    this.byName = new Map(names.slice(0, MAX_PLACES).map((name) => [name, locate(document, name.uses)]));
    for (const name of names.slice(0, MAX_NAMES_ASKED)) void this.askServer(name);
  }

  get all(): vscode.Location[] {
    return [...this.byName.values()].flat();
  }

  of(name: string): vscode.Location[] {
    return distinct([...this.byName].flatMap(([each, uses]) => (excerpt(each.name) === name ? uses : [])));
  }

  private async askServer(name: AffectedName): Promise<void> {
    const { document } = this;
    const { uri, version } = document;
    const own = locate(document, name.assignedAt).map(({ range }) => range);
    const asked = vscode.commands.executeCommand<vscode.Location[] | undefined>(
      "vscode.executeReferenceProvider",
      uri,
      own[0].start,
    );
    const found = await asked.then(undefined, () => undefined);
    const isUse = (use: vscode.Location): boolean =>
      isSameFile(use.uri, uri)
        ? !own.some((range) => use.range.intersection(range))
        : use.uri.scheme !== PREVIEW_SCHEME;
    const uses = found?.filter(isUse) ?? [];
    // A real answer contains at least the name that was asked about.
    if (!found?.length || document.version !== version) return;
    this.byName.set(name, distinct([...(this.byName.get(name) ?? []), ...uses]));
    this.answered.add(excerpt(name.name));
    this.onAnswer();
  }
}
