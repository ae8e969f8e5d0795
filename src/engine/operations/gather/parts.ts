import { rejectTooLong, type Report } from "../../model";
import { isConsoleOutput } from "../../parse/language";
import type { DocumentStyle } from "../../print/document-style";
import { FramePrinter } from "../../print/frame-printer";
import type { ElementPrinter } from "../../print/printer-interfaces";
import { hasLineBreak } from "../../support";
import type { NodeId } from "../../tree";
import type { Opener } from "../flatten/opener";
import { DEFAULT_SEPARATOR, findSeparator } from "../flatten/separator";
import type { Values } from "../input-values";
import { styleFor, type Request } from "../operation";

/** The elements that come from one outline. */
export interface Part {
  values: Values;
  style: DocumentStyle;
  printer: FramePrinter | ElementPrinter;
  isOnLines: boolean;
  separator: () => string;
  isEmpty: boolean;
}

/** At most this many values are sampled to find the usual layout. */
const SAMPLE_SIZE = 20;

function separatorOf({ outline, nodes }: Values, opener: Opener): string {
  for (const node of nodes.slice(0, SAMPLE_SIZE)) {
    const separator = findSeparator(outline, outline.through(node), opener);
    if (separator !== undefined) return separator;
  }
  const start = outline.source.slice(outline.span.start, outline.span.start + 200);
  return /["\]}\d][:,]\S/.test(start) && !/[:,]\s/.test(start) ? "," : DEFAULT_SEPARATOR;
}

export function partFor(values: Values, { rules, defaultStyle }: Request, opener: Opener): Part {
  const { language, outline, nodes, origin } = values;
  const style = styleFor({ language, outline, node: nodes[0] }, defaultStyle);
  const own = { start: outline.starts[nodes[0]], end: outline.ends[nodes[nodes.length - 1]] };
  const span = origin === "text" && !isConsoleOutput(language) ? outline.span : own;
  let known: string | undefined;
  const separator = (): string => (known ??= separatorOf(values, opener));
  const withValues = { start: Math.min(span.start, own.start), end: Math.max(span.end, own.end) };
  const block = language.writing?.printers?.blocks?.gathering(outline, withValues, style);
  if (block) return { values, style, printer: block, isOnLines: true, separator, isEmpty: true };
  const { layout } = rules;
  const hasComments = outline.comments.hasWithin(span.start, span.end);
  const isOnLines =
    layout === "onePerLine" ||
    hasComments ||
    (layout === "preserve" && hasLineBreak(outline.source.slice(span.start, span.end)));
  const { data } = language;
  const respell = data?.respell && ((row: NodeId): string | undefined => data.respell?.(outline, row));
  const frame = {
    outline,
    node: nodes[0],
    ...span,
    isPartial: true,
    layout,
    shift: 0,
    indent: isOnLines ? style.unit : "",
    separator,
    respell,
  };
  return { values, style, printer: new FramePrinter(frame, style), isOnLines, separator, isEmpty: true };
}

/** The whole array, with a line break at its end. */
export function joinParts(parts: readonly Part[], report: Report): string {
  const [{ style, values, separator }] = parts;
  const { lineBreak, unit } = style;
  const last = parts.findLastIndex(({ isEmpty }) => !isEmpty);
  const isOnLines = parts.some((part) => part.isOnLines);
  const needsLastComma = isOnLines && values.language.writing?.needsCommaAtLineEnd === true;
  const printed = parts.map(({ values: { outline, nodes, input }, printer, isEmpty }, index) => {
    const hasLastComma = isOnLines && (index < last || needsLastComma);
    return {
      outline,
      nodes,
      input,
      isEmpty,
      text: printer instanceof FramePrinter ? printer.finish(hasLastComma) : printer.finish().text,
    };
  });
  const texts = printed.map(({ text }) => text).filter((text) => text !== "");
  rejectTooLong(texts.reduce((sum, { length }) => sum + length + 10, 0));
  const blocks = values.language.writing?.printers?.blocks;
  if (blocks) return blocks.join(printed, lineBreak, report);
  const [open, close] = values.language.writing?.listBrackets ?? ["[", "]"];
  if (!isOnLines || texts.length === 0) return open + texts.join(separator()) + close + lineBreak;
  return open + lineBreak + unit + texts.join(lineBreak + unit) + lineBreak + close + lineBreak;
}
