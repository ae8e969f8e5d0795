import * as iconv from "iconv-lite";
import { Failure, showValue } from "../engine/core";

export interface Decoded {
  text: string;
  /** Encodes a text the way this file was encoded, with its byte-order mark if it had one. */
  encode: (text: string) => Buffer;
}

/** UTF-32's mark begins with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS: readonly (readonly [hex: string, encoding: string])[] = [
  ["efbbbf", "UTF-8"],
  ["fffe0000", "UTF-32LE"],
  ["0000feff", "UTF-32BE"],
  ["fffe", "UTF-16LE"],
  ["feff", "UTF-16BE"],
];

export function isEncodingName(name: string): boolean {
  return iconv.encodingExists(name) && !/^(?:base64|hex)$/i.test(name);
}

function firstDifference(one: ArrayLike<unknown>, other: ArrayLike<unknown>): number {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at;
}

function textOf(bytes: Buffer, encoding: string): string {
  return iconv.decode(bytes, encoding, { stripBOM: false });
}

function bytesOf(text: string, encoding: string): Buffer {
  return iconv.encode(text, encoding, { addBOM: false });
}

function wrongEncoding(text: string, offset: number, cause: string): Failure {
  const advice = "If the file has another encoding, name it, as in --encoding windows-1252 or --encoding utf-16le.";
  return new Failure("syntax", `${cause} ${advice}`, { source: text, offset });
}

/**
 * A byte-order mark outranks the encoding that is given, which may be meant for other files. Bytes that would change
 * if the text were written back are an error.
 */
export function decode(file: Buffer, given: string = "UTF-8"): Decoded {
  const head = file.toString("hex", 0, 4);
  const [markHex, encoding] = BYTE_ORDER_MARKS.find(([hex]) => head.startsWith(hex)) ?? ["", given];
  // Left in the text, the mark would double the memory that ASCII takes.
  const [mark, bytes] = [file.subarray(0, markHex.length / 2), file.subarray(markHex.length / 2)];
  const text = textOf(bytes, encoding);
  if (/^[^]?\0/.test(text)) throw wrongEncoding(text, 0, `Read as ${encoding}, this text begins with a zero byte.`);
  const again = bytesOf(text, encoding);
  if (!again.equals(bytes)) {
    const valid = bytes.subarray(0, firstDifference(bytes, again));
    const offset = firstDifference(textOf(valid, encoding).replace(/\ufffd$/, ""), text);
    const byte = bytes.at(bytesOf(text.slice(0, offset), encoding).length) ?? 0;
    const fault = (text[offset] ?? "\ufffd") === "\ufffd" ? "is not valid" : "would change if written back as";
    throw wrongEncoding(text, offset, `The byte 0x${byte.toString(16).toUpperCase()} ${fault} ${encoding}.`);
  }
  const encode = (result: string): Buffer => {
    const body = bytesOf(result, encoding);
    const written = /^utf/i.test(encoding) ? result : textOf(body, encoding);
    if (written === result) return mark.length > 0 ? Buffer.concat([mark, body]) : body;
    const [character] = result.slice(firstDifference(result, written));
    throw new Failure("syntax", `The result contains ${showValue(character)}, which ${encoding} cannot write.`);
  };
  return { text, encode };
}
