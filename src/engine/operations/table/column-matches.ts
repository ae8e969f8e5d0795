import type { FollowedPath } from "../../jsonpath/evaluate";
import { hasDeepSegment, hasFilter, picksMany, type JsonPath } from "../../jsonpath/syntax";
import { NO_NODE, type NodeId, type Outline } from "../../tree";
import type { MatchesByRow } from "./matches-by-row";
import { NOT_PICKED } from "./picks";

/** Whether an entry may be one column that is named as it is written. Otherwise each match has its own column. */
export function mayBeOneColumn(path: JsonPath, join: string): boolean {
  return findsOne(path) || (join !== "" && (hasWildcard(path) || hasDeepSegment(path)));
}

/** A slice and a union count too. */
function hasWildcard(path: JsonPath): boolean {
  return path.some((segment) => picksMany(segment) || segment.selectors[0].is === "wildcard");
}

/** A filter or `[-1]` is mostly meant to find one value, though at another index in each record. */
function findsOne(path: JsonPath): boolean {
  return (
    hasFilter(path) || path.some(({ selectors: [first, other] }) => first.is === "index" && first.index < 0 && !other)
  );
}

export function isOneColumn(path: JsonPath, join: string, matches: readonly MatchesByRow[]): boolean {
  if (matches.some(({ hasSeveral }) => hasSeveral)) return join !== "";
  // A wildcard over what is exploded has its column already.
  return findsOne(path) || (hasWildcard(path) && !matches.some(({ areExploded }) => areExploded));
}

/** Whether a container holds a picked node. */
const enum Holds {
  None,
  Perhaps,
  WithAllAround,
}

function fillEmpty(byNode: Int32Array | Uint8Array, nodes: Int32Array, value: number): void {
  for (let index = 0; index < nodes.length; index++) byNode[nodes[index]] ||= value;
}

/** The nodes of one outline that the paths in the rule `columns` match. */
export class PickedNodes {
  /** For each node, one more than the first entry that picks it. */
  private readonly entries: Uint8Array | Int32Array;
  private readonly holders: Uint8Array;

  constructor(
    private readonly outline: Outline,
    entryCount: number,
  ) {
    this.entries = entryCount <= 0xff ? new Uint8Array(outline.size) : new Int32Array(outline.size);
    this.holders = new Uint8Array(outline.size);
  }

  /** Entries must be added in their order. */
  add(entry: number, { path, reached }: FollowedPath): void {
    const { outline, entries, holders } = this;
    fillEmpty(entries, reached[path.length].nodes, entry + 1);
    for (const [level, { isDeep }] of path.entries()) {
      if (!isDeep) fillEmpty(holders, reached[level].nodes, Holds.Perhaps);
      else
        for (let node of reached[level + 1].nodes)
          while ((node = outline.parentOf(node)) !== NO_NODE && holders[node] !== Holds.WithAllAround)
            holders[node] = Holds.WithAllAround;
    }
  }

  entryOf(node: NodeId): number {
    return this.entries[node] === 0 ? NOT_PICKED : this.entries[node] - 1;
  }

  mayHoldOne(node: NodeId): boolean {
    return this.holders[node] !== Holds.None;
  }
}
