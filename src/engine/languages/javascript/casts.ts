import { angleEnd } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import type { ParseContext } from "../../parse/grammar";
import { withoutParentheses } from "../../parse/items";
import { marks } from "../../parse/operators";
import { Flag, NO_NODE, type TokenId, type TokenRun } from "../../tree";

/** What is before a part of a type, or between two. */
const JOINS: ReadonlySet<string> = marks("| & => abstract infer keyof new readonly typeof unique");

export function isCastWord(token: TokenId, tokens: Tokens): boolean {
  return tokens.is(token, "as") || tokens.is(token, "satisfies");
}

/** The last token of the type that begins with `first`, or else `NO_NODE`. */
export function typeEnd(first: TokenId, tokens: Tokens): TokenId {
  let last = NO_NODE;
  for (let token = first; token !== NO_NODE; token = tokens.after(token)) {
    const opener = tokens.opener(token);
    const continues = opener === "[" ? !tokens.startsLine(token) : tokens.isMember(token);
    if (tokens.is(token, "<")) {
      token = angleEnd(tokens, token);
      if (token === NO_NODE) return NO_NODE;
      if (last !== NO_NODE) last = token;
    } else if (!opener && JOINS.has(tokens.text(token)) && (last === NO_NODE || !tokens.isOperand(token)))
      last = NO_NODE;
    else if (last === NO_NODE && !tokens.isOperand(token) && !tokens.is(token, "void")) break;
    else if (last === NO_NODE || continues || tokens.is(last, "import")) last = token;
    else break;
  }
  return last;
}

/** The value in `value as Type` or `value satisfies Type`, if that is all that the run is. */
export function beforeCast(run: TokenRun, tokens: Tokens): TokenRun | undefined {
  const word = tokens.find({ first: tokens.skip(run.first), after: run.after }, (token) => isCastWord(token, tokens));
  if (word >= run.after || tokens.startsLine(word)) return undefined;
  let last = word - 1;
  for (let next = word; next < run.after && isCastWord(next, tokens); next = tokens.skip(last)) {
    last = typeEnd(tokens.after(next), tokens);
    if (last === NO_NODE || tokens.has(last, Flag.Colon)) return undefined;
  }
  return tokens.skip(last) === run.after ? { first: run.first, after: word } : undefined;
}

/** The value in `<Type>value`. */
function afterCast({ first, after }: TokenRun, tokens: Tokens): TokenRun | undefined {
  const closing = angleEnd(tokens, first);
  return closing !== NO_NODE && closing + 1 < after ? { first: closing + 1, after } : undefined;
}

/** An expression without the parentheses and casts around it. */
export function withoutCasts(run: TokenRun, context: ParseContext): TokenRun {
  for (;;) {
    const bare = withoutParentheses(run, context);
    const inner = context.tokens.isSingle(bare)
      ? undefined
      : (beforeCast(bare, context.tokens) ?? afterCast(bare, context.tokens));
    if (!inner) return bare;
    run = inner;
  }
}
