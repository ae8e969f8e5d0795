import type { Tokens } from "../lex/tokens";
import { Pace, type Steps } from "../support/steps";
import { Flag } from "../tree/flags";
import { Kind } from "../tree/kinds";
import { NO_NODE, type Run } from "../tree/outline";
import type { Seeks } from "./language";
import { describe, passThrough } from "./nodes";
import type { Parts, Reading } from "./syntax";

/** How far before its last group a container can begin, as `new Set<number>(…)` does. */
export const MAX_HEAD_LENGTH = 400;

function holdsOnlyScalars(tokens: Tokens, group: number): boolean {
  return !tokens.some(
    tokens.contentsOf(group),
    (token) => tokens.kind(token) >= Kind.Group || tokens.kind(token) === Kind.Hole,
  );
}

/** Marks the groups that may end a container that is sought and in focus, and all the groups around them. */
export function* markSought(reading: Reading, seeks: Seeks): Steps<void> {
  const { tokens, focus, syntax } = reading;
  const { kinds, flags, starts, ends, nexts } = tokens;
  const seeksBraces = seeks.accepts(Kind.Object) || syntax.dialect.bracesWithoutColons !== undefined;
  const pace = new Pace();
  let afterMarked = 0;
  for (let token = 0; token < tokens.size;) {
    if (pace.isDue()) yield;
    const group = token++;
    const kind: Kind = kinds[group];
    if (kind < Kind.Group && nexts[group] === token) continue;
    if (!focus.touches(starts[group] - MAX_HEAD_LENGTH, ends[group])) {
      token = nexts[group];
      continue;
    }
    if (kind < Kind.Group || (kind === Kind.Object && !seeksBraces)) continue;
    const first = syntax.containerStart(group, reading);
    if (first === NO_NODE || !focus.touches(starts[first], ends[group])) continue;
    const isLoneArray = kind === Kind.Array && group >= afterMarked;
    if (seeks.onlyNested && isLoneArray && holdsOnlyScalars(tokens, group)) continue;
    afterMarked = Math.max(afterMarked, nexts[group]);
    for (let around = group; around !== NO_NODE && !(flags[around] & Flag.Sought); around = tokens.parentOf(around))
      flags[around] |= Flag.Sought;
  }
}

/** Finds the containers in code whose tokens alone show where they are. */
export function* searchTokens({ first, after }: Run, reading: Reading): Parts {
  const { tokens, syntax } = reading;
  for (let token = first; token < after; token = tokens.nexts[token]) {
    if (!tokens.has(token, Flag.Sought)) {
      yield;
      continue;
    }
    const start = tokens.kind(token) < Kind.Group ? NO_NODE : syntax.containerStart(token, reading);
    if (start >= first) yield describe(tokens.through(start, token), reading);
    else yield passThrough(token, reading, (contents) => syntax.search(contents, reading));
  }
}
