import { attempt, Failure } from "../../model";
import { prepareToFlatten } from "../../operations/flatten";
import type { Request } from "../../operations/operation";
import type { Steps } from "../../support";
import { findPatterns, type Pattern } from "../patterns";
import { enclosingArray, nearbyArrays, type Candidate } from "./candidates";
import { arraysBesideCursors } from "./cursors";

/** What a person most likely meant, where the selections themselves have nothing to flatten. */
export type Suggestion =
  | { at: "selections" }
  | { at: "nearby"; candidates: Candidate[] }
  /** For several cursors: the arrays on the line of each that is in none, by its index. */
  | { at: "besideCursors"; candidates: Map<number, Candidate[]> }
  | { at: "enclosing"; candidate: Candidate }
  | { at: "patterns"; patterns: Pattern[]; hasOwnTarget: boolean };

function* suggestPastEmptyPlace(request: Request): Steps<Suggestion> {
  const candidates = yield* nearbyArrays(request);
  const isClear = candidates.length === 1 && candidates[0].changes && !candidates[0].isAmongMany;
  const patterns = isClear ? [] : yield* findPatterns(request);
  if (patterns.length > 0) return { at: "patterns", patterns, hasOwnTarget: false };
  return candidates.length > 0 ? { at: "nearby", candidates } : { at: "selections" };
}

/** @param needsChange whether an array that would not change is of no use to the command */
export function* suggestTargets(request: Request, needsChange: boolean): Steps<Suggestion> {
  const { selections, rules, path } = request;
  if (path !== undefined) return { at: "selections" };
  const beside = selections.length > 1 ? [...(yield* arraysBesideCursors(request))] : [];
  const withArrays = beside.filter(([, candidates]) => candidates.length > 0);
  if (withArrays.length > 0) return { at: "besideCursors", candidates: new Map(withArrays) };
  const { locator, flattener } = prepareToFlatten(request);
  const targets = yield* attempt(locator.targets());
  if (targets instanceof Failure)
    return targets.foundNothing ? yield* suggestPastEmptyPlace(request) : { at: "selections" };
  if (!needsChange || rules.layout !== "preserve" || rules.depth === 0) return { at: "selections" };
  for (const target of targets) {
    const filter = yield* attempt(flattener.visit(target));
    if (filter instanceof Failure || filter.hasChanged) return { at: "selections" };
  }
  const isCursor = selections.length === 1 && selections[0].start === selections[0].end;
  const candidate = isCursor ? yield* enclosingArray(targets[0], rules) : undefined;
  if (candidate) return { at: "enclosing", candidate };
  const isOwn = ({ spans, count }: Pattern): boolean =>
    count === 1 && targets.some(({ outline, node }) => outline.starts[node] === spans[0].start);
  const patterns = (yield* findPatterns(request)).filter((pattern) => !isOwn(pattern));
  return patterns.length > 0 ? { at: "patterns", patterns, hasOwnTarget: true } : { at: "selections" };
}
