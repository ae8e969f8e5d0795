import { Char, isDigit } from "../support";
import { Flag, gridHeight, gridOfGap, Kind, MAX_GRID_HEIGHT } from "../tree";
import type { Tokens } from "./tokens";

/**
 * Adds the plain numbers that a group such as `[1, -2.5, 3]` begins with. They are most of any large input, so this
 * reads each character once. Returns where it stopped: at the closing bracket, or at the first thing left unread.
 */
export function addNumberRow(tokens: Tokens, group: number, closer: Char, limit: number): number {
  const { source } = tokens;
  let grid: Flag = Flag.Grid;
  let start = tokens.starts[group] + 1;
  while (start < limit) {
    let end = start;
    let char: Char = source.charCodeAt(end);
    if (char === Char.Minus) char = source.charCodeAt(++end);
    if (!isDigit(char)) break;
    do char = source.charCodeAt(++end);
    while (isDigit(char));
    let kind = Kind.Integer;
    if (char === Char.Dot) {
      kind = Kind.Decimal;
      do char = source.charCodeAt(++end);
      while (isDigit(char));
    }
    if (end >= limit) break;
    if (char === closer) {
      tokens.add(kind, start, end, Flag.None);
      if (grid !== Flag.None && tokens.kinds[group] === Kind.Array) tokens.flags[group] |= grid | Flag.GridLevel;
      return end;
    }
    if (char !== Char.Comma) break;
    tokens.add(kind, start, end, Flag.Comma);
    const isSpaced = source.charCodeAt(end + 1) === Char.Space;
    grid &= isSpaced ? Flag.SpacedGrid : Flag.TightGrid;
    start = end + (isSpaced ? 2 : 1);
  }
  return start;
}

/** Marks a group that has just closed, if it is a grid of the grids in it. */
export function noteGridOfGrids(tokens: Tokens, group: number): void {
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
