import type { Fix, IterableKind, KeptReason, Rules } from "../../model";
import { Kind } from "../../tree";

/** One value of the rule `iterables`. */
interface IterableRow {
  kind: Kind;
  name: IterableKind;
  plural: string;
  /** Why one is left unflattened, if the rule lacks it. */
  reason: KeptReason;
}

export const ITERABLES: readonly IterableRow[] = [
  { kind: Kind.Array, name: "array", plural: "arrays", reason: "arraysKept" },
  { kind: Kind.Tuple, name: "tuple", plural: "tuples", reason: "tuplesKept" },
  { kind: Kind.Set, name: "set", plural: "sets", reason: "setsKept" },
  { kind: Kind.TypedArray, name: "typedArray", plural: "typed arrays", reason: "typedArraysKept" },
  { kind: Kind.Bytes, name: "bytes", plural: "bytes", reason: "bytesKept" },
];

export function flattenToo(rows: readonly IterableRow[], { iterables }: Rules): Fix {
  const title = `Flatten ${rows.map(({ plural }) => plural).join(" and ")} too`;
  return { title, options: { iterables: [...iterables, ...rows.map(({ name }) => name)] } };
}
