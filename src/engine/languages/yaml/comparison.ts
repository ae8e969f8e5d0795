import type { ExpectedChange, ExpectedEntry } from "../../parse/expected-result";
import { firstIndex, StepBudget, type Steps } from "../../support";
import { isContainer, Kind, type NodeId, type Run } from "../../tree";
import type { YamlOutline } from "./outline";
import { flowValue } from "./scalars";

/** The work of comparing one node, in the units of `StepBudget`. */
const NODE_COST = 4;

/** The result is not what was meant. */
export class Mismatch extends Error {}

function scalarValue(outline: YamlOutline, node: NodeId): string {
  if (outline.kind(node) === Kind.Null) return "";
  const text = outline.coreText(node);
  // A key that is a collection, or has an anchor or a tag, is one node whose lines may have moved.
  const isOddKey = outline.kind(node) === Kind.Unknown && !outline.tags.has(node);
  return outline.blockValues.get(node) ?? (isOddKey ? text.replace(/\s+/g, " ") : flowValue(text));
}

function anchorOf(outline: YamlOutline, node: NodeId): string | undefined {
  const { labels, starts } = outline;
  if (labels.length === 0) return undefined;
  const label = labels.at(firstIndex(labels.length, (index) => labels[index].start >= starts[node]));
  return label?.node === node ? label.name : undefined;
}

/**
 * Walks a result's nodes in order, and compares each with what was meant. It throws a `Mismatch` at the first
 * difference.
 */
export class Comparison {
  /** The node of the result that is next. */
  private next: number = 0;
  /** For each container that is open, the node after it. */
  private readonly ends: NodeId[] = [];
  private readonly budget: StepBudget = new StepBudget();

  /** @param readValue reads a flow collection that was made from a string */
  constructor(
    private readonly result: YamlOutline,
    private readonly readValue: (text: string) => Steps<YamlOutline>,
  ) {}

  /** Expects the nodes of a run. `changes` gives the replacements, keyed by the first node that each replaces. */
  *expectNodes(source: YamlOutline, { first, after }: Run, changes?: ReadonlyMap<NodeId, ExpectedChange>): Steps<void> {
    for (let node = first; node < after;) {
      if (this.budget.isUsedUp(NODE_COST)) yield;
      const change = changes?.get(node);
      if (change) yield* this.expectEntries(source, change.entries);
      else if (isContainer(source.kind(node))) {
        this.expectLike(source, node);
        yield* this.expectNodes(source, source.contentsOf(node), changes);
        this.close();
      } else this.expectLike(source, node);
      node = change ? change.run.after : source.skip(node);
    }
  }

  *expectEntries(source: YamlOutline, entries: readonly ExpectedEntry[]): Steps<void> {
    for (const entry of entries) {
      if (this.budget.isUsedUp(NODE_COST)) yield;
      if (typeof entry !== "number") yield* this.expectNew(source, entry);
      else if (isContainer(source.kind(entry))) yield* this.expectNodes(source, source.through(entry));
      else this.expectLike(source, entry);
    }
  }

  expectEnd(): void {
    if (this.next < this.result.size) throw new Mismatch("it would have an extra value");
  }

  private *expectNew(source: YamlOutline, entry: Exclude<ExpectedEntry, number>): Steps<void> {
    switch (entry.is) {
      case "key":
        return this.expect(Kind.String, entry.name);
      case "opening":
        return this.expect(entry.isArray ? Kind.Array : Kind.Object);
      case "closing":
        return this.close();
      case "objectWithout": {
        const run = { first: entry.key, after: source.skip(entry.key + 1) };
        return yield* this.expectNodes(
          source,
          source.through(entry.object),
          new Map([[entry.key, { run, entries: [] }]]),
        );
      }
      case "made": {
        if (!isContainer(entry.kind))
          return this.expect(entry.kind, entry.kind === Kind.Null ? "" : flowValue(entry.text));
        const made = yield* this.readValue(entry.text);
        return yield* this.expectNodes(made, made.all);
      }
    }
  }

  private expectLike(source: YamlOutline, node: NodeId): void {
    const kind = source.kind(node) as Kind;
    this.expect(
      kind,
      isContainer(kind) ? undefined : scalarValue(source, node),
      anchorOf(source, node),
      source.tags.get(node),
    );
  }

  /** Takes the next node. A container stays open until `close`. */
  private expect(kind: Kind, value?: string, anchor?: string, tag?: string): void {
    const { result } = this;
    const node = this.next++;
    if (node >= (this.ends.at(-1) ?? result.size)) throw new Mismatch("a value would be missing");
    if (result.kind(node) !== kind || (value !== undefined && scalarValue(result, node) !== value))
      throw new Mismatch("a value would change");
    if (anchorOf(result, node) !== anchor || result.tags.get(node) !== tag)
      throw new Mismatch("an anchor or a tag would change");
    if (isContainer(kind)) this.ends.push(result.skip(node));
  }

  private close(): void {
    if (this.ends.pop() !== this.next) throw new Mismatch("a collection would have an extra value");
  }
}
