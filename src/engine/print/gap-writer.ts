import { isLineBreak, skipBlanks, skipBlanksBack, type Offset } from "../support";
import { commaIn } from "./commas";
import type { CommentQueue } from "./comment-queue";
import type { DocumentStyle } from "./document-style";
import type { Frame } from "./frame";
import { Indents } from "./indents";
import { isLineComment, type Lines } from "./lines";
import type { Output } from "./output";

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

/** The state while a gap between two elements is being written. */
interface Crossing {
  isCommaDue: boolean;
  isBreakDue: boolean;
  last: Last;
}

/**
 * Writes what stands between the elements of a frame. In the source, such a gap has brackets, commas and dropped text.
 * Only its comments and line breaks are carried over.
 */
export class GapWriter {
  /** How far the source has been used. The next gap begins here, so whoever copies an element moves it on. */
  position: Offset;
  private readonly source: string;
  private readonly indents: Indents;
  /** No element has come yet. */
  private isEmpty: boolean = true;
  private knownSeparator: string | undefined = undefined;

  constructor(
    private readonly frame: Frame,
    private readonly style: DocumentStyle,
    private readonly lines: Lines,
    private readonly comments: CommentQueue,
    private readonly output: Output,
  ) {
    this.source = frame.outline.source;
    this.position = frame.start;
    this.indents = new Indents(frame, style, lines);
  }

  /** What stands between two elements on one line. */
  get separator(): string {
    const { frame } = this;
    return (this.knownSeparator ??=
      frame.layout === "oneLine" ? frame.separator().trimStart().replace(/\s+$/, " ") : frame.separator());
  }

  /** The indentation of every line from here on, once no line can change it. */
  get settledIndent(): string | undefined {
    return this.indents.settled;
  }

  /** Writes the gap before the element that starts at `end`. */
  crossTo(end: Offset): void {
    this.output.endBlock();
    if (this.isEmpty) return this.open(end);
    const isWithinLine =
      !this.comments.hasBefore(end) && this.frame.layout !== "onePerLine" && !this.lines.hasBreak(this.position, end);
    if (isWithinLine) this.separate(end);
    else this.bridge(Gap.Between, end);
  }

  /** Writes the gap before the closing bracket. */
  crossToEnd(hasTrailingComma: boolean, needsCommaAtLineEnd: boolean): void {
    const { frame } = this;
    const hasComments = this.comments.hasBefore(frame.end);
    this.output.endBlock();
    if (this.isEmpty && !hasComments) return;
    const endsLine = frame.layout === "onePerLine" || hasComments || this.keepsBreakBefore(frame.end);
    const isCommaDue = (hasTrailingComma || (needsCommaAtLineEnd && endsLine)) && !this.isEmpty;
    const crossing = this.crossComments(frame.end, {
      isCommaDue,
      isBreakDue: false,
      last: this.isEmpty ? Last.Bracket : Last.Element,
    });
    if (crossing.isCommaDue) this.output.write(",");
    this.close(crossing.last === Last.LineComment, this.keepsBreakBefore(frame.end));
  }

  private open(firstElement: Offset): void {
    const { frame } = this;
    // An empty or dropped first element leaves its place on the opening line to the next.
    const lineEnd = this.lines.nextBreak(frame.start);
    this.indents.beginsOnOpeningLine =
      firstElement <= lineEnd ||
      (this.comments.nextStart > firstElement && commaIn(frame.outline, frame.start, lineEnd) >= 0);
    this.isEmpty = false;
    this.bridge(Gap.Opening, firstElement);
  }

  /** Crosses a gap within one line. A row keeps its own spacing, which may line up columns. */
  private separate(end: Offset): void {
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
  private bridge(gap: Gap, end: Offset): void {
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
  private crossComments(end: Offset, crossing: Crossing): Crossing {
    const { source, output, frame } = this;
    while (this.comments.hasBefore(end)) {
      const start = this.comments.nextStart;
      const comment = this.comments.take();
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
      crossing.last = endsLine ? Last.LineComment : Last.BlockComment;
    }
    return crossing;
  }

  private spaceBeforeComment(start: Offset, isFirst: boolean, endsLine: boolean): string {
    if (isFirst && (!endsLine || this.frame.isPartial)) return this.openingPadding;
    const own = this.lines.hasBreak(this.position, start)
      ? ""
      : this.source.slice(skipBlanksBack(this.source, start), start);
    return own || (isFirst ? "" : " ");
  }

  private keepsBreakBefore(end: Offset): boolean {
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
  private breakLine(end: Offset, indent: string, keepsEmptyLines: boolean = this.frame.layout === "preserve"): void {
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
}
