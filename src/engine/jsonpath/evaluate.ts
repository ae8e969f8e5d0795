import { checkCount } from "../model";
import { StepBudget, type Steps } from "../support";
import { isContainer, isList, Kind, NO_NODE, type NodeId, type Outline } from "../tree";
import { FilterTester } from "./filter";
import { firstValue, keyIs, nextValue, showsAllValues } from "./members";
import type { Expression, JsonPath, Segment, Selector } from "./syntax";

/** Some nodes, in the order that a path gives them. */
export class NodeList {
  size: number = 0;
  /** Whether the segment that gave these nodes may have found nothing in one of the nodes before it. */
  hasDeadEnds: boolean = false;
  private allNodes: Int32Array;
  private allRoots: Int32Array;

  constructor(expectedSize: number = 0) {
    this.allNodes = new Int32Array(Math.max(4, expectedSize));
    this.allRoots = new Int32Array(this.allNodes.length);
  }

  /** Each node is its own root. */
  static ofRoots(roots: ArrayLike<NodeId>): NodeList {
    const list = new NodeList(roots.length);
    list.allNodes.set(roots);
    list.allRoots.set(roots);
    list.size = roots.length;
    return list;
  }

  get nodes(): Int32Array {
    return this.allNodes.subarray(0, this.size);
  }

  /** For each node, the value that the path began at. */
  get roots(): Int32Array {
    return this.allRoots.subarray(0, this.size);
  }

  add(node: NodeId, root: NodeId): void {
    if (this.size === this.allNodes.length) this.grow();
    this.allNodes[this.size] = node;
    this.allRoots[this.size++] = root;
  }

  private grow(): void {
    checkCount("listedValues", this.size);
    const { nodes, roots } = this;
    (this.allNodes = new Int32Array(this.size * 2)).set(nodes);
    (this.allRoots = new Int32Array(this.size * 2)).set(roots);
  }
}

type Slice = Extract<Selector, { is: "slice" }>;
type PlainSelector = Exclude<Selector, { is: "filter" }>;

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

function pickByName(outline: Outline, name: string, object: NodeId, root: NodeId, found: NodeList): void {
  if (outline.kind(object) !== Kind.Object) return;
  for (let value = firstValue(outline, object); value !== NO_NODE; value = nextValue(outline, object, value))
    if (keyIs(outline, value - 1, name)) found.add(value, root);
}

function pickAll(outline: Outline, container: NodeId, root: NodeId, found: NodeList): void {
  for (let value = firstValue(outline, container); value !== NO_NODE; value = nextValue(outline, container, value))
    found.add(value, root);
}

function pickByIndex(outline: Outline, index: number, list: NodeId, root: NodeId, found: NodeList): void {
  // After a spread, the text does not show which element has which index.
  if (!isList(outline.kind(list)) || !showsAllValues(outline, list)) return;
  let left = index < 0 ? outline.countChildren(list) + index : index;
  for (let value = firstValue(outline, list); value !== NO_NODE; value = nextValue(outline, list, value))
    if (left-- === 0) return found.add(value, root);
}

function pickSlice(outline: Outline, slice: Slice, list: NodeId, root: NodeId, found: NodeList): void {
  if (!isList(outline.kind(list)) || !showsAllValues(outline, list)) return;
  const elements = outline.childrenOf(list);
  for (const index of indexesOf(slice, elements.length)) found.add(elements[index], root);
}

function pick(outline: Outline, selector: PlainSelector, node: NodeId, root: NodeId, found: NodeList): void {
  switch (selector.is) {
    case "name":
      return pickByName(outline, selector.name, node, root, found);
    case "wildcard":
      return pickAll(outline, node, root, found);
    case "index":
      return pickByIndex(outline, selector.index, node, root, found);
    case "slice":
      return pickSlice(outline, selector, node, root, found);
  }
}

/** Follows JSONPaths over an outline, so that no value is decoded unless a filter compares it. */
class Evaluator {
  private readonly budget: StepBudget = new StepBudget();
  private readonly tester: FilterTester;

  constructor(private readonly outline: Outline) {
    this.tester = new FilterTester(outline, this.budget, (path, from, root) => this.inFilter(path, from, root));
  }

  /** @param isOnce whether a node that `..` reaches on several ways counts once */
  *apply({ selectors, isDeep }: Segment, from: NodeList, isOnce: boolean): Steps<NodeList> {
    const { nodes, roots } = isDeep ? yield* this.containersUnder(from, isOnce) : from;
    const found = new NodeList(nodes.length);
    const [first] = selectors;
    // `..` passes over scalars without trying them.
    found.hasDeadEnds = isDeep;
    if (selectors.length === 1 && first.is !== "filter") {
      for (let index = 0; (index = this.pickForOneStep(first, nodes, roots, index, found)) < nodes.length;) yield;
      return found;
    }
    for (let index = 0; index < nodes.length; index++) {
      const { size } = found;
      for (const selector of selectors) {
        if (this.isUsedUpBy(nodes[index])) yield;
        if (selector.is === "filter") yield* this.pickByFilter(selector.test, nodes[index], roots[index], found);
        else pick(this.outline, selector, nodes[index], roots[index], found);
      }
      found.hasDeadEnds ||= found.size === size;
    }
    return found;
  }

  /** Goes on from `index`, and returns where it stopped. V8 optimises a loop outside a generator better. */
  private pickForOneStep(
    selector: PlainSelector,
    nodes: Int32Array,
    roots: Int32Array,
    index: number,
    found: NodeList,
  ): number {
    while (index < nodes.length) {
      const { size } = found;
      pick(this.outline, selector, nodes[index], roots[index], found);
      if (found.size === size) found.hasDeadEnds = true;
      if (this.isUsedUpBy(nodes[index++])) break;
    }
    return index;
  }

  private isUsedUpBy(container: NodeId): boolean {
    return this.budget.isUsedUp(2 + ((this.outline.skip(container) - container) >> 2));
  }

  private *pickByFilter(test: Expression, container: NodeId, root: NodeId, found: NodeList): Steps<void> {
    const { outline, budget } = this;
    for (let value = firstValue(outline, container); value !== NO_NODE; value = nextValue(outline, container, value)) {
      if (budget.isUsedUp()) yield;
      if (yield* this.tester.passes(test, value, root)) found.add(value, root);
    }
  }

  private *inFilter(path: JsonPath, from: NodeId, root: NodeId): Steps<Int32Array> {
    let list = new NodeList();
    list.add(from, root);
    for (const segment of path) list = yield* this.apply(segment, list, false);
    return list.nodes;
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
    return containers;
  }
}

/** What a path has reached after each of its segments. The first list is the roots, and the last the matches. */
export function* followPath(outline: Outline, path: JsonPath, roots: ArrayLike<NodeId>): Steps<NodeList[]> {
  const evaluator = new Evaluator(outline);
  const reached = [NodeList.ofRoots(roots)];
  for (const segment of path) reached.push(yield* evaluator.apply(segment, reached[reached.length - 1], true));
  return reached;
}

function isAscending(nodes: Int32Array): boolean {
  for (let index = 1; index < nodes.length; index++) if (nodes[index] <= nodes[index - 1]) return false;
  return true;
}

/** A copy of some nodes in the order of the text. Mostly they are in that order already. */
export function sortedCopy(nodes: Int32Array): Int32Array {
  return isAscending(nodes) ? nodes.slice() : nodes.slice().sort();
}

/** Some nodes in the order of the text, each once. A union may give them in any order, and twice. */
export function inTextOrder(nodes: readonly NodeId[]): Int32Array {
  const sorted = new Int32Array(nodes);
  if (isAscending(sorted)) return sorted;
  sorted.sort();
  return sorted.filter((node, index) => node !== sorted[index - 1]);
}

/** What a path picks for an operation. */
export interface Matches {
  /** None holds another. With `..` they are in the order of the text, and otherwise in the path's. */
  nodes: NodeId[];
  /** The matches that are left out, since they lie inside others. */
  nested: NodeId[];
  /** As `followPath` gives it. */
  reached: NodeList[];
}

export function* matchPath(
  outline: Outline,
  path: JsonPath,
  roots: ArrayLike<NodeId>,
  accepts?: (kind: Kind) => boolean,
): Steps<Matches> {
  const reached = yield* followPath(outline, path, roots);
  const all = reached[path.length].nodes;
  const accepted = accepts ? all.filter((node) => accepts(outline.kind(node))) : all;
  if (!path.some(({ isDeep }) => isDeep)) return { nodes: Array.from(accepted), nested: [], reached };
  const matches: Matches = { nodes: [], nested: [], reached };
  let last = NO_NODE;
  yield;
  for (const node of sortedCopy(accepted))
    if (node > last && last !== NO_NODE && node < outline.skip(last)) matches.nested.push(node);
    else matches.nodes.push((last = node));
  return matches;
}
