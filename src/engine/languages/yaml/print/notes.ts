import {
  isLineBreak,
  lineEnd,
  lineStart,
  skipBlanks,
  skipBlanksBack,
  skipLineBreak,
  type Span,
} from "../../../support";
import type { Run } from "../../../tree";
import type { YamlOutline } from "../outline";

/** A comment or an empty line between two entries of a block. */
export interface Note extends Span {
  isComment: boolean;
  /** Absent for a comment that follows something on its line. */
  column?: number;
}

/** What stands between two values, by what it goes with. */
export interface Gap {
  /** The comment on the first value's last line, with the blanks before it. */
  trailing?: Span;
  /** The lines that are indented under the first value. */
  under: Note[];
  others: Note[];
  /** How many of the others come before the last key or dash that is on a line by itself. */
  outerCount: number;
}

export const NO_GAP: Gap = { under: [], others: [], outerCount: 0 };

/**
 * @param start where a value ends, or else where the first entry begins
 * @param column that of the key or dash that this value belongs to. Absent if there is no value.
 */
export function readGap({ source, comments, verbatim }: YamlOutline, start: number, end: number, column?: number): Gap {
  const gap: Gap = { under: [], others: [], outerCount: 0 };
  let mayBeUnder = column !== undefined;
  for (let line = start; line < end;) {
    const stop = lineEnd(source, line, end);
    const isFirst = line === start && (column !== undefined || lineStart(source, start) < start);
    const content = skipBlanks(source, line);
    const comment = comments.size === 0 ? undefined : comments.within(line, stop).at(0);
    if (comment && isFirst && column !== undefined)
      gap.trailing = { start: skipBlanksBack(source, comment.start), end: comment.end };
    else if (comment)
      gap.others.push({
        ...comment,
        isComment: true,
        column: content === comment.start && !isFirst ? content - line : undefined,
      });
    else if (!isFirst && content >= stop && stop < end && verbatim.endAround(line) === undefined)
      gap.others.push({ start: line, end: stop, isComment: false });
    const isStructure = (!isFirst || column === undefined) && content < stop && content !== comment?.start;
    if (isStructure && stop < end) gap.outerCount = gap.others.length;
    if (isStructure || (comment && !isFirst && content - line <= (column ?? 0))) mayBeUnder = false;
    if (mayBeUnder && comment && !isFirst) gap.under.push(...gap.others.splice(0));
    line = skipLineBreak(source, stop);
  }
  return gap;
}

/** Where the text of a block's entries ends: past the last one's line, and the comments that are indented under it. */
export function endOfEntries({ source, comments }: YamlOutline, end: number, column: number): number {
  end = comments.endAround(skipBlanks(source, end)) ?? end;
  for (let next = end; next < source.length;) {
    const line = skipLineBreak(source, lineEnd(source, next));
    next = skipBlanks(source, line);
    if (isLineBreak(source.charCodeAt(next))) continue;
    const commentEnd = next - line > column ? comments.endAround(next) : undefined;
    if (commentEnd === undefined) break;
    next = end = commentEnd;
  }
  return end;
}

export function spanOfEntries(outline: YamlOutline, run: Run, column: number): Span {
  return {
    start: outline.entryStart(run.first),
    end: endOfEntries(outline, outline.ends[outline.lastOf(run)], column),
  };
}
