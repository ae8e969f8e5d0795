import { parsePath, type PathStep } from "../../locate/path";

export const NOT_PICKED = 2 ** 30;
const ALL_OTHERS = "*";

/** The steps that lead to a place, from the last one back. */
interface Trail {
  parent: Trail | undefined;
  step: string | number;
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
  /** Where `"*"` stands among the entries, or else -1. */
  private readonly others: number;
  private readonly named: { index: number; names: string[]; steps?: PathStep[] }[];
  private readonly found: Set<number> = new Set();

  constructor(readonly entries: readonly string[]) {
    this.others = entries.indexOf(ALL_OTHERS);
    // An exploded array has no index in its columns' names.
    this.named = entries.flatMap((entry, index) =>
      entry === ALL_OTHERS ? [] : { index, names: [entry, entry.replaceAll("[*]", "")], steps: stepsOf(entry) },
    );
    this.hasNames = this.named.length > 0;
  }

  /** The first entry that names a place, or else `NOT_PICKED`. */
  firstFor(place: Trail, name: string): number {
    const matching = this.named.filter(({ names, steps }) => names.includes(name) || (steps && leadsTo(steps, place)));
    for (const { index } of matching) this.found.add(index);
    return matching.at(0)?.index ?? NOT_PICKED;
  }

  takes(pick: number): boolean {
    return pick !== NOT_PICKED || this.others >= 0 || this.entries.length === 0;
  }

  /** What a column with this pick is sorted by. */
  rankOf(pick: number): number {
    return pick === NOT_PICKED ? this.others : pick;
  }

  /** The entries that named no place. */
  get missing(): { name: string; rank: number }[] {
    return this.named
      .filter(({ index }) => !this.found.has(index))
      .map(({ index, names }) => ({ name: names[0], rank: index }));
  }
}
