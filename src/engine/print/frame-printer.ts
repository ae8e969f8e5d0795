import { skipMatch, skipSpaceBack, type Offset, type Span } from "../support";
import { countNumbers, eachScalarIn, isUnquoted, Kind, separatorOfGrids, type NodeId } from "../tree";
import { layOutRows, MIN_FILTERED_LENGTH, withoutBrackets } from "./byte-filters";
import { FirstColumn } from "./columns";
import { CommentQueue } from "./comment-queue";
import type { DocumentStyle } from "./document-style";
import type { Frame } from "./frame";
import { GapWriter } from "./gap-writer";
import { Lines } from "./lines";
import { joinedRow } from "./one-line";
import { Output } from "./output";
import { withoutMember } from "./without-member";

const COMMA = /[ \t]*,?[ \t]*/y;
const BETWEEN_SCALARS = /[\s,[\]]*/y;

/**
 * Writes the elements of one frame as they arrive, in the order of the text. For each, it has the gap before it
 * written, copies the element, and says how far the source has been used.
 */
export class FramePrinter {
  private readonly source: string;
  private readonly lines: Lines;
  private readonly output: Output;
  private readonly comments: CommentQueue;
  private readonly gaps: GapWriter;
  /** Only where lines stay as they are. */
  private readonly firstColumn: FirstColumn | undefined;

  constructor(
    private readonly frame: Frame,
    style: DocumentStyle,
  ) {
    const { outline, start } = frame;
    this.source = outline.source;
    this.lines = new Lines(this.source, frame);
    this.output = new Output(outline, this.lines);
    this.comments = new CommentQueue(frame);
    this.gaps = new GapWriter(frame, style, this.lines, this.comments, this.output);
    if (this.keepsLines && frame.indent === undefined) this.firstColumn = new FirstColumn(frame, style);
    if (frame.indent !== undefined) this.output.beginAt(frame.indent.length, frame.indent);
    else if (this.lines.isMultiLine)
      this.output.beginAt(start - style.lineStartOf(start) + frame.shift, style.indentAt(start));
  }

  get takesGrids(): boolean {
    return this.frame.layout !== "onePerLine";
  }

  /** @param made the element's text, if that is not the node's */
  add(node: NodeId, made: string | undefined): void {
    const { frame, output, gaps } = this;
    const start = frame.outline.starts[node];
    const end = frame.outline.ends[node];
    const text =
      made ??
      frame.respell?.(node) ??
      (frame.layout === "oneLine" ? joinedRow(frame.outline, node, () => gaps.separator) : undefined);
    if (text !== undefined || !this.continuesBlock(start) || !output.extendBlock(end)) {
      gaps.crossTo(start);
      // The characters of one string all come from one node.
      const blanks = start < gaps.position ? "" : this.firstColumn?.blanksBefore(node);
      if (blanks) output.write(blanks);
      if (text !== undefined) output.writeVerbatim(text);
      else if (this.lines.isMultiLine && this.maySpanLines(node)) output.move(start, end);
      else output.copy(start, end);
    }
    if (end > gaps.position) gaps.position = end;
    this.comments.passTo(end);
  }

  /** Adds an object without one property, whose elements may be added next. */
  addWithout(object: NodeId, key: NodeId): void {
    const { outline } = this.frame;
    const whole = outline.spanOf(object);
    const isPair = outline.detailsOf(object)?.isBare === true;
    const { parts, cut } = isPair ? { parts: [], cut: whole } : withoutMember(outline, object, key);
    this.gaps.crossTo(whole.start);
    if (isPair) this.output.write("{}");
    this.output.moveParts(whole, parts);
    this.gaps.position = skipSpaceBack(this.source, cut.start);
    // Only the comments of the property itself are still to be written.
    this.comments.passTo(cut.start);
    this.comments.dropWithin({ start: cut.end, end: whole.end });
  }

  /** Adds a property of an object. `label` takes the place of the text from `start` to `kept`, and the rest moves. */
  addMember(start: Offset, label: string, kept: Offset, end: Offset): void {
    this.gaps.crossTo(start);
    if (label !== "") this.output.write(label);
    if (this.lines.isMultiLine && this.lines.hasBreak(kept, end)) this.output.move(kept, end);
    else this.output.copy(kept, end);
    this.gaps.position = end;
    this.comments.passTo(end);
  }

  /** Leaves out the comments in a stretch of the source, except one that ends the line on which it begins. */
  skip(span: Span): void {
    if (this.comments.hasBefore(span.end)) this.comments.dropWithin(span, skipMatch(COMMA, this.source, span.start));
  }

  finish(hasTrailingComma: boolean, needsCommaAtLineEnd: boolean = false): string {
    this.gaps.crossToEnd(hasTrailingComma, needsCommaAtLineEnd);
    return this.output.toString();
  }

  /** Fast path: adds neighbouring grids, from their first number to their last. Returns how many numbers that is. */
  addGrids(start: Offset, end: Offset): number {
    const { output, gaps } = this;
    const grids = this.source.slice(start, end);
    const separator = separatorOfGrids(grids);
    gaps.crossTo(start);
    gaps.position = end;
    if (separator !== undefined && separator !== gaps.separator) {
      output.write(grids.replace(this.keepsLines ? /[\]}]+, ?[[{]+/g : /[\]}]*, ?[[{]*/g, gaps.separator));
    } else if (/[\]}]/.test(grids)) {
      const { text, count } = withoutBrackets(grids);
      output.write(text);
      return count;
    } else output.copy(start, end);
    return countNumbers(grids);
  }

  /** Fast path: adds the scalars of packed rows. Returns how many those are. */
  addRows({ start, end }: Span): number {
    const { source, output, gaps, keepsLines } = this;
    const first = skipMatch(BETWEEN_SCALARS, source, start);
    if (first >= end) return 0;
    while (/[\s,[\]]/.test(source[end - 1])) end--;
    const rows = source.slice(first, end);
    gaps.crossTo(first);
    const layout = { separator: (): string => gaps.separator, keepsLines, indent: gaps.settledIndent };
    const laidOut = rows.length < MIN_FILTERED_LENGTH ? undefined : layOutRows(rows, layout);
    if (laidOut) {
      if (keepsLines) output.writeLines(laidOut.text);
      else output.write(laidOut.text);
      gaps.position = end;
      return laidOut.count;
    }
    return eachScalarIn(rows, (from, to) => {
      if (from > 0) gaps.crossTo(first + from);
      gaps.position = first + to;
      output.copy(first + from, first + to);
    });
  }

  /** Fast path: elements that each begin a line, at one indentation, are moved together. */
  private continuesBlock(start: Offset): boolean {
    const { blockGap } = this.output;
    const { position } = this.gaps;
    if (blockGap === undefined || start - position !== blockGap.length || this.frame.layout === "oneLine") return false;
    return this.source.startsWith(blockGap, position);
  }

  private get keepsLines(): boolean {
    return this.lines.isMultiLine && this.frame.layout === "preserve";
  }

  private maySpanLines(node: NodeId): boolean {
    const { outline } = this.frame;
    const kind = outline.kind(node);
    // In code, adjacent strings are one element, and so are a sign and its number.
    return outline.base !== undefined || outline.verbatim.size > 0 || (!isUnquoted(kind) && kind !== Kind.String);
  }
}
