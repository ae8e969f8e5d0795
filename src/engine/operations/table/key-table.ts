import { rejectTooLong, warn, type Report } from "../../model";
import { TextBuilder } from "../../print/text-builder";
import { excerpt, groupBy, StepBudget, type Steps } from "../../support";
import { keyName, type NodeId } from "../../tree";
import { keysAbove } from "../dotted-keys/objects";
import { inText } from "../input-values";
import type { Request } from "../operation";
import type { Heading } from "./column-order";
import { NO_COLUMN, rejectTooManyColumns } from "./columns";
import { LONE_EMPTY_CELL, MAX_ROWS, type CellPlace, type CellSource } from "./csv";
import { KeyRows, type FileColumn } from "./key-rows";
import type { FoundTable } from "./record-table";
import { findTableValues } from "./table-values";

// en.json: {"menu": {"open": "Open"}}      key,en,de
// de.json: {"menu": {"open": "Öffnen"}} →  menu.open,Open,Öffnen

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

/** The outermost key above a value that its dotted key begins with. */
function placeOfFirstKey({ outline, input }: CellSource, value: NodeId, dottedKey: string): CellPlace {
  const begins = (key: NodeId): boolean => dottedKey.startsWith(keyName(outline, key) ?? "");
  const found = keysAbove(outline, value).find(begins) ?? value;
  return { input, span: outline.spanOf(found) };
}

/** The rule `columns` chooses among `key` and the files. */
function chosenAmong(names: readonly string[], entries: readonly string[], report: Report): Heading[] {
  const all = names.map((name, column) => ({ name, column }));
  if (entries.length === 0) return all;
  const named = new Set(entries);
  return [...named].flatMap((entry) => {
    if (entry === "*") return all.filter(({ name }) => !named.has(name));
    if (!names.includes(entry)) warn(report, { code: "noSuchColumn", name: excerpt(entry) }, undefined);
    return { name: entry, column: names.indexOf(entry) };
  });
}

/** A row for each value with its dotted key, and a column for each file. */
export function* findKeyTable(inputs: readonly Request[], report: Report): Steps<FoundTable> {
  const [{ rules }] = inputs;
  for (const name of ["explode", "children"] as const)
    if (rules[name] !== "") warn(report, { code: "ruleIgnored", name }, undefined);
  const budget = new StepBudget();
  const rows = new KeyRows(rules, report);
  const files: FileColumn[] = [];
  const byText = groupBy(yield* findTableValues(inputs, report), ({ input }) => input);
  for (const input of inputs.keys())
    files.push(yield* inText(input, inputs, report, rows.addFile(byText.get(input) ?? [])));
  report.elements = rows.keys.length;
  const fileNames =
    inputs.length === 1 ? ["value"] : shortNames(inputs.map(({ file }, index) => file ?? `value ${index + 1}`));
  // A file that is named as the first column keeps its extension.
  const names = fileNames.map((name, index) =>
    name === "key" ? (inputs[index].file ?? name).replace(/^key$/, "key 2") : name,
  );
  const headings = chosenAmong(["key", ...names], rules.columns, report);
  rejectTooManyColumns(headings.length);
  return {
    names: headings.map(({ name }) => name),
    *write(csv, lineBreak): Steps<string> {
      rejectTooLong(rows.keys.length * headings.length);
      const first = files.find((file) => file.valueIn(0))?.valueIn(0)?.source;
      if (first && rows.keys.length >= MAX_ROWS)
        warn({ ...report, input: first.input }, { code: "tooManyRows" }, first.outline.span);
      const output = new TextBuilder("");
      const writeLine = (cells: string[]): void =>
        output.write((cells.join(rules.delimiter) || LONE_EMPTY_CELL) + lineBreak);
      const firstKeyOf = (row: number): CellPlace | undefined => {
        const value = files.find((file) => file.valueIn(row))?.valueIn(row);
        return value && placeOfFirstKey(value.source, value.node, rows.keys[row]);
      };
      const cellAt = (row: number, { column }: Heading): string => {
        if (column === NO_COLUMN) return "";
        if (column === 0) return csv.ofText(rows.keys[row], () => firstKeyOf(row));
        const value = files[column - 1].valueIn(row);
        return value ? csv.ofValue(value.source, value.node) : "";
      };
      writeLine(headings.map(({ name }) => csv.ofText(name, () => undefined)));
      for (let row = 0; row < rows.keys.length; row++) {
        if (budget.isUsedUp(10 * headings.length)) yield;
        writeLine(headings.map((heading) => cellAt(row, heading)));
      }
      return output.toString();
    },
  };
}
