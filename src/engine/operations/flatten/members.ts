import type { KeptReason } from "../../model";
import { StepBudget, type Steps } from "../../support";
import {
  isContainer,
  isNumber,
  isPrimitive,
  keyName,
  Kind,
  NO_NODE,
  primitiveIdentity,
  type NodeId,
  type Outline,
} from "../../tree";

/** The keys and values of an object, in turn. */
export function keysAndValues(outline: Outline, node: NodeId): NodeId[] {
  const children = outline.childrenOf(node);
  if (children.length === 0 || outline.kind(children[0]) !== Kind.Pair) return children;
  return children.flatMap((pair) => outline.childrenOf(pair));
}

/** Equal for two nodes that are one value, or that may be. */
function identityOf(outline: Outline, node: NodeId): string {
  const { spelling } = outline;
  const kind = outline.kind(node);
  const text = kind === Kind.FilledHole ? "undefined" : outline.coreText(node);
  if (kind === Kind.BareKey) return `${Kind.String}:${spelling.bareKeyName?.(text) ?? text}`;
  if (isPrimitive(kind)) return primitiveIdentity(spelling, kind, text);
  if (!spelling.comparesContents) return text;
  return isContainer(kind) ? identityOfContents(outline, node) : text.replace(/("[^"]*"|'[^']*')|\s+/g, "$1");
}

/** Order does not matter in a set or a map. If one is among the nodes, order is ignored throughout. */
function identityOfContents(outline: Outline, container: NodeId): string {
  const parts: string[] = [];
  let isOrdered = true;
  for (let node = container; node < outline.skip(container);) {
    const kind = outline.kind(node);
    const isUnordered = kind === Kind.Set || kind === Kind.Object;
    isOrdered &&= !isUnordered;
    parts.push(
      !isContainer(kind) ? identityOf(outline, node) : `(${isUnordered ? "" : outline.childrenOf(node).length}`,
    );
    node = isContainer(kind) ? node + 1 : outline.skip(node);
  }
  return JSON.stringify(isOrdered ? parts : [...new Set(parts)].sort());
}

export function setsPrototype(outline: Outline, node: NodeId, members: readonly NodeId[]): boolean {
  const { prototypeKey } = outline.spelling;
  if (prototypeKey === undefined || outline.detailsOf(node)?.isMap) return false;
  const identity = `${Kind.String}:${prototypeKey}`;
  // The shorthand `{ __proto__ }` does not set the prototype.
  return members.some(
    (key, index) =>
      index % 2 === 0 &&
      outline.starts[members[index + 1]] > outline.starts[key] &&
      outline.ends[key] - outline.starts[key] >= prototypeKey.length &&
      identityOf(outline, key) === identity,
  );
}

/**
 * The key of the property that holds an object's children.
 * @returns `NO_NODE` if it has none, or why its text does not show them
 */
export function childrenKeyOf(outline: Outline, object: NodeId, name: string): number | KeptReason {
  const details = outline.detailsOf(object);
  if (details?.keptBecause) return details.keptBecause;
  if (details?.isMap || outline.kind(object + 1) === Kind.Pair) return "isMap";
  let found = NO_NODE;
  for (const key of outline.keysOf(object)) {
    if (keyName(outline, key) !== name) continue;
    if (found !== NO_NODE) return "duplicateKey";
    found = key;
  }
  if (found === NO_NODE || isPrimitive(outline.kind(found + 1))) return NO_NODE;
  return outline.isList(found + 1) ? found : "childrenUnknown";
}

/** The work for one element, whose identity is a string to build and look up. */
const IDENTITY_COST = 10;

export function* findRepeatedKey(outline: Outline, members: readonly NodeId[]): Steps<boolean> {
  const [keys, budget] = [new Set<string>(), new StepBudget()];
  for (let index = 0; index < members.length && members.length > 2; index += 2) {
    if (budget.isUsedUp(IDENTITY_COST)) yield;
    if (keys.add(identityOf(outline, members[index])).size * 2 <= index) return true;
  }
  return false;
}

/** Whether only running the code would tell which other elements it equals. */
export function hasUnknownValue(outline: Outline, element: NodeId): boolean {
  const after = outline.spelling.comparesContents ? outline.skip(element) : element + 1;
  for (let node = element; node < after; node++)
    if (outline.kind(node) === Kind.Unknown || outline.kind(node) === Kind.Template) return true;
  return false;
}

/** The elements of a set without its duplicates, or why the text does not show them. */
export function* setMembers(outline: Outline, node: NodeId): Steps<NodeId[] | KeptReason> {
  const children = outline.childrenOf(node);
  const [seen, budget] = [new Set<string>(), new StepBudget()];
  const members: NodeId[] = [];
  for (const child of children) {
    if (budget.isUsedUp(IDENTITY_COST)) yield;
    if (outline.isSpread(child)) return "setHasSpread";
    const identity = children.length === 1 ? "" : identityOf(outline, child);
    const kind = outline.kind(child);
    if (!seen.has(identity)) members.push(child);
    else if (!isPrimitive(kind) && kind !== Kind.FilledHole) return "mayHaveDuplicates";
    seen.add(identity);
  }
  return members;
}

/** The elements of an object that has a length and exactly that many indices. */
export function* arrayLikeMembers(outline: Outline, node: NodeId): Steps<NodeId[] | undefined> {
  const { spelling } = outline;
  if (!spelling.bareKeyName || spelling.symbolOf || outline.detailsOf(node)?.isMap) return undefined;
  const members = keysAndValues(outline, node);
  const values = new Map<string | undefined, NodeId>();
  const budget = new StepBudget();
  for (let index = 0; index < members.length; index += 2) {
    if (budget.isUsedUp(IDENTITY_COST)) yield;
    values.set(keyName(outline, members[index]), members[index + 1]);
  }
  const length = values.get("length");
  const count = members.length / 2 - 1;
  if (length === undefined || !isNumber(outline.kind(length)) || identityOf(outline, length) !== String(count))
    return undefined;
  const elements: NodeId[] = [];
  let isInOrder = true;
  for (let index = 0; index < count; index++) {
    if (budget.isUsedUp(IDENTITY_COST)) yield;
    const element = values.get(String(index));
    if (element === undefined) return undefined;
    isInOrder &&= index === 0 || element > elements[index - 1];
    elements.push(element);
  }
  // Comments keep their order, so elements with comments among them cannot change theirs.
  return isInOrder || !outline.comments.hasWithin(outline.starts[node], outline.ends[node]) ? elements : undefined;
}
