import type { Target } from "../../locate/target";
import { attempt, FlattenError, type Rules } from "../../model";
import { prepare } from "../../operations/flatten";
import { Flattener } from "../../operations/flatten/flattener";
import { Opener } from "../../operations/flatten/opener";
import { FlattenTargets } from "../../operations/flatten/targets";
import type { Request } from "../../operations/operation";
import { covers, excerpt, lineEnd, lineStart, type Span, type Steps } from "../../support";
import { isList, NO_NODE } from "../../tree";
import { outermostAround } from "../../types/around";

/** An array to offer, with a cursor that means it. */
export interface Candidate {
  span: Span;
  cursor: Span;
  excerpt: string;
  changes: boolean;
  /** It is one of what may be many on a long line, or in an object that is all on one line. */
  isAmongMany?: boolean;
}

/** How far from the cursor a long line is searched, and for how many brackets. */
const MAX_DISTANCE = 2000;
const MAX_BRACKETS = 200;

function* candidateOf(target: Target, rules: Rules): Steps<Candidate> {
  const { outline, node } = target;
  const span = outline.coreOf(node);
  // If the array has an error, the command reports it once the array is chosen.
  const changes = yield* attempt(new Flattener(rules).visit(target));
  const { start } = outline.insideOf(node);
  return {
    span,
    cursor: outline.detailsOf(node)?.isBare ? span : { start: start - 1, end: start - 1 },
    excerpt: excerpt(outline.source.slice(span.start, span.end)),
    changes: changes instanceof FlattenError || changes.hasChanged,
  };
}

/** The cursor's line or, if a paste has left the cursor on an empty line, the last line above that is not empty. */
function lineNear(source: string, cursor: number): Span {
  const floor = Math.max(0, cursor - MAX_DISTANCE);
  const end = lineEnd(source, cursor, Math.min(source.length, cursor + MAX_DISTANCE));
  const last = floor + source.slice(floor, end).trimEnd().length;
  const isTooFar = (source.slice(last, cursor).match(/\n/g)?.length ?? 0) > 2;
  return { start: isTooFar ? last : lineStart(source, Math.min(last, cursor), floor), end: last };
}

/** The arrays on the line of a cursor that is in none. Those that would change, or else all. */
export function* nearbyArrays(request: Request): Steps<Candidate[]> {
  const { source, selections, rules } = request;
  if (selections.length !== 1 || selections[0].start < selections[0].end) return [];
  const line = lineNear(source, selections[0].start);
  const brackets = Array.from(
    source.slice(line.start, line.end).matchAll(/[[\](){}]/g),
    ({ index }) => line.start + index,
  );
  const distance = (offset: number): number => Math.abs(offset - selections[0].start);
  const nearest = brackets.sort((one, other) => distance(one) - distance(other)).slice(0, MAX_BRACKETS);
  if (nearest.length === 0) return [];
  const cursors = nearest.map((start) => ({ start, end: start }));
  const targets = yield* attempt(prepare({ ...request, selections: cursors }).locator.targets());
  if (targets instanceof FlattenError) {
    if (targets.code === "no-array" && !targets.isPrintout) return [];
    throw targets;
  }
  const candidates: Candidate[] = [];
  const isCut = line.end - line.start >= MAX_DISTANCE || brackets.length > MAX_BRACKETS;
  for (const target of targets) {
    const { outline, node, language } = target;
    const root = outermostAround(outline, node);
    const isInRecord = language.data !== undefined && root !== node && covers(line, outline.spanOf(root));
    candidates.push({ ...(yield* candidateOf(target, rules)), isAmongMany: isCut || isInRecord });
  }
  return candidates.some(({ changes }) => changes) ? candidates.filter(({ changes }) => changes) : candidates;
}

/** The innermost array around a cursor's own that would change, as the list around a record does. */
export function* enclosingArray(target: Target, rules: Rules): Steps<Candidate | undefined> {
  const { outline } = target;
  const rule = new FlattenTargets(new Opener(rules));
  for (let node = outline.parentOf(target.node); node !== NO_NODE; node = outline.parentOf(node)) {
    if (!isList(outline.kind(node))) continue;
    node = rule.climb(outline, node);
    const candidate = yield* candidateOf({ ...target, node }, rules);
    if (candidate.changes) return candidate;
  }
  return undefined;
}
