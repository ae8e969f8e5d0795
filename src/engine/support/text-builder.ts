import { FlattenError } from "../errors";
import { MAX_OUTPUT_LENGTH } from "../limits";

const PARTS_PER_BATCH = 2048;

/** Builds a text from stretches of a source and new strings, without keeping millions of small slices alive. */
export class TextBuilder {
  length: number = 0;
  private built: string = "";
  private parts: string[] = [];
  private copyStart: number = 0;
  private copyEnd: number = 0;

  constructor(private readonly source: string) {}

  /** Stretches that follow each other in the source become one slice. */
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
    this.add(text);
  }

  toString(): string {
    this.endCopy();
    return this.built + this.parts.join("");
  }

  private endCopy(): void {
    if (this.copyEnd > this.copyStart) this.add(this.source.slice(this.copyStart, this.copyEnd));
    this.copyStart = this.copyEnd;
  }

  private add(part: string): void {
    if (this.length > MAX_OUTPUT_LENGTH) {
      throw new FlattenError("limit", "The result would pass 500 million characters, the most that one text can hold.");
    }
    if (this.parts.push(part) < PARTS_PER_BATCH) return;
    this.built += this.parts.join("");
    this.parts = [];
  }
}
