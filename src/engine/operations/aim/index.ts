import { LANGUAGES } from "../../languages";
import { printout } from "../../languages/printout";
import { isAloneOnItsLines } from "../../locate/printout-refusal";
import { FlattenError } from "../../model/errors";
import { CUT_SHORT } from "../../model/faults";
import { isLiteral, Kind } from "../../model/kinds";
import { NO_NODE } from "../../model/outline";
import type { Report } from "../../model/report";
import type { Rules } from "../../model/rules";
import type { Target } from "../../model/target";
import type { Steps } from "../../support/steps";
import { excerpt, lineEnd, lineStart, type Span } from "../../support/text";
import { prepare } from "../flatten";
import { Flattener } from "../flatten/flattener";
import { FlattenTargets } from "../flatten/targets";
import type { Request } from "../operation";

// What a person most likely meant, where the cursor itself has nothing to flatten.

/** An array to offer, with a cursor that means it. */
export interface Candidate {
  span: Span;
  cursor: Span;
  excerpt: string;
  changes: boolean;
}

/** How far from the cursor a long line is searched, and for how many brackets. */
const MAX_DISTANCE = 2000;
const MAX_BRACKETS = 200;

function* candidateOf(target: Target, rules: Rules): Steps<Candidate> {
  const { outline, node } = target;
  const span = outline.coreOf(node);
  const flattener = new Flattener({
    ...rules,
    nulls: rules.nulls === "error" ? "keep" : rules.nulls,
    elementType: "any",
  });
  // A refusal is for the command to give, once the array is chosen.
  const changes = yield* attempt(flattener.visit(target));
  const { start } = outline.insideOf(node);
  return {
    span,
    cursor: outline.detailsOf(node)?.isBare ? span : { start: start - 1, end: start - 1 },
    excerpt: excerpt(outline.source.slice(span.start, span.end)),
    changes: changes instanceof FlattenError || changes.hasChanged,
  };
}

function* attempt<Result>(steps: Steps<Result>): Steps<Result | FlattenError> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof FlattenError) return error;
    throw error;
  }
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
  for (const target of targets) candidates.push(yield* candidateOf(target, rules));
  return candidates.some(({ changes }) => changes) ? candidates.filter(({ changes }) => changes) : candidates;
}

/** The innermost array around a cursor's own that would change, as the list around a record does. */
export function* enclosingArray(request: Request): Steps<Candidate | undefined> {
  const { selections, rules } = request;
  if (selections.length !== 1 || selections[0].start < selections[0].end || request.path !== undefined)
    return undefined;
  const { locator, flattener } = prepare(request);
  const [target] = yield* locator.targets();
  const { outline } = target;
  const rule = new FlattenTargets(flattener.opener);
  for (let node = outline.parentOf(target.node); node !== NO_NODE; node = outline.parentOf(node)) {
    if (!isLiteral(outline.kind(node))) continue;
    node = rule.climb(outline, node);
    const candidate = yield* candidateOf({ ...target, node }, rules);
    if (candidate.changes) return candidate;
  }
  return undefined;
}

/** What flattening would report, at the cursor or at the one array near it. */
function* reportOf(request: Request): Steps<{ report: Report; targets: Target[] }> {
  let found = yield* attempt(prepare(request).locator.targets());
  if (found instanceof FlattenError && found.code === "no-array" && !found.isPrintout) {
    const selections = (yield* nearbyArrays(request)).map(({ cursor }) => cursor);
    if (selections.length > 0) found = yield* attempt(prepare({ ...request, selections }).locator.targets());
  }
  if (found instanceof FlattenError) throw found;
  const flattener = new Flattener({ ...request.rules, nulls: "keep", elementType: "any" });
  for (const target of found) yield* flattener.visit(target);
  return { report: flattener.report, targets: found };
}

function keptCount({ kept }: Report): number {
  return kept.reduce((sum, { count }) => sum + count, 0);
}

/** Whether a text whose language is only a guess is better read as a printout. */
export function* isPrintout(request: Request): Steps<boolean> {
  if (LANGUAGES.get(request.language)?.language === printout || request.path !== undefined) return false;
  const own = yield* attempt(reportOf(request));
  if (own instanceof FlattenError) return own.isPrintout === true;
  // In a program, the program's language decides.
  const spans = own.targets.map(({ outline, node }) => outline.coreOf(node));
  if (!spans.every((span) => isAloneOnItsLines(request.source, span))) return false;
  const text = request.source.slice(spans[0].start, spans[spans.length - 1].end);
  // Braces in braces would be sets to Python, which cannot hold sets.
  const readsOtherwise = /^\{\s*\{/.test(text) && own.targets[0].outline.kind(own.targets[0].node) === Kind.Set;
  if (keptCount(own.report) === 0 && !readsOtherwise && !/\(|\.\.\.|\[(?:Array|Object|Function)/.test(text))
    return false;
  const printed = yield* attempt(reportOf({ ...request, language: "plaintext" }));
  if (printed instanceof FlattenError) return printed.message === CUT_SHORT;
  return (
    readsOtherwise || keptCount(printed.report) < keptCount(own.report) || printed.report.elements > own.report.elements
  );
}
