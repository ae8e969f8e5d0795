import type { YamlOutline } from "../../languages/yaml/outline";
import { lineEnd, skipMatch, trimSpan, type Edit, type Span } from "../../support";
import { Kind, NO_NODE, type Run } from "../../tree";
import { BlockWriter } from "./block-writer";
import { endOfEntries, NO_GAP, readGap, type Gap } from "./notes";
import type { YamlStyle } from "./style";

/** Lays out the entries of a block collection as they arrive, in the order of the text. Comments and empty lines stay. */
export class BlockPrinter {
  private readonly writer: BlockWriter;
  private readonly column: number;
  private readonly span: Span;
  private readonly lastValue: number;
  private position: number;
  private previous: number = NO_NODE;

  constructor(
    private readonly outline: YamlOutline,
    private readonly node: number,
    private readonly run: Run,
    private readonly style: YamlStyle,
  ) {
    this.column = outline.columnOf(node) ?? 0;
    this.lastValue = outline.lastOf(run);
    this.position = outline.entryStart(run.first);
    this.span = { start: this.position, end: endOfEntries(outline, outline.ends[this.lastValue], this.column) };
    this.writer = new BlockWriter(outline, style, this.column);
  }

  /** Adds an element. `made` is its text, if that is not the node's. */
  add(node: number, made: string | undefined): void {
    const { writer, column } = this;
    this.crossGap(made === undefined ? writer.movedStart(node, "-") : this.outline.starts[node], node);
    writer.write("-");
    if (made === undefined) writer.writeValue(node, "-", column);
    else writer.writeMade(made, column);
  }

  addMember(key: string, value: number): void {
    const { writer, column } = this;
    this.crossGap(writer.movedStart(value, ":"), value);
    writer.writeKey(key, column);
    writer.writeValue(value, ":", column);
  }

  keepMember(key: number): void {
    const start = this.outline.entryStart(key);
    this.crossGap(start, key + 1);
    this.writer.copyEntry(start, key + 1, this.column);
  }

  finish(): Edit {
    const { writer, column, span } = this;
    if (this.previous === NO_NODE) return this.emptied();
    const gap = this.gapUpTo(span.end);
    writer.writeAfter(gap);
    writer.writeNotes(gap.others, column);
    return writer.finish(span, this.lastValue);
  }

  private gapUpTo(end: number): Gap {
    const { outline, previous } = this;
    if (end <= this.position) return NO_GAP;
    const column = previous === NO_NODE ? undefined : (outline.columnOf(outline.parentOf(previous)) ?? Infinity);
    return readGap(outline, this.position, end, column);
  }

  private crossGap(end: number, value: number): void {
    const { writer, column } = this;
    const gap = this.gapUpTo(end);
    writer.writeAfter(gap);
    writer.writeNotes(gap.others, column);
    writer.beginLine(column);
    this.position = this.outline.ends[value];
    this.previous = value;
  }

  /** A block cannot be empty, so a whole one becomes `[]`. A part of one leaves only its comments. */
  private emptied(): Edit {
    const { outline, node, run, span, style, column } = this;
    const { source } = outline;
    const lineBreak = style.lineBreak + " ".repeat(column);
    const comments = outline.comments.within(span.start, span.end).map(({ start, end }) => source.slice(start, end));
    const before = trimSpan(source, { start: 0, end: span.start }).end;
    if (run.first > node + 1 || run.after < outline.skip(node)) {
      if (comments.length > 0) return { ...span, text: comments.join(lineBreak) };
      const isLast = run.after === outline.skip(node);
      const next = isLast ? span.end : skipMatch(/\s*/y, source, span.end);
      return {
        start: isLast
          ? lineEnd(source, Math.max(before, outline.ends[outline.previousSibling(run.first)]))
          : span.start,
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
}
