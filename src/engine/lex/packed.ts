import { Char, isDigit, skipMatch, type Offset, type Span } from "../support";
import { Flag, Kind, MAX_GRIDS_LENGTH } from "../tree";
import type { TokenWriter } from "./token-writer";
import type { Tokens } from "./tokens";

// Fast path. Most of a large input is JSON that needs no inspection: arrays that are all flattened, and objects that
// are all kept. One regular expression validates such an element, which becomes one "packed" token with no children.

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const STRING = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"`;
const SCALAR = `${NUMBER}|${STRING}|true|false|null`;
/** A run of one character is matched fastest. Any other white space takes the general path. */
const SPACE = String.raw`(?:\r?\n)*(?: *|\t+)`;
/** Deeper nesting is read bracket by bracket, down to the elements that are within this depth. */
const MAX_PACKED_DEPTH = 4;
const MIN_ROW_LENGTH = 12;
/** A shorter text is read in full in less time than these patterns take to compile. */
export const MIN_PACKING_LENGTH = 20_000;

function listOf(item: string, space: string, closer: string): string {
  return `(?:(?:${item})(?:,${space}(?![\\s${closer}])|${space}(?=${closer})))*${closer}`;
}

function valuePattern(depth: number): string {
  if (depth === 0) return SCALAR;
  const value = valuePattern(depth - 1);
  const members = listOf(`${STRING} *: *(?:${value})`, SPACE, "\\}");
  return `${SCALAR}|\\{${SPACE}${members}|\\[${SPACE}${listOf(value, SPACE, "\\]")}`;
}

/** A row is on one line, or has a line break after its bracket. Any other may line up columns, and needs its nodes. */
function rowsPattern(depth: number, isOneLine: boolean = false): string {
  if (depth === 0) return SCALAR;
  const oneLine = listOf(rowsPattern(depth - 1, true), " *", "\\]");
  const severalLines = isOneLine ? "" : `\\r?\\n${SPACE}${listOf(rowsPattern(depth - 1), SPACE, "\\]")}|`;
  return `${SCALAR}|\\[(?:${severalLines}${oneLine})`;
}

function gridPatterns(separator: string): RegExp[] {
  const patterns: RegExp[] = [];
  for (let item = NUMBER; patterns.length < MAX_PACKED_DEPTH;) {
    item = String.raw`\[${item}(?:${separator}${item})*\]`;
    patterns.push(new RegExp(item, "y"));
  }
  return patterns;
}

const VALUE = new RegExp(valuePattern(MAX_PACKED_DEPTH), "y");
const ROWS = new RegExp(rowsPattern(MAX_PACKED_DEPTH), "y");
const TIGHT_GRIDS: readonly RegExp[] = gridPatterns(",");
const SPACED_GRIDS: readonly RegExp[] = gridPatterns(", ");
const ELEMENT_END = /\s*[,\]]/y;

/** Where elements may be packed into one token. */
export interface Packing {
  /** Only inside at least this many brackets. */
  minDepth: number;
  /** Arrays of strings and nulls may be packed too, and not just arrays of numbers. */
  takesRows: boolean;
  /** Whether a cursor in a span may mean something inside it. */
  hasEdgeIn(span: Span): boolean;
}

function lengthOfElement(pattern: RegExp, window: string): number {
  const length = skipMatch(pattern, window, 0);
  const isEnd =
    length > 0 && (window.charCodeAt(length) === Char.Comma || skipMatch(ELEMENT_END, window, length) > length);
  return isEnd ? length : 0;
}

/** Such an element is not packed. It is tokenized in less time than a regular expression takes to start. */
export function isShortRow(source: string, start: Offset): boolean {
  if (source.charCodeAt(start) !== Char.OpenBracket) return false;
  for (let index = start + 1; index < start + MIN_ROW_LENGTH; index++) {
    const char: Char = source.charCodeAt(index);
    if (char === Char.OpenBracket || char === Char.CloseBracket) return char === Char.CloseBracket;
  }
  return false;
}

/** Adds the element at `start` as one token. Returns its end, or `start` if it must be read in full. */
export function addPacked({ source, span }: Tokens, writer: TokenWriter, start: Offset, packing: Packing): Offset {
  const isObject = source.charCodeAt(start) === Char.OpenBrace;
  const window = source.slice(start, Math.min(span.end, start + MAX_GRIDS_LENGTH));
  const length = isObject
    ? lengthOfElement(VALUE, window)
    : lengthOfGrid(window, writer) || (packing.takesRows ? lengthOfRows(window, writer) : 0);
  if (length === 0 || (isObject && packing.hasEdgeIn({ start, end: start + length }))) return start;
  writer.addOperand(isObject ? Kind.Object : Kind.Array, start, start + length);
  return start + length;
}

function lengthOfRows(window: string, writer: TokenWriter): number {
  const length = lengthOfElement(ROWS, window);
  if (length > 0) writer.pending |= Flag.GridLevel;
  return length;
}

function lengthOfGrid(window: string, writer: TokenWriter): number {
  let height = 1;
  while (height < MAX_PACKED_DEPTH && window.charCodeAt(height) === Char.OpenBracket) height++;
  const first = window.charCodeAt(height);
  if (!isDigit(first) && first !== Char.Minus) return 0;
  const tight = lengthOfElement(TIGHT_GRIDS[height - 1], window);
  const length = tight || lengthOfElement(SPACED_GRIDS[height - 1], window);
  if (length > 0) writer.pending |= (tight ? Flag.TightGrid : Flag.SpacedGrid) | (Flag.GridLevel * height);
  return length;
}
