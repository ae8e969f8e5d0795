import { Char, isDigit, isLineBreak, type Offset } from "../support";
import { Flag, Kind, type AnyKind } from "../tree";
import type { Lookup } from "./lookup";
import type { Tokens } from "./tokens";

/** Where a plain string ends, or else `start`. */
function skipString(source: string, start: Offset): Offset {
  if (source.charCodeAt(start) !== Char.Quote) return start;
  let end = start;
  let char: Char;
  do char = source.charCodeAt(++end);
  while (char !== Char.Quote && char !== Char.Backslash && char >= Char.Space);
  return char === Char.Quote ? end + 1 : start;
}

function skipDigits(source: string, offset: Offset): Offset {
  while (isDigit(source.charCodeAt(offset))) offset++;
  return offset;
}

/**
 * Adds properties that are a plain string, a colon and a plain scalar, as in `"id": 1, "ok": true`. This fast path
 * is one long loop on purpose.
 * @returns where it stopped: before a key, after the colon of one whose value is something else, or after a value
 */
export function addPlainMembers(tokens: Tokens, lookup: Lookup, position: Offset, limit: number): Offset {
  const { source } = tokens;
  for (;;) {
    // The key, and the space before it.
    let flags = Flag.Colon;
    let key = position;
    for (let char: Char = source.charCodeAt(key); char <= Char.Space; char = source.charCodeAt(++key)) {
      if (char === Char.Space) continue;
      if (isLineBreak(char)) flags |= Flag.StartsLine;
      else if (char !== Char.Tab) return position;
    }
    const colon = skipString(source, key);
    if (colon === key || colon >= limit || source.charCodeAt(colon) !== Char.Colon) return position;
    tokens.add(Kind.String, key, colon, flags);
    // The value: a string without escapes, a decimal number, or a word such as `true`.
    let start = colon + 1;
    let first: Char = source.charCodeAt(start);
    if (first === Char.Space) first = source.charCodeAt(++start);
    let kind: AnyKind = Kind.String;
    let end = start;
    if (first === Char.Quote) end = skipString(source, start);
    else if (isDigit(first === Char.Minus ? source.charCodeAt(start + 1) : first)) {
      end = skipDigits(source, start + 1);
      kind = source.charCodeAt(end) === Char.Dot ? Kind.Decimal : Kind.Integer;
      if (kind === Kind.Decimal) end = skipDigits(source, end + 1);
    } else if (first !== Char.OpenBrace && first !== Char.OpenBracket) {
      const word = lookup.valueAt(source, start);
      kind = word?.kind ?? kind;
      end += word?.text.length ?? 0;
    }
    if (end === start || end >= limit) return colon + 1;
    // Only a comma, the closing brace or a line break shows that the value has ended.
    const next: Char = source.charCodeAt(end);
    if (next !== Char.Comma && next !== Char.CloseBrace && !isLineBreak(next)) return colon + 1;
    tokens.add(kind, start, end, next === Char.Comma ? Flag.Comma : Flag.None);
    if (next !== Char.Comma) return end;
    position = end + 1;
  }
}
