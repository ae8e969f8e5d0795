import { firstIndex, type Offset, type Span } from "../support";

/** The parts of a text that someone asks about. Code elsewhere is left undescribed. */
export class Focus {
  /** The spans, with those that meet joined. */
  private readonly spans: Span[] = [];
  /** Both ends of every span, in order. */
  readonly edges: Offset[];

  constructor(spans: readonly Span[]) {
    for (const { start, end } of spans.toSorted((one, other) => one.start - other.start)) {
      const last = this.spans.at(-1);
      if (last && start < last.end) last.end = Math.max(end, last.end);
      else this.spans.push({ start, end });
    }
    this.edges = spans.flatMap(({ start, end }) => [start, end]).sort((one, other) => one - other);
  }

  touches(start: Offset, end: Offset): boolean {
    return (this.firstEndingFrom(start)?.start ?? Infinity) <= end;
  }

  covers(inner: Span): boolean {
    return this.around(inner) !== undefined;
  }

  /** The span that holds another, if one does. */
  around({ start, end }: Span): Span | undefined {
    const span = this.firstEndingFrom(end);
    return span && span.start <= start ? span : undefined;
  }

  hasEdgeIn({ start, end }: Span): boolean {
    const { edges } = this;
    // This is asked for each record of a large input, and mostly there is one span.
    if (edges.length === 2) return edges[0] >= start ? edges[0] <= end : edges[1] >= start && edges[1] <= end;
    return (edges.at(firstIndex(edges.length, (index) => edges[index] >= start)) ?? Infinity) <= end;
  }

  private firstEndingFrom(offset: Offset): Span | undefined {
    const { spans } = this;
    if (spans.length === 1) return spans[0].end < offset ? undefined : spans[0];
    return spans.at(firstIndex(spans.length, (index) => spans[index].end >= offset));
  }
}
