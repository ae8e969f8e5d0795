import { warn, type Report } from "../../model";
import { printersOf } from "../../parse/language";
import { TextBuilder } from "../../print/text-builder";
import { excerpt, StepBudget, type Steps } from "../../support";
import type { Request } from "../operation";
import { forEachText } from "../values";
import { CellFinder } from "./cell-finder";
import type { Cells } from "./cells";
import type { Heading } from "./column-order";
import { NO_COLUMN, rejectTooManyColumns } from "./columns";
import { LONE_EMPTY_CELL, rejectTooLong, type CellSource } from "./csv";
import type { FoundTable } from "./record-table";
import { rejectUnreadObject } from "./records";
import { findTableValues } from "./table-values";

// en.json: {"menu": {"open": "Open"}}      key,en,de
// de.json: {"menu": {"open": "Öffnen"}} →  menu.open,Open,Öffnen

/** The rows, in the order first seen. A key that one file has twice, in two documents, gets a second row. */
class KeyRows {
  /** For each row, its key's index in `Columns.all`. */
  readonly keys: number[] = [];
  private readonly rowsByKey: number[][] = [];

  /** Gives each of a file's cells its row. */
  *place(parts: readonly Cells[], budget: StepBudget): Steps<FileColumn> {
    const counts = new Map<number, number>();
    const column: FileColumn = { sources: [], nodes: [] };
    for (const cells of parts) {
      const source = { outline: cells.outline, printers: printersOf(cells.language) };
      for (let cell = 0; cell < cells.nodes.size; cell++) {
        if (budget.isUsedUp(4)) yield;
        const key = cells.columns.at(cell);
        const count = counts.get(key) ?? 0;
        counts.set(key, count + 1);
        const row = ((this.rowsByKey[key] ??= [])[count] ??= this.keys.push(key) - 1);
        [column.sources[row], column.nodes[row]] = [source, cells.nodes.at(cell)];
      }
    }
    return column;
  }
}

/** One file's values, by their row. */
interface FileColumn {
  sources: (CellSource | undefined)[];
  nodes: number[];
}

/** What tells files apart: `en` for `locales/en.json`, and also for `en/common.json` beside `de/common.json`. */
function shortNames(files: readonly string[]): string[] {
  const paths = files.map((file) => file.replace(/(?<=[^\\/])\.[^.\\/]+$/, "").split(/[\\/]/));
  const isShared = (at: number): boolean => paths.every((path) => path.length > 1 && path.at(at) === paths[0].at(at));
  const baseNames = paths.map((path) => path[path.length - 1]);
  if (new Set(baseNames).size === files.length) return baseNames;
  while (isShared(0)) for (const path of paths) path.shift();
  while (isShared(-1)) for (const path of paths) path.pop();
  const names = paths.map((path) => path.join("/"));
  return new Set(names).size === files.length ? names : [...files];
}

/** The rule `columns` chooses among `key` and the files. */
function chosenAmong(names: readonly string[], entries: readonly string[], report: Report): Heading[] {
  const all = names.map((name, column) => ({ name, column }));
  if (entries.length === 0) return all;
  return [...new Set(entries)].flatMap((entry) => {
    if (entry === "*") return all.filter(({ name }) => !entries.includes(name));
    if (!names.includes(entry)) warn(report, { code: "noSuchColumn", name: excerpt(entry) });
    return { name: entry, column: names.indexOf(entry) };
  });
}

/** A row for each value with its dotted key, and a column for each file. */
export function* findKeyTable(inputs: readonly Request[], report: Report): Steps<FoundTable> {
  const [{ rules }] = inputs;
  for (const name of ["explode", "children"] as const)
    if (rules[name] !== "") warn(report, { code: "ruleIgnored", name });
  const budget = new StepBudget();
  // Each value is taken for one record, whose columns become the rows.
  const finder = new CellFinder({ ...rules, explode: "", columns: [] }, report, budget);
  const rows = new KeyRows();
  const files: FileColumn[] = [];
  yield* forEachText(inputs, function* (input): Steps<boolean> {
    const parts: Cells[] = [];
    for (const values of yield* findTableValues(input, report)) {
      for (const node of values.nodes) rejectUnreadObject(values, node);
      parts.push(
        yield* finder.cellsOf(
          values,
          values.nodes.map((node) => ({ node })),
        ),
      );
    }
    files.push(yield* rows.place(parts, budget));
    return parts.length > 0;
  });
  report.elements = rows.keys.length;
  const fileNames =
    inputs.length === 1 ? ["value"] : shortNames(inputs.map(({ file }, index) => file ?? `value ${index + 1}`));
  const headings = chosenAmong(["key", ...fileNames], rules.columns, report);
  rejectTooManyColumns(headings.length);
  return {
    names: headings.map(({ name }) => name),
    *write(csv, lineBreak): Steps<string> {
      rejectTooLong(rows.keys.length * headings.length);
      const output = new TextBuilder("");
      const writeLine = (cells: string[]): void =>
        output.write((cells.join(rules.delimiter) || LONE_EMPTY_CELL) + lineBreak);
      const cellAt = (row: number, { column }: Heading): string => {
        if (column === 0) return csv.ofText(finder.columns.all[rows.keys[row]].name);
        const source = column === NO_COLUMN ? undefined : files[column - 1].sources[row];
        return source ? csv.ofValue(source, files[column - 1].nodes[row]) : "";
      };
      writeLine(headings.map(({ name }) => csv.ofText(name)));
      for (let row = 0; row < rows.keys.length; row++) {
        if (budget.isUsedUp(10 * headings.length)) yield;
        writeLine(headings.map((heading) => cellAt(row, heading)));
      }
      return output.toString();
    },
  };
}
