import type { Offset, Span } from "./text";

/** The first index below `size` where `isReached` holds, given that it holds from there on; else `size`. */
export function firstIndex(size: number, isReached: (index: number) => boolean): number {
  let low = 0;
  let high = size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isReached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function sortedIncludes(sorted: ArrayLike<number>, value: number): boolean {
  return sorted[firstIndex(sorted.length, (index) => sorted[index] >= value)] === value;
}

/** Like `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    getOrMake(groups, key, () => []).push(item);
  }
  return groups;
}

/** Like `Map.prototype.getOrInsertComputed`, which Node 20 lacks. */
export function getOrMake<Key, Value>(
  map: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

/** Keeps what is made for an object for as long as that is in use. */
export function oncePer<Owner extends object, Value>(make: (owner: Owner) => Value): (owner: Owner) => Value {
  const made = new WeakMap<Owner, Value>();
  return (owner) => getOrMake(made, owner, () => make(owner));
}

/** A growing list of integers, at four bytes each. */
export class IntList {
  size: number = 0;
  private values: Int32Array;

  /** @param expected room that is never used costs no memory, while growing copies the list */
  constructor(expected: number = 0) {
    this.values = new Int32Array(Math.max(8, expected));
  }

  /** The values so far, without a copy. */
  get all(): Int32Array {
    return this.values.subarray(0, this.size);
  }

  push(value: number): void {
    if (this.size === this.values.length) {
      const larger = new Int32Array(this.size * 2);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.size++] = value;
  }

  at(index: number): number {
    return this.values[index];
  }

  /** Past its end, the list grows with zeros. */
  set(index: number, value: number): void {
    while (this.size <= index) this.push(0);
    this.values[index] = value;
  }

  /** In a sorted list, the index of the first value that is at least `value`. */
  indexFrom(value: number): number {
    return firstIndex(this.size, (index) => this.values[index] >= value);
  }
}

/** Stretches of text that do not overlap. */
export class SpanList {
  readonly starts: IntList = new IntList();
  readonly ends: IntList = new IntList();

  get size(): number {
    return this.starts.size;
  }

  push(start: Offset, end: Offset): void {
    this.starts.push(start);
    this.ends.push(end);
  }

  /** Forgets the spans that start at `offset` or later. */
  forgetFrom(offset: Offset): void {
    this.starts.size = this.ends.size = this.starts.indexFrom(offset);
  }

  /** The end of the span that holds `offset`, if one does. */
  endAround(offset: Offset): Offset | undefined {
    const index = this.ends.indexFrom(offset + 1);
    return index < this.size && this.starts.at(index) <= offset ? this.ends.at(index) : undefined;
  }

  /** Those that start from `start` up to `end`. */
  within(start: Offset, end: Offset): Span[] {
    const spans: Span[] = [];
    for (let index = this.starts.indexFrom(start); index < this.size && this.starts.at(index) < end; index++)
      spans.push({ start: this.starts.at(index), end: this.ends.at(index) });
    return spans;
  }

  hasWithin(start: Offset, end: Offset): boolean {
    const index = this.starts.indexFrom(start);
    return index < this.size && this.starts.at(index) < end;
  }
}
