import { decimalValue, integerValue, Kind, numberKind, type StringPart } from "../../tree";
import { unescapeCommon } from "../escapes";

const ESCAPE = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n?/uy;

export function stringParts(text: string): StringPart[] {
  const quote = (spelling: string): string => text[0] + spelling + text[0];
  return [{ body: text.slice(1, -1), escape: ESCAPE, unescape: unescapeCommon, quote }];
}

export function identity(kind: Kind, text: string): string {
  if (kind === Kind.Integer && text.endsWith("n")) return `${integerValue(text) ?? text}n`;
  const value = kind === Kind.Integer ? Number(integerValue(text)) : decimalValue(text);
  return Number.isNaN(value) ? text.replace(/^\+/, "") : String(value);
}

export function bareKeyName(text: string): string {
  if (/^[\d.]/.test(text)) return identity(numberKind(text), text).replace(/n$/, "");
  return text.replace(/\\u(?:\{[\da-f]+\}|[\da-f]{4})/gi, (escape) => unescapeCommon(escape).value);
}
