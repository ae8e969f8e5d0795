import type { Span } from "../../support";
import { decimalValue, integerValue, isContainer, Kind, type StringPart, type StringUnit } from "../../tree";
import { hasEscape, unescapeCommon } from "../escapes";

// javac reads Unicode escapes first, so each character of another escape may be written as one.
const UNICODE = String.raw`\\u+[\da-fA-F]{4}`;
const octal = (digits: string): string => String.raw`(?:[${digits}]|\\u+003[${digits}])`;
const OCTAL = `${octal("0-3")}${octal("0-7")}{0,2}|${octal("4-7")}${octal("0-7")}?`;
export const ESCAPE_SOURCE: string = String.raw`\\\\|(?:\\u+005[cC]|\\(?!u))(?:${OCTAL}|${UNICODE}|[^])|${UNICODE}`;
const ESCAPE = new RegExp(`${ESCAPE_SOURCE}|["\n]`, "y");

/** What `Character.isWhitespace` accepts. A no-break space is none. */
// eslint-disable-next-line no-control-regex
const WHITE_SPACE = /[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

function translateUnicode(text: string, translates: (char: string) => boolean = () => true): string {
  return text.replace(/\\\\|\\u+[\da-fA-F]{4}/g, (spelling) => {
    const char = spelling[1] === "u" ? String.fromCharCode(parseInt(spelling.slice(-4), 16)) : spelling;
    return translates(char) ? char : spelling;
  });
}

/** A text block's quotes and line breaks need an escape in a plain string. */
function unescape(spelling: string): StringUnit {
  const text = translateUnicode(spelling);
  if (text === '"') return { spelling: '\\"', value: '"' };
  if (text === "\n") return { spelling: "\\n", value: "\n" };
  return { spelling, value: text.length === 1 ? text : unescapeCommon(text, { s: " " }).value };
}

function contentSpan(line: string): Span {
  let [start, end] = [0, line.length];
  while (start < end && WHITE_SPACE.test(line[start])) start++;
  while (start < end && WHITE_SPACE.test(line[end - 1])) end--;
  return { start, end: start === end ? 0 : end };
}

/** A text block's content, without the indentation that its lines share or the spaces that end them. */
function stripIndent(block: string): string {
  const lines = translateUnicode(block.slice(3, -3), (char) => WHITE_SPACE.test(char))
    .split(/\r\n?|\n/)
    .slice(1);
  const spans = lines.map(contentSpan);
  const indent = spans
    .filter(({ end }, index) => end > 0 || index === lines.length - 1)
    .reduce((least, { start }) => Math.min(least, start), Infinity);
  return lines.map((line, index) => line.slice(indent, spans[index].end)).join("\n");
}

export function stringParts(text: string): StringPart[] {
  const closer = /["']$/.test(text) ? -1 : text.lastIndexOf("\\");
  const body = text.startsWith('"""') ? stripIndent(text) : text.slice(1, closer);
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
