import { hasLineBreak } from "../../../support";
import { isContainer, Kind, NO_NODE, stringValue, type NodeId } from "../../../tree";
import type { YamlOutline } from "../outline";
import { inQuotes, quoteOf } from "../scalars";

/** Moves every line but the first, and keeps each that has content at `least` columns or more. */
export function shifted(text: string, shift: number, least: number = 0): string {
  if (shift === 0 && least === 0) return text;
  return text.replace(/(?<=[\r\n])(?![\r\n]|$) *[^\r\n]?/g, (start) => {
    const content = start.replace(/^ +/, "");
    return " ".repeat(Math.max(start.length - content.length + shift, content === "" ? 0 : least)) + content;
  });
}

/** A value as it can stand after a key in braces, or by itself in brackets. */
export function flowText(outline: YamlOutline, node: NodeId): string {
  const text = outline.source.slice(outline.starts[node], outline.ends[node]);
  if (outline.isPair(node)) return `{${text}}`;
  // An anchor or a tag alone needs a space before a comma.
  return text === "" ? "null" : outline.coreText(node) === "" ? `${text} ` : text;
}

/**
 * The lines of a flow collection must be indented more than the block around it. Its outermost closing bracket need not
 * be.
 */
export function indentedInside(outline: YamlOutline, node: NodeId, inside: string): string {
  if (!hasLineBreak(inside)) return inside;
  const parent = outline.parentOf(node);
  const least = outline.columnAround(node) + 1;
  const isOutermost = parent === NO_NODE || outline.columnOf(parent) !== undefined;
  return isOutermost ? shifted(inside, 0, least) : shifted(`${inside}]`, 0, least).slice(0, -1);
}

function scalarOnOneLine(outline: YamlOutline, node: NodeId): string {
  const text = outline.coreText(node);
  const needsQuotes = hasLineBreak(text) || (quoteOf(text) === undefined && /^[|>]|[,[\]{}]/.test(text));
  if (outline.kind(node) === Kind.String && needsQuotes)
    return inQuotes(stringValue(outline.spelling, text) ?? text, '"');
  return text.replace(/\s*[\r\n]\s*/g, " ") || "null";
}

/** A node in flow style, which alone can be on one line. */
export function asFlow(outline: YamlOutline, node: NodeId): string {
  const anchorAndTag = outline.source
    .slice(outline.starts[node], outline.coreOf(node).start)
    .replace(/\s+#.*|\s+/g, " ")
    .replace(/ +/g, " ");
  if (!isContainer(outline.kind(node))) return anchorAndTag + scalarOnOneLine(outline, node);
  const text = outline.coreText(node);
  if (!hasLineBreak(text) && !outline.detailsOf(node)?.isBare) return anchorAndTag + text;
  if (!outline.isObject(node)) {
    const elements = outline.childrenOf(node).map((child) => asFlow(outline, child));
    return `${anchorAndTag}[${elements.join(", ")}]`;
  }
  const properties = Array.from(outline.keysOf(node), (key) => `${asFlow(outline, key)}: ${asFlow(outline, key + 1)}`);
  return `${anchorAndTag}{${properties.join(", ")}}`;
}
