import { Char } from "../support/text";
import { Flag, gridHeight } from "./flags";
import { Kind } from "./kinds";
import type { Outline } from "./outline";
import type { Run } from "./target";

/** The kind of grid that has the gap between two neighbouring elements for its separator. */
export function gridOfGap({ source, starts, ends }: Outline, one: number, other: number): Flag {
  const end = ends[one];
  const width = starts[other] - end;
  if (source.charCodeAt(end) !== Char.Comma) return Flag.None;
  if (width === 1) return Flag.TightGrid;
  return width === 2 && source.charCodeAt(end + 1) === Char.Space ? Flag.SpacedGrid : Flag.None;
}

/** So much text is copied at once, which keeps a step short. */
export const MAX_GRIDS_LENGTH = 65_536;

/** The last of the grids of one kind and height that follow each other from `first`, before the node `after`. */
export function lastGridFrom(outline: Outline, first: number, after: number, kind: Flag): number {
  const { kinds, flags, starts, ends, nexts } = outline;
  const height = gridHeight(flags[first]);
  const limit = starts[first] + MAX_GRIDS_LENGTH;
  let last = first;
  for (let next = nexts[last]; next < after && ends[next] <= limit; next = nexts[next]) {
    const isAlike = kinds[next] === Kind.Array && gridHeight(flags[next]) === height;
    if (!isAlike || !(flags[next] & kind & gridOfGap(outline, last, next))) break;
    last = next;
  }
  return last;
}

export function countNumbers({ kinds }: Outline, { first, after }: Run): number {
  let count = 0;
  for (let node = first; node < after; node++) if (kinds[node] !== Kind.Array) count++;
  return count;
}
