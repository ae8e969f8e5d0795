import { Char, firstIndex, SpanList, type Edit, type Offset, type Span } from "../support";
import { TextBuilder } from "./text-builder";

/** An editor has no position inside a surrogate pair or a CRLF. */
function splitsPair(text: string, offset: Offset): boolean {
  const after = text.charCodeAt(offset);
  return (after & 0xfc00) === 0xdc00 || (after === Char.LineFeed && text.charCodeAt(offset - 1) === Char.Return);
}

/** An edit without the text that it leaves as it is at both ends. */
interface Trimmed extends Span {
  index: number;
  newStart: number;
  newEnd: number;
}

/**
 * Edits in order, each narrowed to what it changes, and the text that they give. An edit is four numbers until it is
 * asked for.
 */
export class EditList {
  private readonly before: SpanList = new SpanList();
  private readonly after: SpanList = new SpanList();
  private readonly builder: TextBuilder;
  private position: Offset = 0;
  private result: string | undefined;
  private lastTrimmed: Trimmed | undefined;

  constructor(private readonly source: string) {
    this.builder = new TextBuilder(source);
  }

  get size(): number {
    return this.before.size;
  }

  /** The whole new source. No edit may be added after this. */
  get text(): string {
    if (this.result === undefined) this.builder.copy(this.position, this.source.length);
    return (this.result ??= this.builder.toString());
  }

  /** @param edit it lies after all that were added */
  add({ start, end, text }: Edit): void {
    const { source, builder } = this;
    if (text.length === end - start && source.startsWith(text, start)) return;
    builder.copy(this.position, start);
    this.before.push(start, end);
    this.after.push(builder.length, builder.length + text.length);
    builder.write(text);
    this.position = end;
  }

  /** The edits from `first` through `last` as one. */
  at(first: number, last: number = first): Edit {
    const from = this.trimmed(first);
    const to = last === first ? from : this.trimmed(last);
    return { start: from.start, end: to.end, text: this.text.slice(from.newStart, to.newEnd) };
  }

  toArray(): Edit[] {
    return Array.from({ length: this.size }, (_unset, index) => this.at(index));
  }

  /** The edit that was given for the text at an offset, even if it changes nothing there. */
  indexAround(offset: Offset): number | undefined {
    return this.before.endAround(offset) === undefined ? undefined : this.before.ends.indexFrom(offset + 1);
  }

  /** All that an edit was given for, in the old text and in the new. */
  spansOf(index: number): [before: Span, after: Span] {
    const spanIn = ({ starts, ends }: SpanList): Span => ({ start: starts.at(index), end: ends.at(index) });
    return [spanIn(this.before), spanIn(this.after)];
  }

  /** Where a span is in the new text. It grows to include any edit that it touches or ends in. */
  move({ start, end }: Span): Span {
    const growthBefore = (index: number): number =>
      index === 0 ? 0 : this.after.ends.at(index - 1) - this.before.ends.at(index - 1);
    const firstWhere = (holds: (edit: Span) => boolean): number =>
      firstIndex(this.size, (index) => holds(this.trimmed(index)));
    const first = firstWhere((edit) => edit.end > start || edit.start >= start);
    const newStart = Math.min(start, first < this.size ? this.trimmed(first).start : start) + growthBefore(first);
    if (start === end) return { start: newStart, end: newStart };
    const after = firstWhere((edit) => edit.start >= end && edit.end > end);
    return { start: newStart, end: Math.max(end, after > 0 ? this.trimmed(after - 1).end : end) + growthBefore(after) };
  }

  /** Reading an edit's own text would make V8 copy it once more, so it is compared in the result. */
  private trimmed(index: number): Trimmed {
    // Many spans that are moved meet the same edit, whose ends may be long.
    if (this.lastTrimmed?.index === index) return this.lastTrimmed;
    const { source, text, before, after } = this;
    const [start, end] = [before.starts.at(index), before.ends.at(index)];
    const [newStart, newEnd] = [after.starts.at(index), after.ends.at(index)];
    const most = Math.min(end - start, newEnd - newStart);
    let head = 0;
    let tail = 0;
    while (head < most && source.charCodeAt(start + head) === text.charCodeAt(newStart + head)) head++;
    while (tail < most - head && source.charCodeAt(end - 1 - tail) === text.charCodeAt(newEnd - 1 - tail)) tail++;
    if (head > 0 && (splitsPair(source, start + head) || splitsPair(text, newStart + head))) head--;
    if (tail > 0 && (splitsPair(source, end - tail) || splitsPair(text, newEnd - tail))) tail--;
    return (this.lastTrimmed = {
      index,
      start: start + head,
      end: end - tail,
      newStart: newStart + head,
      newEnd: newEnd - tail,
    });
  }
}
