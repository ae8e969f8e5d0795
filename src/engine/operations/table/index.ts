import { emptyReport, type Report } from "../../model";
import { DocumentStyle } from "../../print/document-style";
import type { Steps } from "../../support";
import type { NewText, Request, TextOperation } from "../operation";
import { CsvCells, withFirstCellSafe } from "./csv";
import { findKeyTable } from "./key-table";
import { whatToExplode, whichRecords } from "./questions";
import { findRecordTable, type FoundTable } from "./record-table";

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

function* toTable(request: Request, others: readonly Request[] = []): Steps<NewText> {
  const { rules, source, defaultStyle } = request;
  const report = emptyReport();
  const table = yield* findTable([request, ...others], report);
  const { lineBreak } = new DocumentStyle(source, defaultStyle ?? { indentUnit: "", lineBreak: "\n" });
  const csv = new CsvCells(rules, report);
  const text = withFirstCellSafe(yield* table.write(csv, lineBreak), rules.delimiter);
  return { text, report, language: rules.delimiter === "\t" ? "tsv" : "csv" };
}

export const TO_TABLE: TextOperation = {
  name: "toTable",
  help: {
    group: "Tables",
    summary: "Print an array of records, or JSON Lines, as CSV.",
    example: { input: '[{"id": 1, "at": {"x": 2}}]', output: "id,at.x\n1,2" },
  },
  command: { id: "flatten.toTable", title: "Flatten Records to Table" },
  noun: "array",
  rules: [
    "depth",
    "keepInnermost",
    "collections",
    "separator",
    "indexes",
    "keys",
    "children",
    "delimiter",
    "explode",
    "formulas",
    "join",
    "rows",
    "columns",
  ],
  makes: "newText",
  naming: { suffix: "", alone: "table" },
  done: "Table",
  questions: [whichRecords, whatToExplode],
  run: toTable,
};
