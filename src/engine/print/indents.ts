import { blanksAt, lineEnd, lineStart, skipBlanksBack, type Offset } from "../support";
import type { DocumentStyle } from "./document-style";
import type { Frame } from "./frame";
import type { Lines } from "./lines";

/** Chooses the indentation of each line that begins in a frame. */
export class Indents {
  /** The first element shares the opening bracket's line. */
  beginsOnOpeningLine: boolean = false;
  private common: string | undefined;
  /** The indentation of the last line that began with one of the literal's own elements, if it was a hanging indent. */
  private hanging: string | undefined;
  private isFirstLine: boolean = true;
  private openingLine: Offset | undefined;
  private openingLineEnd: Offset | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly style: DocumentStyle,
    private readonly lines: Lines,
  ) {}

  /** The indentation of every line from here on, once no line can change it. */
  get settled(): string | undefined {
    return this.frame.indent ?? (this.beginsOnOpeningLine ? undefined : this.common);
  }

  /** For the line of an element or a comment at `offset`. */
  at(offset: Offset): string {
    if (this.frame.indent !== undefined) return this.frame.indent;
    const { outline, node, layout, isPartial } = this.frame;
    const opening = outline.insideOf(node).start;
    if (this.beginsOnOpeningLine && layout === "preserve" && !isPartial) this.noteLine(offset, opening);
    return this.hanging ?? (this.common ??= this.findCommon(opening));
  }

  /** Lines are lined up under the first element only if they were. A line inside a row goes with the row. */
  private noteLine(offset: Offset, opening: Offset): void {
    const { outline, node } = this.frame;
    const { source } = outline;
    const start = lineStart(source, offset, opening);
    if (start === opening) return;
    const indent = blanksAt(source, start);
    const first = outline.nodeFrom(start);
    const isOwn = outline.starts[first] === start + indent.length && outline.parentOf(first) === node;
    if (!isOwn && !this.isFirstLine) return;
    this.isFirstLine = false;
    this.openingLine ??= this.style.lineStartOf(opening);
    this.openingLineEnd ??= lineEnd(source, opening);
    const above = this.openingLine + indent.length;
    const isUnderElement =
      above >= opening && above < this.openingLineEnd && /[[({]/.test(source[skipBlanksBack(source, above) - 1]);
    // A comma or a closing bracket that begins a line says nothing about where elements stand.
    this.hanging = isUnderElement || /[,\])}]/.test(source[start + indent.length]) ? undefined : indent;
  }

  private findCommon(opening: Offset): string {
    const { style, frame } = this;
    const { outline, node, layout, isPartial } = frame;
    const { source } = outline;
    const firstChild = isPartial && style.lineStartOf(frame.start) > opening ? frame.start : outline.starts[node + 1];
    const isOnLaterLine = !outline.isEmpty(node) && style.lineStartOf(firstChild) > opening;
    if (isOnLaterLine && (isPartial || layout === "preserve")) return style.indentAt(firstChild);
    if (layout !== "preserve") return style.indentAt(opening) + style.unit;
    if (!this.beginsOnOpeningLine && !isPartial) return this.lines.nextIndent(opening);
    const before = source.slice(style.lineStartOf(opening), opening) + blanksAt(source, opening);
    return before
      .replace(/[^\t]/gu, " ")
      .padEnd(before.length + frame.shift)
      .slice(0, before.length + frame.shift);
  }
}
