import { tokensOf } from "../lex/tokens";
import type { Locator } from "../locate";
import { runsOf, type Target } from "../locate/target";
import type { TargetRule } from "../locate/target-rule";
import { noteKept, resolveRules, type Rules } from "../model";
import { readArguments } from "../parse";
import { getOrMake, runAtOnce, type Offset, type Steps } from "../support";
import { isList, Kind, NO_NODE, type NodeId, type Outline } from "../tree";
import { Flattener } from "./flatten/flattener";
import { Opener } from "./flatten/opener";
import { ALL_LISTS } from "./flatten/plan";
import { locatorFor, type EditOperation, type Request } from "./operation";

/** A cursor means the innermost array, and the target is that array's place in the one around it. */
class InnerArrays implements TargetRule {
  readonly noun: TargetRule["noun"] = "array";
  readonly collections: Rules["collections"];
  readonly addsMarks: boolean;
  /** For each node, whether it is an array that loses its brackets. */
  readonly chosen: Map<Outline, Uint8Array> = new Map();
  private readonly argumentLists: Map<Offset, Outline> = new Map();

  constructor(rules: Rules) {
    this.collections = rules.collections;
    this.addsMarks = rules.layout === "onePerLine";
  }

  accepts(kind: Kind): boolean {
    return isList(kind);
  }

  climb(_outline: Outline, node: NodeId): NodeId {
    return node;
  }

  inParent(target: Target): Target | undefined {
    target = this.amongArguments(target) ?? target;
    const { outline, node, runs } = target;
    const parent = runs ? node : outline.parentOf(node);
    const own = runs ?? [outline.through(node)];
    const isArray = (each: NodeId): boolean => outline.isList(each);
    if (parent === NO_NODE || !isArray(parent) || !own.some((run) => outline.some(run, isArray))) return undefined;
    const chosen = getOrMake(this.chosen, outline, () => new Uint8Array(outline.size));
    for (const { first, after } of own)
      for (let each = first; each < after; each = outline.skip(each)) if (isArray(each)) chosen[each] = 1;
    // Where only spaces separate the elements, all of them get commas.
    const isWhole = outline.detailsOf(parent)?.lacksCommas === true;
    return { ...target, node: parent, isExact: false, runs: isWhole ? undefined : own };
  }

  /** For `f(...[a, b])`: the same literal in an outline of the call's arguments. */
  private amongArguments(target: Target): Target | undefined {
    const { outline, node, language, runs } = target;
    const mark = language.naming && !runs ? language.grammar?.spreadMark : undefined;
    const tokens = tokensOf(outline);
    const spread = tokens.nodeFrom(outline.coreOf(node).start) - 1;
    const group = mark && tokens.is(spread, mark) ? tokens.parentOf(spread) : NO_NODE;
    if (!tokens.opensAfterOperand(group, "(")) return undefined;
    // In Python, no plain argument may follow a keyword argument.
    if (outline.isList(outline.parentOf(node)) || tokens.hasText({ first: group + 1, after: spread }, "="))
      return undefined;
    const read = (): Outline => runAtOnce(readArguments(group, outline, language, this.collections));
    const list = getOrMake(this.argumentLists, tokens.starts[group], read);
    const own = list.nodeFrom(tokens.starts[spread]);
    const isInOrder = list.kind(own) === Kind.Array || list.kind(own) === Kind.Tuple;
    return isInOrder && list.isSpread(own) ? { ...target, outline: list, node: own } : undefined;
  }
}

/** The chosen arrays that lie deeper inside another chosen one, whose text is moved as it is. */
function unreached(outline: Outline, chosen: Uint8Array, targets: readonly Target[]): NodeId[] {
  const left: NodeId[] = [];
  for (const { first, after } of targets.flatMap((target) => (target.outline === outline ? runsOf(target) : [])))
    for (let node = first; node < after; node = chosen[node] ? node + 1 : outline.skip(node))
      for (let inner = node + 1; !chosen[node] && inner < outline.skip(node); inner++)
        if (chosen[inner]) left.push(inner);
  return left;
}

/** What would be unwrapped, in the text that a locator has read. */
export function* innerArrayAt(request: Request, locator: Locator): Steps<"spread" | "array"> {
  const rule = new InnerArrays(request.rules);
  yield* locator.withRule(rule).targets();
  const areSpreads = [...rule.chosen].every(([outline, chosen]) =>
    chosen.every((isChosen, node) => !isChosen || outline.isSpread(node)),
  );
  return areSpreads ? "spread" : "array";
}

// [[1, 2], [3, [4]]]  →  [[1, 2], 3, [4]], with the cursor at the 3
export const UNWRAP: EditOperation = {
  name: "unwrap",
  help: {
    group: "Arrays",
    summary: "Remove the brackets of the innermost array at each cursor, and no others.",
    example: { input: "[[1], [2, [3]]]", flags: "--line 1:8", output: "[[1], 2, [3]]" },
  },
  command: { id: "flatten.unwrap", title: "Unwrap Inner Array" },
  preview: { id: "flatten.previewUnwrap", title: "Preview Unwrapped Array" },
  noun: "array",
  rules: ["collections", "layout", "declaredTypes", "flatCalls"],
  takesCursorsAsTheyAre: true,
  makes: "edits",
  done: "Unwrapped",
  needless: "Nothing changed",
  *run(request) {
    const { collections, layout, declaredTypes, flatCalls } = request.rules;
    const rules = resolveRules({ iterables: ALL_LISTS, collections, layout, declaredTypes, flatCalls });
    const rule = new InnerArrays(rules);
    const locator = locatorFor(request, rule);
    const targets = yield* locator.targets();
    const opener = new Opener(rules, (outline, node) => (rule.chosen.get(outline)?.[node] ? undefined : "depth"));
    const flattener = new Flattener(rules, request.defaultStyle, opener);
    locator.reportSkipped(flattener.report);
    for (const [outline, chosen] of rule.chosen)
      for (const node of unreached(outline, chosen, targets))
        noteKept(flattener.report, "insideUnwrapped", outline.spanOf(node));
    return yield* flattener.flatten(request, targets);
  },
};
