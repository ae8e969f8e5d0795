import { firstIndex, type Offset, type Span } from "../support";

/** The parts of a text that someone asks about. Code elsewhere is left undescribed. */
export class Focus {
  /** The spans, with those that meet joined. */
  private readonly starts: Offset[] = [];
  private readonly ends: Offset[] = [];
  /** Both ends of every span, in order. */
  readonly edges: Offset[];

  constructor(spans: readonly Span[]) {
    for (const { start, end } of spans.toSorted((one, other) => one.start - other.start)) {
      const last = this.ends.length - 1;
      if (last >= 0 && start < this.ends[last]) this.ends[last] = Math.max(end, this.ends[last]);
      else {
        this.starts.push(start);
        this.ends.push(end);
      }
    }
    this.edges = spans.flatMap(({ start, end }) => [start, end]).sort((one, other) => one - other);
  }

  touches(start: Offset, end: Offset): boolean {
    const index = this.firstEndingFrom(start);
    return index < this.ends.length && this.starts[index] <= end;
  }

  covers({ start, end }: Span): boolean {
    const index = this.firstEndingFrom(end);
    return index < this.ends.length && this.starts[index] <= start;
  }

  /** The span that holds another, if one does. */
  around(inner: Span): Span | undefined {
    const index = this.firstEndingFrom(inner.end);
    return this.covers(inner) ? { start: this.starts[index], end: this.ends[index] } : undefined;
  }

  hasEdgeIn({ start, end }: Span): boolean {
    const { edges } = this;
    // This is asked for each record of a large input, and mostly there is one span.
    if (edges.length === 2) return edges[0] >= start ? edges[0] <= end : edges[1] >= start && edges[1] <= end;
    return (edges.at(firstIndex(edges.length, (index) => edges[index] >= start)) ?? Infinity) <= end;
  }

  private firstEndingFrom(offset: Offset): number {
    const { ends } = this;
    return ends.length === 1 ? Number(ends[0] < offset) : firstIndex(ends.length, (index) => ends[index] >= offset);
  }
}
