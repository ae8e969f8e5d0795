import { printersOf } from "../../parse/language";
import { TextBuilder } from "../../print/text-builder";
import type { StepBudget, Steps } from "../../support";
import { NO_GROUP, type Cells, type MadeCell } from "./cells";
import type { Heading } from "./column-order";
import { NO_COLUMN, type Columns } from "./columns";
import { LONE_EMPTY_CELL, type CellSource, type CsvCells } from "./csv";

const NOT_SHOWN = -1;
const NO_CELL = -1;
const MAX_DELIMITERS_ONE_BY_ONE = 8;

function writeMark(output: TextBuilder, mark: string): void {
  if (mark.length === 1) output.writeChar(mark.charCodeAt(0));
  else output.write(mark);
}

/** Writes the rows of a table whose cells are found. */
export class RowWriter {
  /** For each column, its position in the table, or else `NOT_SHOWN`. */
  private readonly positions: Int32Array;
  /** For each position, the cell that the current row has there, or else `NO_CELL`. */
  private readonly row: Int32Array;
  private readonly delimiter: string;
  private readonly lineBreak: string;
  /** As many as a row has, for its empty cells. */
  private readonly delimiters: string;

  constructor(
    columns: Columns,
    headings: readonly Heading[],
    private readonly csv: CsvCells,
    marks: { delimiter: string; lineBreak: string },
  ) {
    this.positions = new Int32Array(columns.all.length).fill(NOT_SHOWN);
    for (const [position, { column }] of headings.entries())
      if (column !== NO_COLUMN) this.positions[column] = position;
    this.row = new Int32Array(headings.length).fill(NO_CELL);
    this.delimiter = marks.delimiter;
    this.lineBreak = marks.lineBreak;
    this.delimiters = marks.delimiter.repeat(headings.length);
  }

  *rowsOf(cells: Cells, budget: StepBudget): Steps<string> {
    const source = { outline: cells.outline, printers: printersOf(cells.language), input: cells.input };
    const output = new TextBuilder(cells.outline.source);
    for (let row = 0; (row = this.writeSome(output, source, cells, row, budget)) < cells.rows.size;) yield;
    return output.toString();
  }

  /** Writes one step's worth of rows from `row` on, and returns the next. */
  private writeSome(output: TextBuilder, source: CellSource, cells: Cells, row: number, budget: StepBudget): number {
    while (row < cells.rows.size) {
      const count = this.takeCells(cells, cells.rows.at(row++));
      this.writeRow(output, source, cells);
      if (budget.isUsedUp(1 + 2 * count + (this.row.length >> 4))) break;
    }
    return row;
  }

  /** Puts a row's cells in their positions, and returns how many there are. */
  private takeCells(cells: Cells, innermost: number): number {
    const { positions, row } = this;
    let count = 0;
    for (let group = innermost; group !== NO_GROUP; group = cells.parentOf(group)) {
      for (let cell = cells.firstCellOf(group), end = cells.firstCellOf(group + 1); cell < end; cell++, count++) {
        const position = positions[cells.columnOf(cell)];
        if (position !== NOT_SHOWN) row[position] = cell;
      }
    }
    return count;
  }

  private writeRow(output: TextBuilder, source: CellSource, cells: Cells): void {
    const { row, csv } = this;
    const { length } = output;
    let written = 0;
    for (let position = 0; position < row.length; position++) {
      if (row[position] === NO_CELL) continue;
      const content = cells.contentOf(row[position]);
      row[position] = NO_CELL;
      this.writeDelimiters(output, position - written);
      written = position;
      if (typeof content === "number") csv.write(output, source, content);
      else output.write(this.textOf(content, source));
    }
    this.writeDelimiters(output, row.length - 1 - written);
    if (row.length === 1 && output.length === length) output.write(LONE_EMPTY_CELL);
    writeMark(output, this.lineBreak);
  }

  private textOf(cell: MadeCell, source: CellSource): string {
    switch (cell.is) {
      case "level":
        return this.csv.quoted(String(cell.level));
      case "key":
        return this.csv.ofKey(source, cell.key);
      case "joined":
        return this.csv.ofSeveral(source, cell.nodes);
    }
  }

  private writeDelimiters(output: TextBuilder, count: number): void {
    const { delimiter } = this;
    if (count > MAX_DELIMITERS_ONE_BY_ONE) output.write(this.delimiters.slice(0, count * delimiter.length));
    else for (; count > 0; count--) writeMark(output, delimiter);
  }
}
