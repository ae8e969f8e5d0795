import { Char, isLineBreak, skipLineBreak } from "../support/text";

export function skipDigits(source: string, position: number, limit: number): number {
  for (; position < limit; position++) {
    const char: Char = source.charCodeAt(position);
    if (char < Char.Zero || char > Char.Nine) break;
  }
  return position;
}

/** Where the quoted string at `start` stops: at its closing quote, or else at the end of its line. */
export function stringStop(source: string, start: number, limit: number): number {
  const quote: Char = source.charCodeAt(start);
  let position = start + 1;
  while (position < limit) {
    const char: Char = source.charCodeAt(position);
    if (char === quote || isLineBreak(char)) return position;
    position = char === Char.Backslash ? skipLineBreak(source, position + 1) : position + 1;
  }
  return limit;
}

/** Where the first `closer` from `position` on that no backslash escapes ends. */
function skipPast(closer: string, source: string, position: number, limit: number): number {
  for (; position < limit; position++) {
    if (source.charCodeAt(position) === Char.Backslash) position++;
    else if (source.startsWith(closer, position)) return position + closer.length;
  }
  return limit;
}

const SLASHED_MARKS = /[[\](){},'`]|"(?:"")?|\/[/*]/g;
const PYTHONIC_MARKS = /[[\](){},#]|"(?:"")?|'(?:'')?/g;
const LINE_END = /[\r\n]|$/g;

/**
 * Finds the brackets and commas of code, outside strings and comments. It knows no grammar, so a regular
 * expression or JSX text can mislead it: use it only for guesses that a parse then confirms.
 */
export class BracketScanner {
  private readonly text: string;
  private readonly marks: RegExp;

  constructor(source: string, limit: number, isPythonic: boolean) {
    this.text = source.slice(0, limit);
    this.marks = isPythonic ? PYTHONIC_MARKS : SLASHED_MARKS;
  }

  /** The offset of the next bracket or comma from `position` on, or else the limit. */
  next(position: number): number {
    for (;;) {
      this.marks.lastIndex = position;
      const found = this.marks.exec(this.text);
      if (!found) return this.text.length;
      if ("[](){},".includes(found[0])) return found.index;
      position = this.skip(found[0], found.index);
    }
  }

  /** Goes on to the first unmatched closing bracket, or comma if asked, and tells how deep the brackets before it were. */
  skipNested(position: number, stopsAtComma: boolean = false): { stop: number; deepest: number } {
    const { text } = this;
    let depth = 0;
    let deepest = 0;
    let stop = this.next(position);
    for (; stop < text.length; stop = this.next(stop + 1)) {
      const mark = text[stop];
      if ("[({".includes(mark)) deepest = Math.max(deepest, ++depth);
      else if (mark === "," ? stopsAtComma && depth === 0 : depth-- === 0) break;
    }
    return { stop, deepest };
  }

  private skip(mark: string, start: number): number {
    const { text } = this;
    if (mark === '"' || mark === "'") return stringStop(text, start, text.length) + 1;
    if (mark === "/*") return (text.indexOf("*/", start + 2) + 1 || text.length) + 1;
    if (mark !== "//" && mark !== "#") return skipPast(mark, text, start + mark.length, text.length);
    LINE_END.lastIndex = start;
    return LINE_END.exec(text)?.index ?? text.length;
  }
}
