import { Char, isDigit, skipMatch } from "../support";
import { Flag, Kind, MAX_GRIDS_LENGTH } from "../tree";
import type { TokenWriter } from "./token-writer";
import type { Tokens } from "./tokens";

// Most of a large input is grids and records. Where an operation takes those whole, a pattern reads each at once.

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`;

/** A higher grid is read bracket by bracket, down to grids of this height. */
const MAX_PACKED_HEIGHT = 4;

function gridPatterns(separator: string): RegExp[] {
  const patterns: RegExp[] = [];
  for (let item = NUMBER; patterns.length < MAX_PACKED_HEIGHT;) {
    item = String.raw`\[${item}(?:${separator}${item})*\]`;
    patterns.push(new RegExp(item, "y"));
  }
  return patterns;
}

const ELEMENT_END = /\s*[,\]]/y;

const TIGHT: readonly RegExp[] = gridPatterns(",");
const SPACED: readonly RegExp[] = gridPatterns(", ");

const STRING = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"`;
const SPACE = String.raw`[ \t\r\n]*`;
const MEMBER = `${SPACE}${STRING}: ?(?:${STRING}|${NUMBER}|true|false|null)`;

/** An object of scalars. */
const RECORD = new RegExp(String.raw`\{${MEMBER}(?:,${MEMBER})*${SPACE}\}`, "y");

function lengthOfElement(pattern: RegExp, window: string): number {
  const length = skipMatch(pattern, window, 0);
  return length > 0 && skipMatch(ELEMENT_END, window, length) > length ? length : 0;
}

/** Adds the grid or the record at `start` as one token with no children. Returns its end, or `start` if it is neither. */
export function addPacked({ source, span }: Tokens, writer: TokenWriter, start: number): number {
  const window = source.slice(start, Math.min(span.end, start + MAX_GRIDS_LENGTH));
  const isRecord = source.charCodeAt(start) === Char.OpenBrace;
  const length = isRecord ? lengthOfElement(RECORD, window) : lengthOfGrid(window, writer);
  if (length > 0) writer.addOperand(isRecord ? Kind.Object : Kind.Array, start, start + length);
  return start + length;
}

function lengthOfGrid(window: string, writer: TokenWriter): number {
  let height = 1;
  while (height < MAX_PACKED_HEIGHT && window.charCodeAt(height) === Char.OpenBracket) height++;
  const first = window.charCodeAt(height);
  if (!isDigit(first) && first !== Char.Minus) return 0;
  const tight = lengthOfElement(TIGHT[height - 1], window);
  const length = tight || lengthOfElement(SPACED[height - 1], window);
  if (length > 0) writer.pending |= (tight ? Flag.TightGrid : Flag.SpacedGrid) | (Flag.GridLevel * height);
  return length;
}
