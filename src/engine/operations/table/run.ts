import { emptyReport, type Report } from "../../model";
import { DocumentStyle } from "../../print/document-style";
import type { Steps } from "../../support";
import type { NewText, Request } from "../operation";
import { CsvCells, withFirstCellSafe } from "./csv";
import { findKeyTable } from "./key-table";
import { findRecordTable, type FoundTable } from "./record-table";

export { whatToExplode, whichRecords } from "./questions";

// A table is made in three stages:
// 1. table-values.ts and records.ts say which values get a row, and table-plan.ts follows the paths in them.
// 2. cell-finder.ts gives each value in them a column, and column-order.ts puts the columns in order.
// 3. row-writer.ts or key-table.ts writes the rows, with the cells that csv.ts makes.

/** Everything but the text, which is enough to count the rows and to name the columns. */
export function* findTable(inputs: readonly Request[], report: Report): Steps<FoundTable> {
  const table = yield* (inputs[0].rules.rows === "paths" ? findKeyTable : findRecordTable)(inputs, report);
  Object.assign(report, { targets: 1, columns: table.names.length });
  return table;
}

export function* toTable(request: Request, others: readonly Request[] = []): Steps<NewText> {
  const { rules, source, defaultStyle } = request;
  const report = emptyReport();
  const table = yield* findTable([request, ...others], report);
  const { lineBreak } = new DocumentStyle(source, defaultStyle ?? { indentUnit: "", lineBreak: "\n" });
  const csv = new CsvCells(rules, report);
  const text = withFirstCellSafe(yield* table.write(csv, lineBreak), rules.delimiter);
  return { text, report, language: rules.delimiter === "\t" ? "tsv" : "csv" };
}
