import { Char, isBlank, isLineBreak } from "../support";
import { MAX_GRIDS_LENGTH } from "../tree";

// Where many short stretches must go from a text, sifting its bytes is several times as fast as slicing or replacing.

export const MAX_SIFTED_LENGTH = MAX_GRIDS_LENGTH;

const bytes: Uint8Array = new Uint8Array(MAX_SIFTED_LENGTH * 3);
const encoder: InstanceType<typeof TextEncoder> = new TextEncoder();
const decoder: InstanceType<typeof TextDecoder> = new TextDecoder("utf-8", { ignoreBOM: true });

/** What each byte adds to a tally. Its low half is the length of the result, and its high half counts commas. */
const TALLIES: Int32Array = Int32Array.from({ length: 128 }, (_unset, byte) =>
  byte === Char.Comma ? 0x10001 : Number(!"[]{}".includes(String.fromCharCode(byte))),
);

export function withoutBrackets(grids: string): { text: string; count: number } {
  const { written } = encoder.encodeInto(grids, bytes);
  let tally = 0;
  for (let index = 0; index < written; index++) {
    const byte = bytes[index];
    bytes[tally & 0xffff] = byte;
    tally = (tally + TALLIES[byte]) | 0;
  }
  return { text: decoder.decode(bytes.subarray(0, tally & 0xffff)), count: (tally >>> 16) + 1 };
}

/** Cuts the start of each later line from `from` blanks down to `to`. It gives up on a line that is empty or has fewer. */
export function dedented(text: string, from: number, to: number): string | undefined {
  // Half a surrogate pair has no bytes.
  if (text.length > MAX_SIFTED_LENGTH || /\p{Surrogate}/u.test(text)) return undefined;
  const { written } = encoder.encodeInto(text, bytes);
  let length = 0;
  for (let index = 0; index < written;) {
    const byte = bytes[index++];
    bytes[length++] = byte;
    if (byte > Char.Return) continue;
    if (byte === Char.Return && bytes[index] !== Char.LineFeed) return undefined;
    if (byte !== Char.LineFeed) continue;
    let content = index;
    while (content < written && isBlank(bytes[content])) content++;
    if (content - index < from || content === written || isLineBreak(bytes[content])) return undefined;
    for (let blank = 0; blank < to; blank++) bytes[length++] = bytes[index + blank];
    index += from;
  }
  return decoder.decode(bytes.subarray(0, length));
}
