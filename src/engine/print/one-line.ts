import { hasLineBreak } from "../support";
import type { Outline } from "../tree";
import { isLineComment } from "./comments";

/** A value's source on one line. A line comment would swallow the rest, and so is left out. */
export function onOneLine(outline: Outline, node: number): string {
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
