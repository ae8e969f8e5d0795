import { FlattenError } from "../errors";
import { MAX_OUTPUT_LENGTH } from "../limits";

/** Few enough that a batch's small strings die young, which costs the garbage collector nothing. */
const PARTS_PER_BATCH = 512;

/** A longer part is linked to the text, not copied into it. V8 copies all links once, when the text is first read. */
const MAX_JOINED_LENGTH = 4096;

/** Builds a text from stretches of a source and new strings, without keeping millions of small strings alive. */
export class TextBuilder {
  length: number = 0;
  private built: string = "";
  private batch: string[] = [];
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
    return this.built + this.batch.join("");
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
    if (this.length > MAX_OUTPUT_LENGTH) {
      throw new FlattenError("limit", "The result would pass 500 million characters, the most that one text can hold.");
    }
    const isLong = part.length > MAX_JOINED_LENGTH;
    if (!isLong && this.batch.push(part) < PARTS_PER_BATCH) return;
    this.built += this.batch.join("") + (isLong ? part : "");
    this.batch = [];
  }
}
