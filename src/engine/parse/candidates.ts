import type { Tokens } from "../lex/tokens";
import { checkCount } from "../model";
import { StepBudget, type Steps } from "../support";
import { Flag, isGroup, Kind, NO_NODE, type AnyKind, type TokenId, type TokenRun } from "../tree";
import { MAX_HEAD_LENGTH } from "./calls";
import { containerStart } from "./containers";
import { describe } from "./describe";
import type { Children, ParseContext, ParsedNode } from "./grammar";
import { passThrough } from "./nodes";
import type { Wanted } from "./parser";

/** Marks a group and the groups around it. */
function markWithParents(tokens: Tokens, group: TokenId): void {
  const { flags } = tokens;
  for (let around = group; around !== NO_NODE && !(flags[around] & Flag.Candidate); around = tokens.parentOf(around))
    flags[around] |= Flag.Candidate;
}

/** Whether a group ends a container that touches a selection, as the `(…)` of `new Set(…)` does. */
function endsContainerInFocus(group: TokenId, context: ParseContext, wantsBraces: boolean): boolean {
  const { tokens, focus } = context;
  const kind = tokens.kind(group);
  if (!isGroup(kind) || (kind === Kind.Object && !wantsBraces)) return false;
  const first = containerStart(group, context);
  return first !== NO_NODE && focus.touches(tokens.starts[first], tokens.ends[group]);
}

/** In data, an array that lies wholly in a selection is itself a target. */
function isSelectedDataArray(group: TokenId, { tokens, focus, isData }: ParseContext, wanted: Wanted): boolean {
  return (
    isData && tokens.kind(group) === Kind.Array && !wanted.accepts(Kind.Object) && focus.covers(tokens.spanOf(group))
  );
}

/** Marks the groups that may end a container that is wanted and in focus, and all the groups around them. */
export function* markCandidates(context: ParseContext, wanted: Wanted): Steps<void> {
  const { tokens, focus, grammar } = context;
  const { kinds, starts, ends, nexts } = tokens;
  const wantsBraces = wanted.accepts(Kind.Object) || grammar.lexicon.bracesWithoutColons !== undefined;
  const budget = new StepBudget();
  // Tokens before these are inside a marked container, and inside a target in data.
  let afterMarked = 0;
  let afterTarget = 0;
  let outermostCount = 0;
  for (let token = 0; token < tokens.size;) {
    if (budget.isUsedUp()) yield;
    const group = token++;
    const kind: AnyKind = kinds[group];
    if (!isGroup(kind) && nexts[group] === token) continue;
    const isPlainInTarget = group < afterTarget && tokens.isPlain(group) && !focus.hasEdgeIn(tokens.spanOf(group));
    if (isPlainInTarget || !focus.touches(starts[group] - MAX_HEAD_LENGTH, ends[group])) {
      token = nexts[group];
      continue;
    }
    if (!endsContainerInFocus(group, context, wantsBraces)) continue;
    const isLoneArray = kind === Kind.Array && group >= afterMarked;
    if (wanted.onlyNested && isLoneArray && !tokens.holds(group, (own) => isGroup(own) || own === Kind.Hole)) continue;
    if (group >= afterMarked && !context.isData) checkCount("targetsInCode", ++outermostCount);
    afterMarked = Math.max(afterMarked, nexts[group]);
    if (isSelectedDataArray(group, context, wanted)) afterTarget = Math.max(afterTarget, nexts[group]);
    markWithParents(tokens, group);
  }
}

/**
 * Finds the containers in code whose tokens alone show where they are.
 * @param describeFound takes a container's tokens and its brackets, and may skip it
 */
export function* searchTokens(
  { first, after }: TokenRun,
  context: ParseContext,
  describeFound: (run: TokenRun, group: TokenId) => ParsedNode | undefined = (run) => describe(run, context),
): Children {
  const { tokens, grammar } = context;
  for (let token = first; token < after; token = tokens.nexts[token]) {
    if (!tokens.has(token, Flag.Candidate)) {
      yield;
      continue;
    }
    const start = !isGroup(tokens.kind(token)) ? NO_NODE : containerStart(token, context);
    if (start >= first) yield describeFound(tokens.through(start, token), token);
    else yield passThrough(token, context, (contents) => grammar.search(contents, context));
  }
}
