import { Char } from "../support";
import type { Outline } from "../tree";

/** The first comma outside comments in a stretch that holds no element, or else -1. */
export function commaIn({ source, comments }: Outline, start: number, end: number): number {
  for (let position = start; position < end; position++) {
    // Lua separates elements with a comma or a semicolon.
    if (source[position] !== "," && source[position] !== ";") continue;
    const commentEnd = comments.endAround(position);
    if (commentEnd === undefined) return position;
    position = commentEnd - 1;
  }
  return -1;
}

export function hasTrailingComma(outline: Outline, node: number): boolean {
  const { start, end } = outline.insideOf(node);
  const last: Char = outline.source.charCodeAt(end - 1);
  // The character before the closing bracket usually settles it.
  if (start === end || (last > Char.Space && last < Char.Delete && last !== Char.Comma && last !== Char.Slash))
    return false;
  return !outline.isEmpty(node) && commaIn(outline, outline.ends[outline.lastOf(outline.contentsOf(node))], end) >= 0;
}
