import { firstIndex } from "../support/lists";
import type { Span } from "../support/text";
import type { Island } from "./islands";

const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "(": ")", "{": "}" };

/** The text that a grammar sees: a span of the source with its islands emptied, and the way back to the source. */
export class Abridged {
  readonly text: string;
  /** Where each island's brackets are in `text`. */
  private readonly openers: number[] = [];
  private readonly closers: number[] = [];

  constructor(
    readonly source: string,
    readonly span: Span,
    private readonly islands: readonly Island[],
    private readonly prefix: string,
  ) {
    let text = prefix;
    let position = span.start;
    for (const { start, end, node } of islands) {
      text += source.slice(position, start);
      this.openers.push(text.length);
      // Code can be in brackets that must not be empty, such as parentheses.
      text += source[start] + (node === undefined ? "0" : "");
      this.closers.push(text.length);
      text += CLOSERS[source[start]];
      position = end;
    }
    this.text = text + source.slice(position, span.end);
  }

  /** What is left in `text` of the island with this index. */
  remainsOf(island: number): Span {
    return { start: this.openers[island], end: this.closers[island] + 1 };
  }

  toSource(offset: number): number {
    const passed = firstIndex(this.closers.length, (index) => this.closers[index] >= offset);
    const { start, end } = this.span;
    const position =
      passed === 0
        ? start + offset - this.prefix.length
        : this.islands[passed - 1].end + offset - this.closers[passed - 1] - 1;
    return Math.max(start, Math.min(position, end));
  }

  fromSource(offset: number): number {
    const passed = firstIndex(this.islands.length, (index) => this.islands[index].start >= offset);
    if (passed === 0) return offset - this.span.start + this.prefix.length;
    return this.closers[passed - 1] + Math.max(0, offset - this.islands[passed - 1].end + 1);
  }
}
