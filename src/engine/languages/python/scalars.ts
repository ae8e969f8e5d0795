import { requoted } from "../../support";
import { decimalValue, integerValue, Kind, type StringPart, type StringUnit } from "../../tree";
import { hasEscape, standIn, unescapeCommon } from "../escapes";

const RAW_ESCAPE = /\r\n?/y;
const BYTES_ESCAPE = /\\(?:x[\da-fA-F]{2}|[0-7]{1,3}|\r\n|[\r\n\\'"abfnrtv])?|\r\n?/y;
const TEXT_ESCAPE = new RegExp(String.raw`\\(?:N\{[^}]*\}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|${BYTES_ESCAPE.source}`, "y");

function unescape(spelling: string): StringUnit {
  // Python keeps the backslash of an escape that it does not know.
  if (spelling === "\\") return { spelling: "\\\\", value: "\\" };
  // A name needs Unicode's tables, and two escaped surrogates stay two characters in Python.
  if (/^\\(?:N|u[dD][89a-fA-F])/.test(spelling)) return standIn(spelling);
  return unescapeCommon(spelling, { a: "\x07" });
}

function partOf(prefix: string, quotes: string, body: string): StringPart {
  const isRaw = /r/i.test(prefix);
  const quote = (spelling: string): string => {
    if (!isRaw) return prefix + quotes + requoted(spelling, quotes[0]) + quotes;
    const canStayRaw =
      !spelling.includes("\\") && !spelling.includes(quotes[0]) && (quotes.length > 1 || !/[\r\n]/.test(spelling));
    if (canStayRaw) return prefix + quotes + spelling + quotes;
    const escaped = requoted(spelling.replaceAll("\\", "\\\\").replace(/\r\n?|\n/g, "\\n"), quotes[0]);
    return prefix.replace(/r/i, "") + quotes + escaped + quotes;
  };
  const escape = isRaw ? RAW_ESCAPE : /b/i.test(prefix) ? BYTES_ESCAPE : TEXT_ESCAPE;
  return { body, escape, unescape, quote };
}

/** Adjacent strings are one string of several parts. */
export function stringParts(text: string): StringPart[] {
  const parts: StringPart[] = [];
  const opening = /#.*|([a-zA-Z]{0,2})("""|'''|"|')/g;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const [whole, prefix, quotes] = found;
    if (whole.startsWith("#")) continue;
    let end = opening.lastIndex;
    while (end < text.length && !text.startsWith(quotes, end)) end += text[end] === "\\" ? 2 : 1;
    parts.push(partOf(prefix, quotes, text.slice(opening.lastIndex, end)));
    opening.lastIndex = end + quotes.length;
  }
  return parts;
}

/** `1`, `1.0` and `True` are one member of a set. */
export function identity(kind: Kind, text: string): string {
  if (kind === Kind.Boolean) return text === "True" ? "1" : "0";
  if (kind === Kind.Integer) return String(integerValue(text) ?? text);
  const value = decimalValue(text);
  if (Number.isNaN(value)) return text;
  return String(Number.isInteger(value) ? BigInt(value) : value);
}

export function readsAsJson(kind: Kind, text: string): boolean {
  if (kind === Kind.String) return !hasEscape(text, /^(?:\/|ud[89a-f])/i);
  return kind !== Kind.Boolean && kind !== Kind.Null;
}
