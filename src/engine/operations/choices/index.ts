import { FlattenError } from "../../model/errors";
import { Kind } from "../../model/kinds";
import { counted, type Report } from "../../model/report";
import { RULES, type Rules } from "../../model/rules";
import type { Target } from "../../model/target";
import type { Steps } from "../../support/steps";
import { prepare, type Request } from "../flatten";
import { Flattener, type Outcome } from "../flatten/flattener";

/** One way to flatten the targets. */
export interface Choice {
  group: "Levels" | "Rules" | "Layout";
  label: string;
  /** How it differs from the rules that it was listed for. */
  change: Partial<Rules>;
  /** What it gives, or why it is refused. */
  result: Report | FlattenError;
}

type Offer = Omit<Choice, "result">;

/** What the targets hold, once every level is open. */
interface TargetSummary {
  levels: number;
  kinds: Set<Kind>;
  hasJsonStrings: boolean;
}

const MAX_LEVELS_LISTED = 9;

/** The targets stay the same whichever choice is made. */
export function* targetsForChoices(request: Request): Steps<Target[]> {
  // Asking for this layout also finds the targets that must not get it.
  return yield* prepare({ ...request, rules: { ...request.rules, layout: "onePerLine" } }).locator.targets();
}

export function outcomeOfChoice(
  { source, rules, defaultStyle }: Request,
  targets: Target[],
  change: Partial<Rules>,
): Steps<Outcome> {
  return new Flattener({ ...rules, ...change }, defaultStyle).flatten(source, targets);
}

function* summarizeTargets(targets: readonly Target[], rules: Rules): Steps<TargetSummary> {
  const flattener = new Flattener({
    ...rules,
    depth: "all",
    keepInnermost: 0,
    strings: "keep",
    nulls: "keep",
    elementType: "any",
  });
  const { opener } = new Flattener(rules);
  const summary: TargetSummary = { levels: 0, kinds: new Set(), hasJsonStrings: false };
  for (const target of targets) {
    const { outline, node } = target;
    const add = (element: number, _text: string | undefined, kind: Kind): void => {
      summary.kinds.add(kind);
      if (kind === Kind.String) summary.hasJsonStrings ||= /^\w*["'`]+\s*\[/.test(outline.coreText(element));
    };
    const { reached } = yield* flattener.visit(target, { add });
    summary.levels = Math.max(
      summary.levels,
      reached,
      rules.strings === "keep" || target.runs ? 0 : opener.heightAround(outline, outline.childrenOf(node)) - 1,
    );
    for (const kind of [Kind.Tuple, Kind.Set, Kind.TypedArray, Kind.Object]) {
      if (outline.kinds.subarray(node + 1, outline.nexts[node]).includes(kind)) summary.kinds.add(kind);
    }
  }
  return summary;
}

function levelOffers(levels: number, { depth }: Rules): Offer[] {
  const depths = new Set(Array.from({ length: Math.min(levels - 1, MAX_LEVELS_LISTED) }, (_unset, index) => index + 1));
  if (depth !== "all" && depth < levels) depths.add(depth);
  return [
    { group: "Levels", label: levels > 1 ? `All levels (${levels})` : "All levels", change: { depth: "all" } },
    ...[...depths].map<Offer>((count) => ({
      group: "Levels",
      label: counted(count, "level"),
      change: { depth: count },
    })),
  ];
}

function ruleOffers({ levels, kinds, hasJsonStrings }: TargetSummary, rules: Rules): Offer[] {
  const offers: Offer[] = [];
  const offer = (label: string, change: Partial<Rules>): void => void offers.push({ group: "Rules", label, change });
  const offerValues = <Name extends "strings" | "objects" | "nulls" | "layout">(
    name: Name,
    values: Rules[Name][],
  ): void => {
    for (const value of values) {
      if (value !== rules[name])
        offers.push({
          group: name === "layout" ? "Layout" : "Rules",
          label: RULES[name].choices[value],
          change: { [name]: value },
        });
    }
  };
  if (rules.keepInnermost > 0) offer("Open the innermost arrays too", { keepInnermost: 0 });
  else if (levels > 1) offer("Keep the innermost arrays", { keepInnermost: 1 });
  if (kinds.has(Kind.Tuple) || kinds.has(Kind.Set) || kinds.has(Kind.TypedArray)) {
    if (rules.iterables.join() === "array")
      offer("Open tuples, sets and typed arrays too", { iterables: RULES.iterables.default });
    else offer("Open only arrays and lists", { iterables: ["array"] });
  }
  if (kinds.has(Kind.Bytes)) offer("Open bytes into integers", { iterables: [...rules.iterables, "bytes"] });
  if (kinds.has(Kind.Null)) offerValues("nulls", ["keep", "drop"]);
  if (kinds.has(Kind.Object)) offerValues("objects", ["keep", "values", "keys", "entries"]);
  if (kinds.has(Kind.String))
    offerValues("strings", hasJsonStrings ? ["keep", "json", "characters"] : ["keep", "characters"]);
  offerValues("layout", ["preserve", "oneLine", "onePerLine"]);
  return offers;
}

function* resultOf(targets: readonly Target[], rules: Rules): Steps<Choice["result"]> {
  const flattener = new Flattener(rules);
  try {
    for (const target of targets) yield* flattener.visit(target);
    return flattener.report;
  } catch (error) {
    if (error instanceof FlattenError) return error;
    throw error;
  }
}

/** The levels that the targets really have, and the rules that matter for what they hold. */
export function* listChoices(targets: readonly Target[], rules: Rules): Steps<Choice[]> {
  const summary = yield* summarizeTargets(targets, rules);
  const choices: Choice[] = [];
  for (const offer of [...levelOffers(summary.levels, rules), ...ruleOffers(summary, rules)]) {
    choices.push({ ...offer, result: yield* resultOf(targets, { ...rules, ...offer.change }) });
  }
  return choices;
}
