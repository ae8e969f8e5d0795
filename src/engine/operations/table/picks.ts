import { parsePath, type PathStep } from "../../locate/path";
import { firstIndex } from "../../support";

export const NOT_PICKED = 2 ** 30;
const ALL_OTHERS = "*";

/** The steps that lead to a place, from the last one back. */
interface Trail {
  parent: Trail | undefined;
  step: string | number;
}

/** The entries that are paths of plain keys and indexes, merged by their steps. */
export interface PathBranch {
  /** The entries that end here. */
  entries: number[];
  inside: Map<string | number, PathBranch>;
}

function stepsOf(entry: string): PathStep[] | undefined {
  try {
    return parsePath(entry);
  } catch {
    // It may still be a column's name.
    return undefined;
  }
}

function leadsTo(steps: readonly PathStep[], place: Trail): boolean {
  let trail = place;
  for (let at = steps.length - 1; at >= 0; at--) {
    const { key, index, isDeep } = steps[at];
    if (!trail.parent || (key ?? index ?? trail.step) !== trail.step) return false;
    if (isDeep) return at === 0;
    trail = trail.parent;
  }
  return trail.parent === undefined;
}

/** The rule `columns`. An entry is a column's name as the table spells it, or a JSONPath. */
export class Picks {
  readonly hasNames: boolean;
  readonly paths: PathBranch = { entries: [], inside: new Map() };
  /** Where `"*"` stands among the entries, or else -1. */
  private readonly others: number;
  private readonly byName: Map<string, number[]> = new Map();
  private readonly sortedNames: string[];
  private readonly patterns: { index: number; steps: PathStep[] }[] = [];
  private readonly found: Set<number> = new Set();

  constructor(readonly entries: readonly string[]) {
    this.others = entries.indexOf(ALL_OTHERS);
    for (const [index, entry] of entries.entries()) if (entry !== ALL_OTHERS) this.addEntry(entry, index);
    this.hasNames = this.byName.size > 0;
    this.sortedNames = [...this.byName.keys()].sort();
  }

  /** The first entry that names a place, or else `NOT_PICKED`. */
  firstFor(place: Trail, name: string, branch: PathBranch | undefined): number {
    const matching = [
      ...(this.byName.get(name) ?? []),
      ...(branch?.entries ?? []),
      ...this.patterns.filter(({ steps }) => leadsTo(steps, place)).map(({ index }) => index),
    ];
    for (const index of matching) this.found.add(index);
    return matching.reduce((first, index) => Math.min(first, index), NOT_PICKED);
  }

  takes(pick: number): boolean {
    return pick !== NOT_PICKED || this.others >= 0 || this.entries.length === 0;
  }

  /** Whether an entry may name something inside a place, where all names begin with `prefix`. */
  mayNameInside(prefix: string, branch: PathBranch | undefined): boolean {
    const { sortedNames } = this;
    const next = sortedNames.at(firstIndex(sortedNames.length, (index) => sortedNames[index] >= prefix));
    return branch !== undefined || this.patterns.length > 0 || next?.startsWith(prefix) === true;
  }

  /** What a column with this pick is sorted by. */
  rankOf(pick: number): number {
    return pick === NOT_PICKED ? this.others : pick;
  }

  /** The entries that named no place. */
  get missing(): { name: string; rank: number }[] {
    return this.entries.flatMap((name, rank) => (name === ALL_OTHERS || this.found.has(rank) ? [] : { name, rank }));
  }

  private addEntry(entry: string, index: number): void {
    // An exploded array has no index in its columns' names.
    for (const name of new Set([entry, entry.replaceAll("[*]", "")]))
      if (!this.byName.get(name)?.push(index)) this.byName.set(name, [index]);
    const steps = stepsOf(entry);
    if (!steps) return;
    if (steps.some((step) => step.isDeep || (step.key ?? step.index) === undefined))
      return void this.patterns.push({ index, steps });
    let branch = this.paths;
    for (const { key, index: element } of steps) {
      const step = key ?? element ?? "";
      const inner = branch.inside.get(step) ?? { entries: [], inside: new Map() };
      branch.inside.set(step, inner);
      branch = inner;
    }
    branch.entries.push(index);
  }
}
