import type { KnownLanguage } from "../../parse/language";
import { IntList } from "../../support";
import type { NodeId, Outline } from "../../tree";

export const NO_GROUP = -1;

/** A cell that is not one value of a record. */
export type MadeCell =
  /** The column `_level`: how deep the record lies in its tree. */
  | { is: "level"; level: number }
  /** The column `key`: the key that the record stands under. */
  | { is: "key"; key: NodeId }
  /** All that an entry of the rule `columns` matches in a row. */
  | { is: "joined"; nodes: readonly NodeId[] };

/**
 * The cells that come from one outline. A cell is an index into flat lists, and an empty one takes no memory.
 *
 * Cells come in groups: those of a record, and those of each element that is exploded from it. A row is a group
 * together with the groups around it, so a cell that many rows repeat is there once.
 */
export class Cells {
  /** The group that each row ends in. */
  readonly rows: IntList = new IntList();
  private readonly columns: IntList;
  /** For each cell its node, or else the outline's size plus its index in `made`. */
  private readonly contents: IntList;
  private readonly made: MadeCell[] = [];
  private readonly groupStarts: IntList = new IntList();
  private readonly groupParents: IntList = new IntList();

  constructor(
    readonly outline: Outline,
    readonly language: KnownLanguage,
    /** Which of the input's texts that is. */
    readonly input: number,
    expectedCells: number,
  ) {
    this.columns = new IntList(expectedCells);
    this.contents = new IntList(expectedCells);
  }

  /** Begins a group, which the cells that are added next belong to. */
  addGroup(parent: number): number {
    this.groupStarts.push(this.contents.size);
    this.groupParents.push(parent);
    return this.groupStarts.size - 1;
  }

  addValue(column: number, node: NodeId): void {
    this.columns.push(column);
    this.contents.push(node);
  }

  addMade(column: number, cell: MadeCell): void {
    this.columns.push(column);
    this.contents.push(this.outline.size + this.made.push(cell) - 1);
  }

  columnOf(cell: number): number {
    return this.columns.at(cell);
  }

  contentOf(cell: number): NodeId | MadeCell {
    const content = this.contents.at(cell);
    return content < this.outline.size ? content : this.made[content - this.outline.size];
  }

  parentOf(group: number): number {
    return this.groupParents.at(group);
  }

  firstCellOf(group: number): number {
    return group < this.groupStarts.size ? this.groupStarts.at(group) : this.contents.size;
  }
}
