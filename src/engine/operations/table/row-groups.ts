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
}

/** A group whose row is not finished: a record's, or an exploded value's. */
interface OpenGroup {
  outer: OpenGroup | undefined;
  /** Its number in `Cells`. */
  group: number;
  /** A number that no group of any text shares. Those of inner groups are higher. */
  id: number;
  /** What it has met that gets rows of its own: one exploded container, or the arrays that are zipped. */
  sources: RowSource[] | undefined;
}

export function hasNextRow(sources: readonly RowSource[]): boolean {
  for (let index = 0; index < sources.length; index++) if (sources[index].next !== NO_NODE) return true;
  return false;
}

/**
 * The groups of cells that make up the current row: the record's, and one for each exploded value on the way in. A
 * group is finished before the first of its exploded values begins the next.
 */
export class RowGroups {
  private innermost: OpenGroup = { outer: undefined, group: NO_GROUP, id: 0, sources: undefined };
  private recordId: number = 0;
  /** For each column, the id of the last group that has a cell in it. */
  private readonly idByColumn: number[] = [];

  /** The group that new cells go to. */
  get current(): number {
    return this.innermost.group;
  }

  /** Whether the current group is a record's own. */
  get isOfRecord(): boolean {
    return this.innermost.outer === undefined;
  }

  /** The containers of the current group whose values get rows, if it has met any. */
  get ownSources(): readonly RowSource[] | undefined {
    return this.innermost.sources;
  }

  beginRecord(cells: Cells): void {
    this.begin(cells, undefined);
    this.recordId = this.innermost.id;
  }

  /** Begins the group of the record's next exploded value, and returns the sources of that. Nothing if none is left. */
  beginNextRow(cells: Cells): readonly RowSource[] | undefined {
    for (let open: OpenGroup | undefined = this.innermost; open; open = open.outer) {
      if (!open.sources || !hasNextRow(open.sources)) continue;
      this.begin(cells, open);
      return open.sources;
    }
    return undefined;
  }

  addSource(source: RowSource): void {
    if (this.innermost.sources) this.innermost.sources.push(source);
    else this.innermost.sources = [source];
  }

  /** Takes a column for the current group. Returns false if the row has a cell there already. */
  claim(column: number): boolean {
    const { idByColumn } = this;
    const last = column < idByColumn.length ? idByColumn[column] : 0;
    idByColumn[column] = this.innermost.id;
    return !(last >= this.recordId && this.isOpen(last));
  }

  private isOpen(id: number): boolean {
    let open: OpenGroup | undefined = this.innermost;
    while (open && open.id > id) open = open.outer;
    return open?.id === id;
  }

  private begin(cells: Cells, outer: OpenGroup | undefined): void {
    const group = cells.addGroup(outer ? outer.group : NO_GROUP);
    this.innermost = { outer, group, id: this.innermost.id + 1, sources: undefined };
  }
}
