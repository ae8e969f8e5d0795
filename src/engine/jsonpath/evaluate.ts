import { checkCount } from "../model";
import { STEP_SIZE, StepBudget, type Steps } from "../support";
import { isContainer, isList, Kind, NO_NODE, type Outline } from "../tree";
import { FilterTester } from "./filter";
import { firstValue, hasRegularObjects, keyIs, nextValue, showsAllValues } from "./members";
import type { JsonPath, Segment, Selector } from "./syntax";

/** Some nodes, in the order that a path gives them. */
export class NodeList {
  private size: number = 0;
  private allNodes: Int32Array = new Int32Array(4);
  private allRoots: Int32Array = new Int32Array(4);

  get nodes(): Int32Array {
    return this.allNodes.subarray(0, this.size);
  }

  /** For each node, the value that the path began at. */
  get roots(): Int32Array {
    return this.allRoots.subarray(0, this.size);
  }

  add(node: number, root: number): void {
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

/** The indexes that a slice or an index picks in an array of some length. */
function* indexesOf(selector: Extract<Selector, { is: "index" | "slice" }>, length: number): Generator<number, void> {
  const fromStart = (index: number): number => (index < 0 ? length + index : index);
  if (selector.is === "index") {
    if (fromStart(selector.index) >= 0 && selector.index < length) yield fromStart(selector.index);
    return;
  }
  const { step } = selector;
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const bound = (index: number | undefined, byDefault: number): number =>
    index === undefined ? byDefault : Math.min(Math.max(fromStart(index), lowest), highest);
  const end = bound(selector.end, step > 0 ? highest : lowest);
  for (let index = bound(selector.start, step > 0 ? lowest : highest); (end - index) * step > 0; index += step)
    yield index;
}

/** The commonest step of all, for a small object in plain data. */
function pickByName(outline: Outline, name: string, object: number, root: number, found: NodeList): void {
  for (let key = object + 1, after = outline.skip(object); key < after; key = outline.skip(key + 1))
    if (keyIs(outline, key, name)) found.add(key + 1, root);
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
    const { outline, budget } = this;
    const { nodes, roots } = isDeep ? yield* this.containersUnder(from, isOnce) : from;
    const found = new NodeList();
    const isRegular = hasRegularObjects(outline);
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const root = roots[index];
      const isObject = outline.kind(node) === Kind.Object;
      if (budget.isUsedUp(4)) yield;
      for (const selector of selectors) {
        if (selector.is === "index" || selector.is === "slice") {
          if (isList(outline.kind(node))) yield* this.pickByIndex(selector, node, root, found);
          continue;
        }
        if (selector.is === "name" && !isObject) continue;
        if (selector.is === "name" && isRegular && outline.skip(node) - node < STEP_SIZE) {
          pickByName(outline, selector.name, node, root, found);
          continue;
        }
        for (let value = firstValue(outline, node); value !== NO_NODE; value = nextValue(outline, node, value)) {
          if (budget.isUsedUp()) yield;
          const isPicked =
            selector.is === "name"
              ? keyIs(outline, value - 1, selector.name)
              : selector.is === "wildcard" || (yield* this.tester.passes(selector.test, value, root));
          if (isPicked) found.add(value, root);
        }
      }
    }
    return found;
  }

  private *pickByIndex(
    selector: Extract<Selector, { is: "index" | "slice" }>,
    list: number,
    root: number,
    found: NodeList,
  ): Steps<void> {
    const { outline } = this;
    // After a spread, the text does not show which element has which index.
    if (!showsAllValues(outline, list)) return;
    const elements = outline.childrenOf(list);
    if (this.budget.isUsedUp(elements.length)) yield;
    for (const index of indexesOf(selector, elements.length)) found.add(elements[index], root);
  }

  private *inFilter(path: JsonPath, from: number, root: number): Steps<Int32Array> {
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
export function* followPath(outline: Outline, path: JsonPath, roots: Iterable<number>): Steps<NodeList[]> {
  const evaluator = new Evaluator(outline);
  const reached = [new NodeList()];
  for (const root of roots) reached[0].add(root, root);
  for (const segment of path) reached.push(yield* evaluator.apply(segment, reached[reached.length - 1], true));
  return reached;
}

/** Some nodes in the order of the text, each once. A union may give them in any order, and twice. */
export function inTextOrder(nodes: readonly number[]): Int32Array {
  const sorted = new Int32Array(nodes).sort();
  return sorted.filter((node, index) => node !== sorted[index - 1]);
}

/** What a path picks for an operation. */
export interface Matches {
  /** None holds another. With `..` they are in the order of the text, and otherwise in the path's. */
  nodes: number[];
  /** The matches that are left out, since they lie inside others. */
  nested: number[];
  /** As `followPath` gives it. */
  reached: NodeList[];
}

export function* matchPath(
  outline: Outline,
  path: JsonPath,
  roots: Iterable<number>,
  accepts?: (kind: Kind) => boolean,
): Steps<Matches> {
  const reached = yield* followPath(outline, path, roots);
  const all = reached[path.length].nodes;
  const accepted = accepts ? all.filter((node) => accepts(outline.kind(node))) : all;
  if (!path.some(({ isDeep }) => isDeep)) return { nodes: Array.from(accepted), nested: [], reached };
  const matches: Matches = { nodes: [], nested: [], reached };
  let last = NO_NODE;
  yield;
  for (const node of Int32Array.from(accepted).sort())
    if (node > last && last !== NO_NODE && node < outline.skip(last)) matches.nested.push(node);
    else matches.nodes.push((last = node));
  return matches;
}
