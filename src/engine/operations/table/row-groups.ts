import { NO_NODE, type NodeId } from "../../tree";
import { NO_GROUP, type Cells } from "./cells";
import type { Slot } from "./columns";

/** A container whose values get a row each. */
export interface RowSource {
  container: NodeId;
  /** The next value that gets a row, or else `NO_NODE`. */
  next: NodeId;
  slot: Slot;
  depth: number;
  pick: number;
  /** The next of the arrays that are zipped with it. */
  sibling: RowSource | undefined;
}

export function hasNextRow(sources: RowSource | undefined): boolean {
  while (sources && sources.next === NO_NODE) sources = sources.sibling;
  return sources !== undefined;
}

/** One level of exploding, with the group that is open there. Each is used again, since allocating is slow. */
class Level {
  /** The group's number in `Cells`. */
  group: number = NO_GROUP;
  /** A number that no other group of any text has. Those of inner groups are higher. */
  id: number = 0;
  /** What the group has met that gets rows of its own: one exploded container, or the arrays that are zipped. */
  firstSource: RowSource | undefined = undefined;
  lastSource: RowSource | undefined = undefined;
  inner: Level | undefined = undefined;

  constructor(readonly outer: Level | undefined) {}
}

/**
 * The groups of cells that make up the current row: the record's, and one for each exploded value on the way in. A
 * group is finished before the first of its exploded values begins the next.
 */
export class RowGroups {
  private readonly ofRecord: Level = new Level(undefined);
  private level: Level = this.ofRecord;
  /** For each column, the id of the last group that has a cell in it. */
  private readonly idByColumn: number[] = [];

  /** The group that new cells go to. */
  get current(): number {
    return this.level.group;
  }

  /** Whether the current group is a record's own. */
  get isOfRecord(): boolean {
    return this.level === this.ofRecord;
  }

  /** The first container of the current group whose values get rows, if it has met one. */
  get ownSources(): RowSource | undefined {
    return this.level.firstSource;
  }

  beginRecord(cells: Cells): void {
    this.begin(cells, this.ofRecord);
  }

  /** Begins the group of the record's next exploded value, and returns the sources of that. Nothing if none is left. */
  beginNextRow(cells: Cells): RowSource | undefined {
    for (let level: Level | undefined = this.level; level; level = level.outer) {
      if (!hasNextRow(level.firstSource)) continue;
      this.begin(cells, (level.inner ??= new Level(level)));
      return level.firstSource;
    }
    return undefined;
  }

  addSource(source: RowSource): void {
    const { level } = this;
    if (level.lastSource) level.lastSource.sibling = source;
    else level.firstSource = source;
    level.lastSource = source;
  }

  /** Takes a column for the current group. Returns false if the row has a cell there already. */
  claim(column: number): boolean {
    const { idByColumn } = this;
    const last = column < idByColumn.length ? idByColumn[column] : 0;
    idByColumn[column] = this.level.id;
    return !(last >= this.ofRecord.id && this.isOpen(last));
  }

  private isOpen(id: number): boolean {
    let level: Level | undefined = this.level;
    while (level && level.id > id) level = level.outer;
    return level?.id === id;
  }

  private begin(cells: Cells, level: Level): void {
    level.group = cells.addGroup(level.outer ? level.outer.group : NO_GROUP);
    level.id = this.level.id + 1;
    level.firstSource = level.lastSource = undefined;
    this.level = level;
  }
}
