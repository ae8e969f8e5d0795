import { previousValue, withoutMember, type Remainder } from "../../../print/without-member";
import type { Edit, Offset, Span } from "../../../support";
import { NO_NODE, type NodeId, type Outline, type Run } from "../../../tree";
import type { YamlOutline } from "../outline";
import { BlockWriter } from "./block-writer";
import { endOfEntries, readGap, spanOfEntries } from "./notes";
import type { YamlStyle } from "./style";

/**
 * Lays out the entries of a block collection as they arrive, in the order of the text. Comments and empty lines stay.
 */
export class BlockPrinter {
  isEmpty: boolean = true;
  private readonly writer: BlockWriter;
  private position: Offset;
  /** The value that ends there. */
  private previous: NodeId = NO_NODE;
  /** Text further on that is written already, the nearest last. */
  private readonly written: Span[] = [];

  /** For some entries of a block, in their place. */
  static of(outline: YamlOutline, node: NodeId, run: Run, style: YamlStyle): BlockPrinter {
    const column = outline.columnOf(node) ?? 0;
    return new BlockPrinter(outline, spanOfEntries(outline, run, column), column, style, outline.lastOf(run));
  }

  constructor(
    private readonly outline: YamlOutline,
    private readonly span: Span,
    private readonly column: number,
    style: YamlStyle,
    private readonly lastValue: NodeId = NO_NODE,
  ) {
    this.position = span.start;
    this.writer = new BlockWriter(outline, style, column);
  }

  /** Adds an element. `made` is its text, if that is not the node's. */
  add(node: NodeId, made: string | undefined): void {
    const { writer, column } = this;
    this.beginEntry(made === undefined ? writer.movedStart(node, "-") : this.outline.starts[node], node);
    writer.write("-");
    if (made === undefined) writer.writeValue(node, "-", column);
    else writer.writeMade(made, column);
  }

  /** Adds a mapping without one property, whose elements may be added next. */
  addWithout(mapping: NodeId, key: NodeId): void {
    const { outline, writer, column } = this;
    const { parts, cut, lastValue } = remainderOf(outline, mapping, key);
    this.beginEntry(outline.starts[mapping], mapping);
    writer.write("-");
    writer.writeParts(parts, mapping, lastValue, column);
    this.written.push({ start: cut.end, end: Math.max(cut.end, parts.at(-1)?.end ?? 0) });
    [this.position, this.previous] = [cut.start, NO_NODE];
  }

  addMember(key: string, value: NodeId): void {
    const { writer, column } = this;
    this.beginEntry(writer.movedStart(value, ":"), value);
    writer.writeKey(key, column);
    writer.writeValue(value, ":", column);
  }

  keepMember(key: NodeId): void {
    const start = this.outline.entryStart(key);
    this.beginEntry(start, key + 1);
    this.writer.copyEntry(start, key + 1, this.column);
  }

  /** Leaves out a stretch of the source, with its comments. */
  skip({ start, end }: Span): void {
    this.crossGap(endOfEntries(this.outline, start, Infinity));
    [this.position, this.previous] = [end, NO_NODE];
  }

  finish(): Edit {
    this.crossGap(this.span.end);
    return this.writer.finish(this.span, this.lastValue);
  }

  /** For a new text, in which one line break will follow. */
  finishAlone(): Edit {
    this.crossGap(this.span.end);
    return { ...this.span, text: this.writer.text };
  }

  private crossGap(end: Offset): void {
    const { outline, writer, written } = this;
    for (;;) {
      const skipped = (written.at(-1)?.start ?? Infinity) < end ? written.pop() : undefined;
      const { position, previous } = this;
      const column = previous === NO_NODE ? undefined : (outline.columnOf(outline.parentOf(previous)) ?? Infinity);
      const gap = readGap(outline, position, skipped?.start ?? end, column);
      writer.writeAfter(gap);
      writer.writeNotes(gap.others, this.column);
      if (!skipped) return;
      if (skipped.end > skipped.start || position < skipped.end)
        [this.position, this.previous] = [skipped.end, NO_NODE];
    }
  }

  private beginEntry(start: Offset, value: NodeId): void {
    this.crossGap(start);
    this.writer.beginLine(this.column);
    this.position = this.outline.ends[value];
    this.previous = value;
    this.isEmpty = false;
  }
}

/** What is left of a mapping in either style, and the value that this ends with. */
function remainderOf(outline: YamlOutline, mapping: NodeId, key: NodeId): Remainder & { lastValue: NodeId } {
  const column = outline.columnOf(mapping);
  if (column === undefined && !outline.isPair(mapping))
    return { ...withoutMember(outline as Outline, mapping, key), lastValue: NO_NODE };
  const [next, after] = [outline.skip(key + 1), outline.skip(mapping)];
  const previous = key > mapping + 1 ? previousValue(outline as Outline, mapping, key) : NO_NODE;
  const endOf = (value: NodeId): Offset => endOfEntries(outline, outline.ends[value], column ?? Infinity);
  const head = previous === NO_NODE ? [] : [{ start: outline.starts[mapping], end: endOf(previous) }];
  const lastValue = next < after ? outline.lastOf(outline.contentsOf(mapping)) : previous;
  const cut = {
    start: head.at(0)?.end ?? outline.starts[mapping],
    end: next < after && head.length === 0 ? outline.entryStart(next) : endOf(key + 1),
  };
  return { cut, lastValue, parts: next < after ? [...head, { start: cut.end, end: endOf(lastValue) }] : head };
}
