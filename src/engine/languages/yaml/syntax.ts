import type { CST } from "yaml";
import type { Offset, Steps } from "../../support";
import { yamlPackage } from "./package";

/** The package checks this many entries at a time, which keeps a step short. */
const BATCH_SIZE = 1000;

export const DOCUMENT_START: CST.SourceToken[] = [
  { type: "doc-start", offset: 0, indent: 0, source: "---" },
  { type: "newline", offset: 0, indent: 0, source: "\n" },
];

export type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

export interface Problem {
  message: string;
  offset: Offset;
}

/** The parser takes nearly anything. It is the composer that finds what is not valid. */
export function firstProblem(tokens: readonly CST.Token[]): Problem | undefined {
  // The values are not needed, and a duplicate key loses nothing here.
  const composer = new (yamlPackage().Composer)({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false });
  const errors = [...composer.compose(tokens, true)].flatMap((document) => document.errors);
  const first = errors.reduce((one, other) => (other.pos[0] < one.pos[0] ? other : one), errors[0]);
  return first && { message: first.message, offset: first.pos[0] };
}

/** Checks a document in steps. Large collections are checked a batch at a time, and then cut down to one entry. */
export class DocumentCheck {
  private problem: Problem | undefined;

  /** @param before the directives that apply to the document */
  constructor(private readonly before: readonly CST.Token[]) {}

  *run(document: CST.Document): Steps<Problem | undefined> {
    if (document.value && "items" in document.value) yield* this.cutDown(document.value);
    this.note(document);
    return this.problem;
  }

  private note(document: CST.Document): void {
    const problem = firstProblem([...this.before, document]);
    if (problem && problem.offset < (this.problem?.offset ?? Infinity)) this.problem = problem;
  }

  /** Returns how many entries are left in it, at any depth. */
  private *cutDown(collection: Collection): Steps<number> {
    const items: CST.CollectionItem[] = collection.items;
    const sizes: number[] = [];
    let [from, size] = [0, 0];
    for (const [index, { key, value }] of items.entries()) {
      sizes[index] = 1;
      if (key && "items" in key) sizes[index] += yield* this.cutDown(key);
      if (value && "items" in value) sizes[index] += yield* this.cutDown(value);
      size += sizes[index];
      if (size < BATCH_SIZE && (from === 0 || index + 1 < items.length)) continue;
      this.note({ type: "document", offset: 0, start: DOCUMENT_START, value: partOf(collection, from, index + 1) });
      [from, size] = [index + 1, 0];
      yield;
    }
    if (from === 0) return size;
    // What follows a block is checked against where that ends. Brackets show it by themselves.
    const kept = collection.type === "flow-collection" ? 0 : items.findLastIndex(({ key, value }) => key ?? value);
    Object.assign(
      collection,
      partOf(collection, Math.max(0, kept), collection.type === "flow-collection" ? 1 : items.length),
    );
    return sizes[kept] ?? 1;
  }
}

/** A collection with only some of its entries. */
function partOf(collection: Collection, from: number, to: number): Collection {
  const items: CST.CollectionItem[] = collection.items.slice(from, to);
  // A flow collection's later entries begin with their comma, so the first goes with them.
  if (collection.type === "flow-collection")
    return { ...collection, items: from === 0 ? items : [collection.items[0], ...items] };
  const [{ start, key, sep }] = items;
  return { ...collection, items, offset: (start.at(0) ?? key ?? sep?.at(0) ?? collection).offset } as Collection;
}
