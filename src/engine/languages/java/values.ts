import { isContainer, Kind } from "../../model/kinds";
import type { StringPart, StringUnit } from "../../model/spelling";
import { hasEscape, unescapeCommon } from "../escapes";
import { decimalValue, integerValue } from "../numbers";

const ESCAPE = /\\(?:u+[\da-fA-F]{4}|[0-3][0-7]{0,2}|[4-7][0-7]?|[^])|["\n]/y;

/** A text block's quotes and line breaks need an escape in a plain string. */
function unescape(spelling: string): StringUnit {
  if (spelling === '"') return { spelling: '\\"', value: '"' };
  if (spelling === "\n") return { spelling: "\\n", value: "\n" };
  return unescapeCommon(spelling, { s: " " });
}

/** A text block's content, without the indentation that its lines share or the blanks that end them. */
function stripIndent(block: string): string {
  const lines = block
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const indent = lines
    .filter((line, index) => line.trim() !== "" || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

export function stringParts(text: string): StringPart[] {
  const body = text.startsWith('"""') ? stripIndent(text) : text.slice(1, -1);
  return [{ body, escape: ESCAPE, unescape, quote: (spelling) => `"${spelling}"` }];
}

/** Boxed numbers are equal only within one type: `1`, `1L`, `1f` and `1.0` are four members of a set. */
export function identity(kind: Kind, text: string): string {
  const whole = kind === Kind.Integer ? integerValue(text) : undefined;
  if (whole !== undefined) return /l$/i.test(text) ? `${BigInt.asIntN(64, whole)}L` : String(BigInt.asIntN(32, whole));
  const value = decimalValue(text.replace(/[fd]$/i, ""));
  if (Number.isNaN(value)) return text;
  const sign = Object.is(value, -0) ? "-" : "";
  return /f$/i.test(text) ? `${sign}${Math.fround(value)}f` : `${sign}${value}d`;
}

export function readsAsJson(kind: Kind, text: string): boolean {
  const value = Number(text);
  if (kind === Kind.Integer) return value === (value | 0);
  if (kind === Kind.Decimal) return Number.isFinite(value) && (value !== 0 || !/^[^e]*[1-9]/i.test(text));
  // Java reads \u escapes before it looks for the end of a string.
  return kind === Kind.String ? !hasEscape(text, /^(?:\/|u00(?:22|5c|0a|0d))/i) : !isContainer(kind);
}
