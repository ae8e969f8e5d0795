import { Failure, type KeptReason } from "../model";
import { StepBudget, type Steps } from "../support";
import { isContainer, NO_NODE, type NodeId, type Outline } from "../tree";
import { FilterTester } from "./filter";
import {
  elementAt,
  firstValue,
  keyIs,
  nextValue,
  propertiesWithoutKey,
  whyIndexesAreUnknown,
  whyKeysAreUnread,
} from "./members";
import { NodeList } from "./node-list";
import type { JsonPath, Segment, Selector } from "./syntax";

type Slice = Extract<Selector, { is: "slice" }>;
/** A selector that is tried on each value of a container. */
type Test = Extract<Selector, { is: "name" | "wildcard" | "filter" }>;

/** The indexes that a slice picks in an array of some length. */
function* indexesOf(selector: Slice, length: number): Generator<number, void> {
  const fromStart = (index: number): number => (index < 0 ? length + index : index);
  const { step } = selector;
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const bound = (index: number | undefined, byDefault: number): number =>
    index === undefined ? byDefault : Math.min(Math.max(fromStart(index), lowest), highest);
  const end = bound(selector.end, step > 0 ? highest : lowest);
  for (let index = bound(selector.start, step > 0 ? lowest : highest); (end - index) * step > 0; index += step)
    yield index;
}

/** How many elements at the start of a list decide what a slice picks. */
function reachOf({ start = 0, end = Infinity, step }: Slice): number {
  return start >= 0 && end >= 0 && step > 0 ? end : Infinity;
}

/** Unions and nested filters multiply a path's work, so it may visit each node only so often. */
const [FREE_VISITS, VISITS_PER_NODE] = [300_000, 200];

/** Follows JSONPaths over an outline, so that no value is decoded unless a filter compares it. */
class Evaluator {
  readonly passedOver: Map<NodeId, KeptReason> = new Map();
  private readonly budget: StepBudget = new StepBudget();
  private readonly tester: FilterTester;

  private visitsLeft: number;

  constructor(
    private readonly outline: Outline,
    path: JsonPath,
  ) {
    const selectorCount = path.reduce((sum, { selectors }) => sum + selectors.length, 0);
    this.visitsLeft = FREE_VISITS + outline.size * (VISITS_PER_NODE + selectorCount);
    this.tester = new FilterTester(outline, this.budget, (path, from, root) => this.inFilter(path, from, root));
  }

  /** What a segment of the path itself picks. A node that `..` reaches on several ways counts once. */
  *apply({ selectors, isDeep }: Segment, from: NodeList): Steps<NodeList> {
    const found = yield* this.pick(selectors, isDeep ? yield* this.containersUnder(from, true) : from);
    // `..` passes over scalars without trying them.
    found.hasDeadEnds ||= isDeep;
    return found;
  }

  private noteVisits(count: number): void {
    if ((this.visitsLeft -= count) >= 0) return;
    throw new Failure(
      "limit",
      "This path visits the same values too often. Use fewer unions, or fewer filters with .. in each other.",
    );
  }

  private *inFilter(path: JsonPath, from: NodeId, root: NodeId): Steps<Int32Array> {
    let list = new NodeList();
    list.add(from, root);
    for (const { selectors, isDeep } of path)
      list = yield* this.pick(selectors, isDeep ? yield* this.containersUnder(list, false) : list);
    return list.nodes;
  }

  private *pick(selectors: readonly Selector[], { nodes, roots }: NodeList): Steps<NodeList> {
    const { outline, budget } = this;
    const found = new NodeList(nodes.length);
    for (let index = 0; index < nodes.length; index++) {
      const { size } = found;
      const node = nodes[index];
      for (let each = 0; each < selectors.length; each++) {
        const selector = selectors[each];
        if (budget.isUsedUp(2 + ((outline.skip(node) - node) >> 4))) yield;
        if (selector.is === "index") this.pickByIndex(selector.index, node, roots[index], found);
        else if (selector.is === "slice") yield* this.pickSlice(selector, node, roots[index], found);
        else
          for (
            let value = this.firstToTry(selector, node);
            value !== NO_NODE;
            value = nextValue(outline, node, value)
          ) {
            if (budget.isUsedUp()) yield;
            const isPicked =
              selector.is === "filter"
                ? yield* this.tester.passes(selector.test, value, roots[index])
                : selector.is === "wildcard" || keyIs(outline, value - 1, selector.name);
            if (isPicked) found.add(value, roots[index]);
          }
      }
      this.noteVisits(1 + found.size - size);
      found.hasDeadEnds ||= found.size === size;
    }
    return found;
  }

  private pickByIndex(index: number, list: NodeId, root: NodeId, found: NodeList): void {
    const element = elementAt(this.outline, list, index);
    if (typeof element === "string") this.passedOver.set(list, element);
    else if (element !== NO_NODE) found.add(element, root);
  }

  private *pickSlice(slice: Slice, list: NodeId, root: NodeId, found: NodeList): Steps<void> {
    if (!this.outline.isList(list)) return;
    const reason = whyIndexesAreUnknown(this.outline, list, 0, reachOf(slice));
    if (reason) return void this.passedOver.set(list, reason);
    const elements = new NodeList();
    for (const element of this.outline.nodesOf(this.outline.contentsOf(list))) {
      if (this.budget.isUsedUp()) yield;
      elements.add(element, root);
    }
    const { nodes } = elements;
    for (const index of indexesOf(slice, nodes.length)) {
      if (this.budget.isUsedUp()) yield;
      found.add(nodes[index], root);
    }
  }

  private firstToTry(selector: Test, container: NodeId): NodeId {
    if (this.outline.isObject(container)) this.noteUnreadProperties(selector, container);
    else if (selector.is === "name") return NO_NODE;
    return firstValue(this.outline, container);
  }

  private noteUnreadProperties(selector: Test, object: NodeId): void {
    const { outline, passedOver } = this;
    if (outline.isPlainData) return;
    const reason = whyKeysAreUnread(outline, object);
    if (reason) passedOver.set(object, reason);
    else if (selector.is !== "name")
      for (const property of propertiesWithoutKey(outline, object))
        passedOver.set(property, outline.whyKept(object) ?? "unsupportedKey");
  }

  /** The containers among some nodes and under them, each before those inside it. */
  private *containersUnder({ nodes, roots }: NodeList, isOnce: boolean): Steps<NodeList> {
    const { outline, budget } = this;
    const containers = new NodeList();
    // For each node, one more than the root for which it was last reached.
    const reachedFor = isOnce && nodes.length > 1 ? new Int32Array(outline.size) : undefined;
    for (const [index, top] of nodes.entries()) {
      const root = roots[index];
      // The containers that are open, each followed by its next value.
      const open: number[] = [];
      for (let node = top; node !== NO_NODE || open.length > 0;) {
        if (budget.isUsedUp()) yield;
        if (node !== NO_NODE && isContainer(outline.kind(node)) && reachedFor?.[node] !== root + 1) {
          if (reachedFor) reachedFor[node] = root + 1;
          containers.add(node, root);
          open.push(node, firstValue(outline, node));
        }
        node = open.at(-1) ?? NO_NODE;
        if (node === NO_NODE) open.splice(-2);
        else open[open.length - 1] = nextValue(outline, open[open.length - 2], node);
      }
    }
    this.noteVisits(containers.size);
    return containers;
  }
}

export interface FollowedPath {
  path: JsonPath;
  /** What it has reached after each of its segments. The first list is the roots, and the last the matches. */
  reached: readonly NodeList[];
  /** The values in code that it could not look into, each with the reason. */
  passedOver: ReadonlyMap<NodeId, KeptReason>;
}

/** Adds to a list the elements of each of its arrays that a name passes through. */
function* addElements(outline: Outline, list: NodeList, passesThrough: (array: NodeId) => boolean): Steps<void> {
  const budget = new StepBudget();
  for (let done = 0; done < list.size;) {
    const { nodes, roots } = list;
    for (; done < nodes.length; done++) {
      if (budget.isUsedUp()) yield;
      if (!outline.isList(nodes[done]) || !passesThrough(nodes[done])) continue;
      for (const element of outline.nodesOf(outline.contentsOf(nodes[done]))) {
        if (budget.isUsedUp()) yield;
        list.add(element, roots[done]);
      }
    }
  }
}

/** @param passesThrough whether a name that follows an array means that of each of its elements */
export function* followPath(
  outline: Outline,
  path: JsonPath,
  roots: ArrayLike<NodeId>,
  passesThrough?: (array: NodeId) => boolean,
): Steps<FollowedPath> {
  const evaluator = new Evaluator(outline, path);
  const reached = [new NodeList(roots.length)];
  for (let index = 0; index < roots.length; index++) reached[0].add(roots[index], roots[index]);
  for (const segment of path) {
    const from = reached[reached.length - 1];
    const isByName = !segment.isDeep && segment.selectors.every(({ is }) => is === "name");
    if (passesThrough && isByName) yield* addElements(outline, from, passesThrough);
    reached.push(yield* evaluator.apply(segment, from));
  }
  return { path, reached, passedOver: evaluator.passedOver };
}
