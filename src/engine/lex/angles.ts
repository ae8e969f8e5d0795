import { Flag, NO_NODE, TokenKind, type TokenId, type TokenRun } from "../tree";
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

/** If a token is a `<`, the `>` that would close it. Angle brackets make no groups, as they may compare. */
export function angleEnd(tokens: Tokens, opening: TokenId): TokenId {
  return tokens.is(opening, "<") ? balance(tokens, opening, (token) => tokens.nextSibling(token)) : NO_NODE;
}

export function angleStart(tokens: Tokens, closing: TokenId): TokenId {
  return tokens.is(closing, ">") ? balance(tokens, closing, (token) => tokens.previousSibling(token)) : NO_NODE;
}

/** The first `>` past an item's comma that closes an accepted `<` in the item. */
export function angleEndPast(
  item: TokenRun,
  tokens: Tokens,
  accepts: (opening: TokenId, closing: TokenId) => boolean,
): TokenId {
  for (let token = item.first; token < item.after; token = tokens.nexts[token]) {
    const closing = angleEnd(tokens, token);
    if (closing >= item.after && accepts(token, closing)) return closing;
  }
  return NO_NODE;
}

/** What is before any type arguments that end with `last`, as the `Map` in `Map<K, V>`, or else `last` itself. */
export function beforeTypeArguments(last: TokenId, tokens: Tokens): TokenId {
  const opening = angleStart(tokens, last);
  return opening === NO_NODE ? last : tokens.before(opening);
}

/** The last token of what some parentheses call, without its type arguments. */
export function calleeEnd(args: TokenId, tokens: Tokens): TokenId {
  return beforeTypeArguments(tokens.before(args), tokens);
}

/** A run's own tokens, without those between angle brackets. */
export function outsideAngles(run: TokenRun, tokens: Tokens): TokenId[] {
  let depth = 0;
  return Array.from(tokens.nodesOf(run)).filter((token) => {
    if (tokens.is(token, ">")) depth--;
    return (tokens.is(token, "<") ? depth++ : depth) <= 0;
  });
}

export function splitAtCommas(run: TokenRun, tokens: Tokens): TokenRun[] {
  const own = outsideAngles(run, tokens);
  const firsts = own.filter((_token, index) => index === 0 || tokens.has(own[index - 1], Flag.Comma));
  return firsts.map((first, index) => ({ first, after: firsts[index + 1] ?? run.after }));
}
