import type { Offset } from "../../support";
import { Kind, unitsOf, type NodeId, type Outline } from "../../tree";
import { type KeyPart } from "./syntax";

/** One part of a dotted key. */
export interface SpelledPart extends KeyPart {
  /** Its text as a key. Absent for an index in brackets. */
  text?: string;
}

/** A property's key node, and its value as a string. */
export interface DottedKey {
  key: NodeId;
  name: string;
}

/** Maps a stretch of a string's value back to its source text, escapes included. */
function spellerOf(outline: Outline, text: string): (start: Offset, end: Offset) => string {
  if (!text.includes("\\")) return (start, end) => text.slice(start + 1, end + 1);
  const spellings: string[] = [];
  let offset = 0;
  for (const { spelling, value } of unitsOf(outline.spelling.stringParts(text))) {
    spellings[offset] = spelling;
    offset += value.length;
  }
  return (start, end) => spellings.slice(start, end).join("");
}

/** Gives each part of a key the key's own quotes and escapes. */
export function partSpeller(
  outline: Outline,
  { key, name: dotted }: DottedKey,
  quote: string,
): (part: KeyPart) => string {
  const text = outline.coreText(key);
  if (outline.kind(key) !== Kind.String)
    return ({ name }) => (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : quote + name + quote);
  const speller = spellerOf(outline, text);
  return ({ form, start, end }) => {
    if (form === "bare") return text[0] + speller(start, end) + text[0];
    let body = "";
    for (let at = start + 2; at < end - 2; at++)
      body += dotted[at] === "\\" ? speller(++at, at + 1) : speller(at, at + 1);
    return text[0] + body + text[0];
  };
}

/**
 * After `most` parts, the rest stays one key. The cut never directly follows an index, where the rest would have no
 * key.
 */
export function limited(parts: KeyPart[], most: number, dotted: string): KeyPart[] {
  if (parts.length <= most) return parts;
  const last = parts.findLastIndex(({ form }, index) => index < most && form !== "index");
  const { start } = parts[last];
  return [...parts.slice(0, last), { name: dotted.slice(start), form: "bare", start, end: dotted.length }];
}
