import {
  blanksAt,
  Char,
  hasLineBreak,
  lineStart,
  skipBlanks,
  skipBlanksBack,
  skipLineBreak,
  type Offset,
  type Span,
} from "../support";
import type { Outline } from "../tree";
import { dedented, MAX_FILTERED_LENGTH, MIN_FILTERED_LENGTH } from "./byte-filters";
import type { Lines } from "./lines";
import { TextBuilder } from "./text-builder";

/** The new text of a target. It knows where its current line began, so that it can move an element that spans lines. */
export class Output extends TextBuilder {
  /** Where the current line began. Negative on the first line, which began before the target. */
  private lineBegan: number = 0;
  private lineIndent: string = "";
  /** The length of the output after the current line's indentation was written. */
  private contentBegan: number = -1;
  /** Elements that wait to be moved as one block. The first begins its line, both in the source and here. */
  private readonly block: Span = { start: 0, end: 0 };
  /**
   * The text that must precede another element for it to join the block: a comma, a line break and the block's
   * indentation.
   */
  blockGap: string | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly lines: Lines,
  ) {
    super(outline.source);
  }

  beginAt(column: number, indent: string): void {
    this.lineBegan = -column;
    this.lineIndent = indent;
  }

  breakLine(breaks: string, indent: string): void {
    this.write(breaks);
    this.write(indent);
    this.lineBegan = this.length - indent.length;
    this.lineIndent = indent;
    this.contentBegan = this.length;
  }

  /** Writes text whose lines, if it has several, must stay as they are. */
  writeVerbatim(text: string): void {
    this.write(text);
    if (hasLineBreak(text)) this.lineBegan = this.length - (text.length - lineStart(text, text.length));
  }

  /** Writes text whose lines are indented as they should be. */
  writeLines(text: string): void {
    this.write(text);
    const start = text.lastIndexOf("\n") + 1;
    if (start === 0) return;
    this.lineBegan = this.length - (text.length - start);
    this.lineIndent = blanksAt(text, start);
  }

  /** Copies an element. Its inner lines move as its first one did, except inside strings. */
  move(start: Offset, end: Offset): void {
    const { source } = this.outline;
    const line = this.contentBegan === this.length ? skipBlanksBack(source, start) : 0;
    if (source.charCodeAt(line - 1) !== Char.LineFeed) return this.moveLines(start, end);
    this.block.start = start;
    this.block.end = end;
    this.blockGap = `,${source.slice(source[line - 2] === "\r" ? line - 2 : line - 1, start)}`;
  }

  /** Copies some parts of an element, whose lines move as the whole one's would. */
  moveParts(whole: Span, parts: readonly Span[]): void {
    const { source } = this.outline;
    const shift = parts.some(({ start, end }) => hasLineBreak(source.slice(start, end)))
      ? this.shiftOf(whole.start, whole.end)
      : undefined;
    for (const { start, end } of parts) {
      if (shift) this.moveEachLine(start, end, ...shift);
      else this.copy(start, end);
    }
  }

  /** Returns whether the block had room. */
  extendBlock(end: Offset): boolean {
    if (end - this.block.start > MAX_FILTERED_LENGTH) return false;
    this.block.end = end;
    return true;
  }

  endBlock(): void {
    if (this.blockGap === undefined) return;
    this.blockGap = undefined;
    this.moveLines(this.block.start, this.block.end);
  }

  private moveLines(start: Offset, end: Offset): void {
    if (!this.lines.hasBreak(start, end)) return this.copy(start, end);
    const [from, to] = this.shiftOf(start, end);
    const { source, verbatim } = this.outline;
    const mayFilter = end - start > MIN_FILTERED_LENGTH && from.startsWith(to) && !verbatim.hasWithin(start, end);
    const moved = mayFilter ? dedented(source.slice(start, end), from.length, to.length) : undefined;
    if (moved === undefined) return this.moveEachLine(start, end, from, to);
    this.writeLines(moved);
  }

  private moveEachLine(start: Offset, end: Offset, from: string, to: string): void {
    const { source, verbatim } = this.outline;
    const onlyTrims = from.startsWith(to);
    let position = start;
    let lineEnd = this.lines.nextBreak(start);
    while (lineEnd < end) {
      const isInString = verbatim.size > 0 && verbatim.endAround(lineEnd) !== undefined;
      const line = skipLineBreak(source, lineEnd);
      const content = skipBlanks(source, line);
      this.lineBegan = this.length + line - position;
      lineEnd = this.lines.nextBreak(content);
      if (isInString || content === lineEnd || line > end) continue;
      // A line that is indented less than the element loses what it can.
      const replaced = Math.min(content - line, from.length);
      const kept = Math.max(0, to.length - from.length + replaced);
      this.copy(position, onlyTrims ? line + kept : line);
      if (!onlyTrims) this.write(to.slice(0, kept));
      position = line + replaced;
      if (lineEnd >= end) this.lineIndent = to.slice(0, kept) + source.slice(position, content);
    }
    this.copy(position, end);
  }

  /** The indentation that the element's lines were measured from, and what takes its place. */
  private shiftOf(start: Offset, end: Offset): [string, string] {
    const { source } = this.outline;
    const firstLine = lineStart(source, start);
    const indent = blanksAt(source, firstLine);
    const column = start - firstLine;
    if (column === indent.length) return [indent, this.lineIndent.padEnd(this.length - this.lineBegan)];
    const lastIndent = blanksAt(source, lineStart(source, end));
    if (lastIndent.length < column) return [indent, this.lineIndent];
    // Its lines are lined up under its own start, and not under the start of its line.
    const from = lastIndent.slice(0, column);
    const newColumn = this.length - this.lineBegan;
    return [from, from.slice(0, newColumn).padEnd(newColumn)];
  }
}
