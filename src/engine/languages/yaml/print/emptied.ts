import type { DocumentStyle } from "../../../print/document-style";
import { lineEnd, skipSpace, trimSpan, type Edit } from "../../../support";
import { Kind, type Run } from "../../../tree";
import type { YamlOutline } from "../outline";
import { spanOfEntries } from "./notes";

/**
 * A block sequence cannot be empty, so an emptied one becomes `[]`. An emptied part of one leaves only its comments.
 */
export function emptied(outline: YamlOutline, node: number, run: Run, style: DocumentStyle): Edit {
  const column = outline.columnOf(node) ?? 0;
  const span = spanOfEntries(outline, run, column);
  const { source } = outline;
  const lineBreak = style.lineBreak + " ".repeat(column);
  const comments = outline.comments.within(span.start, span.end).map(({ start, end }) => source.slice(start, end));
  const before = trimSpan(source, { start: 0, end: span.start }).end;
  if (run.first > node + 1 || run.after < outline.skip(node)) {
    if (comments.length > 0) return { ...span, text: comments.join(lineBreak) };
    const isLast = run.after === outline.skip(node);
    const next = isLast ? span.end : skipSpace(source, span.end);
    return {
      start: isLast ? lineEnd(source, Math.max(before, outline.ends[outline.previousSibling(run.first)])) : span.start,
      end: next,
      text: "",
    };
  }
  const text = ["[]", ...comments].join(lineBreak).replace(lineBreak, " ");
  const followsKey = outline.kind(outline.parentOf(node)) === Kind.Object;
  if (followsKey && outline.comments.endAround(before - 1) === undefined)
    return { start: before, end: span.end, text: ` ${text}` };
  return { ...span, text: (followsKey && outline.columnAround(node) === column ? style.unit : "") + text };
}
