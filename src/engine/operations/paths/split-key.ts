import type { Rules } from "../../model";
import { Kind, unitsOf, type Outline } from "../../tree";
import { stepsOf, type KeyStep } from "./path-syntax";

/** One step of a dotted key. */
export interface KeyPart extends KeyStep {
  /** Its text as a key. Absent for an index in brackets. */
  text?: string;
}

/** A property's key node, and its value as a string. */
export interface PathKey {
  key: number;
  name: string;
}

/** The start of a dotted key, through a separator, that is already split. */
export interface PathStart {
  prefix: string;
  steps: number;
}

/** Maps a stretch of a string's value back to its source text, escapes included. */
function spellerOf(outline: Outline, text: string): (start: number, end: number) => string {
  if (!text.includes("\\")) return (start, end) => text.slice(start + 1, end + 1);
  const spellings: string[] = [];
  let offset = 0;
  for (const { spelling, value } of unitsOf(outline.spelling.stringParts(text))) {
    spellings[offset] = spelling;
    offset += value.length;
  }
  return (start, end) => spellings.slice(start, end).join("");
}

/** Gives each step of a key the key's own quotes and escapes. */
export function stepSpeller(outline: Outline, { key, name: path }: PathKey, quote: string): (step: KeyStep) => string {
  const text = outline.coreText(key);
  if (outline.kind(key) !== Kind.String)
    return ({ name }) => (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : quote + name + quote);
  const speller = spellerOf(outline, text);
  return ({ form, start, end }) => {
    if (form === "bare") return text[0] + speller(start, end) + text[0];
    let body = "";
    for (let at = start + 2; at < end - 2; at++)
      body += path[at] === "\\" ? speller(++at, at + 1) : speller(at, at + 1);
    return text[0] + body + text[0];
  };
}

/**
 * After `most` steps, the rest stays one key. The cut never directly follows an index, where the rest would have no
 * key.
 */
function limited(steps: KeyStep[], most: number, path: string): KeyStep[] {
  if (steps.length <= most) return steps;
  const last = steps.findLastIndex(({ form }, index) => index < most && form !== "index");
  const { start } = steps[last];
  return [...steps.slice(0, last), { name: path.slice(start), form: "bare", start, end: path.length }];
}

/** The steps of a key after its known start, and no more than `most` of them. */
export function splitKey(path: string, from: PathStart, rules: Rules, most: number = Infinity): KeyPart[] {
  const allowed = rules.depth === "all" ? most : Math.min(most, rules.depth + 1 - from.steps);
  return limited(stepsOf(path, rules, from.prefix.length), allowed, path);
}
