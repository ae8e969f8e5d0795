import { objectTargets } from "../../locate/objects";
import { spansOf } from "../../locate/target";
import { attempt, Failure, firstFinding } from "../../model";
import { prepareToFlatten } from "../../operations/flatten";
import { locatorFor, type Request } from "../../operations/operation";
import type { Span, Steps } from "../../support";
import { findPatterns, type Pattern } from "../patterns";
import { arraysBesideCursors, enclosingArray, nearbyArrays, type Candidate } from "./candidates";

/** What a person most likely meant, where the selections themselves have nothing to flatten. */
export type Suggestion =
  | { at: "selections" }
  /** The arrays on the line of each cursor that is in none, by its index. */
  | { at: "nearby"; candidates: Map<number, Candidate[]> }
  | { at: "enclosing"; inner: Span; cursor: Span }
  | { at: "patterns"; patterns: Pattern[]; hasOwnTarget: boolean };

function* suggestPastEmptyPlace(request: Request): Steps<Suggestion> {
  const candidates = yield* nearbyArrays(request);
  const isClear = candidates.length === 1 && candidates[0].changes && !candidates[0].isAmongMany;
  const patterns = isClear ? [] : yield* findPatterns(request);
  if (patterns.length > 0) return { at: "patterns", patterns, hasOwnTarget: false };
  return candidates.length > 0 ? { at: "nearby", candidates: new Map([[0, candidates]]) } : { at: "selections" };
}

/** @param needsChange whether an array that would not change is of no use to the command */
export function* suggestTargets(request: Request, needsChange: boolean): Steps<Suggestion> {
  const { selections, rules, path } = request;
  if (path !== undefined) return { at: "selections" };
  const beside = selections.length > 1 ? [...(yield* arraysBesideCursors(request))] : [];
  const withArrays = beside.filter(([, candidates]) => candidates.length > 0);
  if (withArrays.length > 0) return { at: "nearby", candidates: new Map(withArrays) };
  const { locator, flattener } = prepareToFlatten(request);
  const targets = yield* attempt(locator.targets());
  if (targets instanceof Failure)
    return targets.foundNothing ? yield* suggestPastEmptyPlace(request) : { at: "selections" };
  if (!needsChange || rules.layout !== "preserve" || rules.depth === 0) return { at: "selections" };
  for (const target of targets) {
    const filter = yield* attempt(flattener.visit(target));
    if (filter instanceof Failure || filter.hasChanged) return { at: "selections" };
  }
  if (firstFinding(flattener.report, "callStays")) return { at: "selections" };
  const isCursor = selections.length === 1 && selections[0].start === selections[0].end;
  const candidate = isCursor ? yield* enclosingArray(targets[0], rules) : undefined;
  if (candidate) return { at: "enclosing", inner: spansOf(targets[0])[0], cursor: candidate.cursor };
  const isOwn = ({ spans, count }: Pattern): boolean =>
    count === 1 && targets.some(({ outline, node }) => outline.starts[node] === spans[0].start);
  const patterns = (yield* findPatterns(request)).filter((pattern) => !isOwn(pattern));
  return patterns.length > 0 ? { at: "patterns", patterns, hasOwnTarget: true } : { at: "selections" };
}

/** Where a text's only outermost object is, if it has just one. */
export function* soleObject(request: Request): Steps<Span | undefined> {
  const whole = { ...request, selections: [{ start: 0, end: request.source.length }] };
  const targets = yield* attempt(locatorFor(whole, objectTargets(whole)).targets());
  return targets instanceof Failure || targets.length > 1 ? undefined : targets[0].outline.coreOf(targets[0].node);
}
