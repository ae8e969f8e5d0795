import { parsePath } from "../../jsonpath/parse";
import { singularPartOf, type JsonPath, type Segment } from "../../jsonpath/syntax";
import { Failure } from "../../model";
import { firstIndex, getOrMake } from "../../support";

/** After every entry. A larger number would not be a small integer in V8, and so be slower. */
export const NOT_PICKED = 0x3fff_ffff;
const ALL_OTHERS = "*";

/** The entries that are paths of plain keys and indexes, merged by their parts. */
export interface PathBranch {
  /** The entries that end here. */
  entries: number[];
  inside: Map<string | number, PathBranch>;
}

function pathOf(entry: string): JsonPath | undefined {
  try {
    return parsePath(entry);
  } catch (error) {
    // It may still be a column's name, unless it has a filter.
    if (error instanceof Failure && !/\[\s*\?/.test(entry)) return undefined;
    throw error;
  }
}

/** The key or the index that a segment names in every record. */
function fixedPartOf(segment: Segment): string | number | undefined {
  const part = singularPartOf(segment);
  return typeof part === "number" && part < 0 ? undefined : part;
}

/** The rule `columns`. An entry is a column's name as the table spells it, or a JSONPath. */
export class Picks {
  readonly hasNames: boolean;
  readonly paths: PathBranch = { entries: [], inside: new Map() };
  /** The other paths. What they match differs from record to record. */
  readonly patterns: { entry: number; path: JsonPath }[] = [];
  /** Where `"*"` stands among the entries, or else -1. */
  private readonly others: number;
  private readonly takesAll: boolean;
  private readonly byName: Map<string, number[]> = new Map();
  private readonly sortedNames: string[];
  private readonly found: Set<number> = new Set();
  /** The entries that have a column of their own, and so pick no slot. */
  private readonly withOwnColumn: Set<number> = new Set();

  constructor(readonly entries: readonly string[]) {
    this.others = entries.indexOf(ALL_OTHERS);
    this.takesAll = this.others >= 0 || entries.length === 0;
    for (const [index, entry] of entries.entries()) if (entry !== ALL_OTHERS) this.addEntry(entry, index);
    this.hasNames = this.byName.size > 0;
    this.sortedNames = [...this.byName.keys()].sort();
  }

  /** The first entry that names a slot, or else `NOT_PICKED`. */
  firstFor(name: string, branch: PathBranch | undefined): number {
    const named = this.byName.get(name)?.filter((entry) => !this.withOwnColumn.has(entry)) ?? [];
    const matching = [...named, ...(branch?.entries ?? [])];
    for (const index of matching) this.found.add(index);
    return matching.reduce((first, index) => Math.min(first, index), NOT_PICKED);
  }

  /** The entry with a column of its own that is a slot's name but for its `[*]`, as `tags[*]` is for `tags`. */
  ownColumnFor(name: string): number | undefined {
    return this.byName.get(name)?.find((entry) => this.withOwnColumn.has(entry));
  }

  noteFound(entry: number, hasOwnColumn: boolean): void {
    this.found.add(entry);
    if (hasOwnColumn) this.withOwnColumn.add(entry);
  }

  takes(pick: number): boolean {
    return pick !== NOT_PICKED || this.takesAll;
  }

  /** Whether an entry may name something inside a slot, where all names begin with `prefix`. */
  mayNameInside(prefix: string, branch: PathBranch | undefined): boolean {
    const { sortedNames } = this;
    const next = sortedNames.at(firstIndex(sortedNames.length, (index) => sortedNames[index] >= prefix));
    return branch !== undefined || next?.startsWith(prefix) === true;
  }

  /** What a column with this pick is sorted by. */
  rankOf(pick: number): number {
    return pick === NOT_PICKED ? this.others : pick;
  }

  /** The entries that named no slot. */
  get missing(): { name: string; rank: number }[] {
    return this.entries.flatMap((name, rank) => (name === ALL_OTHERS || this.found.has(rank) ? [] : { name, rank }));
  }

  private addEntry(entry: string, index: number): void {
    // An exploded array has no index in its columns' names.
    for (const name of new Set([entry, entry.replaceAll("[*]", "")]))
      getOrMake(this.byName, name, () => []).push(index);
    const path = pathOf(entry);
    if (!path) return;
    const parts = path.map(fixedPartOf).filter((part) => part !== undefined);
    if (parts.length < path.length) return void this.patterns.push({ entry: index, path });
    let branch = this.paths;
    for (const part of parts) branch = getOrMake(branch.inside, part, () => ({ entries: [], inside: new Map() }));
    branch.entries.push(index);
  }
}
