import { tokensOf } from "../lex/tokens";
import { isBraces } from "../locate/objects";
import type { Target } from "../locate/target";
import {
  attempt,
  Failure,
  firstFinding,
  fixTo,
  showValue,
  type CollectionForm,
  type Fix,
  type Report,
  type RuleName,
  type Rules,
} from "../model";
import { prepare } from "../operations/flatten";
import { Flattener } from "../operations/flatten/flattener";
import { flattenToo, ITERABLES } from "../operations/flatten/iterables";
import { Opener } from "../operations/flatten/opener";
import { withOptions, type Edited, type Request } from "../operations/operation";
import { flatCallOn } from "../parse/flat-calls";
import { calledIn } from "../parse/inner-lists";
import { counted, excerpt, type Steps } from "../support";
import { Flag, isList, keyName, Kind, NO_NODE, type NodeId, type Outline } from "../tree";

/** One way to flatten the targets, or to make a table. */
export interface Choice extends Fix {
  /** The heading that it is listed under. */
  group: string;
  /** The size of its result, or why it fails. Absent if it was not tried. */
  result?: string | Failure;
}

/** What the targets contain once fully flattened. */
interface TargetSummary {
  levels: number;
  kinds: Set<Kind>;
  hasJsonStrings: boolean;
  /** A block of YAML has one layout only. */
  takesLayouts: boolean;
  hasFlatCall: boolean;
  /** The keys under which objects hold objects like themselves. */
  treeKeys: Set<string>;
  /** The calls among the elements, each with where its own elements would be. */
  calls: Map<string, CollectionForm>;
}

const MAX_LEVELS_LISTED = 9;
const MAX_CALLS_LISTED = 5;
/** In a longer text, a choice's result is compared by its counts alone. */
const MAX_LENGTH_COMPARED = 500_000;

function noteCall({ calls }: TargetSummary, outline: Outline, element: NodeId): void {
  const call = calls.size < MAX_CALLS_LISTED ? calledIn(outline, element) : undefined;
  if (!call || calls.has(call.name)) return;
  const tokens = tokensOf(outline);
  const hasSeveral = tokens.someChild(
    call.args,
    (token) => tokens.has(token, Flag.Comma) && tokens.nextSibling(token) !== NO_NODE,
  );
  if (hasSeveral || outline.whyKept(element)) calls.set(call.name, hasSeveral ? "arguments" : "firstArgument");
}

function noteTreeKeys({ treeKeys }: TargetSummary, outline: Outline, object: NodeId): void {
  const isPlain = (node: NodeId): boolean => isBraces(outline, node) && !outline.whyKept(node);
  const namesOf = (node: NodeId): (string | undefined)[] =>
    Array.from(outline.keysOf(node), (key) => keyName(outline, key));
  for (const key of isPlain(object) && treeKeys.size < MAX_CALLS_LISTED ? outline.keysOf(object) : []) {
    const name =
      outline.isList(key + 1) && !outline.isEmpty(key + 1) && isPlain(key + 2) ? keyName(outline, key) : undefined;
    if (!name || treeKeys.has(name)) continue;
    const own = new Set(namesOf(object));
    if (namesOf(key + 2).some((each) => own.has(each))) treeKeys.add(name);
  }
}

export function* targetsForChoices(request: Request): Steps<Target[]> {
  // Asking for this layout also finds the targets that must not get it.
  return yield* prepare(withOptions(request, { layout: "onePerLine" })).locator.targets();
}

/**
 * The targets stay the same whichever choice is made, unless it changes how calls are read or how far a cursor climbs.
 */
export function* targetsOfChoice(request: Request, targets: Target[], change: Partial<Rules>): Steps<Target[]> {
  const mayDiffer = change.collections !== undefined || change.children !== undefined;
  return mayDiffer ? yield* targetsForChoices(withOptions(request, change)) : targets;
}

export function* outcomeOfChoice(request: Request, targets: Target[], change: Partial<Rules>): Steps<Edited> {
  const flattener = new Flattener({ ...request.rules, ...change }, request.defaultStyle);
  return yield* flattener.flatten(request, yield* targetsOfChoice(request, targets, change));
}

function* summarizeTargets(targets: readonly Target[], rules: Rules): Steps<TargetSummary> {
  const open = {
    depth: "all",
    keepInnermost: 0,
    strings: "keep",
    nulls: "keep",
    elementType: "any",
    flatCalls: "keep",
  } as const;
  const flattener = new Flattener({ ...rules, ...open });
  const opener = new Opener(rules);
  const summary: TargetSummary = {
    levels: 0,
    kinds: new Set(),
    hasJsonStrings: false,
    treeKeys: new Set(),
    takesLayouts: targets.some(({ outline, node }) => outline.detailsOf(node)?.column === undefined),
    hasFlatCall: targets.some(({ outline, node, language }) => flatCallOn(outline, node, language)),
    calls: new Map(),
  };
  for (const target of targets) {
    const { outline, node } = target;
    const add = (element: NodeId, _text: string | undefined, kind: Kind): void => {
      summary.kinds.add(kind);
      if (kind === Kind.Unknown) noteCall(summary, outline, element);
      if (kind === Kind.Object) noteTreeKeys(summary, outline, element);
      if (kind === Kind.String) summary.hasJsonStrings ||= /^\w*["'`]+\s*\[/.test(outline.coreText(element));
    };
    const { reached } = yield* flattener.visit(target, { add });
    summary.levels = Math.max(
      summary.levels,
      reached,
      rules.strings === "keep" || target.runs ? 0 : opener.heightAround(outline, outline.childrenOf(node)) - 1,
    );
    for (const kind of [Kind.Tuple, Kind.Set, Kind.TypedArray, Kind.Object]) {
      if (outline.kinds.subarray(node + 1, outline.skip(node)).includes(kind)) summary.kinds.add(kind);
    }
  }
  return summary;
}

/** Under a flattening call, the call says how many levels go, unless it is kept. */
function levelOffers({ levels, hasFlatCall }: TargetSummary, { depth, flatCalls }: Rules): Choice[] {
  if (hasFlatCall && flatCalls === "remove")
    return [{ group: "Levels", title: "As many levels as the call removes", options: { depth: "all" } }];
  const depths = new Set(Array.from({ length: Math.min(levels - 1, MAX_LEVELS_LISTED) }, (_unset, index) => index + 1));
  if (depth !== "all" && depth < levels) depths.add(depth);
  const offer = (title: string, depth: Rules["depth"]): Choice => ({ group: "Levels", title, options: { depth } });
  const all = offer(levels > 1 ? `All levels (${levels})` : "All levels", "all");
  return [all, ...[...depths].map((count) => offer(counted(count, "level"), count))];
}

function ruleOffers(
  { levels, kinds, hasJsonStrings, takesLayouts, hasFlatCall, treeKeys, calls }: TargetSummary,
  rules: Rules,
): Choice[] {
  const offers: Choice[] = [];
  const offer = (title: string, options: Partial<Rules>): void => void offers.push({ group: "Rules", title, options });
  const offerValues = <Name extends RuleName>(name: Name, values: (Rules[Name] & string)[]): void => {
    const group = name === "layout" ? "Layout" : "Rules";
    for (const value of values) if (value !== rules[name]) offers.push({ group, ...fixTo(name, value) });
  };
  if (rules.keepInnermost > 0) offer("Flatten the innermost arrays too", { keepInnermost: 0 });
  else if (levels > 1) offer("Keep the innermost arrays", { keepInnermost: 1 });
  const present = ITERABLES.filter(({ kind }) => isList(kind) && kind !== Kind.Array && kinds.has(kind));
  const kept = present.filter(({ name }) => !rules.iterables.includes(name));
  if (kept.length > 0) offers.push({ group: "Rules", ...flattenToo(kept, rules) });
  if (kept.length < present.length) offer("Flatten only arrays and lists", { iterables: ["array"] });
  if (kinds.has(Kind.Bytes)) offer("Split bytes into integers", { iterables: [...rules.iterables, "bytes"] });
  if (kinds.has(Kind.Null)) offerValues("nulls", ["keep", "drop"]);
  if (kinds.has(Kind.Object)) offerValues("objects", ["keep", "values", "keys", "entries"]);
  if (kinds.has(Kind.String))
    offerValues("strings", hasJsonStrings ? ["keep", "json", "characters"] : ["keep", "characters"]);
  for (const key of treeKeys)
    if (key !== rules.children) offer(`List the tree under ${showValue(key)}, parents first`, { children: key });
  if (rules.children !== "") offer("Leave trees nested", { children: "" });
  for (const [name, form] of calls) {
    const title =
      form === "arguments" ? `Flatten ${excerpt(name)}(…) into its arguments` : `Flatten ${excerpt(name)}([…])`;
    if (!Object.hasOwn(rules.collections, name)) offer(title, { collections: { ...rules.collections, [name]: form } });
  }
  if (hasFlatCall) offerValues("flatCalls", ["keep", "remove"]);
  if (kinds.has(Kind.Unknown)) offerValues("expressions", ["keep", "spread"]);
  offerValues("repeats", ["keep", "drop"]);
  if (takesLayouts) offerValues("layout", ["preserve", "oneLine", "onePerLine"]);
  return offers;
}

/** A choice's report, and its text unless that would take long. */
function* resultOf(
  request: Request,
  targets: Target[],
  change: Partial<Rules>,
): Steps<{ report: Report; text?: string }> {
  if (request.source.length <= MAX_LENGTH_COMPARED)
    return yield* outcomeOfChoice({ ...request, isForCopy: true }, targets, change);
  const flattener = new Flattener({ ...request.rules, ...change });
  for (const target of yield* targetsOfChoice(request, targets, change)) yield* flattener.visit(target);
  return { report: flattener.report };
}

function sizeOf({ elements, dropped }: Report): string {
  return counted(elements, "element") + (dropped > 0 ? `, ${counted(dropped, "dropped", "dropped")}` : "");
}

/** The levels that the targets really have, and the rules that would change their result. */
export function* listChoices(request: Request, targets: Target[]): Steps<Choice[]> {
  const { rules } = request;
  const summary = yield* summarizeTargets(targets, rules);
  const asItIs = yield* attempt(resultOf(request, targets, {}));
  const choices: Choice[] = [];
  for (const offer of [...levelOffers(summary, rules), ...ruleOffers(summary, rules)]) {
    const result = yield* attempt(resultOf(request, targets, offer.options));
    const isSame =
      asItIs instanceof Failure || result instanceof Failure
        ? asItIs instanceof Failure && result instanceof Failure && asItIs.offset === result.offset
        : result.text === undefined
          ? offer.options.repeats !== undefined && result.report.elements === asItIs.report.elements
          : result.text === asItIs.text;
    const isCurrentOrAll = offer.options.depth === rules.depth || offer.options.depth === "all";
    const isDeclined = !(result instanceof Failure) && firstFinding(result.report, "callStays") !== undefined;
    if ((!isSame && !isDeclined) || isCurrentOrAll)
      choices.push({ ...offer, result: result instanceof Failure ? result : sizeOf(result.report) });
  }
  return choices;
}
