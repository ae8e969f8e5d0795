import { tokensOf } from "../lex/tokens";
import { Char } from "../support";
import { isContainer, keyName, Kind, NO_NODE, type NodeId, type Outline } from "../tree";

// The values of a container, as a JSONPath sees them. In an object, a value's key is the node before it.

/** Whether each object's nodes are a key, its value, the next key, and so on. */
export function hasRegularObjects(outline: Outline): boolean {
  return outline.isPlainData && outline.syntaxErrors.isEmpty;
}

function valueFrom(outline: Outline, object: NodeId, from: NodeId): NodeId {
  if (from >= outline.skip(object)) return NO_NODE;
  return hasRegularObjects(outline) || outline.spelling.hasScalarKeys
    ? from + 1
    : valueAfterColon(outline, object, from);
}

/** In code or in a broken text, a key is recognised by its colon, so that an odd property does not shift the rest. */
function valueAfterColon(outline: Outline, object: NodeId, from: NodeId): NodeId {
  const after = outline.skip(object);
  for (let child = from; child < after; child = outline.skip(child)) {
    const isKey = outline.kind(child) === Kind.String || outline.kind(child) === Kind.BareKey;
    const hasColon = isKey && outline.source[tokensOf(outline).skipTrivia(outline.ends[child])] === ":";
    if (hasColon && child + 1 < after) return child + 1;
  }
  return NO_NODE;
}

export function firstValue(outline: Outline, node: NodeId): NodeId {
  const kind = outline.kind(node);
  if (!isContainer(kind) || outline.isEmpty(node)) return NO_NODE;
  if (kind !== Kind.Object) return node + 1;
  return outline.base && lacksKeys(outline, node) ? NO_NODE : valueFrom(outline, node, node + 1);
}

/** In PHP and Ruby, an object that is left as it is has no nodes for its keys. */
function lacksKeys(outline: Outline, object: NodeId): boolean {
  return outline.spelling.hasScalarKeys === true && outline.detailsOf(object)?.keptBecause !== undefined;
}

export function nextValue(outline: Outline, node: NodeId, value: NodeId): NodeId {
  const next = outline.skip(value);
  if (outline.kind(node) === Kind.Object) return valueFrom(outline, node, next);
  return next < outline.skip(node) ? next : NO_NODE;
}

export function* valuesOf(outline: Outline, node: NodeId): Generator<NodeId, void> {
  for (let value = firstValue(outline, node); value !== NO_NODE; value = nextValue(outline, node, value)) yield value;
}

/** Whether the text shows each value of a container, and so their number and their indexes. */
export function showsAllValues(outline: Outline, node: NodeId): boolean {
  if (outline.details.size === 0) return true;
  const reason = outline.detailsOf(node)?.keptBecause;
  if (outline.base ? reason !== undefined : reason === "hasMergeKey") return false;
  return !outline.some(outline.contentsOf(node), (child) => outline.detailsOf(child)?.isSpread === true);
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

/** A key as a segment of a path. */
export function keySegment(key: string): string {
  return /^[\p{L}_@][\p{L}\p{N}_@$-]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** Segments as people write them: mostly without the `$`. */
export function pathText(segments: string): string {
  return segments === "" || segments.startsWith("..[") ? `$${segments}` : segments.replace(/^\.(?!\.)/, "");
}

/** The path from the outermost container around a node to it, and to all that stand where it does in their arrays. */
export function pathToAllLike(outline: Outline, node: NodeId): string {
  let segments = "";
  for (let parent = outline.parentOf(node); parent !== NO_NODE; parent = outline.parentOf((node = parent))) {
    if (!isContainer(outline.kind(parent))) break;
    segments = (outline.kind(parent) === Kind.Object ? keySegment(keyName(outline, node - 1) ?? "") : "[*]") + segments;
  }
  return pathText(segments);
}
