import { isLineBreak, skipBlanks, skipBlanksBack, skipMatch, skipSpaceBack, type Span } from "../support";
import { countNumbers, eachScalarIn, isUnquoted, Kind, separatorOfGrids } from "../tree";
import { layOutRows, MIN_FILTERED_LENGTH, withoutBrackets } from "./byte-filters";
import { FirstColumn } from "./columns";
import { commaIn } from "./commas";
import type { DocumentStyle } from "./document-style";
import type { Frame } from "./frame";
import { Indents } from "./indents";
import { Breaks, breaksBetween, isLineComment, Lines } from "./lines";
import { joinedRow } from "./one-line";
import { Output } from "./output";
import { withoutMember } from "./without-member";

/** The gap before the first element, or one between two. */
const enum Gap {
  Opening,
  Between,
}

/** What was written last. */
const enum Last {
  Bracket,
  Element,
  BlockComment,
  LineComment,
}

const COMMA = /[ \t]*,?[ \t]*/y;
const BETWEEN_SCALARS = /[\s,[\]]*/y;

/** The state while a gap between two elements is being written. */
interface Crossing {
  isCommaDue: boolean;
  isBreakDue: boolean;
  last: Last;
}

/**
 * Lays out the elements of one frame as they arrive. Between two elements lies a gap of brackets, commas and
 * dropped text. Only its comments and line breaks are carried over.
 */
export class GapPrinter {
  private readonly source: string;
  private readonly lines: Lines;
  private readonly output: Output;
  private position: number;
  private isEmpty: boolean = true;
  private nextComment: number;
  /** The comments further on that are written already, or left out. */
  private written: Set<number> | undefined = undefined;
  /** Where that comment starts, or else the end of the frame. */
  private nextCommentStart: number = 0;
  private readonly indents: Indents;
  /** Only where lines stay as they are. */
  private readonly firstColumn: FirstColumn | undefined;
  private knownSeparator: string | undefined = undefined;
  /**
   * The text between two elements on neighbouring lines, for each kind of line break, once all lines are indented
   * alike.
   */
  private lineGaps: (string | undefined)[] | undefined = undefined;

  constructor(
    private readonly frame: Frame,
    private readonly style: DocumentStyle,
  ) {
    const { outline, start } = frame;
    this.source = outline.source;
    this.position = start;
    this.lines = new Lines(this.source, frame);
    this.output = new Output(outline, this.lines);
    this.indents = new Indents(frame, style, this.lines);
    if (this.lines.isMultiLine && frame.layout === "preserve" && frame.indent === undefined)
      this.firstColumn = new FirstColumn(frame, style);
    this.nextComment = outline.comments.size === 0 ? 0 : outline.comments.starts.indexFrom(start);
    this.findComment();
    if (frame.indent !== undefined) this.output.beginAt(frame.indent.length, frame.indent);
    else if (this.lines.isMultiLine)
      this.output.beginAt(start - style.lineStartOf(start) + frame.shift, style.indentAt(start));
  }

  get takesGrids(): boolean {
    return this.frame.layout !== "onePerLine";
  }

  add(node: number, made: string | undefined): void {
    const { frame, output } = this;
    const start = frame.outline.starts[node];
    const end = frame.outline.ends[node];
    const text =
      made ??
      frame.respell?.(node) ??
      (frame.layout === "oneLine" ? joinedRow(frame.outline, node, () => this.separator) : undefined);
    if (text !== undefined || !this.continuesBlock(start) || !output.extendBlock(end)) {
      this.crossGap(start);
      const blanks = start < this.position ? "" : this.firstColumn?.blanksBefore(node);
      if (blanks) output.write(blanks);
      if (text !== undefined) output.writeVerbatim(text);
      else if (this.lines.isMultiLine && this.maySpanLines(node)) output.move(start, end);
      else output.copy(start, end);
    }
    if (end > this.position) this.position = end;
    while (this.nextCommentStart < end) this.passComment();
  }

  /** Adds an object without one property, whose elements may be added next. */
  addWithout(object: number, key: number): void {
    const { outline } = this.frame;
    const { comments } = outline;
    const whole = outline.spanOf(object);
    const isPair = outline.detailsOf(object)?.isBare === true;
    const { parts, cut } = isPair ? { parts: [], cut: whole } : withoutMember(outline, object, key);
    this.crossGap(whole.start);
    if (isPair) this.output.write("{}");
    this.output.moveParts(whole, parts);
    for (
      let index = comments.starts.indexFrom(cut.end);
      index < comments.size && comments.starts.at(index) < whole.end;
      index++
    )
      (this.written ??= new Set()).add(index);
    this.position = skipSpaceBack(this.source, cut.start);
    while (this.nextCommentStart < cut.start) this.passComment();
    this.findComment();
  }

  /** Adds a property of an object. `label` takes the place of the text from `start` to `kept`, and the rest moves. */
  addMember(start: number, label: string, kept: number, end: number): void {
    this.crossGap(start);
    if (label !== "") this.output.write(label);
    if (this.lines.isMultiLine && this.lines.hasBreak(kept, end)) this.output.move(kept, end);
    else this.output.copy(kept, end);
    this.position = end;
    while (this.nextCommentStart < end) this.passComment();
  }

  /** Adds neighbouring grids, from their first number to their last. Returns how many numbers that is. */
  addGrids(start: number, end: number): number {
    const { output } = this;
    const grids = this.source.slice(start, end);
    const keepsRows = this.lines.isMultiLine && this.frame.layout === "preserve";
    const separator = separatorOfGrids(grids);
    this.crossGap(start);
    this.position = end;
    if (separator !== undefined && separator !== this.separator) {
      output.write(grids.replace(keepsRows ? /[\]}]+, ?[[{]+/g : /[\]}]*, ?[[{]*/g, this.separator));
    } else if (/[\]}]/.test(grids)) {
      const { text, count } = withoutBrackets(grids);
      output.write(text);
      return count;
    } else output.copy(start, end);
    return countNumbers(grids);
  }

  /** Adds the scalars of packed rows. Returns how many those are. */
  addRows({ start, end }: Span): number {
    const { source, output, frame } = this;
    const first = skipMatch(BETWEEN_SCALARS, source, start);
    if (first >= end) return 0;
    while (/[\s,[\]]/.test(source[end - 1])) end--;
    const rows = source.slice(first, end);
    const keepsLines = this.lines.isMultiLine && frame.layout === "preserve";
    this.crossGap(first);
    const gaps = { separator: (): string => this.separator, keepsLines, indent: this.indents.settled };
    const laidOut = rows.length < MIN_FILTERED_LENGTH ? undefined : layOutRows(rows, gaps);
    if (laidOut) {
      if (keepsLines) output.writeLines(laidOut.text);
      else output.write(laidOut.text);
      this.position = end;
      return laidOut.count;
    }
    return eachScalarIn(rows, (from, to) => {
      if (from > 0) this.crossGap(first + from);
      output.copy(first + from, (this.position = first + to));
    });
  }

  /** Leaves out the comments in a stretch of the source, except one that ends the line on which it begins. */
  skip({ start, end }: Span): void {
    if (this.nextCommentStart >= end) return;
    const { source, comments } = this.frame.outline;
    const own = skipMatch(COMMA, source, start);
    for (
      let index = comments.starts.indexFrom(start);
      index < comments.size && comments.starts.at(index) < end;
      index++
    )
      if (comments.starts.at(index) !== own) (this.written ??= new Set()).add(index);
    this.findComment();
  }

  finish(hasTrailingComma: boolean, needsCommaAtLineEnd: boolean = false): string {
    const { frame } = this;
    this.output.endBlock();
    if (this.isEmpty && this.nextCommentStart === frame.end) return "";
    const endsLine =
      frame.layout === "onePerLine" || this.nextCommentStart < frame.end || this.keepsBreakBefore(frame.end);
    const isCommaDue = (hasTrailingComma || (needsCommaAtLineEnd && endsLine)) && !this.isEmpty;
    const crossing = this.crossComments(frame.end, {
      isCommaDue,
      isBreakDue: false,
      last: this.isEmpty ? Last.Bracket : Last.Element,
    });
    if (crossing.isCommaDue) this.output.write(",");
    this.close(crossing.last === Last.LineComment, this.keepsBreakBefore(frame.end));
    return this.output.toString();
  }

  private get separator(): string {
    const { frame } = this;
    return (this.knownSeparator ??=
      frame.layout === "oneLine"
        ? frame
            .separator()
            .replace(/^\s{2,}/, "")
            .replace(/\s+$/, " ")
        : frame.separator());
  }

  private maySpanLines(node: number): boolean {
    const { outline } = this.frame;
    const kind = outline.kind(node);
    // In code, adjacent strings are one element, and so are a sign and its number.
    return outline.base !== undefined || outline.verbatim.size > 0 || (!isUnquoted(kind) && kind !== Kind.String);
  }

  /** Elements that each begin a line, at one indentation, are moved together. */
  private continuesBlock(start: number): boolean {
    const { blockGap } = this.output;
    if (blockGap === undefined || start - this.position !== blockGap.length || this.frame.layout === "oneLine")
      return false;
    return this.source.startsWith(blockGap, this.position);
  }

  private crossGap(end: number): void {
    this.output.endBlock();
    if (this.isEmpty) return this.open(end);
    const { source, position, frame, indents } = this;
    if (end > this.nextCommentStart || frame.layout === "onePerLine") return this.bridge(Gap.Between, end);
    const breaks = this.lines.isMultiLine ? breaksBetween(source, position, end) : Breaks.None;
    if (breaks === Breaks.None) return this.separate(end);
    const indent = indents.settled;
    if (indent === undefined || breaks === Breaks.Other || frame.layout !== "preserve" || frame.keepsSplices)
      return this.bridge(Gap.Between, end);
    const gap = ((this.lineGaps ??= [])[breaks] ??= [breaks === Breaks.LineFeed ? ",\n" : ",\r\n", indent].join(""));
    this.output.repeatBreak(gap, indent);
  }

  private open(firstElement: number): void {
    const { frame } = this;
    // An empty or dropped first element leaves its place on the opening line to the next.
    const lineEnd = this.lines.nextBreak(frame.start);
    this.indents.beginsOnOpeningLine =
      firstElement <= lineEnd ||
      (this.nextCommentStart > firstElement && commaIn(frame.outline, frame.start, lineEnd) >= 0);
    this.isEmpty = false;
    this.bridge(Gap.Opening, firstElement);
  }

  /** Crosses a gap within one line. A row keeps its own spacing, which may line up columns. */
  private separate(end: number): void {
    const { source, position, output } = this;
    if (this.lines.isMultiLine && this.frame.layout === "preserve") {
      const comma = skipBlanks(source, position);
      const lacksComma = comma === end && end > position;
      if (lacksComma || (source[comma] === "," && skipBlanks(source, comma + 1) === end)) {
        if (lacksComma) output.write(",");
        output.copy(position, end);
        return;
      }
    }
    output.write(this.separator);
  }

  /** Crosses a gap that has comments or line breaks, or that needs a line break. */
  private bridge(gap: Gap, end: number): void {
    const { source, lines, output, frame } = this;
    const isOnePerLine = frame.layout === "onePerLine" && !(frame.isPartial && gap === Gap.Opening);
    const crossing = this.crossComments(end, {
      isCommaDue: gap === Gap.Between,
      isBreakDue: isOnePerLine && !lines.hasBreak(this.position, end),
      last: gap === Gap.Opening ? Last.Bracket : Last.Element,
    });
    const { isCommaDue, isBreakDue, last } = crossing;
    const staysOnOpeningLine =
      last === Last.Bracket && (frame.isPartial || (this.indents.beginsOnOpeningLine && frame.layout === "preserve"));
    if (last === Last.LineComment || isBreakDue || (this.keepsBreakBefore(end) && !staysOnOpeningLine)) {
      if (isCommaDue) output.write(",");
      this.breakLine(end, this.indents.at(end));
    } else if (isCommaDue) output.write(this.separator);
    else if (last === Last.Bracket) output.write(this.openingPadding);
    else output.write(skipBlanks(source, this.position) === end ? source.slice(this.position, end) : " ");
  }

  /** Writes the comments before `end`, and the comma or line break that is due if its place is among them. */
  private crossComments(end: number, crossing: Crossing): Crossing {
    const { source, output, frame } = this;
    while (this.nextCommentStart < end) {
      const start = this.nextCommentStart;
      const comment = source.slice(start, frame.outline.comments.ends.at(this.nextComment));
      const endsLine = isLineComment(source, { start });
      const isOnNewLine = this.lines.hasBreak(this.position, start);
      // A comment that stood between an element and its comma stays there, unless it would swallow the comma.
      if (crossing.isCommaDue && (isOnNewLine || endsLine || /[,:]/.test(source.slice(this.position, start)))) {
        output.write(",");
        crossing.isCommaDue = false;
      }
      const isFirst = crossing.last === Last.Bracket;
      const keepsBreak =
        isOnNewLine && (frame.layout === "oneLine" ? endsLine && !isFirst : !(isFirst && frame.isPartial));
      if (crossing.last === Last.LineComment || keepsBreak || (crossing.isBreakDue && !crossing.isCommaDue)) {
        this.breakLine(start, this.indents.at(start));
        crossing.isBreakDue = false;
      } else output.write(this.spaceBeforeComment(start, isFirst, endsLine) || (frame.commentsNeedBlank ? " " : ""));
      output.writeVerbatim(comment);
      this.position = start + comment.length;
      this.passComment();
      crossing.last = endsLine ? Last.LineComment : Last.BlockComment;
    }
    return crossing;
  }

  private spaceBeforeComment(start: number, isFirst: boolean, endsLine: boolean): string {
    if (isFirst && (!endsLine || this.frame.isPartial)) return this.openingPadding;
    const own = this.lines.hasBreak(this.position, start)
      ? ""
      : this.source.slice(skipBlanksBack(this.source, start), start);
    return own || (isFirst ? "" : " ");
  }

  private keepsBreakBefore(end: number): boolean {
    return this.frame.layout !== "oneLine" && this.lines.hasBreak(this.position, end);
  }

  private close(isAfterLineComment: boolean, isOnNewLine: boolean): void {
    const { source, frame, output } = this;
    const padding = source.slice(Math.max(frame.start, skipBlanksBack(source, frame.end)), frame.end);
    const beganLine = isLineBreak(source.charCodeAt(frame.end - padding.length - 1));
    if (frame.isPartial) {
      if (
        isAfterLineComment &&
        frame.indent === undefined &&
        !isLineBreak(source.charCodeAt(skipBlanks(source, frame.end)))
      )
        this.breakLine(frame.end, this.indents.at(frame.end), false);
    } else if (
      isAfterLineComment ||
      frame.layout === "onePerLine" ||
      (isOnNewLine && (beganLine || !this.indents.beginsOnOpeningLine))
    ) {
      const keepsIndent = beganLine && frame.layout === "preserve";
      this.breakLine(frame.end, keepsIndent ? padding : this.style.indentAt(frame.start));
    } else if (frame.layout === "oneLine") output.write(this.openingPadding);
    else if (!beganLine) output.write(padding);
  }

  /** Breaks the line as the source does before `end`, or else as the document does. */
  private breakLine(end: number, indent: string, keepsEmptyLines: boolean = this.frame.layout === "preserve"): void {
    const { source, lines, position } = this;
    const splice = lines.nextBreak(position) - 1;
    if (this.frame.keepsSplices && splice >= position && splice < end && source[splice] === "\\")
      this.output.write(source.slice(skipBlanksBack(source, splice), splice + 1));
    this.output.breakLine(
      lines.hasBreak(position, end) ? lines.breaksIn(position, end, keepsEmptyLines) : this.style.lineBreak,
      indent,
    );
  }

  private get openingPadding(): string {
    const { source, frame } = this;
    const end = skipBlanks(source, frame.start);
    if (frame.isPartial || isLineBreak(source.charCodeAt(end)) || (frame.keepsSplices && source[end] === "\\"))
      return "";
    if (frame.layout !== "oneLine") return source.slice(frame.start, end);
    // A blank inside both brackets is a style. Any other lines up columns.
    return end > frame.start && /\s/.test(source[frame.end - 1]) ? " " : "";
  }

  private passComment(): void {
    this.nextComment++;
    this.findComment();
  }

  private findComment(): void {
    const { comments } = this.frame.outline;
    while (this.written?.has(this.nextComment)) this.nextComment++;
    const start = this.nextComment < comments.size ? comments.starts.at(this.nextComment) : this.frame.end;
    this.nextCommentStart = Math.min(start, this.frame.end);
  }
}
