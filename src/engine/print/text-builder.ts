import { rejectTooLong } from "../model";
import type { Offset } from "../support";

/** A text of fewer parts than this is only joined, and needs no buffer. */
const PARTS_WITHOUT_BUFFER = 64;
const BUFFER_SIZE = 8192;
/**
 * A longer part is concatenated, and not copied into the buffer. V8 copies all such parts once, when the text is first
 * read.
 */
const MAX_BUFFERED_LENGTH = 128;
const MAX_ASCII = 127;
const FIRST_SURROGATE = 0xd800;
const REPLACEMENT_CHARACTER = "\ufffd";

const bytes: Uint8Array = new Uint8Array(BUFFER_SIZE);
const decoder: InstanceType<typeof TextDecoder> = new TextDecoder();
const wideDecoder: InstanceType<typeof TextDecoder> = new TextDecoder(
  new Uint8Array(Uint16Array.of(1).buffer)[0] ? "utf-16le" : "utf-16be",
  { ignoreBOM: true },
);

function exactTextOf(chars: Uint16Array): string {
  return String.fromCharCode.apply(null, chars as unknown as number[]);
}

/** @param bits the bitwise OR of all the characters */
function textOf(chars: Uint16Array, bits: number): string {
  // A decoder is slow to start.
  if (chars.length <= MAX_BUFFERED_LENGTH) return exactTextOf(chars);
  if (bits > MAX_ASCII) {
    // It replaces half a surrogate pair.
    const text = wideDecoder.decode(chars);
    return bits >= FIRST_SURROGATE && text.includes(REPLACEMENT_CHARACTER) ? exactTextOf(chars) : text;
  }
  bytes.set(chars);
  return decoder.decode(bytes.subarray(0, chars.length));
}

/** Builds a text from stretches of a source and new strings, without making a string of each small part. */
export class TextBuilder {
  length: number = 0;
  private built: string = "";
  private parts: number = 0;
  /** The characters that follow `built`. */
  private buffer: Uint16Array | undefined = undefined;
  private buffered: number = 0;
  /** The bitwise OR of those characters, which shows whether all are ASCII. */
  private bits: number = 0;
  private copyStart: Offset = 0;
  private copyEnd: Offset = 0;

  constructor(private readonly source: string) {}

  /** Stretches that follow each other in the source become one. */
  copy(start: Offset, end: Offset): void {
    if (start !== this.copyEnd) {
      this.endCopy();
      this.copyStart = start;
    }
    this.copyEnd = end;
    this.length += end - start;
  }

  write(text: string): void {
    const { length } = text;
    const { source, copyEnd } = this;
    this.length += length;
    // A separator is usually what the source has next, and then just extends the copied stretch.
    const continuesCopy =
      length <= 2 &&
      source.charCodeAt(copyEnd) === text.charCodeAt(0) &&
      source.charCodeAt(copyEnd + length - 1) === text.charCodeAt(length - 1);
    if (continuesCopy) this.copyEnd += length;
    else if (length > 0) {
      this.endCopy();
      this.append(text, 0, length);
    }
  }

  /** Fast path for a text of very many short parts, as a table is. */
  writeChar(char: number): void {
    this.bufferWithRoomFor(1)[this.buffered++] = char;
    this.bits |= char;
    this.length++;
  }

  /**
   * Fast path that copies a short stretch and checks it in one pass.
   * @param isSpecial for each character, 1 if it makes this write nothing and return false
   */
  copyIfPlain(start: Offset, end: Offset, isSpecial: Uint8Array): boolean {
    const buffer = this.bufferWithRoomFor(end - start);
    const { source } = this;
    let { buffered, bits } = this;
    for (let index = start; index < end; index++) {
      const char = source.charCodeAt(index);
      if (isSpecial[char] === 1) return false;
      bits |= buffer[buffered++] = char;
    }
    this.buffered = buffered;
    this.bits = bits;
    this.length += end - start;
    return true;
  }

  toString(): string {
    this.endCopy();
    this.flush();
    return this.built;
  }

  private bufferWithRoomFor(length: number): Uint16Array {
    if (this.copyEnd > this.copyStart) this.endCopy();
    if (this.buffered + length > BUFFER_SIZE) this.flush();
    return (this.buffer ??= new Uint16Array(BUFFER_SIZE));
  }

  private endCopy(): void {
    if (this.copyEnd > this.copyStart) this.append(this.source, this.copyStart, this.copyEnd);
    this.copyStart = this.copyEnd;
  }

  private append(text: string, start: Offset, end: Offset): void {
    const { buffer } = this;
    if (!buffer || end - start > MAX_BUFFERED_LENGTH) return this.link(text.slice(start, end));
    if (this.buffered + end - start > BUFFER_SIZE) this.flush();
    let { buffered, bits } = this;
    for (let index = start; index < end; index++) bits |= buffer[buffered++] = text.charCodeAt(index);
    this.buffered = buffered;
    this.bits = bits;
  }

  private link(part: string): void {
    this.flush();
    this.built += part;
    if (++this.parts === PARTS_WITHOUT_BUFFER) this.buffer ??= new Uint16Array(BUFFER_SIZE);
  }

  private flush(): void {
    rejectTooLong(this.length);
    if (!this.buffer || this.buffered === 0) return;
    this.built += textOf(this.buffer.subarray(0, this.buffered), this.bits);
    this.buffered = this.bits = 0;
  }
}
