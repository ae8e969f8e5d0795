import { addPlace, findingOf, type Report } from "../model";
import { inSteps, StepBudget, type Steps } from "../support";
import { isContainer, isList, Kind, NO_NODE, type NodeId, type Outline } from "../tree";
import { FilterTester } from "./filter";
import { firstValue, hasRegularObjects, keyIs, nextValue, showsAllValues } from "./members";
import { NodeList, sortedCopy } from "./node-list";
import { scanValues } from "./scan";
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

/** After a spread, the text does not show which element has which index. */
function hasIndexes(outline: Outline, node: NodeId): boolean {
  return isList(outline.kind(node)) && showsAllValues(outline, node);
}

/** Follows JSONPaths over an outline, so that no value is decoded unless a filter compares it. */
class Evaluator {
  private readonly budget: StepBudget = new StepBudget();
  private readonly tester: FilterTester;

  constructor(private readonly outline: Outline) {
    this.tester = new FilterTester(outline, this.budget, (path, from, root) => this.inFilter(path, from, root));
  }

  /** What a segment of the path itself picks. A node that `..` reaches on several ways counts once. */
  *apply({ selectors, isDeep }: Segment, from: NodeList): Steps<NodeList> {
    const containers = isDeep ? yield* this.containersUnder(from, true) : from;
    const [first] = selectors;
    const isScanned =
      selectors.length === 1 && (first.is === "name" || first.is === "wildcard") && hasRegularObjects(this.outline);
    const found = isScanned
      ? yield* scanValues(this.outline, containers, first.is === "name" ? first.name : undefined)
      : yield* this.pick(selectors, containers);
    // `..` passes over scalars without trying them.
    found.hasDeadEnds ||= isDeep;
    return found;
  }

  private *inFilter(path: JsonPath, from: NodeId, root: NodeId): Steps<Int32Array> {
    let list = new NodeList();
    list.add(from, root);
    for (const { selectors, isDeep } of path)
      list = yield* this.pick(selectors, isDeep ? yield* this.containersUnder(list, false) : list);
    return list.nodes;
  }

  private *pick(selectors: readonly Selector[], { nodes, roots }: NodeList): Steps<NodeList> {
    const found = new NodeList(nodes.length);
    for (let index = 0; index < nodes.length; index++) {
      const { size } = found;
      const node = nodes[index];
      for (const selector of selectors) {
        if (this.budget.isUsedUp(2 + ((this.outline.skip(node) - node) >> 4))) yield;
        if (selector.is === "index") this.pickByIndex(selector.index, node, roots[index], found);
        else if (selector.is === "slice") yield* this.pickSlice(selector, node, roots[index], found);
        else yield* this.pickByTest(selector, node, roots[index], found);
      }
      found.hasDeadEnds ||= found.size === size;
    }
    return found;
  }

  private pickByIndex(index: number, list: NodeId, root: NodeId, found: NodeList): void {
    const { outline } = this;
    if (!hasIndexes(outline, list)) return;
    let left = index < 0 ? outline.countChildren(list) + index : index;
    for (let value = list + 1; value < outline.skip(list); value = outline.skip(value))
      if (left-- === 0) return found.add(value, root);
  }

  private *pickSlice(slice: Slice, list: NodeId, root: NodeId, found: NodeList): Steps<void> {
    if (!hasIndexes(this.outline, list)) return;
    const elements = new NodeList();
    yield* this.pickByTest({ is: "wildcard" }, list, root, elements);
    const { nodes } = elements;
    for (const index of indexesOf(slice, nodes.length)) {
      if (this.budget.isUsedUp()) yield;
      found.add(nodes[index], root);
    }
  }

  private *pickByTest(selector: Test, container: NodeId, root: NodeId, found: NodeList): Steps<void> {
    const { outline, budget } = this;
    if (selector.is === "name" && outline.kind(container) !== Kind.Object) return;
    for (let value = firstValue(outline, container); value !== NO_NODE; value = nextValue(outline, container, value)) {
      if (budget.isUsedUp()) yield;
      const passes =
        selector.is === "filter"
          ? yield* this.tester.passes(selector.test, value, root)
          : selector.is === "wildcard" || keyIs(outline, value - 1, selector.name);
      if (passes) found.add(value, root);
    }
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
  for (const segment of path) reached.push(yield* evaluator.apply(segment, reached[reached.length - 1]));
  return reached;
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
  const isDeep = path.some((segment) => segment.isDeep);
  const all = isDeep ? sortedCopy(reached[path.length].nodes) : reached[path.length].nodes;
  const matches: Matches = { nodes: [], nested: [], reached };
  let last = NO_NODE;
  yield* inSteps(all, 1, (some) => {
    for (let index = 0; index < some.length; index++) {
      const node = some[index];
      if (accepts && !accepts(outline.kind(node))) continue;
      if (isDeep && node > last && last !== NO_NODE && node < outline.skip(last)) matches.nested.push(node);
      else matches.nodes.push((last = node));
    }
  });
  return matches;
}

/** Notes the matches that are left out. */
export function noteNested(outline: Outline, nested: readonly NodeId[], report: Report): void {
  if (nested.length === 0) return;
  const finding = findingOf(report, "note", { code: "nestedMatch" });
  for (const node of nested) addPlace(finding, outline.spanOf(node));
}
