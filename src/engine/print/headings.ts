import { lineEnd, lineStart, skipBlanks, skipSpaceBack, type Span } from "../support";
import type { NodeId, Outline } from "../tree";

// A comment may head the columns of a table:   //  x    y
//                                              [ 10,  20],

/** Enough of a row to tell whether its columns are headed. */
const MAX_ROW_LENGTH = 400;

/** Where the words or elements are, counted from the start of their line. */
function columnsOf(spans: readonly Span[], source: string): Span[] {
  const from = lineStart(source, spans[0].start);
  return spans.map(({ start, end }) => ({ start: start - from, end: end - from }));
}

/** Whether each word of a comment stands over one element. Two that are one space apart may be prose. */
function headsColumns(comment: Span, row: NodeId, outline: Outline): boolean {
  const { source } = outline;
  const text = source.slice(comment.start, comment.end);
  const words = Array.from(text.matchAll(/[^\s/*#|,-][^\s|,]*/g), ({ index, 0: word }) => ({
    start: comment.start + index,
    end: comment.start + index + word.length,
  }));
  const cells = outline.childrenOf(row).map((cell) => outline.spanOf(cell));
  if (words.length !== cells.length || words.length < (/\S {2,}\S/.test(text) ? 2 : 3)) return false;
  const [above, below] = [columnsOf(words, source), columnsOf(cells, source)];
  // The comment's own mark may push its first word aside.
  return above.every(({ start, end }, index) => index === 0 || (start < below[index].end && end > below[index].start));
}

/**
 * If a comment heads the columns of a literal's first row: a step that moves the new lines back under their headings.
 * It takes and gives the text between the literal's brackets.
 */
export function keepUnderHeadings(outline: Outline, literal: NodeId): ((inside: string) => string) | undefined {
  const { source, comments, starts, ends } = outline;
  const row = literal + 1;
  if (comments.size === 0 || outline.isEmpty(literal) || !outline.isList(row)) return undefined;
  const start = lineStart(source, starts[row], Math.max(0, starts[row] - MAX_ROW_LENGTH));
  const isOwnLine = skipBlanks(source, start) === starts[row] && lineEnd(source, start, ends[row]) === ends[row];
  const comment = isOwnLine ? comments.within(starts[literal], start).at(-1) : undefined;
  if (!comment || comment.end < skipSpaceBack(source, start) || outline.isEmpty(row)) return undefined;
  if (!headsColumns(comment, row, outline) || outline.verbatim.hasWithin(starts[literal], ends[literal]))
    return undefined;
  const [heading, column] = [source.slice(comment.start, comment.end).trimEnd(), starts[row + 1] - start];
  return (inside) => {
    const below = inside.indexOf(heading) + heading.length;
    const indent = /\n([ \t]*)\S/.exec(inside.slice(below))?.[1].length ?? column;
    const rowLine = /(\n[ \t]*)(?=[^\s/#*]|\*[^\s/])(?!-- )/g;
    return (
      inside.slice(0, below) + inside.slice(below).replace(rowLine, `$1${" ".repeat(Math.max(0, column - indent))}`)
    );
  };
}
