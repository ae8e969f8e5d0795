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
  private readonly lineBreak: RegExp = /\r\n?|\n/g;
  private isComplete: boolean = false;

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
    this.isComplete ||= !this.lineBreak.test(this.text);
    if (!this.isComplete) this.starts.push(this.lineBreak.lastIndex);
    return !this.isComplete;
  }
}
