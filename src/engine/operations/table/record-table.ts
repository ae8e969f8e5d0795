import { warn, type Report, type Rules } from "../../model";
import { printersOf } from "../../parse/language";
import { TextBuilder } from "../../print/text-builder";
import { excerpt, StepBudget, type Steps } from "../../support";
import type { Request } from "../operation";
import { warnOfObjectsAmongPages } from "../pages";
import { forEachText, noteIfOneValue, type Values } from "../values";
import { CellFinder } from "./cell-finder";
import { NO_GROUP, type Cells } from "./cells";
import { headingsOf, type Heading } from "./column-order";
import { NO_COLUMN } from "./columns";
import { LONE_EMPTY_CELL, MAX_ROWS, rejectTooLong, type CellSource, type CsvCells } from "./csv";
import { parseExplode } from "./explosion";
import { RecordLister } from "./records";
import { notePagesOfRows, noteParallelArrays } from "./shapes";
import { planColumns, planExplosion, recordsOf, type PartPlan } from "./table-plan";
import { findTableValues } from "./table-values";

// [{"id": 1, "at": {"x": 2}}]  →  id,at.x
//                                 1,2

/** A table whose cells are found, and not yet written. */
export interface FoundTable {
  names: string[];
  write(csv: CsvCells, lineBreak: string): Steps<string>;
}

const NO_CELL = -1;

class RowWriter {
  /** For each column, its position in the table, or else `NO_CELL`. */
  private readonly positions: Int32Array;
  /** For each position, the node that the current row has there. */
  private readonly nodes: Int32Array;
  /** As many as a row has, for its empty cells. */
  private readonly delimiters: string;

  constructor(
    private readonly finder: CellFinder,
    private readonly headings: readonly Heading[],
    private readonly csv: CsvCells,
    private readonly marks: { delimiter: string; lineBreak: string },
  ) {
    this.positions = new Int32Array(finder.columns.all.length).fill(NO_CELL);
    for (const [position, { column }] of headings.entries())
      if (column !== NO_COLUMN) this.positions[column] = position;
    this.nodes = new Int32Array(headings.length).fill(NO_CELL);
    this.delimiters = marks.delimiter.repeat(headings.length);
  }

  *rowsOf(cells: Cells, budget: StepBudget): Steps<string> {
    const source = { outline: cells.outline, printers: printersOf(cells.language), input: cells.input };
    const output = new TextBuilder(cells.outline.source);
    for (let row = 0; row < cells.rows.size; row++) {
      const count = this.takeCells(cells, cells.rows.at(row));
      this.writeRow(output, source, cells);
      if (budget.isUsedUp(1 + 2 * count + (this.nodes.length >> 4))) yield;
    }
    return output.toString();
  }

  /** Puts a row's cells in their positions, and returns how many there are. */
  private takeCells(cells: Cells, innermost: number): number {
    const { positions, nodes } = this;
    let count = 0;
    for (let group = innermost; group !== NO_GROUP; group = cells.parentOf(group)) {
      for (let cell = cells.firstCellOf(group), end = cells.firstCellOf(group + 1); cell < end; cell++, count++) {
        const position = positions[cells.columns.at(cell)];
        if (position !== NO_CELL) nodes[position] = cells.nodes.at(cell);
      }
    }
    return count;
  }

  private writeRow(output: TextBuilder, source: CellSource, { outline, joined }: Cells): void {
    const { nodes, headings, finder, csv } = this;
    const { length } = output;
    let written = 0;
    for (let position = 0; position < nodes.length; position++) {
      const node = nodes[position];
      if (node === NO_CELL) continue;
      nodes[position] = NO_CELL;
      this.writeDelimiters(output, position - written);
      written = position;
      const { column } = headings[position];
      if (column === finder.levelColumn) output.write(csv.quoted(String(node)));
      else if (column === finder.keyColumn) output.write(csv.ofKey(source, node));
      else if (node >= outline.size) output.write(csv.ofSeveral(source, joined[node - outline.size]));
      else csv.write(output, source, node);
    }
    this.writeDelimiters(output, nodes.length - 1 - written);
    if (nodes.length === 1 && output.length === length) output.write(LONE_EMPTY_CELL);
    this.writeMark(output, this.marks.lineBreak);
  }

  private writeDelimiters(output: TextBuilder, count: number): void {
    const { delimiter } = this.marks;
    if (count > 0) this.writeMark(output, count === 1 ? delimiter : this.delimiters.slice(0, count * delimiter.length));
  }

  private writeMark(output: TextBuilder, mark: string): void {
    if (mark.length === 1) output.writeChar(mark.charCodeAt(0));
    else output.write(mark);
  }
}

/** Says what may make a table other than was meant. */
function noteShapes(all: readonly Values[], rules: Rules, report: Report): void {
  const isPlain = rules.rows === "records" && rules.explode === "" && rules.children === "";
  const isOnlyArrays = isPlain && report.elements === 1 && noteParallelArrays(all[0], report);
  if (!isOnlyArrays && rules.rows !== "zipped") noteIfOneValue(all, report);
  if (rules.rows === "records") warnOfObjectsAmongPages(all, report);
  if (isPlain) for (const values of all) notePagesOfRows(values, report);
}

/** A row for each record, with a column for each place in the records. */
export function* findRecordTable(inputs: readonly Request[], report: Report): Steps<FoundTable> {
  const [{ rules, shownColumns }] = inputs;
  const budget = new StepBudget();
  const explode = rules.rows === "zipped" ? undefined : parseExplode(rules.explode);
  if (!explode && rules.explode !== "") warn(report, { code: "ruleIgnored", name: "explode" }, undefined);
  const finder = new CellFinder(rules, report, budget);
  const lister = new RecordLister(rules, report);
  const plans: PartPlan[][] = [];
  yield* forEachText(inputs, report, function* (input): Steps<boolean> {
    const found = yield* findTableValues(input, report);
    const own = found.map((values) => ({ values, records: lister.recordsOf(values), joined: [] }));
    plans.push(own);
    for (const plan of own) {
      if (explode) yield* planExplosion(plan, explode, rules, report);
      else if (finder.columns.picks.patterns.length > 0) recordsOf(plan);
    }
    return found.length > 0;
  });
  // Whether an entry is one column depends on the records of all the texts.
  yield* planColumns(plans.flat(), finder.columns.picks, rules);
  const parts: Cells[] = [];
  yield* forEachText(inputs, report, function* (): Steps<boolean> {
    for (const plan of plans[report.input]) parts.push(yield* finder.cellsOf(plan));
    return true;
  });
  noteShapes(
    plans.flat().map(({ values }) => values),
    rules,
    report,
  );
  if (explode && !finder.hasExploded) {
    // One warning says it for all the records.
    for (const [key, { topic }] of report.findings)
      if ("outcome" in topic && topic.outcome === "hasOneRow") report.findings.delete(key);
    warn(report, { code: "nothingExploded", name: excerpt(rules.explode) }, undefined);
  }
  if (rules.children !== "" && !lister.hasChildren)
    warn(report, { code: "nothingExploded", name: excerpt(rules.children) }, undefined);
  const shown = shownColumns && new Set(shownColumns);
  const headings = headingsOf(finder.columns, finder.hasHeader, report).filter(({ name }) => shown?.has(name) ?? true);
  const names = headings.map(({ name }) => name);
  const hasHeader = names.length > 0 && (finder.hasHeader || report.elements === 0);
  return {
    names,
    *write(csv, lineBreak): Steps<string> {
      const { delimiter } = rules;
      rejectTooLong(report.elements * names.length);
      if (report.elements + Number(hasHeader) > MAX_ROWS)
        warn({ ...report, input: parts[0].input }, { code: "tooManyRows" }, parts[0].outline.span);
      const writer = new RowWriter(finder, headings, csv, { delimiter, lineBreak });
      const headerCell = ({ name, column }: Heading): string =>
        csv.ofText(name, () => finder.columns.all[column]?.firstKey);
      let text = hasHeader ? headings.map(headerCell).join(delimiter) + lineBreak : "";
      for (const cells of parts) {
        const rows = yield* writer.rowsOf(cells, budget);
        rejectTooLong(text.length + rows.length);
        text += rows;
      }
      return text;
    },
  };
}
