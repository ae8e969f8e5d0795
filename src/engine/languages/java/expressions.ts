import { angleEnd } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { marks, type Operators } from "../../parse/operators";
import { isGroup, NO_NODE, TokenKind, type TokenId, type TokenRun } from "../../tree";

/** Whether `<` and `>` are around type arguments. If they compared, an operand would have to follow. */
export function areTypeArguments(opening: TokenId, closing: TokenId, tokens: Tokens): boolean {
  const previous = tokens.before(opening);
  if (tokens.is(previous, ".") || tokens.is(previous, "::") || tokens.is(previous, "new")) return true;
  if (!tokens.isName(previous)) return false;
  const word = tokens.before(previous);
  if (["new", "instanceof", "final"].some((text) => tokens.is(word, text))) return true;
  if (word !== NO_NODE && (tokens.text(word).endsWith(".new") || tokens.is(tokens.before(word), "@"))) return true;
  const next = tokens.after(closing);
  return next === NO_NODE || tokens.is(next, "::") || tokens.is(next, "&") || tokens.opener(next) === "[";
}

export function typeArgumentsEnd(token: TokenId, tokens: Tokens): TokenId {
  const closing = angleEnd(tokens, token);
  return closing !== NO_NODE && areTypeArguments(token, closing, tokens) ? closing : NO_NODE;
}

function mayBeCast(token: TokenId, tokens: Tokens): boolean {
  const previous = tokens.before(token);
  const isCall = previous !== NO_NODE && tokens.isOperand(previous) && tokens.opener(previous) !== "(";
  return tokens.opener(token) === "(" && !isCall && tokens.isName(token + 1);
}

function beginsOperand(token: TokenId, tokens: Tokens): boolean {
  return !tokens.isMember(token) && tokens.opener(token) !== "[" && !/^(?:\+\+|--)$/.test(tokens.mark(token));
}

export const JAVA_OPERATORS: Operators = {
  // The second `>` of a shift comes where an operand would.
  prefix: marks("+ - ++ -- ! ~ new > >="),
  infix: marks("+ - * / % & | ^ && || << < > <= >= == != ? -> . = += -= *= /= %= &= |= ^= <<="),
  unchecked: marks("instanceof :: @"),
  adjoins: (previous, token, tokens) =>
    (mayBeCast(previous, tokens) && beginsOperand(token, tokens)) ||
    (tokens.opener(token) === "{" && tokens.kind(previous) === TokenKind.Group) ||
    (!isGroup(tokens.kind(previous)) && tokens.text(previous).endsWith(".new")),
  skips: typeArgumentsEnd,
  isUnchecked: (group, tokens) => tokens.is(tokens.after(group), "->"),
};

/** The operators of an expression's own level, without the angle brackets of its types. */
export function operatorsOf({ first, after }: TokenRun, tokens: Tokens): string[] {
  const found: string[] = [];
  for (let token = first; token < after; token = tokens.skip(token)) {
    const closing = typeArgumentsEnd(token, tokens);
    if (closing !== NO_NODE) token = closing;
    else if (!tokens.isOperand(token) && !tokens.is(token, ".") && !tokens.is(token, "new"))
      found.push(tokens.text(token));
  }
  return found;
}

export function castType({ first, after }: TokenRun, tokens: Tokens): string | undefined {
  const operand = tokens.skip(first);
  if (operand >= after || !mayBeCast(first, tokens) || !beginsOperand(operand, tokens)) return undefined;
  const { start, end } = tokens.between(first);
  return tokens.source.slice(start, end).trim();
}
