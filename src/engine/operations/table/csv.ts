import type { Rules } from "../../model";
import { BRACKET_PRINTERS } from "../../print/bracket-printers";
import type { Printers } from "../../print/printers";
import { TextBuilder } from "../../print/text-builder";
import { Char, isDigit, type StepBudget, type Steps } from "../../support";
import { isUnquoted, Kind, stringValue, type Outline } from "../../tree";
import type { Cells } from "./cells";

/** A spreadsheet keeps so many digits of a number. */
const MAX_DIGITS = 15;
/** What begins a formula comes no later than this. */
const AT_SIGN = 64;
const FORMULA = /^[=+\-@\t\r]/;

const MAX_SORTED_BY_INSERTION = 32;

/** Sorts the first `count` values. A row's cells are few, and nearly in order. */
function sortStart(values: Int32Array, count: number): void {
  if (count > MAX_SORTED_BY_INSERTION) return void values.subarray(0, count).sort();
  for (let index = 1; index < count; index++) {
    const value = values[index];
    let place = index;
    for (; place > 0 && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

/** Writes cells as RFC 4180 has it. */
export class CsvWriter {
  formulas: number = 0;
  longIntegers: number = 0;
  private printers: Printers = BRACKET_PRINTERS;
  private readonly delimiter: string;
  /** As many as a row has, for its empty cells. */
  private readonly delimiters: string;
  private readonly escapesFormulas: boolean;
  /** For each ASCII character, whether a string that holds it needs a closer look. */
  private readonly isSpecial: Uint8Array = new Uint8Array(128);

  constructor(
    { delimiter, formulas }: Rules,
    private readonly width: number,
    private readonly lineBreak: string,
  ) {
    this.delimiter = delimiter;
    this.delimiters = delimiter.repeat(Math.max(0, width - 1));
    this.escapesFormulas = formulas === "escape";
    for (const char of `"\\\r\n${delimiter}`) this.isSpecial[char.charCodeAt(0)] = 1;
  }

  header(names: readonly string[]): string {
    return names.map((name) => this.textCell(name)).join(this.delimiter) + this.lineBreak;
  }

  *rows(cells: Cells, printers: Printers, budget: StepBudget): Steps<string> {
    this.printers = printers;
    const { outline, columns, nodes, rows } = cells;
    const output = new TextBuilder(outline.source);
    const [rowColumns, nodeIn] = [new Int32Array(this.width), new Int32Array(this.width)];
    for (let row = 0; row < rows.size; row += 6) {
      let count = 0;
      for (let range = row; range < row + 6; range += 2) {
        for (let cell = rows.at(range), end = rows.at(range + 1); cell < end; cell++)
          nodeIn[(rowColumns[count++] = columns.at(cell))] = nodes.at(cell);
      }
      sortStart(rowColumns, count);
      let column = 0;
      for (let index = 0; index < count; index++) {
        this.skipColumns(output, rowColumns[index] - column);
        column = rowColumns[index];
        this.writeCell(output, outline, nodeIn[column]);
      }
      this.skipColumns(output, this.width - 1 - column);
      output.write(this.lineBreak);
      if (budget.isUsedUp(1 + 2 * count)) yield;
    }
    return output.toString();
  }

  private skipColumns(output: TextBuilder, count: number): void {
    if (count > 0) output.write(count === 1 ? this.delimiter : this.delimiters.slice(0, count * this.delimiter.length));
  }

  private writeCell(output: TextBuilder, outline: Outline, node: number): void {
    const kind = outline.kind(node);
    if (kind === Kind.Null || kind === Kind.Hole || kind === Kind.FilledHole) return;
    const { source } = outline;
    const core = outline.detailsOf(node)?.core;
    const start = core ? core.start : outline.starts[node];
    const end = core ? core.end : outline.ends[node];
    if (isUnquoted(kind)) {
      if (
        kind === Kind.Integer &&
        end - start > MAX_DIGITS &&
        source.slice(start, end).replace(/\D/g, "").length > MAX_DIGITS
      )
        this.longIntegers++;
      return this.isPlain(source, start, end)
        ? output.copy(start, end)
        : output.write(this.quoted(source.slice(start, end)));
    }
    const first = source.charCodeAt(start + 1);
    const isSimple =
      kind === Kind.String &&
      source.charCodeAt(start) === Char.Quote &&
      end - start > 2 &&
      (first > AT_SIGN || isDigit(first));
    if (isSimple && this.isPlain(source, start + 1, end - 1)) return output.copy(start + 1, end - 1);
    const value = kind === Kind.String ? stringValue(outline.spelling, source.slice(start, end)) : undefined;
    // No file can hold half a surrogate pair, so its escape stays.
    output.write(
      this.textCell(value === undefined || /\p{Surrogate}/u.test(value) ? this.printers.oneLine(outline, node) : value),
    );
  }

  private isPlain(source: string, start: number, end: number): boolean {
    const wideDelimiter = this.delimiter.charCodeAt(0);
    for (let at = start; at < end; at++) {
      const char = source.charCodeAt(at);
      if (char < 128 ? this.isSpecial[char] === 1 : char === wideDelimiter) return false;
    }
    return true;
  }

  private textCell(text: string): string {
    const isFormula = this.escapesFormulas && FORMULA.test(text);
    this.formulas += Number(isFormula);
    return this.quoted(isFormula ? `'${text}` : text);
  }

  private quoted(text: string): string {
    return text === "" || /["\r\n]/.test(text) || text.includes(this.delimiter)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  }
}
