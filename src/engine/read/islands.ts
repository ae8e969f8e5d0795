import { Fault } from "../model/faults";
import { isContainer } from "../model/kinds";
import { MAX_CODE_DEPTH } from "../model/limits";
import type { Outline } from "../model/outline";
import { Pace, type Steps } from "../support/steps";
import { lineEnd, type Span } from "../support/text";
import { DataReader, STILL_OPEN } from "./data-reader";
import type { Dialect } from "./dialect";
import { BracketScanner } from "./scanner";

/** Brackets whose contents are read apart from the code around them. The span includes the brackets. */
export interface Island extends Span {
  /** Its node in the outline of plain data. An island without one is code that is nested deep. */
  node?: number;
  /** The text ends before its closing bracket. */
  isCutOff: boolean;
  isPastLimit?: boolean;
}

/** Shorter data is not worth the detour. All data that is too deep for the grammar is longer. */
const MIN_ISLAND_LENGTH = 1000;

/** Lezer slows down with depth, and stops building a true tree before code is 1,000 levels deep. */
const BRACKETS_PER_PARSE = 250;

/** A level takes up to two brackets, as in `new Set([`, and some code stands around the outermost. */
const MAX_BRACKET_DEPTH = 2 * MAX_CODE_DEPTH + 100;

/** Reads one bracketed value, and stops at the first thing that is not plain data. */
class StrictReader extends DataReader {
  isCutOff: boolean = false;
  private lastCloser: number | undefined;

  *readAt(start: number): Steps<void> {
    this.restartAt(start);
    this.isCutOff = false;
    yield* this.readOn();
    this.isCutOff ||= !this.isStopped;
    if (!this.isCutOff || this.limit - start < MIN_ISLAND_LENGTH) return;
    this.abandonOpenContainers(this.limit);
    this.position = this.limit;
  }

  protected leaveValue(): void {
    this.isStopped = true;
  }

  protected stumble(fault: Fault): boolean {
    const { source, limit, position } = this;
    this.lastCloser ??= Math.max(
      ...["]", "}", ")"].map((closer) => source.slice(position, limit).lastIndexOf(closer) + position),
    );
    this.isCutOff =
      position > this.lastCloser || (fault === Fault.UnclosedString && lineEnd(source, position, limit) === limit);
    this.isStopped = true;
    return false;
  }
}

/** After a name or a closing bracket, brackets belong to a call or a subscript. */
function followsOperand(source: string, offset: number): boolean {
  return /[\w$\])]/.test(source.charAt(offset - 1));
}

/**
 * Finds the large stretches of plain data in code and reads them into `data`, many times faster than a grammar
 * would, and to any depth. Also finds code that is nested too deep for one parse.
 */
export function* findIslands(data: Outline, dialect: Dialect | undefined): Steps<Island[]> {
  const { source, span } = data;
  const islands: Island[] = [];
  if (span.end - span.start < MIN_ISLAND_LENGTH) return islands;
  const brackets = new BracketScanner(source, span.end, dialect?.isPythonic ?? false);
  const reader = dialect && new StrictReader(data, dialect);
  const pace = new Pace();
  const found = new Map<number, number>();
  let readUpTo = 0;
  let depth = 0;
  for (let start = brackets.next(span.start); start < span.end; start = brackets.next(start + 1)) {
    if (pace.isDue(4)) yield;
    if (source[start] === ",") continue;
    if (!"[({".includes(source[start])) {
      depth = Math.max(0, depth - 1);
      continue;
    }
    if (reader && start >= readUpTo && (start === span.start || !followsOperand(source, start))) {
      const first = data.size;
      yield* reader.readAt(start);
      readUpTo = reader.position;
      if (!collectLargeContainers(data, first, found)) data.forgetFrom(first, start);
    }
    const node = found.get(start);
    if (node !== undefined) {
      const isCutOff = data.ends[node] === span.end && reader?.isCutOff === true;
      islands.push({ start, end: data.ends[node], node, isCutOff });
      start = data.ends[node] - 1;
    } else if (depth < BRACKETS_PER_PARSE) depth++;
    else {
      const { stop, deepest } = brackets.skipNested(start + 1);
      const isPastLimit = depth + deepest > MAX_BRACKET_DEPTH;
      if (deepest > 0)
        islands.push({ start, end: Math.min(stop + 1, span.end), isCutOff: stop === span.end, isPastLimit });
      start = stop;
    }
  }
  return islands;
}

/** Notes the outermost complete containers from `first` on that are large enough, by where they start. */
function collectLargeContainers(data: Outline, first: number, found: Map<number, number>): boolean {
  const known = found.size;
  for (let node = first; node < data.size; node = data.ends[node] === STILL_OPEN ? node + 1 : data.nexts[node]) {
    if (isContainer(data.kind(node)) && data.ends[node] - data.starts[node] >= MIN_ISLAND_LENGTH) {
      found.set(data.starts[node], node);
    }
  }
  return found.size > known;
}
