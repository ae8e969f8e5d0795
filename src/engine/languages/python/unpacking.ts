import type { Tokens } from "../../lex/tokens";
import { searchTokens } from "../../parse/candidates";
import type { Children, ParseContext } from "../../parse/grammar";
import { itemsOf, withoutParentheses } from "../../parse/items";
import { MAX_CHECKED_DEPTH } from "../../parse/operators";
import { Flag, NO_NODE, type Run } from "../../tree";
import { isComputed } from "./describe";

/** The names of a pattern, without the brackets around them. */
function namesOf(pattern: Run, tokens: Tokens): Run {
  const isBracketed =
    tokens.isSingle(pattern) && tokens.opener(pattern.first) && !tokens.has(pattern.first, Flag.Comma);
  return isBracketed ? tokens.contentsOf(pattern.first) : pattern;
}

export function unpacks(pattern: Run, tokens: Tokens): boolean {
  if (tokens.isSingle(pattern) && tokens.opener(pattern.first) === "[") return true;
  return tokens.hasComma(namesOf(pattern, tokens));
}

export function isSelectedAlone(value: Run, { tokens, focus }: ParseContext): boolean {
  const sign = tokens.starts[value.first - 1];
  return focus.covers(tokens.spanOfRun(value)) && !focus.touches(sign, sign);
}

/** A tuple that is being unpacked must keep its length. What it holds is free, unless that is unpacked too. */
export function* searchUnpacked(value: Run, pattern: Run, context: ParseContext, depth: number = 0): Children {
  const { tokens } = context;
  const inner = withoutParentheses(value, context);
  const isBare = depth === 0 && tokens.hasComma(inner);
  const isTuple = tokens.isSingle(inner) && tokens.opener(inner.first) === "(" && !isComputed(inner.first, tokens);
  if (!isBare && !isTuple) return yield* searchTokens(value, context);
  const names = itemsOf(namesOf(pattern, tokens), context);
  for (const item of itemsOf(isBare ? inner : tokens.contentsOf(inner.first), context)) {
    const name = names.next();
    const group = name.done ? NO_NODE : name.value.first;
    const isNested =
      depth < MAX_CHECKED_DEPTH && tokens.opener(group) !== undefined && unpacks(tokens.contentsOf(group), tokens);
    yield* isNested ? searchUnpacked(item, tokens.contentsOf(group), context, depth + 1) : searchTokens(item, context);
  }
}
