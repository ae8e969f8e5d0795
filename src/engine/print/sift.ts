import { MAX_GRIDS_LENGTH } from "../model/grids";
import { Char } from "../support/text";

const bytes: Uint8Array = new Uint8Array(MAX_GRIDS_LENGTH);
const encoder: InstanceType<typeof TextEncoder> = new TextEncoder();
const decoder: InstanceType<typeof TextDecoder> = new TextDecoder();

/** The numbers and separators of some grids. Sifting bytes is several times as fast as slicing or replacing. */
export function withoutBrackets(grids: string): string {
  const { written } = encoder.encodeInto(grids, bytes);
  let length = 0;
  for (let index = 0; index < written; index++) {
    const byte = bytes[index];
    bytes[length] = byte;
    if (byte < Char.OpenBracket) length++;
  }
  return decoder.decode(bytes.subarray(0, length));
}
