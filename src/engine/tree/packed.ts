import { Char, type InUnit, type Offset } from "../support";
import { Flag, gridHeight } from "./flags";
import { Kind } from "./kinds";
import type { EitherUnit, NodeId, Outline, OutlineOrTokens } from "./outline";

/** The kind of grid whose separator is the gap between these two neighbouring elements. */
export function gridOfGap(
  { source, starts, ends }: OutlineOrTokens,
  one: InUnit<EitherUnit>,
  other: InUnit<EitherUnit>,
): Flag {
  const end = ends[one];
  const width = starts[other] - end;
  if (source.charCodeAt(end) !== Char.Comma) return Flag.None;
  if (width === 1) return Flag.TightGrid;
  return width === 2 && source.charCodeAt(end + 1) === Char.Space ? Flag.SpacedGrid : Flag.None;
}

/** At most this much text is copied at once, which keeps a step short. */
export const MAX_GRIDS_LENGTH = 65_536;

/** The last of the grids of one kind and height that follow each other from `first`, before the node `after`. */
export function lastGridFrom(outline: Outline, first: NodeId, after: NodeId): NodeId {
  const { kinds, flags, starts, ends, nexts } = outline;
  const height = gridHeight(flags[first]);
  const limit = starts[first] + MAX_GRIDS_LENGTH;
  let kind = flags[first] & Flag.Grid;
  let last = first;
  for (let next = nexts[last]; next < after && ends[next] <= limit; next = nexts[next]) {
    kind &= flags[next] & gridOfGap(outline, last, next);
    if (kind === 0 || kinds[next] !== Kind.Array || gridHeight(flags[next]) !== height) break;
    last = next;
  }
  return last;
}

/** The separator of a grid, or of neighbouring grids, if they hold more than one number. */
export function separatorOfGrids(text: string): string | undefined {
  const comma = text.indexOf(",");
  return comma < 0 ? undefined : text[comma + 1] === " " ? ", " : ",";
}

export function countNumbers(grids: string): number {
  let count = 1;
  for (let index = 0; index < grids.length; index++) if (grids.charCodeAt(index) === Char.Comma) count++;
  return count;
}

const SIMPLE = String.raw`(?:"[^"\\[\]{},\n\r]*"|-?\d+(?:\.\d+)?)`;
const SIMPLE_ROWS = new RegExp(String.raw`^\[*${SIMPLE}(?:\]*(, ?)\[*${SIMPLE}(?:\]*\1\[*${SIMPLE})*)?\]*$`);

/** Whether the inside of a short array is like a grid's, though it has strings or levels that differ. */
export function isLikeGrid(inside: string): boolean {
  return inside.length < 200 && SIMPLE_ROWS.test(inside);
}

// Packed rows are nested arrays of JSON's scalars, in any layout, that were checked as a whole and have no child nodes.

const SCALAR = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,[\]]+/g;
const STRING_OR_SEPARATOR = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=\S)[ \t]*,[ \t]*(?=\S)/g;

export function isPackedRows(flags: Flag): boolean {
  return (flags & ~(Flag.TightGrid - 1)) === Flag.GridLevel;
}

/** The last of the packed rows that follow each other from `first`, before the node `after` and any comment. */
export function lastPackedFrom(
  { flags, starts, ends, nexts, comments }: Outline,
  first: NodeId,
  after: NodeId,
): NodeId {
  const limit = starts[first] + MAX_GRIDS_LENGTH;
  let last = first;
  for (let next = nexts[last]; next < after && ends[next] <= limit && isPackedRows(flags[next]); next = nexts[next]) {
    if (comments.size > 0 && comments.hasWithin(ends[last], starts[next])) break;
    last = next;
  }
  return last;
}

/** Calls back with where each scalar is in the text of packed rows, and returns how many there are. */
export function eachScalarIn(rows: string, take: (start: Offset, end: Offset) => void): number {
  let count = 0;
  for (const { index, 0: text } of rows.matchAll(SCALAR)) {
    take(index, index + text.length);
    count++;
  }
  return count;
}

/** The first comma, with its spaces, that separates two elements on one line. */
export function separatorOfRows(rows: string): string | undefined {
  for (const [found] of rows.matchAll(STRING_OR_SEPARATOR)) if (!found.startsWith('"')) return found;
  return undefined;
}
