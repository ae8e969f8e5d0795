import { warn, type Report, type Rules } from "../../model";
import { excerpt, StepBudget, type Steps } from "../../support";
import { forEachText, noteIfOneValue } from "../input-values";
import type { Request } from "../operation";
import { warnOfObjectsAmongPages } from "../pages";
import { CellFinder, type GrowingTable } from "./cell-finder";
import type { Cells } from "./cells";
import { headingsOf, type Heading } from "./column-order";
import { Columns } from "./columns";
import { MAX_ROWS, rejectTooLong, type CsvCells } from "./csv";
import { parseExplode } from "./explosion";
import { Picks } from "./picks";
import { RecordLister } from "./records";
import { RowGroups } from "./row-groups";
import { RowWriter } from "./row-writer";
import { notePagesOfRows, noteParallelArrays } from "./shapes";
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
function noteShapes(plans: readonly PartPlan[], rules: Rules, report: Report): void {
  const all = plans.map(({ values }) => values);
  const isPlain = rules.rows === "records" && rules.explode === "" && rules.children === "";
  const isOnlyArrays = isPlain && report.elements === 1 && noteParallelArrays(plans[0], report);
  if (!isOnlyArrays && rules.rows !== "zipped") noteIfOneValue(all, report);
  if (rules.rows === "records") warnOfObjectsAmongPages(all, report);
  if (isPlain) for (const plan of plans) notePagesOfRows(plan, report);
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
    hasExploded: false,
  };
  const lister = new RecordLister(rules, report);
  const plans: PartPlan[][] = [];
  yield* forEachText(inputs, report, function* (input): Steps<boolean> {
    const found = yield* findTableValues(input, report);
    const own: PartPlan[] = [];
    plans.push(own);
    for (const values of found) {
      const plan = { values, records: yield* lister.recordsOf(values), joined: [] };
      own.push(plan);
      if (explode) yield* planExplosion(plan, explode, rules, report);
    }
    return found.length > 0;
  });
  // Whether an entry is one column depends on the records of all the texts.
  yield* planColumns(plans.flat(), columns.picks, rules, report);
  const parts: Cells[] = [];
  yield* forEachText(inputs, report, function* (): Steps<boolean> {
    for (const plan of plans[report.input])
      parts.push(yield* new CellFinder(table, plan, rules, report, budget).find());
    return true;
  });
  noteShapes(plans.flat(), rules, report);
  if (explode && !table.hasExploded) {
    // One warning says it for all the records.
    for (const [key, { topic }] of report.findings)
      if ("outcome" in topic && topic.outcome === "hasOneRow") report.findings.delete(key);
    warn(report, { code: "nothingExploded", name: excerpt(rules.explode) }, undefined);
  }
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
