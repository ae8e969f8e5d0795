import { Flag } from "./flags";
import { MAX_GRIDS_LENGTH } from "./grids";
import type { Outline } from "./outline";

// Packed rows are nested arrays of JSON's scalars, in any layout, that were checked as a whole and have no child nodes.

const SCALAR = /"[^"\\]*(?:\\.[^"\\]*)*"|[^\s,[\]]+/g;
const STRING_OR_SEPARATOR = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=\S)[ \t]*,[ \t]*(?=\S)/g;

export function isPackedRows(flags: Flag): boolean {
  return (flags & ~(Flag.TightGrid - 1)) === Flag.GridLevel;
}

/** The last of the packed rows that follow each other from `first`, before the node `after` and any comment. */
export function lastPackedFrom(
  { flags, starts, ends, nexts, comments }: Outline,
  first: number,
  after: number,
): number {
  const limit = starts[first] + MAX_GRIDS_LENGTH;
  let last = first;
  for (let next = nexts[last]; next < after && ends[next] <= limit && isPackedRows(flags[next]); next = nexts[next]) {
    if (comments.size > 0 && comments.hasWithin(ends[last], starts[next])) break;
    last = next;
  }
  return last;
}

/** Calls back with where each scalar is in the text of packed rows, and returns how many there are. */
export function eachScalarIn(rows: string, take: (start: number, end: number) => void): number {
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
