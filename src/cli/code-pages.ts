import type * as IconvLite from "iconv-lite";
import { Failure, showValue } from "../engine";

/** Node decodes legacy code pages, but encodes none. */
function iconv(): typeof IconvLite {
  return require("iconv-lite") as typeof IconvLite;
}

/** Node reads and writes these itself. */
export function isUnicodeName(name: string): boolean {
  return /^utf-?(?:8|16(?:le|be)?)$/i.test(name);
}

export function isEncodingName(name: string): boolean {
  return iconv().encodingExists(name) && !/^(?:base64|hex)$/i.test(name);
}

export function firstDifference(one: ArrayLike<unknown>, other: ArrayLike<unknown>): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at;
}

/** Rejects bytes that the code page lacks or has two encodings for, since writing the text back would change them. */
export function decodeCodePage(bytes: Buffer, name: string): string {
  const text = iconv().decode(bytes, name, { stripBOM: false });
  const again = iconv().encode(text, name, { addBOM: false });
  if (again.equals(bytes)) return text;
  const at = Math.min(firstDifference(bytes, again), bytes.length - 1);
  const offset = firstDifference(iconv().decode(bytes.subarray(0, at), name, { stripBOM: false }), text);
  const message = `The byte 0x${bytes[at].toString(16).toUpperCase()} would change if written back as ${name}. Is that the file's encoding?`;
  throw new Failure("syntax", message, { source: text, offset });
}

export function encodeCodePage(text: string, name: string): Buffer {
  const bytes = iconv().encode(text, name, { addBOM: false });
  const again = iconv().decode(bytes, name, { stripBOM: false });
  if (again === text) return bytes;
  const [character] = text.slice(firstDifference(text, again));
  throw new Failure("syntax", `The result contains ${showValue(character)}, which ${name} cannot write.`);
}
