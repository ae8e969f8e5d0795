import { Kind } from "../model/kinds";
import type { Outline } from "../model/outline";
import { Char } from "../support/text";

function isDigit(char: Char): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

/**
 * Adds the plain numbers in a row such as `1,-2.5,3]`, which is most of any large input, reading each character once.
 * Returns where it stopped: after a comma, at the closing bracket, or at `start` if it took nothing.
 */
export function addNumberRow(outline: Outline, start: number, limit: number): number {
  const { source } = outline;
  for (let end = start; start < limit; start = ++end) {
    let char: Char = source.charCodeAt(end);
    if (char === Char.Minus) char = source.charCodeAt(++end);
    if (!isDigit(char)) break;
    while (isDigit(char)) char = source.charCodeAt(++end);
    const kind = char === Char.Dot ? Kind.Decimal : Kind.Integer;
    if (kind === Kind.Decimal) char = source.charCodeAt(++end);
    while (isDigit(char)) char = source.charCodeAt(++end);
    if (end >= limit || (char !== Char.Comma && char !== Char.CloseBracket)) break;
    outline.add(kind, start, end);
    if (char === Char.CloseBracket) return end;
  }
  return start;
}
