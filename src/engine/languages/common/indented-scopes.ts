import type { Tokens } from "../../lex/tokens";
import type { Definition } from "../../parse/naming";
import { blanksAt, lineEnd, lineStart } from "../../support";
import { Flag } from "../../tree";

/** How much of a line is searched for what opens a definition. */
const MAX_LINE_LENGTH = 500;

/** Finds functions or classes in a language whose blocks close with `end`. Only their indentation is a safe guide. */
export class IndentedDefinitions {
  /** The last answer. Questions mostly come in the order of the text, so a search ends where the last began. */
  private last: { token: number; depth: number; definition: Definition | undefined } | undefined;

  /** @param opens matches what opens one, up to its name */
  constructor(
    private readonly tokens: Tokens,
    private readonly kind: Definition["kind"],
    private readonly opens: RegExp,
  ) {}

  around(token: number): Definition | undefined {
    const isInHead = !this.tokens.has(token, Flag.StartsLine) && this.opens.test(this.lineOf(token).text);
    const depth = this.indentationOf(token) + Number(isInHead);
    this.last = { token, depth, definition: this.search(token, depth) };
    return this.last.definition;
  }

  private search(token: number, depth: number): Definition | undefined {
    const { tokens, last } = this;
    for (let first = token; first >= 0 && depth > 0; first--) {
      if (first === last?.token && depth === last.depth) return last.definition;
      if (!tokens.has(first, Flag.StartsLine) || this.indentationOf(first) >= depth) continue;
      depth = this.indentationOf(first);
      const { start, text } = this.lineOf(first);
      const found = this.opens.exec(text);
      if (found) return this.definitionAt(first, depth, tokens.nodeFrom(start + found.index + found[0].length));
    }
    return undefined;
  }

  private definitionAt(first: number, depth: number, name: number): Definition {
    const { tokens, kind } = this;
    const rest = { first: tokens.skip(first), after: tokens.siblingsOf(first).after };
    const next = tokens.find(rest, (each) => tokens.has(each, Flag.StartsLine) && this.indentationOf(each) <= depth);
    const span = { start: tokens.starts[first], end: next < tokens.size ? tokens.starts[next] : tokens.span.end };
    return { kind, span, name: tokens.isName(name) ? name : undefined };
  }

  private indentationOf(token: number): number {
    return blanksAt(this.lineOf(token).text, 0).length;
  }

  private lineOf(token: number): { start: number; text: string } {
    const { source, starts } = this.tokens;
    const start = lineStart(source, starts[token], Math.max(0, starts[token] - MAX_LINE_LENGTH));
    return { start, text: source.slice(start, lineEnd(source, starts[token], starts[token] + MAX_LINE_LENGTH)) };
  }
}
