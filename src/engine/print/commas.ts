import type { Rules } from "../model";
import { Char, hasLineBreak, type Offset } from "../support";
import type { NodeId, Outline } from "../tree";
import { isLineComment } from "./lines";

/** The first comma outside comments in a stretch that holds no element, or else -1. */
export function commaIn({ source, comments }: Outline, start: Offset, end: Offset): Offset {
  for (let position = start; position < end; position++) {
    // Lua separates elements with a comma or a semicolon.
    if (source[position] !== "," && source[position] !== ";") continue;
    const commentEnd = comments.endAround(position);
    if (commentEnd === undefined) return position;
    position = commentEnd - 1;
  }
  return -1;
}

export function hasTrailingComma(outline: Outline, node: NodeId): boolean {
  const { start, end } = outline.insideOf(node);
  const last: Char = outline.source.charCodeAt(end - 1);
  // The character before the closing bracket usually settles it.
  if (start === end || (last > Char.Space && last < Char.Delete && last !== Char.Comma && last !== Char.Slash))
    return false;
  return !outline.isEmpty(node) && commaIn(outline, outline.ends[outline.lastOf(outline.contentsOf(node))], end) >= 0;
}

/** A trailing comma goes with the line break after it, unless a comment there still ends the line. */
export function keepsTrailingComma(outline: Outline, node: NodeId, layout: Rules["layout"]): boolean {
  if (!hasTrailingComma(outline, node)) return false;
  const { source, comments } = outline;
  const [start, { end }] = [outline.ends[outline.lastOf(outline.contentsOf(node))], outline.insideOf(node)];
  if (layout !== "oneLine" || !hasLineBreak(source.slice(start, end))) return true;
  return comments.within(start, end).some((comment) => isLineComment(source, comment));
}
