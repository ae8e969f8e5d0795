import { NO_NODE, TokenKind, type TokenId, type TokenRun } from "../tree";
import type { Tokens } from "./tokens";

/** Type arguments of more tokens than this are taken for comparisons. */
const MAX_TOKENS = 200;

function balance(tokens: Tokens, from: TokenId, advance: (token: TokenId) => TokenId): TokenId {
  let depth = 0;
  for (let token = from, count = 0; token !== NO_NODE && count < MAX_TOKENS; token = advance(token), count++) {
    const mark = tokens.kind(token) === TokenKind.Operator ? tokens.text(token) : "";
    if (mark === ";" || mark === "&&" || mark === "||") break;
    if (mark === "<") depth++;
    else if (mark === ">") depth--;
    if (depth === 0) return token;
  }
  return NO_NODE;
}

/**
 * The `>` that would close the type arguments that this `<` opens. Angle brackets make no groups, as they may compare.
 */
export function angleEnd(tokens: Tokens, opening: TokenId): TokenId {
  return balance(tokens, opening, (token) => tokens.nextSibling(token));
}

export function angleStart(tokens: Tokens, closing: TokenId): TokenId {
  return balance(tokens, closing, (token) => tokens.previousSibling(token));
}

/** The first `>` past an item's comma that closes an accepted `<` in the item. */
export function angleEndPast(
  item: TokenRun,
  tokens: Tokens,
  accepts: (opening: TokenId, closing: TokenId) => boolean,
): TokenId {
  for (let token = item.first; token < item.after; token = tokens.nexts[token]) {
    const closing =
      tokens.kind(token) === TokenKind.Operator && tokens.is(token, "<") ? angleEnd(tokens, token) : NO_NODE;
    if (closing >= item.after && accepts(token, closing)) return closing;
  }
  return NO_NODE;
}

/** What is before any type arguments that end with `last`, as the `Map` in `Map<K, V>`, or else `last` itself. */
export function beforeTypeArguments(last: TokenId, tokens: Tokens): TokenId {
  const opening = tokens.is(last, ">") ? angleStart(tokens, last) : NO_NODE;
  return opening === NO_NODE ? last : tokens.before(opening);
}

/** The last token of what some parentheses call, without its type arguments. */
export function calleeEnd(args: TokenId, tokens: Tokens): TokenId {
  return beforeTypeArguments(tokens.before(args), tokens);
}
