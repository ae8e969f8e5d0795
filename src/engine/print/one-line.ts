import { hasLineBreak } from "../support";
import { Kind, type NodeId, type Outline } from "../tree";
import { isLineComment } from "./lines";

/** A value's source on one line. A line comment would swallow the rest, and so is left out. */
export function onOneLine(outline: Outline, node: NodeId): string {
  const { source, comments, verbatim } = outline;
  const { start, end } = outline.spanOf(node);
  if (!hasLineBreak(source.slice(start, end))) return source.slice(start, end);
  const lineComments = comments.within(start, end).filter((comment) => isLineComment(source, comment));
  const stretches = [...lineComments, ...verbatim.within(start, end), { start: end, end }].sort(
    (one, other) => one.start - other.start,
  );
  let [text, code, position] = ["", "", start];
  for (const stretch of stretches) {
    code += source.slice(position, Math.max(position, stretch.start));
    position = Math.max(position, stretch.end);
    if (comments.endAround(stretch.start) !== undefined && stretch.start < end) continue;
    text += joinLines(code) + source.slice(stretch.start, stretch.end);
    code = "";
  }
  return text;
}

/** A space stands for each line break, except just inside brackets. */
function joinLines(code: string): string {
  const pieces = code.split(/(\s+)/);
  const joined = (index: number): string =>
    /[[({]$/.test(pieces[index - 1].slice(-1)) || /^[\])}]/.test(pieces[index + 1]) ? "" : " ";
  return pieces.map((piece, index) => (index % 2 === 1 && hasLineBreak(piece) ? joined(index) : piece)).join("");
}

/** A line break, or blanks that line up columns. */
const IS_SPREAD_OUT = /[\r\n]|[ \t]{2}|\[ [-\d][^]*\S\]$/;

function hasElementNodes(outline: Outline, node: NodeId): boolean {
  const details = outline.detailsOf(node);
  if (!outline.isList(node) || details?.keptBecause || details?.isBare) return false;
  const { start, end } = outline.insideOf(node);
  return !outline.isEmpty(node) || outline.source.slice(start, end).trim() === "";
}

/**
 * An array that stays nested, on one line and without padding. Nothing if it is that already, or if it holds a comment,
 * a hole or an element that needs its lines.
 */
export function joinedRow(outline: Outline, row: NodeId, separator: () => string): string | undefined {
  const { source, starts, ends } = outline;
  if (!hasElementNodes(outline, row) || outline.comments.hasWithin(starts[row], ends[row])) return undefined;
  if (!IS_SPREAD_OUT.test(source.slice(starts[row], ends[row]))) return undefined;
  const parts: string[] = [];
  // The arrays that are open, the innermost last.
  const open: NodeId[] = [];
  for (let node = row; node < outline.skip(row) || open.length > 0;) {
    const parent = open.at(-1);
    if (parent !== undefined && node === outline.skip(parent)) {
      const isTupleOfOne = outline.kind(parent) === Kind.Tuple && outline.isSingle(outline.contentsOf(parent));
      const inside = outline.insideOf(parent);
      const keepsComma = isTupleOfOne && source.slice(ends[parent + 1], inside.end).includes(",");
      parts.push(keepsComma ? "," : "", source.slice(inside.end, ends[parent]));
      open.pop();
      continue;
    }
    if (outline.kind(node) === Kind.Hole || outline.kind(node) === Kind.FilledHole) return undefined;
    if (parent !== undefined && node > parent + 1)
      parts.push(outline.detailsOf(parent)?.lacksCommas ? " " : separator());
    const isOpened = hasElementNodes(outline, node);
    parts.push(source.slice(starts[node], isOpened ? outline.insideOf(node).start : ends[node]));
    if (isOpened) open.push(node);
    node = isOpened ? node + 1 : outline.skip(node);
  }
  return parts.some(hasLineBreak) ? undefined : parts.join("");
}
