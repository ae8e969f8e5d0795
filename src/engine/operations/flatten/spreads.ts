import { tokensOf } from "../../lex/tokens";
import type { Target } from "../../locate/target";
import { Kind, TokenKind, type NodeId, type Outline, type TokenId } from "../../tree";

/** Gives the text that spreads an element, unless the text shows that it is no list. */
export type Spreader = (outline: Outline, node: NodeId) => string | undefined;

/** A spread, a reference, a symbol, a word list, a negative number, a function, or an `if` or `for` element. */
const NO_LIST = /^(?:\.\.|[-*&:%?!]|(?:if|for|fn|function|lambda)\b)/;

/** For the target's own elements, if its language has spreads and its brackets take them. */
export function spreaderFor({ language, outline, node: list }: Target): Spreader | undefined {
  const mark = language.naming && language.grammar?.spreadMark;
  // C# has spreads only in square brackets.
  if (!mark || (mark === ".." && outline.source[outline.insideOf(list).start - 1] !== "[")) return undefined;
  const tokens = tokensOf(outline);
  return (own, node) => {
    if (own !== outline || outline.kind(node) !== Kind.Unknown || outline.parentOf(node) !== list) return undefined;
    const span = outline.spanOf(node);
    const text = outline.source.slice(span.start, span.end);
    if (NO_LIST.test(text)) return undefined;
    // A star binds more tightly than `or`, and dots do not.
    const isOperation = (token: TokenId): boolean =>
      tokens.kind(token) === TokenKind.Keyword || /^(?!::$|&$)./.test(tokens.mark(token));
    return mark === "*" && tokens.some(tokens.runIn(span), isOperation) ? `*(${text})` : mark + text;
  };
}
