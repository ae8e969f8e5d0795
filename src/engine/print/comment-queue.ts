import type { Offset, Span } from "../support";
import type { Frame } from "./frame";

/** The comments of a frame that are still to be written, in order. */
export class CommentQueue {
  /** Where the next comment starts, or else the end of the frame. */
  nextStart: Offset = 0;
  /** Its index among the outline's comments. */
  private index: number;
  /** The indexes of the comments further on that are not to be written. */
  private dropped: Set<number> | undefined = undefined;

  constructor(private readonly frame: Frame) {
    const { comments } = frame.outline;
    this.index = comments.size === 0 ? 0 : comments.starts.indexFrom(frame.start);
    this.findNext();
  }

  hasBefore(offset: Offset): boolean {
    return this.nextStart < offset;
  }

  /** Removes the next comment, and gives its text. */
  take(): string {
    const { source, comments } = this.frame.outline;
    const text = source.slice(this.nextStart, comments.ends.at(this.index++));
    this.findNext();
    return text;
  }

  /** Removes the comments before an offset, which were copied with the element that holds them. */
  passTo(offset: Offset): void {
    while (this.nextStart < offset) {
      this.index++;
      this.findNext();
    }
  }

  /** Removes the comments that start in a span further on, apart from one that starts at `spared`. */
  dropWithin({ start, end }: Span, spared?: Offset): void {
    const { starts, size } = this.frame.outline.comments;
    for (let index = starts.indexFrom(start); index < size && starts.at(index) < end; index++)
      if (starts.at(index) !== spared) (this.dropped ??= new Set()).add(index);
    this.findNext();
  }

  private findNext(): void {
    const { comments } = this.frame.outline;
    while (this.dropped?.has(this.index)) this.index++;
    const start = this.index < comments.size ? comments.starts.at(this.index) : this.frame.end;
    this.nextStart = Math.min(start, this.frame.end);
  }
}
