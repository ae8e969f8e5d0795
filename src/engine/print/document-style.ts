import { blanksAt, lineStart, skipLineBreak, type Offset } from "../support";
import { Kind, type Outline, type Run } from "../tree";

/** How many characters of a document are sampled to find its style. */
const SAMPLE_LENGTH = 100_000;

/** What to use where a document has no line end or no indentation to learn from. */
export interface DefaultStyle {
  indentUnit: string;
  lineBreak: string;
}

/** The line ends and indentation of a document. Each is worked out when first wanted. */
export class DocumentStyle {
  private knownUnit: string | undefined;
  private knownLineBreak: string | undefined;
  private lastLookup: { offset: Offset; lineStart: Offset } = { offset: 0, lineStart: 0 };

  constructor(
    private readonly source: string,
    private readonly fallback: DefaultStyle,
  ) {}

  get lineBreak(): string {
    if (this.knownLineBreak !== undefined) return this.knownLineBreak;
    // Two searches for a character are many times as fast as one for a pattern.
    const feed = this.source.indexOf("\n");
    const carriageReturn = this.source.slice(0, feed < 0 ? undefined : feed).indexOf("\r");
    const first = carriageReturn < 0 ? feed : carriageReturn;
    return (this.knownLineBreak =
      first < 0 ? this.fallback.lineBreak : this.source.slice(first, skipLineBreak(this.source, first)));
  }

  /** The most common increase from a line that ends in an opening bracket or a colon to the next. */
  get unit(): string {
    if (this.knownUnit !== undefined) return this.knownUnit;
    const counts = new Map<string, number>();
    let commonest: string | undefined;
    let opening: string | undefined;
    for (const line of this.source.slice(0, SAMPLE_LENGTH).split(/[\r\n]+/)) {
      const indent = blanksAt(line, 0);
      if (
        opening !== undefined &&
        indent.length > opening.length &&
        indent.length < line.length &&
        indent.startsWith(opening)
      ) {
        const unit = indent.slice(opening.length);
        const count = (counts.get(unit) ?? 0) + 1;
        counts.set(unit, count);
        if (commonest === undefined || count > (counts.get(commonest) ?? 0)) commonest = unit;
      }
      opening = /[[({:]$/.test(line.trimEnd()) ? indent : undefined;
    }
    return (this.knownUnit = commonest ?? this.fallback.indentUnit);
  }

  /** Thousands of targets can share one long line, so each search ends where the last began. */
  lineStartOf(offset: Offset): Offset {
    const last = this.lastLookup;
    const floor = last.offset <= offset ? last.offset : 0;
    const found = lineStart(this.source, offset, floor);
    this.lastLookup = { offset, lineStart: found === floor && floor > 0 ? last.lineStart : found };
    return this.lastLookup.lineStart;
  }

  indentAt(offset: Offset): string {
    return blanksAt(this.source, this.lineStartOf(offset));
  }
}

/** The quote that the run's other strings have. */
export function firstQuote(outline: Outline, { first, after }: Run): string {
  for (let node = first; node < after; node++) {
    const quote = outline.kind(node) === Kind.String ? outline.source[outline.coreOf(node).start] : "";
    if (quote === "'" || quote === '"') return quote;
  }
  return outline.defaultQuote;
}
