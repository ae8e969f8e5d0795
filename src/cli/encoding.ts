import { isUtf8 } from "node:buffer";
import { Failure } from "../engine";
import { decodeCodePage, encodeCodePage, firstDifference, isUnicodeName } from "./code-pages";

export interface Decoded {
  text: string;
  /** Encodes a text the way this file was encoded, with its byte-order mark if it had one. */
  encode: (text: string) => Buffer;
}

const BYTE_ORDER_MARK = "\ufeff";

/** Code begins with ASCII, so without a byte-order mark or a name, the zero bytes give UTF-16 away. */
function detect(bytes: Buffer, given: string = ""): "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32" {
  const head = bytes.toString("hex", 0, 4);
  const named = /^(?:efbbbf|fffe|feff)/.test(head) ? undefined : /^utf-?16-?(le|be)?$/i.exec(given);
  // Without a byte order, the first zero byte of a space or a bracket shows it.
  const isBigEndian = named?.[1] ? /be/i.test(named[1]) : bytes.indexOf(0) % 2 === 0;
  if (named) return isBigEndian ? "UTF-16BE" : "UTF-16LE";
  if (/^(?:fffe0000|0000feff|..000000|000000..)$/.test(head)) return "UTF-32";
  if (/^(?:fffe|..00)/.test(head)) return "UTF-16LE";
  return /^(?:feff|00..)/.test(head) ? "UTF-16BE" : "UTF-8";
}

function invalidUtf8(bytes: Buffer): Failure {
  const lossy = Buffer.from(bytes.toString());
  let at = firstDifference(bytes, lossy);
  // The replacement character may begin with the same bytes as the broken sequence.
  while ((lossy[at] & 0xc0) === 0x80) at--;
  const before = bytes.toString("utf8", 0, at);
  const byte = bytes[at].toString(16).toUpperCase();
  const message = `The byte 0x${byte} is not valid UTF-8. If the file is in a legacy code page, name it, as in --encoding windows-1252.`;
  return new Failure("syntax", message, { source: before, offset: before.length });
}

/** A byte-order mark outranks the encoding that is given, which may be meant for other files. */
export function decode(bytes: Buffer, codePage?: string): Decoded {
  if (codePage !== undefined && !isUnicodeName(codePage) && !/^(?:efbbbf|fffe|feff)/.test(bytes.toString("hex", 0, 3)))
    return { text: decodeCodePage(bytes, codePage), encode: (result) => encodeCodePage(result, codePage) };
  const encoding = detect(bytes, codePage);
  if (encoding === "UTF-32")
    throw new Failure("syntax", "UTF-32 is not supported. Save the file as UTF-8 or UTF-16 first.");
  if (encoding === "UTF-8" && !isUtf8(bytes)) throw invalidUtf8(bytes);
  if (encoding !== "UTF-8" && bytes.length % 2 === 1)
    throw new Failure("syntax", `The text is ${encoding}, but ends in half a character.`);
  const name = encoding === "UTF-8" ? "utf8" : "utf16le";
  const inOrder = (buffer: Buffer): Buffer => (encoding === "UTF-16BE" ? buffer.swap16() : buffer);
  const mark = Buffer.from(BYTE_ORDER_MARK, name);
  const hasMark = inOrder(bytes).subarray(0, mark.length).equals(mark);
  // Left in the text, the mark would double the memory that ASCII takes.
  const text = bytes.toString(name, hasMark ? mark.length : 0);
  const encode = (result: string): Buffer => {
    const body = Buffer.from(result, name);
    return inOrder(hasMark ? Buffer.concat([mark, body]) : body);
  };
  return { text, encode };
}
