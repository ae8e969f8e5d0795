import { MAX_DEPTH } from "../model";
import { Char, isDigit, isLineBreak, type Offset } from "../support";
import { Flag, Kind, NO_NODE, type AnyKind, type TokenId } from "../tree";
import { addScalarRow, noteGridOfGrids } from "./grids";
import type { Lookup } from "./lookup";
import { isShortRow } from "./packed";
import { Expect, type TokenWriter } from "./token-writer";
import type { Tokens } from "./tokens";

/** V8 optimises a function soonest if it returns often. */
const LENGTH_AT_ONCE = 4096;

/** Where a string on one line ends, or else `start`. */
function skipString(source: string, start: Offset): Offset {
  for (let end = start + 1; ; end++) {
    let char: Char = source.charCodeAt(end);
    if (char === Char.Quote) return end + 1;
    if (char === Char.Backslash) char = source.charCodeAt(++end);
    if (!(char >= Char.Space)) return start;
  }
}

function beginsNumber(source: string, offset: Offset): boolean {
  const first: Char = source.charCodeAt(offset);
  return isDigit(first === Char.Minus ? source.charCodeAt(offset + 1) : first);
}

function skipDigits(source: string, offset: Offset): Offset {
  while (isDigit(source.charCodeAt(offset))) offset++;
  return offset;
}

/**
 * Adds plain JSON inside the writer's open group, where a key or an element is due. It stops before anything else, and
 * before that group's closing bracket. This fast path is one long loop on purpose.
 * @param packingDepth inside this many brackets, it leaves an element that may be packed to the caller
 * @returns where to go on
 */
export function addPlainData(
  tokens: Tokens,
  writer: TokenWriter,
  lookup: Lookup,
  from: Offset,
  packingDepth: number,
): Offset {
  const { source } = tokens;
  const limit = tokens.span.end;
  const pause = Math.min(limit, from + LENGTH_AT_ONCE);
  const { open: outermost, depth, pending } = writer;
  /** The groups that are opened here, and not yet closed. */
  const opened: TokenId[] = [];
  let position = from;
  let latest = writer.latest;
  let isInObject = tokens.kinds[outermost] === Kind.Object;
  let expect: Expect = isInObject ? Expect.Key : Expect.Element;
  for (;;) {
    // The space before the token.
    let flags = position === from ? pending : Flag.None;
    let start = position;
    let char: Char = source.charCodeAt(start);
    for (; char <= Char.Space; char = source.charCodeAt(++start)) {
      if (char === Char.Space || char === Char.Tab) continue;
      if (!isLineBreak(char)) break;
      flags = Flag.StartsLine;
    }
    if (start >= pause) break;

    if (char === (isInObject ? Char.CloseBrace : Char.CloseBracket)) {
      // The end of a group that was opened here.
      const group = expect === Expect.Value ? undefined : opened.pop();
      if (group === undefined) break;
      position = start + 1;
      tokens.close(group, position);
      if (latest !== NO_NODE && tokens.flags[group + 1] & Flag.Grid) noteGridOfGrids(tokens, group);
      latest = group;
      isInObject = tokens.kinds[opened.length > 0 ? opened[opened.length - 1] : outermost] === Kind.Object;
    } else if (expect === Expect.Comma) break;
    else if (expect === Expect.Key) {
      // A key and its colon.
      const end = char === Char.Quote ? skipString(source, start) : start;
      if (end === start || end >= limit || source.charCodeAt(end) !== Char.Colon) break;
      latest = tokens.add(Kind.String, start, end, flags | Flag.Colon);
      position = end + 1;
      expect = Expect.Value;
      continue;
    } else if (char === Char.OpenBrace || char === Char.OpenBracket) {
      // A new group. An array that begins with a number may be a grid.
      const mayBePacked = !isInObject && depth + opened.length >= packingDepth && !isShortRow(source, start);
      if (mayBePacked || depth + opened.length === MAX_DEPTH) break;
      isInObject = char === Char.OpenBrace;
      const group = tokens.add(isInObject ? Kind.Object : Kind.Array, start, start, flags);
      opened.push(group);
      position = !isInObject && beginsNumber(source, start + 1) ? addScalarRow(tokens, group, Char.Quote) : start + 1;
      latest = tokens.size > group + 1 ? tokens.size - 1 : NO_NODE;
      if (isInObject) expect = Expect.Key;
      else expect = latest === NO_NODE || tokens.has(latest, Flag.Comma) ? Expect.Element : Expect.Comma;
      continue;
    } else {
      // A string, a decimal number, or a word such as `true`.
      let kind: AnyKind = Kind.String;
      let end: Offset;
      if (char === Char.Quote) end = skipString(source, start);
      else if (beginsNumber(source, start)) {
        end = skipDigits(source, start + 1);
        kind = source.charCodeAt(end) === Char.Dot ? Kind.Decimal : Kind.Integer;
        if (kind === Kind.Decimal) end = skipDigits(source, end + 1);
      } else {
        const word = lookup.valueAt(source, start);
        if (!word) break;
        kind = word.kind;
        end = start + word.text.length;
      }
      const hasEnded = char === Char.Quote ? end > start : lookup.endsValue(source.charCodeAt(end));
      if (!hasEnded || end >= limit) break;
      latest = tokens.add(kind, start, end, flags);
      position = end;
    }

    // The comma after the value.
    expect = Expect.Comma;
    if (position < limit && source.charCodeAt(position) === Char.Comma) {
      tokens.flags[latest] |= Flag.Comma;
      position++;
      expect = isInObject ? Expect.Key : Expect.Element;
    }
  }
  if (position > from) writer.passData(opened, latest, expect);
  return position;
}
