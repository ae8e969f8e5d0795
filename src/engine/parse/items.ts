import { matchAt } from "../support";
import { Flag, NO_NODE, type TokenId, type TokenRun } from "../tree";
import type { ParseContext } from "./grammar";

/** What is between the commas of a run. */
export function* itemsOf({ first, after }: TokenRun, context: ParseContext): Generator<TokenRun, void> {
  while (first < after) {
    const item = itemAt(first, after, context);
    yield item;
    first = item.after;
  }
}

export function itemAt(first: TokenId, limit: TokenId, context: ParseContext): TokenRun {
  const { tokens, grammar } = context;
  const { flags, nexts } = tokens;
  for (let last = first; ;) {
    while (!(flags[last] & Flag.Comma) && nexts[last] < limit) last = nexts[last];
    const item = { first, after: nexts[last] };
    const further = item.after < limit ? (grammar.tokenPastComma?.(item, context) ?? NO_NODE) : NO_NODE;
    if (further < item.after || further >= limit) return item;
    last = further;
  }
}

/** The only thing between a group's brackets, if there is just one. */
export function soleItem(group: TokenId, context: ParseContext): TokenRun | undefined {
  const { first, after } = context.tokens.contentsOf(group);
  const item = first < after ? itemAt(first, after, context) : undefined;
  return item?.after === after ? item : undefined;
}

/** What is in parentheses that only group it, or else the run itself. */
export function withoutParentheses(run: TokenRun, context: ParseContext): TokenRun {
  const { tokens } = context;
  while (tokens.isSingle(run) && tokens.opener(run.first) === "(" && !tokens.has(run.first, Flag.Unclosed)) {
    const inner = soleItem(run.first, context);
    if (!inner || tokens.has(tokens.lastOf(inner), Flag.Comma)) break;
    run = inner;
  }
  return run;
}

/** An item's key and its value, if a colon separates it. */
export function splitAtColon(item: TokenRun, { tokens }: ParseContext): [TokenRun, TokenRun] | undefined {
  const last = tokens.find(item, (token) => tokens.has(token, Flag.Colon));
  if (last >= item.after) return undefined;
  return [tokens.through(item.first, last), { first: tokens.nexts[last], after: item.after }];
}

/** Whether an element of a group has a key. */
export function hasKeys(group: TokenId, context: ParseContext): boolean {
  const { tokens } = context;
  const { start, mark, unless } = context.grammar.keys ?? {};
  if ((!start && !mark) || !tokens.has(group, Flag.Code)) return false;
  for (const item of itemsOf(tokens.contentsOf(group), context)) {
    const begins = (pattern?: RegExp): boolean =>
      pattern !== undefined && matchAt(pattern, tokens.source, tokens.starts[item.first]) !== undefined;
    if (tokens.isSingle(item)) continue;
    if (begins(start) || (mark && !begins(unless) && tokens.hasText(item, mark))) return true;
  }
  return false;
}
