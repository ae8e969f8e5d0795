import { Flag, NO_NODE, TokenKind, type TokenId } from "../tree";
import type { Value } from "../types/enclosing-value";
import { isAssignmentSign } from "./assignees";
import { MAX_STATEMENT_TOKENS, type Code } from "./code";

/** The expression that a value lies in, among its siblings. */
export interface Clause {
  first: TokenId;
  /** The `=` or the `return` before it. */
  sign: TokenId;
  /** How many commas are between that `=` or `return` and the value. */
  index: number;
}

export function clauseOf({ first }: Value, code: Code): Clause {
  const { tokens, naming } = code;
  const crossesCommas =
    naming.assignsLists && (code.isAmongStatements(first) || naming.declares(tokens.parentOf(first), tokens));
  const clause = { first, sign: NO_NODE, index: 0 };
  for (let count = 0; count < MAX_STATEMENT_TOKENS; count++) {
    const previous = code.previous(clause.first);
    if (previous === NO_NODE) break;
    if (isAssignmentSign(previous, code) || code.isWord(previous, naming.returns)) return { ...clause, sign: previous };
    if (tokens.has(previous, Flag.Comma) && !crossesCommas) break;
    if (tokens.has(previous, Flag.Comma)) clause.index++;
    clause.first = previous;
  }
  return clause;
}

/** `puts [[1]]` */
export function isCallWithoutParentheses(first: TokenId, code: Code): boolean {
  const { tokens, naming } = code;
  const next = tokens.after(first);
  if (!naming.callsWithoutParentheses || !tokens.isName(first) || next === NO_NODE) return false;
  if (tokens.opener(next) === "{") return true;
  const isArgument = tokens.isOperand(next) || (tokens.is(next, ":") && tokens.ends[next] === tokens.starts[next + 1]);
  return isArgument && tokens.starts[next] > tokens.ends[first] && tokens.kind(next) !== TokenKind.Member;
}

export function lastOfClause(last: TokenId, code: Code): TokenId {
  for (let count = 0; count < MAX_STATEMENT_TOKENS && !code.endsStatement(last); count++) {
    const next = code.tokens.after(last);
    if (next === NO_NODE) break;
    last = next;
  }
  return last;
}

export function commasAfter(last: TokenId, code: Code): number {
  const { tokens } = code;
  let commas = 0;
  for (last = lastOfClause(last, code); tokens.has(last, Flag.Comma) && commas < MAX_STATEMENT_TOKENS; commas++) {
    const next = tokens.nextSibling(last);
    if (next === NO_NODE) break;
    last = lastOfClause(next, code);
  }
  return commas;
}
