import { hasLineBreak } from "../../../support";
import { isContainer, Kind, stringValue } from "../../../tree";
import type { YamlOutline } from "../outline";
import { inQuotes, quoteOf } from "../scalars";

function scalarOnOneLine(outline: YamlOutline, node: number): string {
  const text = outline.coreText(node);
  const needsQuotes = hasLineBreak(text) || (quoteOf(text) === undefined && /^[|>]|[,[\]{}]/.test(text));
  if (outline.kind(node) === Kind.String && needsQuotes)
    return inQuotes(stringValue(outline.spelling, text) ?? text, '"');
  return text.replace(/\s*[\r\n]\s*/g, " ") || "null";
}

/** A node in flow style, which alone can be on one line. */
export function asFlow(outline: YamlOutline, node: number): string {
  const anchorAndTag = outline.source
    .slice(outline.starts[node], outline.coreOf(node).start)
    .replace(/\s+#.*|\s+/g, " ")
    .replace(/ +/g, " ");
  if (!isContainer(outline.kind(node))) return anchorAndTag + scalarOnOneLine(outline, node);
  const text = outline.coreText(node);
  if (!hasLineBreak(text) && !outline.detailsOf(node)?.isBare) return anchorAndTag + text;
  if (outline.kind(node) !== Kind.Object) {
    const elements = outline.childrenOf(node).map((child) => asFlow(outline, child));
    return `${anchorAndTag}[${elements.join(", ")}]`;
  }
  const properties = Array.from(outline.keysOf(node), (key) => `${asFlow(outline, key)}: ${asFlow(outline, key + 1)}`);
  return `${anchorAndTag}{${properties.join(", ")}}`;
}
