import { IntList } from "./lists";
import { Char, type Offset } from "./text";

/** A place as people count it, from 1. */
export interface Place {
  line: number;
  column: number;
}

/** Converts between offsets and lines. It reads a text only as far as it is asked about, and only once. */
export class LineIndex {
  private readonly starts: IntList = new IntList();
  /** The next of each line end after the last line that is known, or else the text's length. */
  private nextFeed: number = -1;
  private nextReturn: number = -1;

  constructor(readonly text: string) {
    this.starts.push(0);
  }

  placeOf(offset: Offset): Place {
    const { starts, text } = this;
    while (starts.at(starts.size - 1) <= offset && this.findLine());
    const line = starts.indexFrom(offset + 1);
    const start = line === 1 ? Number(text.charCodeAt(0) === Char.ByteOrderMark) : starts.at(line - 1);
    return { line, column: Math.max(1, offset - start + 1) };
  }

  /** The offset of a line and a column, both counted from 0. A line that the text lacks is at its end. */
  offsetOf(line: number, column: number): Offset {
    const { starts, text } = this;
    while (starts.size <= line && this.findLine());
    return line < starts.size ? Math.min(starts.at(line) + column, text.length) : text.length;
  }

  /** Returns whether there was another line. */
  private findLine(): boolean {
    const { starts, text } = this;
    const from = starts.at(starts.size - 1);
    if (this.nextFeed < from) this.nextFeed = this.find("\n", from);
    if (this.nextReturn < from) this.nextReturn = this.find("\r", from);
    const end = this.nextReturn + 1 < this.nextFeed || this.nextFeed === text.length ? this.nextReturn : this.nextFeed;
    if (end < text.length) starts.push(end + 1);
    return end < text.length;
  }

  private find(char: string, from: Offset): Offset {
    const found = this.text.indexOf(char, from);
    return found < 0 ? this.text.length : found;
  }
}
