import { addPlace, findingOf, rejectTooLong, type Finding, type Report, type Rules } from "../../model";
import type { Printers } from "../../print/printer-interfaces";
import type { TextBuilder } from "../../print/text-builder";
import { Char, hasLeadingZero, isDigit, lineEnd, type Offset, type Span } from "../../support";
import { isUnquoted, keyName, Kind, NO_NODE, stringValue, type NodeId, type Outline } from "../../tree";
import { isJoined } from "./splitting";

/** A spreadsheet keeps this many digits of a number. */
const MAX_DIGITS = 15;
const FORMULA = /^(?!-\d*\.?\d+$)[=+\-@\t\r\n＝＋－＠]/;
/** A spreadsheet that expects another delimiter begins a cell after each of these marks. */
const FORMULA_AFTER_MARK = /[,;\t](?!-\d*\.?\d+(?:[eE][-+]?\d+)?[\])}]*(?:[,;\t]|$))(?=[=+\-@＝＋－＠])/g;
const FORMULA_START = "=+-@＝＋－＠";
/** Neither pattern above matches without one of these, and most cells have none. */
const MAY_HOLD_FORMULA = /[=+\-@\t\r\n＝＋－＠]/;
const OTHER_DELIMITERS = ",;\t";
const MAX_CELL_LENGTH = 32_767;
export const MAX_ROWS = 1_048_576;
const DIGITS_THAT_CHANGE = /^-?(?:0\d+|\d{16,})$/;
/** Between these two, no character begins a formula or a number. */
const [AT_SIGN, FIRST_FULL_WIDTH] = [0x40, 0xff00];
/** The text of a longer cell is cached, in case the next row repeats it. */
const MAX_UNCACHED_LENGTH = 128;

/** A text and the printers of its language. */
export interface CellSource {
  outline: Outline;
  printers: Printers;
  /** Which of the input's texts it is. */
  input: number;
}

/** What a cell was made from. */
export interface CellPlace {
  input: number;
  span: Span;
}

/** What a spreadsheet would get wrong. */
type Hazard = "formulas" | "longIntegers" | "digitStrings" | "joinInElement" | "longCells";

function placeOf({ outline, input }: CellSource, node: NodeId): CellPlace {
  return { input, span: outline.spanOf(node) };
}

/**
 * Whether a string is short, is in double quotes, and begins like neither a formula nor digits that a spreadsheet
 * changes.
 */
function isHarmlessString(source: string, start: Offset, end: Offset): boolean {
  if (end - start > MAX_UNCACHED_LENGTH || source.charCodeAt(start) !== Char.Quote) return false;
  const first = source.charCodeAt(start + 1);
  if (first > AT_SIGN) return first < FIRST_FULL_WIDTH;
  if (!isDigit(first)) return false;
  let afterDigits = start + 2;
  while (isDigit(source.charCodeAt(afterDigits))) afterDigits++;
  return afterDigits < end - 1 || (first !== Char.Zero && end - start <= MAX_DIGITS + 2);
}

/** A program prints a float with up to 17 digits, of which the last two are noise. */
function isLongNumber(kind: Kind, text: string): boolean {
  if (kind !== Kind.Decimal) return kind === Kind.Integer && text.replace(/\D/g, "").length > MAX_DIGITS;
  const [whole, fraction = ""] = text.replace(/[eE].*|[^\d.]/g, "").split(".");
  return whole.length > MAX_DIGITS || (whole + fraction).replace(/^0+|0+$/g, "").length > MAX_DIGITS + 2;
}

/** Makes the text of cells as RFC 4180 has it, and counts what a spreadsheet would get wrong. */
export class CsvCells {
  /** For each hazard, its finding in each text. */
  private readonly findings: Partial<Record<Hazard, Finding[]>> = {};
  /** For each character, whether a cell that contains it may need quotes, or has an escape to decode. */
  private readonly needsQuotes: Uint8Array = new Uint8Array(0x10000);
  private readonly needsDecoding: Uint8Array = new Uint8Array(0x10000);
  private readonly longCells: WeakMap<Outline, Map<NodeId, string>> = new WeakMap();

  constructor(
    private readonly rules: Rules,
    private readonly report: Report,
  ) {
    for (const char of '"\\\r\n') this.needsDecoding[char.charCodeAt(0)] = 1;
    this.needsQuotes.set(this.needsDecoding);
    this.needsQuotes[rules.delimiter.charCodeAt(0)] = 1;
    // A delimiter of two UTF-16 units is compared in full on the general path.
    if (rules.delimiter.length > 1) this.needsDecoding.set(this.needsQuotes);
    for (const char of OTHER_DELIMITERS) this.needsQuotes[char.charCodeAt(0)] = 1;
  }

  /** @param place it gives nothing for a name that the options or the table itself supply */
  ofText(text: string, place: () => CellPlace | undefined): string {
    if (text.length > MAX_CELL_LENGTH) this.warn("longCells", place());
    if (this.rules.formulas === "keep" || !MAY_HOLD_FORMULA.test(text)) return this.quoted(text);
    const escaped = (FORMULA.test(text) ? "'" : "") + text.replace(FORMULA_AFTER_MARK, "$&'");
    if (escaped.length > text.length) this.warn("formulas", place());
    return this.quoted(escaped);
  }

  /** Joins some values. An array of scalars among them gives its elements. */
  ofSeveral(source: CellSource, nodes: readonly NodeId[]): string {
    const { outline } = source;
    const isArray = (node: NodeId): boolean => node !== NO_NODE && isJoined(outline, node, this.rules);
    // `flatMap` is slow, and seldom needed.
    const elements = nodes.some(isArray)
      ? nodes.flatMap((node) => (isArray(node) ? outline.childrenOf(node) : node))
      : nodes;
    return this.ofString(this.joined(source, elements), source, nodes.find((node) => node !== NO_NODE) ?? nodes[0]);
  }

  ofKey(source: CellSource, key: NodeId): string {
    return this.ofString(keyName(source.outline, key) ?? source.outline.coreText(key), source, key);
  }

  ofValue(source: CellSource, node: NodeId): string {
    const { outline } = source;
    if (outline.ends[node] - outline.starts[node] <= MAX_UNCACHED_LENGTH) return this.cellFor(source, node);
    const known = this.longCells.get(outline) ?? new Map<NodeId, string>();
    const cell = known.get(node) ?? this.cellFor(source, node);
    if (known.size > MAX_UNCACHED_LENGTH) known.clear();
    this.longCells.set(outline, known.set(node, cell));
    return cell;
  }

  /**
   * The same as `ofValue`. Its fast path copies a number or a simple string from the source that `output` builds on.
   */
  write(output: TextBuilder, source: CellSource, node: NodeId): void {
    const { outline } = source;
    const kind = outline.kind(node);
    const start = outline.starts[node];
    const end = outline.ends[node];
    if (kind === Kind.Null) return;
    const isString = kind === Kind.String;
    const isHarmless = isString
      ? isHarmlessString(outline.source, start, end)
      : isUnquoted(kind) && end - start <= MAX_DIGITS && !hasLeadingZero(outline.source, start);
    if (isHarmless && outline.detailsOf(node) === undefined) {
      const quoteLength = isString ? 1 : 0;
      if (output.copyIfPlain(start + quoteLength, end - quoteLength, this.needsQuotes)) return;
      // With no escape in it, the source's own quotes will do.
      if (isString && this.needsOnlyQuotes(outline.source, start + 1, end - 1)) return output.copy(start, end);
    }
    output.write(this.ofValue(source, node));
  }

  private needsOnlyQuotes(source: string, start: Offset, end: Offset): boolean {
    const delimiter = this.rules.delimiter.charCodeAt(0);
    let hasDelimiter = false;
    for (let at = start; at < end; at++) {
      const char = source.charCodeAt(at);
      if (this.needsQuotes[char] === 0) continue;
      if (this.needsDecoding[char] === 1 || FORMULA_START.includes(source[at + 1])) return false;
      hasDelimiter ||= char === delimiter;
    }
    return hasDelimiter;
  }

  private cellFor(source: CellSource, cell: NodeId): string {
    const { outline } = source;
    const node = outline.scalarOf(cell);
    const kind = outline.kind(node);
    if (isJoined(outline, node, this.rules))
      return outline.isEmpty(node) ? "" : this.ofString(this.joined(source, outline.childrenOf(node)), source, node);
    const text = this.textOf(source, node);
    if (text === undefined) return "";
    if (isLongNumber(kind, text)) this.warn("longIntegers", placeOf(source, node));
    else if (isUnquoted(kind) && hasLeadingZero(text, 0)) this.warn("digitStrings", placeOf(source, node));
    return isUnquoted(kind) ? this.quoted(text) : this.ofString(text, source, node);
  }

  private ofString(text: string, source: CellSource, node: NodeId): string {
    if (DIGITS_THAT_CHANGE.test(text)) this.warn("digitStrings", placeOf(source, node));
    return this.ofText(text, () => placeOf(source, node));
  }

  private joined(source: CellSource, elements: readonly NodeId[]): string {
    const { join } = this.rules;
    const texts = elements.map((element) => {
      const text = element === NO_NODE ? "" : (this.textOf(source, source.outline.scalarOf(element)) ?? "");
      if (text.includes(join)) this.warn("joinInElement", placeOf(source, element));
      return text;
    });
    rejectTooLong(texts.length * join.length);
    return texts.join(join);
  }

  private warn(code: Hazard, place: CellPlace | undefined): void {
    const input = place?.input ?? 0;
    const findings = (this.findings[code] ??= []);
    addPlace((findings[input] ??= findingOf({ ...this.report, input }, "warning", { code })), place?.span);
  }

  /** A string's value, or else the source on one line. A null has none. */
  private textOf({ outline, printers }: CellSource, node: NodeId): string | undefined {
    const kind = outline.kind(node);
    if (kind === Kind.Null || kind === Kind.Hole || kind === Kind.FilledHole) return undefined;
    if (isUnquoted(kind)) return outline.coreText(node);
    const value = kind === Kind.String ? stringValue(outline.spelling, outline.coreText(node)) : undefined;
    // No file can hold half a surrogate pair, so its escape stays.
    return value === undefined || /\p{Surrogate}/u.test(value) ? printers.oneLine(outline, node) : value;
  }

  quoted(text: string): string {
    return text === "" || /["\r\n]/.test(text) || text.includes(this.rules.delimiter)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  }
}

/** A CSV reader skips an empty line, so a row with one empty cell is written `""`. */
export const LONE_EMPTY_CELL = '""';

/** Excel takes a file that begins with `ID` for a SYLK file. */
export function withFirstCellSafe(table: string, delimiter: string): string {
  if (!table.startsWith("ID") || "ID".includes(delimiter)) return table;
  const line = table.slice(0, lineEnd(table, 0));
  const [first] = line.split(delimiter, 1);
  return `"${first}"${table.slice(first.length)}`;
}
