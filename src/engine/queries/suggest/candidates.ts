import { languageEntry } from "../../languages";
import { mergeTargets } from "../../locate/merge";
import { objectTargets } from "../../locate/objects";
import type { Target } from "../../locate/target";
import { attempt, Failure, type Noun, type Rules } from "../../model";
import { prepare, prepareToFlatten } from "../../operations/flatten";
import { Flattener } from "../../operations/flatten/flattener";
import { Opener } from "../../operations/flatten/opener";
import { FlattenTargets } from "../../operations/flatten/targets";
import { locatorFor, type Request } from "../../operations/operation";
import { covers, excerpt, lineEnd, lineStart, type Offset, type Span, type Steps } from "../../support";
import { NO_NODE } from "../../tree";
import { outermostAround } from "../../types/enclosing-value";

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
    changes: changes instanceof Failure || changes.hasChanged,
  };
}

/** What Node and irb print after a call that printed, and then a prompt with nothing typed after it. */
const END_OF_SESSION = /(?<=\n)(?:(?:undefined|=> nil)\s*)?(?:(?:>>>|>|In \[\d+\]:|irb\S*>)\s*)?$/;

/** The cursor's line or, if a paste has left the cursor on an empty line or a prompt, the last line of text above. */
function lineNear({ source, file, language }: Request, cursor: Offset): Span {
  const floor = Math.max(0, cursor - MAX_DISTANCE);
  const end = lineEnd(source, cursor, Math.min(source.length, cursor + MAX_DISTANCE));
  const entry = languageEntry(language);
  const isSavedCode = file !== undefined && (entry?.findBlocks ?? entry?.language?.naming) !== undefined;
  if (isSavedCode) return { start: lineStart(source, cursor, floor), end };
  const last = floor + source.slice(floor, end).replace(END_OF_SESSION, "").trimEnd().length;
  const isTooFar = (source.slice(last, cursor).match(/\n(?!undefined|=> nil)/g)?.length ?? 0) > 2;
  return { start: isTooFar ? last : lineStart(source, Math.min(last, cursor), floor), end: last };
}

/** A cursor's line, and a cursor at each of the brackets on it that are nearest to the first. */
function bracketsNear(request: Request, cursor: Offset): { line: Span; cursors: Span[]; isCut: boolean } {
  const line = lineNear(request, cursor);
  const text = request.source.slice(line.start, line.end);
  const brackets = Array.from(text.matchAll(/[[\](){}]/g), ({ index }) => line.start + index);
  const nearest = brackets.sort((one, other) => Math.abs(one - cursor) - Math.abs(other - cursor));
  return {
    line,
    cursors: nearest.slice(0, MAX_BRACKETS).map((start) => ({ start, end: start })),
    isCut: text.length >= MAX_DISTANCE || brackets.length > MAX_BRACKETS,
  };
}

/** For each cursor, the arrays on its line: those that would change, or else all. The text is read once for all. */
function* arraysNearEach(request: Request, offsets: readonly Offset[]): Steps<Candidate[][]> {
  const lines = offsets.map((offset) => bracketsNear(request, offset));
  const selections = lines.flatMap(({ cursors }) => cursors);
  if (selections.length === 0) return lines.map(() => []);
  const { locator } = prepare({ ...request, selections });
  const all = yield* attempt(locator.targets());
  if (all instanceof Failure) {
    if (all.foundNothing) return lines.map(() => []);
    throw all;
  }
  const starts = new Set(all.map(({ outline, node }) => outline.starts[node]));
  const found = yield* locator.targetsOfEach();
  const result: Candidate[][] = [];
  let next = 0;
  for (const { line, cursors, isCut } of lines) {
    const own = found.slice(next, (next += cursors.length)).flatMap((each) => (Array.isArray(each) ? each : []));
    const candidates: Candidate[] = [];
    for (const target of mergeTargets(own)) {
      const { outline, node, language } = target;
      if (!starts.has(outline.starts[node])) continue;
      const root = outermostAround(outline, node);
      const isInRecord = language.data !== undefined && root !== node && covers(line, outline.spanOf(root));
      candidates.push({ ...(yield* candidateOf(target, request.rules)), isAmongMany: isCut || isInRecord });
    }
    result.push(candidates.some(({ changes }) => changes) ? candidates.filter(({ changes }) => changes) : candidates);
  }
  return result;
}

/** The arrays on the line of a lone cursor that is in none. */
export function* nearbyArrays(request: Request): Steps<Candidate[]> {
  const [selection, ...others] = request.selections;
  const isLoneCursor = selection !== undefined && others.length === 0 && selection.start === selection.end;
  return isLoneCursor ? (yield* arraysNearEach(request, [selection.start]))[0] : [];
}

/** The innermost array around a cursor's own that would change, as the list around a record does. */
export function* enclosingArray(target: Target, rules: Rules): Steps<Candidate | undefined> {
  const { outline } = target;
  const rule = new FlattenTargets(new Opener(rules));
  for (let node = outline.parentOf(target.node); node !== NO_NODE; node = outline.parentOf(node)) {
    if (!outline.isList(node)) continue;
    node = rule.climb(outline, node);
    const candidate = yield* candidateOf({ ...target, node }, rules);
    if (candidate.changes) return candidate;
  }
  return undefined;
}

/** For each selection, whether it means something. An error there counts, as the command will report it. */
export function* whichFindTargets(request: Request, noun: Noun): Steps<boolean[]> {
  const locator = noun === "array" ? prepareToFlatten(request).locator : locatorFor(request, objectTargets(request));
  return (yield* locator.targetsOfEach()).map((found) => !Array.isArray(found) || found.length > 0);
}

/** The arrays on the line of each cursor that is in none, by the cursor's index among the selections. */
export function* arraysBesideCursors(request: Request): Steps<Map<number, Candidate[]>> {
  const { selections } = request;
  const findsTarget = yield* whichFindTargets(request, "array");
  const beside = [...selections.keys()].filter(
    (index) => !findsTarget[index] && selections[index].start === selections[index].end,
  );
  const nearby = yield* arraysNearEach(
    request,
    beside.map((index) => selections[index].start),
  );
  return new Map(beside.map((index, position) => [index, nearby[position]]));
}
