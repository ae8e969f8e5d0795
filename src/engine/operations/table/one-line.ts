import { isYaml, type YamlOutline } from "../../languages/yaml/outline";
import { inQuotes, quoteOf } from "../../languages/yaml/scalars";
import { isLineComment } from "../../print/comments";
import { hasLineBreak } from "../../support";
import { isContainer, Kind, stringValue, type Outline } from "../../tree";

/** A YAML node in flow style, which alone can be on one line. */
function asFlow(outline: YamlOutline, node: number): string {
  const { source, starts } = outline;
  const kind = outline.kind(node);
  const text = outline.coreText(node);
  const label = source
    .slice(starts[node], outline.coreOf(node).start)
    .replace(/\s+#.*|\s+/g, " ")
    .replace(/ +/g, " ");
  if (!isContainer(kind)) {
    const isSafe =
      kind !== Kind.String || (!hasLineBreak(text) && (quoteOf(text) !== undefined || !/^[|>]|[,[\]{}]/.test(text)));
    return (
      label +
      (isSafe
        ? text.replace(/\s*[\r\n]\s*/g, " ") || "null"
        : inQuotes(stringValue(outline.spelling, text) ?? text, '"'))
    );
  }
  if (!hasLineBreak(text) && !outline.detailsOf(node)?.isBare) return label + text;
  if (kind !== Kind.Object)
    return `${label}[${outline
      .childrenOf(node)
      .map((child) => asFlow(outline, child))
      .join(", ")}]`;
  return `${label}{${Array.from(outline.keysOf(node), (key) => `${asFlow(outline, key)}: ${asFlow(outline, key + 1)}`).join(", ")}}`;
}

/** A value's source on one line. A line comment would swallow the rest, and so is left out. */
export function onOneLine(outline: Outline, node: number): string {
  if (isYaml(outline)) return asFlow(outline, node);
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

/** A blank stands for each line break, except just inside brackets. */
function joinLines(code: string): string {
  const pieces = code.split(/(\s+)/);
  const joined = (index: number): string =>
    /[[({]$/.test(pieces[index - 1].slice(-1)) || /^[\])}]/.test(pieces[index + 1]) ? "" : " ";
  return pieces.map((piece, index) => (index % 2 === 1 && hasLineBreak(piece) ? joined(index) : piece)).join("");
}
