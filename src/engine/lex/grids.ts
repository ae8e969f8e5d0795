import { Char, isBlank, isDigit, isLineBreak, type Offset } from "../support";
import { Flag, gridHeight, gridOfGap, Kind, MAX_GRID_HEIGHT, type TokenId } from "../tree";
import { closerOf, type Tokens } from "./tokens";

/** At most this many characters of a row of scalars are read at once. */
const MAX_ROW_LENGTH = 65_536;

/**
 * Adds the plain numbers and strings that a list begins with, as in `[1, -2.5, "a"`. This fast path is one long loop on
 * purpose. Returns where it stopped: after an element or its comma.
 * @param quote that of the language's plain strings
 */
export function addScalarRow(tokens: Tokens, group: TokenId, quote: number): Offset {
  const { source } = tokens;
  const limit = Math.min(tokens.span.end, tokens.starts[group] + MAX_ROW_LENGTH);
  let grid: Flag = tokens.kinds[group] === Kind.Array ? Flag.Grid : Flag.None;
  const first = tokens.starts[group] + 1;
  for (let position = first; ;) {
    // The space before the element, which decides whether the row is still a grid.
    let flags = Flag.None;
    let start = position;
    let char: Char = source.charCodeAt(start);
    for (; char <= Char.Space; char = source.charCodeAt(++start)) {
      if (isLineBreak(char)) flags = Flag.StartsLine;
      else if (!isBlank(char)) return position;
    }
    const isSpaced = start === position + 1 && position > first && source.charCodeAt(position) === Char.Space;
    if (start > position) grid &= isSpaced ? Flag.SpacedGrid : Flag.None;
    else if (position > first) grid &= Flag.TightGrid;
    // The element: a string without escapes, or a decimal number.
    let end = start;
    let kind = Kind.Integer;
    if (char === quote) {
      kind = Kind.String;
      grid = Flag.None;
      do char = source.charCodeAt(++end);
      while (char !== quote && char !== Char.Backslash && char >= Char.Space);
      if (char !== quote) return position;
      char = source.charCodeAt(++end);
    } else {
      if (char === Char.Minus) char = source.charCodeAt(++end);
      if (!isDigit(char)) return position;
      do char = source.charCodeAt(++end);
      while (isDigit(char));
      if (char === Char.Dot) {
        kind = Kind.Decimal;
        do char = source.charCodeAt(++end);
        while (isDigit(char));
      }
    }
    // Only a comma, the closing bracket or a line break shows that the element has ended.
    const closes = char === closerOf(source.charCodeAt(first - 1));
    if (end >= limit || (char !== Char.Comma && !closes && !isLineBreak(char))) return position;
    tokens.add(kind, start, end, char === Char.Comma ? flags | Flag.Comma : flags);
    if (closes && grid !== Flag.None) tokens.flags[group] |= grid | Flag.GridLevel;
    if (char !== Char.Comma) return end;
    position = end + 1;
  }
}

/** Marks a group that has just closed, if it is a grid of the grids in it. */
export function noteGridOfGrids(tokens: Tokens, group: TokenId): void {
  const { flags, nexts, starts, ends } = tokens;
  let child = group + 1;
  const height = gridHeight(flags[child]);
  if (tokens.kinds[group] !== Kind.Array || tokens.has(group, Flag.Code) || height === MAX_GRID_HEIGHT) return;
  let grid = starts[child] === starts[group] + 1 ? flags[child] & Flag.Grid : Flag.None;
  for (let next = nexts[child]; grid !== 0 && next < nexts[group]; child = next, next = nexts[next]) {
    grid &= gridHeight(flags[next]) === height ? flags[next] & gridOfGap(tokens, child, next) : Flag.None;
  }
  if (grid !== 0 && ends[child] === ends[group] - 1) flags[group] |= grid | (Flag.GridLevel * (height + 1));
}
