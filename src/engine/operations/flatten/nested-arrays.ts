import { tokensOf } from "../../lex/tokens";
import { Char, oncePer, type Offset, type Span } from "../../support";
import { Flag, gridHeight, isContainer, isList, type NodeId, type Outline, type TokenId } from "../../tree";

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
/** A quote after a letter ends a string, so what follows this is in none. */
const AFTER_KEY_AND_BRACKET = /(?<=\w": ?\[\s*)/y;

/** Tells which objects have an array of arrays inside, at little more cost than one search of the text for `[`. */
export class NestedArrays {
  /** The last search for a `[` that may begin an element: where it began, and what it found. */
  private searchedFrom: Offset = 0;
  private found: number = -1;

  constructor(private readonly outline: Outline) {}

  areInside(object: NodeId): boolean {
    const { outline } = this;
    for (let node = object, after = outline.skip(object); node < after; node++) {
      if (!isContainer(outline.kind(node))) continue;
      const isNested =
        outline.isEmpty(node) || outline.whyKept(node)
          ? this.showInText(node)
          : outline.isList(node) && outline.holds(node, isList);
      if (isNested) return true;
    }
    return false;
  }

  /** For a container that has no nodes for its elements, as it was packed or cannot be flattened. */
  private showInText(node: NodeId): boolean {
    const { outline } = this;
    if (gridHeight(outline.flags[node]) > 1 && outline.has(node, Flag.Grid)) return true;
    const span = outline.insideOf(node);
    const bracket = this.nextElementBracket(span.start);
    if (bracket >= span.end) return false;
    if (outline.base) return this.showInTokens(span);
    AFTER_KEY_AND_BRACKET.lastIndex = bracket;
    if (AFTER_KEY_AND_BRACKET.test(outline.source)) return true;
    return /[[,]\s*\[/.test(outline.coreText(node).replace(STRING, '""'));
  }

  private showInTokens(span: Span): boolean {
    const tokens = tokensOf(this.outline);
    const { first, after } = tokens.runIn(span);
    const isArray = (token: TokenId): boolean => tokens.opensAlone(token, "[");
    for (let token = first; token < after; token++) if (isArray(token) && tokens.someChild(token, isArray)) return true;
    return false;
  }

  /** The next `[` that follows a `[` or a comma, in a string too. */
  private nextElementBracket(from: Offset): number {
    const { source, span } = this.outline;
    if (from >= this.searchedFrom && from <= this.found) return this.found;
    const text = source.slice(0, span.end);
    let at = text.indexOf("[", from);
    for (; at >= 0; at = text.indexOf("[", at + 1)) {
      let before = at - 1;
      while (text.charCodeAt(before) <= Char.Space) before--;
      if (text.charCodeAt(before) === Char.OpenBracket || text.charCodeAt(before) === Char.Comma) break;
    }
    this.searchedFrom = from;
    return (this.found = at < 0 ? span.end : at);
  }
}

export const nestedArraysIn = oncePer<Outline, NestedArrays>((outline) => new NestedArrays(outline));
