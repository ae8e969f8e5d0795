import { FlattenError, MAX_OUTPUT_LENGTH, OUTPUT_TOO_LONG } from "../model";

/** Few enough that a batch's small strings die young, which costs the garbage collector nothing. */
const PARTS_PER_BATCH = 512;

/** A longer part is linked to the text, not copied into it. V8 copies all links once, when the text is first read. */
const MAX_JOINED_LENGTH = 256;

/** Builds a text from stretches of a source and new strings, without keeping millions of small strings alive. */
export class TextBuilder {
  length: number = 0;
  private built: string = "";
  /** The short parts that follow `built`, but for the latest. */
  private batch: string = "";
  private latest: string = "";
  private partsInBatch: number = 0;
  private copyStart: number = 0;
  private copyEnd: number = 0;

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
    this.length += text.length;
    if (this.continuesCopy(text)) this.copyEnd += text.length;
    else {
      this.endCopy();
      this.append(text);
    }
  }

  toString(): string {
    this.endCopy();
    return (this.built += this.takeBatch());
  }

  /** A comma, line break or indentation is mostly what the source has next, and then needs no part of its own. */
  private continuesCopy(text: string): boolean {
    if (text.length > MAX_JOINED_LENGTH) return false;
    const { source, copyEnd } = this;
    let same = 0;
    while (same < text.length && source.charCodeAt(copyEnd + same) === text.charCodeAt(same)) same++;
    return same === text.length;
  }

  private endCopy(): void {
    if (this.copyEnd > this.copyStart) this.append(this.source.slice(this.copyStart, this.copyEnd));
    this.copyStart = this.copyEnd;
  }

  private append(part: string): void {
    if (this.length > MAX_OUTPUT_LENGTH) throw new FlattenError("limit", OUTPUT_TOO_LONG);
    if (part.length > MAX_JOINED_LENGTH) this.built += this.takeBatch() + part;
    else {
      this.batch += this.latest;
      this.latest = part;
      if (++this.partsInBatch === PARTS_PER_BATCH) this.built += this.takeBatch();
    }
  }

  /** `+` only links strings, and is the cheapest way to gather them. A `join` of two copies them, and frees the links. */
  private takeBatch(): string {
    const text = [this.batch, this.latest].join("");
    this.batch = this.latest = "";
    this.partsInBatch = 0;
    return text;
  }
}
