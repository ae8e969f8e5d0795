import { attempt, Failure, note, rejectTooLong, warn, type Report, type Rules } from "../../model";
import { excerpt, StepBudget, type Steps } from "../../support";
import { inText, noteIfOneValue } from "../input-values";
import type { Request } from "../operation";
import { CellFinder, type GrowingTable } from "./cell-finder";
import type { Cells } from "./cells";
import { headingsOf, type Heading } from "./column-order";
import { Columns } from "./columns";
import { MAX_ROWS, type CsvCells } from "./csv";
import { parseExplode } from "./explosion";
import { Picks } from "./picks";
import { RecordLister } from "./records";
import { RowGroups } from "./row-groups";
import { RowWriter } from "./row-writer";
import {
  explodingFix,
  notePagesOfRows,
  noteParallelArrays,
  numberedColumnsIn,
  parallelArraysIn,
  ZIP_ARRAYS,
} from "./shapes";
import { planColumns, planExplosion, type PartPlan } from "./table-plan";
import { findTableValues } from "./table-values";

// [{"id": 1, "at": {"x": 2}}]  →  id,at.x
//                                 1,2

/** A table whose cells are found, and not yet written. */
export interface FoundTable {
  names: string[];
  write(csv: CsvCells, lineBreak: string): Steps<string>;
}

/** Says what may make a table other than was meant. */
function noteShapes(plans: readonly PartPlan[], columns: Columns, rules: Rules, report: Report): void {
  const all = plans.map(({ values }) => values);
  const isPlain = rules.rows === "records" && rules.explode === "" && rules.children === "";
  const isOnlyArrays = isPlain && report.elements === 1 && noteParallelArrays(plans[0], report);
  if (!isOnlyArrays && rules.rows !== "zipped") noteIfOneValue(all, report);
  const numbered = isOnlyArrays ? undefined : numberedColumnsIn(columns);
  const [{ outline, nodes, input }] = all;
  if (numbered) note({ ...report, input }, numbered, outline.spanOf(plans[0].records.nodes[0] ?? nodes[0]));
  if (isPlain) for (const plan of plans) notePagesOfRows(plan, report);
}

/** A table with too many columns is offered the shapes that its long arrays suggest. */
function withShapesOffered(failure: Failure, { values, records }: PartPlan, columns: Columns): Failure {
  const numbered = failure.code === "limit" ? numberedColumnsIn(columns) : undefined;
  if (!numbered) return failure;
  const zips = parallelArraysIn(values.outline, records.nodes[0]) !== undefined;
  const fixes = [...(zips ? [ZIP_ARRAYS] : []), explodingFix(numbered), ...failure.fixes];
  return Object.assign(failure, { fixes });
}

/** A row for each record, with a column for each place in the records. */
export function* findRecordTable(inputs: readonly Request[], report: Report): Steps<FoundTable> {
  const [{ rules, shownColumns }] = inputs;
  const budget = new StepBudget();
  const explode = rules.rows === "zipped" ? undefined : parseExplode(rules.explode);
  if (!explode && rules.explode !== "") warn(report, { code: "ruleIgnored", name: "explode" }, undefined);
  const columns = new Columns(rules, new Picks(rules.columns));
  const table: GrowingTable = {
    columns,
    ownColumns: new Set(),
    groups: new RowGroups(),
    recordCount: 0,
    hasHeader: false,
  };
  const lister = new RecordLister(rules, report);
  const plans: PartPlan[] = [];
  for (const values of yield* findTableValues(inputs, report))
    plans.push({ values, records: yield* inText(values.input, inputs, report, lister.recordsOf(values)), joined: [] });
  if (explode) yield* planExplosion(plans, explode, rules, report);
  // Whether an entry is one column depends on the records of all the texts.
  yield* planColumns(plans, columns.picks, rules, report);
  const parts: Cells[] = [];
  for (const plan of plans) {
    const finder = new CellFinder(table, plan, rules, report, budget);
    const cells = yield* attempt(inText(plan.values.input, inputs, report, finder.find()));
    if (cells instanceof Failure) throw withShapesOffered(cells, plan, columns);
    parts.push(cells);
  }
  noteShapes(plans, columns, rules, report);
  if (rules.children !== "" && !lister.hasChildren)
    warn(report, { code: "nothingExploded", name: excerpt(rules.children) }, undefined);
  const shown = shownColumns && new Set(shownColumns);
  const headings = headingsOf(columns, table.hasHeader, report).filter(({ name }) => shown?.has(name) ?? true);
  const names = headings.map(({ name }) => name);
  const hasHeader = names.length > 0 && (table.hasHeader || report.elements === 0);
  return {
    names,
    *write(csv, lineBreak): Steps<string> {
      const { delimiter } = rules;
      rejectTooLong(report.elements * names.length);
      if (report.elements + Number(hasHeader) > MAX_ROWS)
        warn({ ...report, input: parts[0].input }, { code: "tooManyRows" }, parts[0].outline.span);
      const writer = new RowWriter(columns, headings, csv, { delimiter, lineBreak });
      const headerCell = ({ name, column }: Heading): string => csv.ofText(name, () => columns.all[column]?.firstKey);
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
