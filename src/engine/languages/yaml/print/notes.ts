import {
  isLineBreak,
  lineEnd,
  lineStart,
  skipBlanks,
  skipBlanksBack,
  skipLineBreak,
  type Offset,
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

/** The comments and empty lines between two values, grouped by which value they belong to. */
export interface Gap {
  /** The comment on the first value's last line, with the spaces before it. */
  trailing?: Span;
  /** The lines that are indented under the first value. */
  under: Note[];
  others: Note[];
  /** How many of the others come before the last key or dash that is on a line by itself. */
  outerCount: number;
}

export const NO_GAP: Gap = { under: [], others: [], outerCount: 0 };

/** One line of a gap. */
interface GapLine extends Span {
  /** Where its indentation ends. */
  content: Offset;
  comment: Span | undefined;
  /** It began before the gap did. */
  isShared: boolean;
}

function linesOfGap({ source, comments }: YamlOutline, start: Offset, end: Offset, followsValue: boolean): GapLine[] {
  const lines: GapLine[] = [];
  for (let line = start; line < end;) {
    const stop = lineEnd(source, line, end);
    const isShared = line === start && (followsValue || lineStart(source, start) < start);
    const comment = comments.size === 0 ? undefined : comments.within(line, stop).at(0);
    lines.push({ start: line, end: stop, content: skipBlanks(source, line), comment, isShared });
    line = skipLineBreak(source, stop);
  }
  return lines;
}

/** The comment on a line, or the line itself if it is empty. */
function noteOn(
  { start, end, content, comment, isShared }: GapLine,
  gapEnd: Offset,
  { verbatim }: YamlOutline,
): Note | undefined {
  if (comment)
    return {
      ...comment,
      isComment: true,
      column: content === comment.start && !isShared ? content - start : undefined,
    };
  const isEmpty = !isShared && content >= end && end < gapEnd && verbatim.endAround(start) === undefined;
  return isEmpty ? { start, end, isComment: false } : undefined;
}

/**
 * @param start where a value ends, or else where the first entry begins
 * @param column that of the key or dash that this value belongs to. Absent if there is no value.
 */
export function readGap(outline: YamlOutline, start: Offset, end: Offset, column?: number): Gap {
  const gap: Gap = { under: [], others: [], outerCount: 0 };
  const lines = linesOfGap(outline, start, end, column !== undefined);
  const trailing = column === undefined ? undefined : lines.shift()?.comment;
  if (trailing) gap.trailing = { start: skipBlanksBack(outline.source, trailing.start), end: trailing.end };
  // Comments belong to the value above until a line has a key or a dash, or is not indented under that value.
  let underColumn = column ?? Infinity;
  for (const line of lines) {
    const { content, comment } = line;
    const note = noteOn(line, end, outline);
    if (note) gap.others.push(note);
    const hasKeyOrDash = content < line.end && content !== comment?.start;
    if (hasKeyOrDash && line.end < end) gap.outerCount = gap.others.length;
    if (hasKeyOrDash || (comment && content - line.start <= underColumn)) underColumn = Infinity;
    else if (comment) gap.under.push(...gap.others.splice(0));
  }
  return gap;
}

/** Where the text of a block's entries ends: past the last one's line, and the comments that are indented under it. */
export function endOfEntries({ source, comments }: YamlOutline, end: Offset, column: number): Offset {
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
