import type { ElementPrinter, Entries } from "../../../print/printer-interfaces";
import { previousValue, withoutMember, type Remainder } from "../../../print/without-member";
import { lineEnd, skipSpace, trimSpan, type Edit, type Offset, type Span } from "../../../support";
import { NO_NODE, type NodeId, type Outline } from "../../../tree";
import { asYaml, type YamlOutline } from "../outline";
import { BlockWriter } from "./block-writer";
import { endOfEntries, readGap, spanOfEntries } from "./notes";
import type { YamlStyle } from "./style";

/**
 * Lays out the entries of a block collection as they arrive, in the order of the text. Comments and empty lines stay.
 */
export class BlockPrinter implements ElementPrinter {
  private isEmpty: boolean = true;
  private readonly writer: BlockWriter;
  private position: Offset;
  /** The value that ends there. */
  private previous: NodeId = NO_NODE;
  /** Text further on that is written already, the nearest last. */
  private readonly written: Span[] = [];

  /** For some entries of a block, in their place. */
  static of(entries: Entries): BlockPrinter {
    const outline = asYaml(entries.outline);
    const column = outline.columnOf(entries.node) ?? 0;
    return new BlockPrinter(
      outline,
      spanOfEntries(outline, entries.run, column),
      column,
      entries.style as YamlStyle,
      entries,
    );
  }

  constructor(
    private readonly outline: YamlOutline,
    private readonly span: Span,
    private readonly column: number,
    style: YamlStyle,
    /** Absent for a new text, in which one line break will follow. */
    private readonly entries?: Entries,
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
    const { outline, span, writer, entries } = this;
    if (entries && this.isEmpty) return emptied(outline, entries, span, this.column);
    this.crossGap(span.end);
    return entries ? writer.finish(span, outline.lastOf(entries.run)) : { ...span, text: writer.text };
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

/** A block sequence cannot be empty, so an emptied one becomes `[]`. An emptied part leaves only its comments. */
function emptied(outline: YamlOutline, { node, run, style }: Entries, span: Span, column: number): Edit {
  const { source } = outline;
  const lineBreak = style.lineBreak + " ".repeat(column);
  const comments = outline.comments.within(span.start, span.end).map(({ start, end }) => source.slice(start, end));
  const before = trimSpan(source, { start: 0, end: span.start }).end;
  if (run.first > node + 1 || run.after < outline.skip(node)) {
    if (comments.length > 0) return { ...span, text: comments.join(lineBreak) };
    const isLast = run.after === outline.skip(node);
    const next = isLast ? span.end : skipSpace(source, span.end);
    return {
      start: isLast ? lineEnd(source, Math.max(before, outline.ends[outline.previousSibling(run.first)])) : span.start,
      end: next,
      text: "",
    };
  }
  const text = ["[]", ...comments].join(lineBreak).replace(lineBreak, " ");
  const followsKey = outline.isObject(outline.parentOf(node));
  if (followsKey && outline.comments.endAround(before - 1) === undefined)
    return { start: before, end: span.end, text: ` ${text}` };
  return { ...span, text: (followsKey && outline.columnAround(node) === column ? style.unit : "") + text };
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
