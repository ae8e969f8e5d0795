import { valuesOf } from "../../jsonpath/members";
import { StepBudget, type Steps } from "../../support";
import { isPrimitive, Kind, type NodeId, type Outline } from "../../tree";
import { addKeys, KEYS_COST, keysOf, type KeyNames } from "./keys";

// [{"id": 1}]  {"message": "Rate limit exceeded"}  [{"id": 3}]  →  line 2 gives no records, and is left out

/** What some pages give, in one outline. */
export interface Given {
  outline: Outline;
  nodes: ArrayLike<NodeId> & Iterable<NodeId>;
}

export function isEmptyList(outline: Outline, node: NodeId): boolean {
  return outline.isList(node) && outline.isEmpty(node);
}

export function holdsRecords(outline: Outline, node: NodeId): boolean {
  return outline.isList(node) && !outline.isEmpty(node) && outline.isObject(node + 1);
}

/** Whether an object has records of its own, as a good page beside an error that is an array does. */
function wrapsRecords(outline: Outline, node: NodeId): boolean {
  const isData = (value: NodeId): boolean =>
    holdsRecords(outline, value) && !/error/i.test(outline.coreText(value - 1));
  return outline.isObject(node) && [...valuesOf(outline, node)].some(isData);
}

/**
 * Where at least half of the pages give a list of records: those that give a scalar, a null, or an object that shares
 * no key with the records. An object that shares one is a lone record, as XML converters write it.
 */
export function* failedPages(all: readonly Given[]): Steps<NodeId[][]> {
  let [total, full, empty] = [0, 0, 0];
  for (const { outline, nodes } of all) {
    total += nodes.length;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (holdsRecords(outline, node)) full++;
      else if (isEmptyList(outline, node)) empty++;
    }
  }
  const lists = full + empty;
  if (full === 0 || lists === total || 2 * lists < total) return all.map(() => []);
  const wrapping = all.flatMap(({ outline, nodes }) => [...nodes].filter((node) => wrapsRecords(outline, node)));
  if (wrapping.length >= lists) return all.map(() => []);
  const usual: KeyNames = new Set();
  const budget = new StepBudget();
  for (const { outline, nodes } of all)
    for (const node of nodes) {
      if (budget.isUsedUp(KEYS_COST + outline.skip(node) - node)) yield;
      if (outline.isList(node)) addKeys(outline, outline.nodesOf(outline.contentsOf(node)), usual, false);
    }
  // A name, a call or a spread in code may be a page like the others.
  const hasFailed = (outline: Outline, node: NodeId): boolean =>
    outline.isObject(node)
      ? !keysOf(outline, node, false).some((name) => usual.has(name))
      : outline.kind(node) === Kind.Null || isPrimitive(outline.kind(node));
  return all.map(({ outline, nodes }) => [...nodes].filter((node) => hasFailed(outline, node)));
}

/** The objects among some values, if they are at least half. A field of theirs may then hold the data. */
export function objectPages({ outline, nodes }: { outline: Outline; nodes: readonly NodeId[] }): NodeId[] | undefined {
  const objects = nodes.filter((node) => outline.isObject(node));
  return 2 * objects.length >= nodes.length ? objects : undefined;
}
