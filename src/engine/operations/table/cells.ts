import type { KnownLanguage } from "../../parse/language";
import { IntList } from "../../support";
import type { Outline } from "../../tree";

export const NO_GROUP = 0xffff_ffff;

/**
 * The cells that come from one outline. A cell is a column and a node, so an empty one takes no memory.
 *
 * Cells come in groups: those of a record, and those of each element that is exploded from it. A row is a group
 * together with the groups around it, so a cell that many rows repeat is there once.
 */
export class Cells {
  readonly columns: IntList;
  readonly nodes: IntList;
  /** The group that each row ends in. */
  readonly rows: IntList = new IntList();
  /** The cells of several values. Such a cell's node is the outline's size plus its index here. */
  readonly joined: (readonly number[])[] = [];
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
    this.nodes = new IntList(expectedCells);
  }

  /** Begins a group, which the cells that are added next belong to. */
  addGroup(parent: number): number {
    this.groupStarts.push(this.nodes.size);
    this.groupParents.push(parent);
    return this.groupStarts.size - 1;
  }

  add(column: number, node: number): void {
    this.columns.push(column);
    this.nodes.push(node);
  }

  parentOf(group: number): number {
    return this.groupParents.at(group);
  }

  firstCellOf(group: number): number {
    return group < this.groupStarts.size ? this.groupStarts.at(group) : this.nodes.size;
  }
}
