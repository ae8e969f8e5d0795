import { runsOf, type Target } from "../../locate/target";
import { emptyReport, type IterableKind, type KeptReason, type Note } from "../../model";
import { flatCallOn, type FoundCall } from "../../parse/flat-calls";
import { StepBudget, type Steps } from "../../support";
import type { FixUp } from "../../types/flattening";
import { removalOf } from "./call-removal";
import { CallSurvey, keptByCall } from "./call-survey";
import { Filter } from "./filter";
import { Opener } from "./opener";
import { Walk } from "./walk";

/** How one target is flattened, given the flattening call on it. */
export interface Plan {
  opener: Opener;
  call?: FoundCall;
  /** The whole expression keeps its value, so nothing that uses it is affected. */
  keepsValue?: boolean;
  /** What removes the call. */
  removal?: Pick<FixUp, "edits" | "reindent">;
  /** Why the target is left alone. */
  skipped?: KeptReason;
  /** What there is to say about the call. */
  note?: Note;
}

export const ALL_LISTS: readonly IterableKind[] = ["array", "tuple", "set", "typedArray"];

/** Gives nothing if the rules drop or split an element, since no call does that. */
function* surveyOf(target: Target, call: FoundCall, opener: Opener): Steps<CallSurvey | undefined> {
  const { outline, node } = target;
  const [survey, filter] = [new CallSurvey(call, outline), new Filter(target, opener.rules, emptyReport())];
  const budget = new StepBudget();
  for (const visitor of [filter, survey])
    for (const run of runsOf(target)) yield* new Walk(outline, opener, visitor, budget).inTarget(node, run);
  return filter.altersElements ? undefined : survey;
}

/** Does what the call would do. Gives nothing if the rules ask for something else. */
function* planInPlaceOf(call: FoundCall, target: Target, ordinary: Opener): Steps<Plan | undefined> {
  const { outline } = target;
  const { rules } = ordinary;
  if (target.runs || (rules.depth !== "all" && rules.depth < call.depth)) return undefined;
  const depth = call.depth === Infinity ? "all" : call.depth;
  const opener = new Opener(
    { ...rules, depth, iterables: [...ALL_LISTS, ...rules.iterables] },
    (own, node) => ordinary.veto?.(own, node) ?? (own === outline ? keptByCall(call, own, node) : undefined),
  );
  const survey = yield* surveyOf(target, call, opener);
  if (!survey || survey.stopsShort) return undefined;
  const removal = survey.replacesCall ? removalOf(target, call) : undefined;
  if (removal) return { opener, call, keepsValue: true, removal };
  const reason = survey.replacesCall ? "callHasMarks" : "callHasWork";
  if (!survey.keepsResult) return { opener, call, skipped: reason };
  return { opener, call, keepsValue: true, note: { code: "callStays", name: call.name, reason } };
}

/** @param opener what the rules alone would flatten */
export function* planFor(target: Target, opener: Opener): Steps<Plan> {
  const call = flatCallOn(target.outline, target.node, target.language);
  if (!call) return { opener };
  const inPlaceOfCall = yield* planInPlaceOf(call, target, opener);
  if (inPlaceOfCall && opener.rules.flatCalls === "remove") return inPlaceOfCall;
  const keepsValue = (yield* surveyOf(target, call, opener))?.keepsResult === true;
  // A call that changes the result gets a warning instead.
  const isIdle = keepsValue && inPlaceOfCall?.removal !== undefined;
  return { opener, call, keepsValue, note: isIdle ? { code: "idleCall", name: call.name } : undefined };
}
