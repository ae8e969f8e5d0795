import { whereKeysAreRead } from "../../languages";
import { emptyReport, FlattenError, MAX_OUTPUT_LENGTH, OUTPUT_TOO_LONG, warn } from "../../model";
import { printersOf } from "../../parse/language";
import { DocumentStyle } from "../../print/document-style";
import type { Printers } from "../../print/printers";
import { excerpt, StepBudget, type Steps } from "../../support";
import { Kind } from "../../tree";
import type { NewText, Request, TextOperation } from "../operation";
import { forEachText, type Values } from "../values";
import { CellFinder, type Cells } from "./cells";
import { CsvWriter } from "./csv";
import { whatToExplode, whichRecords } from "./questions";
import { findTableValues, recordsOf } from "./records";

// [{"id": 1, "at": {"x": 2}}]  →  id,at.x
//                                 1,2

/** Rows that are arrays need no keys, and so work in any language. */
function refuseUnreadRecords(values: Values): void {
  const { language, outline } = values;
  const record = language.objects
    ? undefined
    : [...recordsOf(values)].find((node) => outline.kind(node) === Kind.Object);
  if (record === undefined) return;
  const message = whereKeysAreRead(language);
  throw new FlattenError("no-array", message, { source: outline.source, offset: outline.starts[record] });
}

function* toTable(request: Request, others: readonly Request[] = []): Steps<NewText> {
  const { rules, source, defaultStyle } = request;
  const [report, budget] = [emptyReport(), new StepBudget()];
  const finder = new CellFinder(rules, report, budget);
  const parts: [Cells, Printers][] = [];
  yield* forEachText([request, ...others], function* (each): Steps<boolean> {
    const found = yield* findTableValues(each, report);
    for (const values of found) {
      refuseUnreadRecords(values);
      parts.push([yield* finder.cellsOf(values.outline, recordsOf(values)), printersOf(values.language)]);
    }
    return found.length > 0;
  });
  const { names } = finder.columns;
  const { lineBreak } = new DocumentStyle(source, defaultStyle ?? { indentUnit: "", lineBreak: "\n" });
  const writer = new CsvWriter(rules, names.length, lineBreak);
  let text = finder.hasHeader && names.length > 0 ? writer.header(names) : "";
  for (const [cells, printers] of parts) {
    const rows = yield* writer.rows(cells, printers, budget);
    if (text.length + rows.length > MAX_OUTPUT_LENGTH) throw new FlattenError("limit", OUTPUT_TOO_LONG);
    text += rows;
  }
  if (writer.formulas > 0) warn(report, { code: "formulas", count: writer.formulas });
  if (writer.longIntegers > 0) warn(report, { code: "longIntegers", count: writer.longIntegers });
  if (rules.explode !== "" && !finder.hasExploded)
    warn(report, { code: "nothingExploded", name: excerpt(rules.explode) });
  return {
    text,
    report: { ...report, targets: 1, columns: names.length },
    language: rules.delimiter === "\t" ? "tsv" : "csv",
  };
}

export const TO_TABLE: TextOperation = {
  name: "toTable",
  help: "Print the records of an array, or of JSON Lines, as CSV.",
  command: { id: "flatten.toTable", title: "Flatten Records to Table" },
  noun: "array",
  rules: ["depth", "collections", "separator", "indexes", "keys", "delimiter", "explode", "formulas"],
  makes: "newText",
  done: "Tabulated",
  questions: [whichRecords, whatToExplode],
  run: toTable,
};
