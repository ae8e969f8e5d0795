import { FlattenError } from "../errors";
import { MAX_OUTPUT_LENGTH } from "../limits";

/** Large enough that the garbage collector never moves the strings made from it. */
const BUFFER_SIZE = 1 << 19;
const PARTS_PER_BATCH = 1024;

/** A longer part is linked to the text, not copied into it. V8 copies all links once, when the text is first read. */
const MAX_JOINED_LENGTH = 4096;

/** Up to this length, copying the characters is cheaper than making a slice. */
const MAX_SHORT_LENGTH = 160;

/** Shorter texts are built from slices alone, since a buffer would cost more than it saves. */
const SLICES_BEFORE_BUFFER = 256;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Builds a text from stretches of a source and new strings, without making millions of small slices. */
export class TextBuilder {
  length: number = 0;
  private built: string = "";
  private parts: string[] = [];
  private copyStart: number = 0;
  private copyEnd: number = 0;
  /** Gathers short stretches, as UTF-8. */
  private buffer: Uint8Array | undefined;
  private buffered: number = 0;

  constructor(private readonly source: string) {}

  /** Stretches that follow each other in the source become one. */
  copy(start: number, end: number): void {
    if (start !== this.copyEnd) {
      this.endCopy();
      this.copyStart = start;
    }
    this.copyEnd = end;
    this.length += end - start;
  }

  write(text: string): void {
    if (text === "") return;
    this.endCopy();
    this.length += text.length;
    this.append(text, 0, text.length);
  }

  toString(): string {
    this.endCopy();
    this.drainBuffer();
    return this.built + this.parts.join("");
  }

  private endCopy(): void {
    if (this.copyEnd > this.copyStart) this.append(this.source, this.copyStart, this.copyEnd);
    this.copyStart = this.copyEnd;
  }

  private append(text: string, start: number, end: number): void {
    const { buffer } = this;
    if (buffer && end - start <= MAX_SHORT_LENGTH && this.appendToBuffer(buffer, text, start, end)) return;
    this.drainBuffer();
    this.addPart(text.slice(start, end));
  }

  /** Fails for half a surrogate pair, which UTF-8 cannot hold. */
  private appendToBuffer(buffer: Uint8Array, text: string, start: number, end: number): boolean {
    if (this.buffered + 3 * (end - start) > BUFFER_SIZE) this.drainBuffer();
    let { buffered } = this;
    let allBits = 0;
    for (let position = start; position < end; position++) {
      const char = text.charCodeAt(position);
      allBits |= char;
      buffer[buffered++] = char;
    }
    if (allBits >= 128) {
      const part = text.slice(start, end);
      if (/\p{Surrogate}/u.test(part)) return false;
      buffered = this.buffered + encoder.encodeInto(part, buffer.subarray(this.buffered)).written;
    }
    this.buffered = buffered;
    return true;
  }

  private drainBuffer(): void {
    if (!this.buffer || this.buffered === 0) return;
    const text = decoder.decode(this.buffer.subarray(0, this.buffered));
    this.buffered = 0;
    this.addPart(text);
  }

  private addPart(part: string): void {
    if (this.length > MAX_OUTPUT_LENGTH) {
      throw new FlattenError("limit", "The result would pass 500 million characters, the most that one text can hold.");
    }
    const isLong = part.length > MAX_JOINED_LENGTH;
    const count = isLong ? PARTS_PER_BATCH : this.parts.push(part);
    if (count === SLICES_BEFORE_BUFFER) this.buffer ??= new Uint8Array(BUFFER_SIZE);
    if (count < PARTS_PER_BATCH) return;
    this.built += this.parts.join("") + (isLong ? part : "");
    this.parts = [];
  }
}
