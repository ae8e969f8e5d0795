import type { StringUnit } from "../tree";

const NAMED_ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

const MAX_CODE_POINT = 0x10ffff;

export function standIn(spelling: string): StringUnit {
  return { spelling, value: "\ufffd", isStandIn: true };
}

/** Reads the backslash escapes that most languages share, and a line continuation. */
export function unescapeCommon(spelling: string, ownEscapes: Readonly<Record<string, string>> = {}): StringUnit {
  const code = spelling.slice(1);
  if (!spelling.startsWith("\\")) return { spelling, value: "\n" };
  if (/^[\r\n\u2028\u2029]/.test(code)) return { spelling, value: "" };
  const hex = /^(?:x|U|u+\{?)([\da-fA-F]+)/.exec(code)?.[1];
  const codePoint = hex === undefined ? parseInt(code, 8) : parseInt(hex, 16);
  if (codePoint > MAX_CODE_POINT) return standIn(spelling);
  if (!Number.isNaN(codePoint)) return { spelling, value: String.fromCodePoint(codePoint) };
  return { spelling, value: { ...NAMED_ESCAPES, ...ownEscapes }[code] ?? code };
}

/** Whether a quoted string has an escape, such as `\/`, that `escape` matches after its backslash. */
export function hasEscape(text: string, escape: RegExp): boolean {
  return text
    .replaceAll("\\\\", "")
    .split("\\")
    .slice(1)
    .some((rest) => escape.test(rest));
}
