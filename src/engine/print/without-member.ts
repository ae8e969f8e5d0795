import { hasLineBreak, lineEnd, skipBlanks, skipSpace, skipSpaceBack, type Offset, type Span } from "../support";
import type { NodeId, Outline } from "../tree";
import { commaIn } from "./commas";

/** What is left of an object that has lost a property. The property's own comments are not part of it. */
export interface Remainder {
  /** In order. */
  parts: Span[];
  /** The property, with all that goes with it. */
  cut: Span;
}

/** Where a property begins, with the comments above it. `from` is just past the comma or the brace before it. */
function memberStart({ source, comments }: Outline, from: Offset, key: Offset): Offset {
  const end = lineEnd(source, from, key);
  const isOwnLine = end < key && comments.endAround(end) === undefined;
  return skipSpace(source, isOwnLine ? end : from);
}

/** For an object in braces. */
export function withoutMember(outline: Outline, object: NodeId, key: NodeId): Remainder {
  const { source, starts, ends, comments } = outline;
  const [whole, inside] = [outline.spanOf(object), outline.insideOf(object)];
  const next = outline.skip(key + 1);
  const comma = key === object + 1 ? -1 : commaIn(outline, ends[previousValue(outline, object, key)], starts[key]);
  const start = memberStart(outline, comma < 0 ? inside.start : comma + 1, starts[key]);
  const ownComma = commaIn(outline, ends[key + 1], next < outline.skip(object) ? starts[next] : inside.end);
  const around = (cut: Span, ...before: Span[]): Remainder => ({
    cut,
    parts: [...before, { start: cut.end, end: whole.end }],
  });
  if (next < outline.skip(object))
    return around({ start, end: memberStart(outline, ownComma + 1, starts[next]) }, { start: whole.start, end: start });
  if (comma < 0) return around(inside, { start: whole.start, end: inside.start });
  const headEnd = skipSpaceBack(source, start);
  const endsInComment = comments.endAround(headEnd - 1) !== undefined;
  const tailStart = endsInComment
    ? skipBlanks(source, skipSpaceBack(source, inside.end))
    : skipSpaceBack(source, inside.end);
  // A line comment before the property still needs its line break.
  const needsBreak = endsInComment && !hasLineBreak(source.slice(tailStart, inside.end));
  const cut = needsBreak ? { start, end: inside.end } : { start: headEnd, end: tailStart };
  return around(cut, { start: whole.start, end: comma + Number(ownComma >= 0) }, { start: comma + 1, end: cut.start });
}

export function previousValue(outline: Outline, object: NodeId, key: NodeId): NodeId {
  return outline.lastOf({ first: object + 1, after: key });
}
