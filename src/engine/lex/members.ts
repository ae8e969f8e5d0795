import { Char, isBlank, isDigit, isLineBreak } from "../support";
import { Flag, Kind, type AnyKind } from "../tree";
import type { Lookup } from "./lookup";
import type { Tokens } from "./tokens";

/** Where a plain string ends, or else `start`. */
function skipString(source: string, start: number): number {
  if (source.charCodeAt(start) !== Char.Quote) return start;
  let end = start;
  let char: Char;
  do char = source.charCodeAt(++end);
  while (char !== Char.Quote && char !== Char.Backslash && char >= Char.Space);
  return char === Char.Quote ? end + 1 : start;
}

function skipDigits(source: string, offset: number): number {
  while (isDigit(source.charCodeAt(offset))) offset++;
  return offset;
}

/**
 * Adds members that are a plain string, a colon and a plain scalar with its comma. They are most of any records.
 * Returns where it stopped: before a key, or after the colon of one whose value is something else.
 */
export function addPlainMembers(tokens: Tokens, lookup: Lookup, position: number, limit: number): number {
  const { source } = tokens;
  for (;;) {
    let flags = Flag.Colon;
    let key = position;
    for (let char: Char = source.charCodeAt(key); char <= Char.Space; char = source.charCodeAt(++key)) {
      if (isLineBreak(char)) flags |= Flag.StartsLine;
      else if (!isBlank(char)) return position;
    }
    const colon = skipString(source, key);
    if (colon === key || colon >= limit || source.charCodeAt(colon) !== Char.Colon) return position;
    tokens.add(Kind.String, key, colon, flags);
    const start = source.charCodeAt(colon + 1) === Char.Space ? colon + 2 : colon + 1;
    let kind: AnyKind = Kind.String;
    let end = skipString(source, start);
    if (end === start) {
      kind = Kind.Integer;
      end = skipDigits(source, start);
    }
    if (end > start && kind === Kind.Integer && source.charCodeAt(end) === Char.Dot) {
      kind = Kind.Decimal;
      end = skipDigits(source, end + 1);
    }
    if (end === start) {
      const word = lookup.valueAt(source, start);
      if (!word) return colon + 1;
      kind = word.kind;
      end += word.text.length;
    }
    if (end >= limit || source.charCodeAt(end) !== Char.Comma) return colon + 1;
    tokens.add(kind, start, end, Flag.Comma);
    position = end + 1;
  }
}
