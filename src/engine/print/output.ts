import type { Outline } from "../model/outline";
import { blanksAt, hasLineBreak, lineStart, skipBlanks, skipLineBreak } from "../support/text";
import type { Lines } from "./lines";
import { TextBuilder } from "./text-builder";

/** The new text of a target. It knows where its current line began, so that it can move an element that spans lines. */
export class Output extends TextBuilder {
  /** Where the current line began. Negative on the first line, which began before the target. */
  private lineBegan: number = 0;
  private lineIndent: string = "";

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
  }

  /** Writes text whose lines, if it has several, must stay as they are. */
  writeVerbatim(text: string): void {
    this.write(text);
    if (hasLineBreak(text)) this.lineBegan = this.length - (text.length - lineStart(text, text.length));
  }

  /** Copies an element that spans lines. Its inner lines move as its first one did, except inside strings. */
  move(start: number, end: number): void {
    const { source, verbatim } = this.outline;
    const [from, to] = this.shiftOf(start, end);
    const onlyTrims = from.startsWith(to);
    let position = start;
    let lineEnd = this.lines.nextBreak(start);
    while (lineEnd < end) {
      const isInString = verbatim.size > 0 && verbatim.endAround(lineEnd) !== undefined;
      const line = skipLineBreak(source, lineEnd);
      const content = skipBlanks(source, line);
      this.lineBegan = this.length + line - position;
      lineEnd = this.lines.nextBreak(content);
      if (isInString || content === lineEnd) continue;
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
  private shiftOf(start: number, end: number): [string, string] {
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
