import type { CST } from "yaml";
import type { Steps } from "../../support";
import { yamlPackage } from "./package";

/** The package checks so many entries at once, which keeps a step short. */
const BATCH_SIZE = 1000;

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

export interface Problem {
  message: string;
  offset: number;
}

/** The parser takes nearly anything. It is the composer that finds what is not valid. */
export function firstProblem(tokens: readonly CST.Token[]): Problem | undefined {
  // Values are not wanted, and a repeated key loses nothing here.
  const composer = new (yamlPackage().Composer)({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false });
  const errors = [...composer.compose(tokens, true)].flatMap((document) => document.errors);
  const first = errors.reduce((one, other) => (other.pos[0] < one.pos[0] ? other : one), errors[0]);
  return first && { message: first.message, offset: first.pos[0] };
}

/** Checks a document in steps. Large collections are checked a batch at a time, and then cut down to their first entry. */
export class DocumentCheck {
  private problem: Problem | undefined;

  /** @param before the directives that the document stands under */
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
    const { items } = collection;
    let [from, size, firstSize] = [1, 0, 0];
    for (let index = 0; index < items.length; index++) {
      const { key, value } = items[index];
      if (key && "items" in key) size += yield* this.cutDown(key);
      if (value && "items" in value) size += yield* this.cutDown(value);
      size++;
      if (index === 0) [firstSize, size] = [size, 0];
      if (size < BATCH_SIZE && (from === 1 || index + 1 < items.length)) continue;
      // A flow collection's later entries begin with their comma, so the first goes with each batch.
      const batch = { ...collection, items: [items[0], ...items.slice(from, index + 1)] } as Collection;
      const start: CST.SourceToken[] = [
        { type: "doc-start", offset: 0, indent: 0, source: "---" },
        { type: "newline", offset: 0, indent: 0, source: "\n" },
      ];
      this.note({ type: "document", offset: 0, start, value: batch });
      [from, size] = [index + 1, 0];
      yield;
    }
    if (from > 1) items.length = 1;
    return firstSize + size;
  }
}
