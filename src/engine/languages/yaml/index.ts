import type { ParsedLanguage } from "../../parse/language";
import { lineEnd, lineStart, skipBlanks, skipBlanksBack, trimSpan, type Offset, type Span } from "../../support";
import { Kind, NO_NODE, type Outline } from "../../tree";
import { anchorsAround } from "./anchors";
import { asYaml } from "./outline";
import { keepFlowValid, YAML_PRINTERS } from "./print";
import { YamlKeys } from "./print/keys";
import { readYaml } from "./read";
import { YAML_CHECKS } from "./result-checks";
import { quoteOf } from "./scalars";

/** A block ends with its last value, so whole lines that are selected may reach past it. */
function withoutComments(outline: Outline, span: Span): Span {
  const { source, comments } = outline;
  const start = Math.min(span.end, asYaml(outline).skipTrivia(span.start));
  let { end } = span;
  while (end > start && comments.endAround(end - 1) !== undefined)
    end = Math.max(start, trimSpan(source, { start, end: comments.starts.at(comments.ends.indexFrom(end)) }).end);
  // A block scalar may end in empty lines.
  const textEnd = start < end ? outline.verbatim.endAround(end - 1) : undefined;
  return { start, end: textEnd !== undefined && asYaml(outline).skipTrivia(end) >= textEnd ? textEnd : end };
}

/** A cursor in a line's indentation, or in the spaces and the comment at its end, means what is on that line. */
function onEntry({ source, comments }: Outline, cursor: Offset): Offset {
  const line = lineStart(source, cursor, Math.max(0, cursor - 1000));
  const commentStart = comments.starts.at(comments.ends.indexFrom(cursor));
  const isInComment = comments.ends.indexFrom(cursor) < comments.size && commentStart <= cursor;
  const before = skipBlanksBack(source, isInComment ? commentStart : cursor);
  if (before <= line) return skipBlanks(source, cursor);
  return isInComment || lineEnd(source, cursor) === skipBlanks(source, cursor) ? before : cursor;
}

function stringAround(outline: Outline, offset: Offset): (Span & { closer?: string }) | undefined {
  const node = outline.nodeAt(offset, (each) => outline.kind(each) === Kind.String && outline.ends[each] > offset);
  return node === NO_NODE ? undefined : { ...outline.spanOf(node), closer: quoteOf(outline.coreText(node)) };
}

export const yaml: ParsedLanguage = {
  name: "YAML",
  parser: {
    read: readYaml,
    // YAML is parsed about twenty times as slowly as other languages, and always in full.
    maxInstantLength: 50_000,
    cursorRules: { trimSelection: withoutComments, moveCursor: onEntry, stringAround },
    checks: YAML_CHECKS,
    namesAround: (outline, nodes) => anchorsAround(asYaml(outline), nodes),
  },
  data: { topLevel: "documents" },
  objects: {
    keyWriter: (outline, node) => new YamlKeys(asYaml(outline), node),
    colon: { usual: ": " },
  },
  commonMistakes: [
    {
      signature: /(?<=^[ \t]*(?:- +)*(?:-|[^\s#"':][^#:\r\n]{0,200}:|"[^"\r\n]{0,200}":))[\u00a0\u202f]/gm,
      reach: "document",
      message: "This is a no-break space, which YAML takes for text. Replace it with an ordinary space.",
    },
  ],
  flattening: { fixUp: keepFlowValid },
  writing: {
    defaultIndent: "  ",
    commentsNeedBlank: true,
    printers: YAML_PRINTERS,
  },
};
