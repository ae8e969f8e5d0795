import { Char } from "../support";
import { countNumbers, MAX_GRIDS_LENGTH } from "../tree";

// Fast paths that remove many short stretches from a text by filtering its UTF-8 bytes, instead of slicing strings.

/** Below this length, encoding the text costs more than it saves. */
export const MIN_FILTERED_LENGTH = 200;
export const MAX_FILTERED_LENGTH = MAX_GRIDS_LENGTH;

const INPUT: Uint8Array = new Uint8Array(MAX_FILTERED_LENGTH * 3 + 8);
const encoder: InstanceType<typeof TextEncoder> = new TextEncoder();
const decoder: InstanceType<typeof TextDecoder> = new TextDecoder("utf-8", { ignoreBOM: true });

/** What each byte adds to a tally. Its low half is the length of the result, and its high half counts commas. */
const TALLIES: Int32Array = Int32Array.from({ length: 128 }, (_unset, byte) =>
  byte === Char.Comma ? 0x10001 : Number(!"[]{}".includes(String.fromCharCode(byte))),
);

export function withoutBrackets(grids: string): CountedText {
  if (grids.length < MIN_FILTERED_LENGTH) return { text: grids.replace(/[[\]{}]/g, ""), count: countNumbers(grids) };
  const bytes = INPUT;
  const tallies = TALLIES;
  const { written } = encoder.encodeInto(grids, bytes);
  let tally = 0;
  for (let index = 0; index < written; index++) {
    const byte = bytes[index];
    bytes[tally & 0xffff] = byte;
    tally = (tally + tallies[byte]) | 0;
  }
  return { text: decoder.decode(bytes.subarray(0, tally & 0xffff)), count: (tally >>> 16) + 1 };
}

/** What takes the place of the brackets, commas and spaces between two scalars. */
export interface Gaps {
  /** Asked for only if two scalars share a line, or the lines are joined. */
  separator(): string;
  /** Where lines stay, a comma between neighbours keeps its own spaces. */
  keepsLines: boolean;
  /** The indentation of a line, if it is the same for all. */
  indent?: string;
}

export interface CountedText {
  text: string;
  count: number;
}

const OUTPUT: Uint8Array = new Uint8Array(INPUT.length * 2);
const FOUR_SPACES = 0x20202020;

export function countScalars(rows: string): number {
  return layOutBytes(encoder.encodeInto(rows, INPUT).written, { separator: () => "", keepsLines: false })?.count ?? 0;
}

/**
 * Lays out packed rows in one pass. It gives up on anything unusual, such as an empty line.
 * @param rows from their first scalar to their last
 */
export function layOutRows(rows: string, gaps: Gaps): CountedText | undefined {
  const result = rows.isWellFormed() ? layOutBytes(encoder.encodeInto(rows, INPUT).written, gaps) : undefined;
  return result && { text: decoder.decode(OUTPUT.subarray(0, result.length)), count: result.count };
}

/**
 * Copies the scalars from `INPUT` to `OUTPUT`, with a new gap before each. It is one long loop on purpose.
 */
function layOutBytes(size: number, gaps: Gaps): { length: number; count: number } | undefined {
  // In a bundle, a loop would look up the module's constants at every byte.
  const bytes = INPUT;
  const output = OUTPUT;
  const words = new DataView(INPUT.buffer);
  const { keepsLines } = gaps;
  const indent = gaps.indent === undefined ? undefined : encoder.encode(gaps.indent);
  let separator: Uint8Array | undefined;
  let length = 0;
  let count = 0;
  bytes[size] = Char.Quote;
  for (let index = 0; ; count++) {
    // Skip the gap before the next scalar.
    const gapStart = index;
    let lineBreak = -1;
    let hasBrackets = false;
    let isLineEmpty = false;
    for (; ; index++) {
      const byte = bytes[index];
      if (byte === Char.Space) {
        while (words.getInt32(index + 1) === FOUR_SPACES) index += 4;
      } else if (byte === Char.LineFeed || byte === Char.Return) {
        if (!keepsLines) continue;
        if (lineBreak < 0) lineBreak = index;
        if (isLineEmpty || (byte === Char.Return && bytes[++index] !== Char.LineFeed)) return undefined;
        isLineEmpty = true;
      } else if (byte === Char.OpenBracket || byte === Char.CloseBracket) {
        hasBrackets = true;
        isLineEmpty = false;
      } else if (byte !== Char.Comma && byte !== Char.Tab) break;
    }
    if (index >= size) return { length, count };
    if (length + (separator?.length ?? 0) + (indent?.length ?? 0) > bytes.length) return undefined;
    // Write the new gap: a line break, the old gap within a row, or the separator between two rows.
    if (lineBreak >= 0) {
      if (!indent) return undefined;
      output[length++] = Char.Comma;
      if (bytes[lineBreak] === Char.Return) output[length++] = Char.Return;
      output[length++] = Char.LineFeed;
      for (let at = 0; at < indent.length; at++) output[length++] = indent[at];
    } else if (keepsLines && !hasBrackets) for (let at = gapStart; at < index; at++) output[length++] = bytes[at];
    else if (count > 0) {
      separator ??= encoder.encode(gaps.separator());
      for (let at = 0; at < separator.length; at++) output[length++] = separator[at];
    }
    // Copy the scalar.
    if (bytes[index] === Char.Quote) {
      do if ((output[length++] = bytes[index++]) === Char.Backslash) output[length++] = bytes[index++];
      while (bytes[index] !== Char.Quote);
      output[length++] = bytes[index++];
    } else {
      // In a number or a word, every byte but the plus of an exponent comes after the comma.
      for (
        let byte = bytes[index];
        (byte > Char.Comma && byte !== Char.CloseBracket) || byte === Char.Plus;
        byte = bytes[++index]
      )
        output[length++] = byte;
    }
  }
}

/**
 * Cuts the start of each later line from `from` spaces down to `to`. It gives up on a line that is empty, ends in a
 * space or has fewer.
 */
export function dedented(text: string, from: number, to: number): string | undefined {
  // Half a surrogate pair has no bytes.
  if (text.length > MAX_FILTERED_LENGTH || !text.isWellFormed()) return undefined;
  const bytes = INPUT;
  const { written } = encoder.encodeInto(text, bytes);
  let length = 0;
  bytes[written] = 0;
  for (let index = 0; index < written;) {
    const byte = bytes[index++];
    bytes[length++] = byte;
    if (byte > Char.Return || byte === Char.Tab) continue;
    const previous = bytes[length - 2];
    if (previous <= Char.Space && previous !== Char.Return) return undefined;
    if (byte === Char.Return && bytes[index] !== Char.LineFeed) return undefined;
    if (byte !== Char.LineFeed) continue;
    for (let blank = 0; blank < from; blank++) {
      if (bytes[index] !== Char.Space && bytes[index] !== Char.Tab) return undefined;
      if (blank < to) bytes[length++] = bytes[index];
      index++;
    }
  }
  return decoder.decode(bytes.subarray(0, length));
}
