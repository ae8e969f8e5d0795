import { tokensOf } from "../lex/tokens";
import type { KeptReason } from "../model";
import { Char } from "../support";
import { isContainer, keyName, Kind, NO_NODE, type NodeId, type Outline } from "../tree";

// The values of a container, as a JSONPath sees them. In an object, a value's key is the node before it.

function valueFrom(outline: Outline, object: NodeId, from: NodeId): NodeId {
  if (from >= outline.skip(object)) return NO_NODE;
  const isKeyAndValue = (outline.isPlainData && outline.syntaxErrors.isEmpty) || outline.spelling.hasScalarKeys;
  return isKeyAndValue ? from + 1 : valueAfterKey(outline, object, from);
}

function isBeforeColon(outline: Outline, node: NodeId): boolean {
  return outline.source[tokensOf(outline).skipTrivia(outline.ends[node])] === ":";
}

/** The key of the property that begins at a child of an object, if that is a key and a value. */
function keyAt(outline: Outline, child: NodeId, after: NodeId): NodeId {
  if (outline.kind(child) === Kind.Property) return child + 2 < outline.skip(child) ? child + 1 : NO_NODE;
  if (!outline.isEmpty(child) || child + 1 >= after) return NO_NODE;
  const isShorthand = outline.starts[child + 1] === outline.starts[child];
  return isShorthand || isBeforeColon(outline, child) ? child : NO_NODE;
}

/** In code or in a broken text, each key is recognised by itself, so that an odd property does not shift the rest. */
function valueAfterKey(outline: Outline, object: NodeId, from: NodeId): NodeId {
  const after = outline.skip(object);
  for (let child = from; child < after; child = outline.skip(child)) {
    const key = keyAt(outline, child, after);
    if (key !== NO_NODE) return key + 1;
  }
  return NO_NODE;
}

/** The properties that `valuesOf` leaves out, such as a spread or a method. */
export function* propertiesWithoutKey(outline: Outline, object: NodeId): Generator<NodeId, void> {
  if (outline.isPlainData || outline.spelling.hasScalarKeys) return;
  const after = outline.skip(object);
  let isValue = false;
  for (const child of outline.nodesOf(outline.contentsOf(object))) {
    const key: NodeId = isValue ? NO_NODE : keyAt(outline, child, after);
    if (!isValue && key === NO_NODE) yield child;
    isValue = !isValue && (key === child || isBeforeColon(outline, child));
  }
}

export function firstValue(outline: Outline, node: NodeId): NodeId {
  const kind = outline.kind(node);
  if (!isContainer(kind) || outline.isEmpty(node)) return NO_NODE;
  if (kind !== Kind.Object) return node + 1;
  return whyKeysAreUnread(outline, node) ? NO_NODE : valueFrom(outline, node, node + 1);
}

/** Why an object has no nodes for its keys, if it has none. */
export function whyKeysAreUnread(outline: Outline, object: NodeId): KeptReason | undefined {
  const details = outline.isPlainData ? undefined : outline.detailsOf(object);
  return details?.isMap ? "isMap" : details?.lacksKeys ? details.keptBecause : undefined;
}

export function nextValue(outline: Outline, node: NodeId, value: NodeId): NodeId {
  const next = outline.skip(value);
  if (outline.isObject(node)) return valueFrom(outline, node, next);
  return next < outline.skip(node) ? next : NO_NODE;
}

export function* valuesOf(outline: Outline, node: NodeId): Generator<NodeId, void> {
  for (let value = firstValue(outline, node); value !== NO_NODE; value = nextValue(outline, node, value)) yield value;
}

/** Whether the text shows each value of a container, and so their number and their indexes. */
export function showsAllValues(outline: Outline, node: NodeId): boolean {
  const reason = outline.whyKept(node);
  if (outline.isPlainData) return reason !== "hasMergeKey";
  return reason === undefined && !outline.someChild(node, (child) => outline.isSpread(child));
}

/** Why the text does not show which elements of a list have the indexes from `first` up to `after`, if it does not. */
export function whyIndexesAreUnknown(
  outline: Outline,
  list: NodeId,
  first: number,
  after: number,
): KeptReason | undefined {
  if (showsAllValues(outline, list)) return undefined;
  const hasSpread = outline
    .childrenOf(list)
    .slice(first, after)
    .some((element) => outline.isSpread(element));
  return outline.whyKept(list) ?? (hasSpread ? "hasSpreadOrHole" : undefined);
}

/** The element at an index, which counts from the end if it is negative. It may instead say why that is unknown. */
export function elementAt(outline: Outline, list: NodeId, index: number): NodeId | KeptReason {
  if (!outline.isList(list)) return NO_NODE;
  const reason =
    index < 0
      ? whyIndexesAreUnknown(outline, list, index, Infinity)
      : whyIndexesAreUnknown(outline, list, 0, index + 1);
  if (reason) return reason;
  let left = index < 0 ? outline.countChildren(list) + index : index;
  for (let value = list + 1; value < outline.skip(list); value = outline.skip(value)) if (left-- === 0) return value;
  return NO_NODE;
}

/** The value of a key. Of two, the last counts, as it would in a program. It may instead say why that is unknown. */
export function propertyOf(outline: Outline, object: NodeId, name: string): NodeId | KeptReason {
  if (!outline.isObject(object)) return NO_NODE;
  let found = NO_NODE;
  for (let value = firstValue(outline, object); value !== NO_NODE; value = nextValue(outline, object, value))
    if (keyIs(outline, value - 1, name)) found = value;
  return found === NO_NODE ? (whyKeysAreUnread(outline, object) ?? NO_NODE) : found;
}

/** Whether a key's value is `name`. Most keys are compared without being decoded. */
export function keyIs(outline: Outline, key: NodeId, name: string): boolean {
  const { source, starts, ends } = outline;
  const length = ends[key] - starts[key] - 2;
  if (!outline.isPlainData || outline.spelling.hasScalarKeys || outline.kind(key) !== Kind.String)
    return keyName(outline, key) === name;
  if (length < name.length) return false;
  const start = starts[key] + 1;
  for (let at = 0; at < length; at++) {
    const char: Char = source.charCodeAt(start + at);
    if (char === Char.Backslash) return keyName(outline, key) === name;
    if (at === name.length || char !== name.charCodeAt(at)) return false;
  }
  return true;
}
