import { hasLineBreak } from "../../../support";
import { NO_NODE } from "../../../tree";
import type { YamlOutline } from "../outline";

/** Moves every line but the first, and keeps each that has content at `least` columns or more. */
export function shifted(text: string, shift: number, least: number = 0): string {
  if (shift === 0 && least === 0) return text;
  return text.replace(/(?<=[\r\n])(?![\r\n]|$) *[^\r\n]?/g, (start) => {
    const content = start.replace(/^ +/, "");
    return " ".repeat(Math.max(start.length - content.length + shift, content === "" ? 0 : least)) + content;
  });
}

/** A value as it can stand after a key in braces, or by itself in brackets. */
export function flowText(outline: YamlOutline, node: number): string {
  const text = outline.source.slice(outline.starts[node], outline.ends[node]);
  if (outline.isPair(node)) return `{${text}}`;
  // An anchor or a tag alone needs a space before a comma.
  return text === "" ? "null" : outline.coreText(node) === "" ? `${text} ` : text;
}

/**
 * The lines of a flow collection must be indented more than the block around it. Its outermost closing bracket need not
 * be.
 */
export function indentedInside(outline: YamlOutline, node: number, inside: string): string {
  if (!hasLineBreak(inside)) return inside;
  const parent = outline.parentOf(node);
  const least = outline.columnAround(node) + 1;
  const isOutermost = parent === NO_NODE || outline.columnOf(parent) !== undefined;
  return isOutermost ? shifted(inside, 0, least) : shifted(`${inside}]`, 0, least).slice(0, -1);
}
