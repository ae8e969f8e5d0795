import { isDigit } from "../../support";
import { Kind, unitsOf, type Outline } from "../../tree";
import type { ObjectRewrite } from "./objects";

/** One step of a path. */
export interface KeyPart {
  name: string;
  /** As a key is written. Absent for an index in brackets. */
  text?: string;
  /** Where it ends in the whole key's name. */
  end: number;
}

/** A member's key, and what it stands for. */
export interface PathKey {
  key: number;
  name: string;
}

/** The start of a path, up to and with a separator, that is split already. */
export interface PathStart {
  prefix: string;
  steps: number;
}

/** Gives the spelling of a stretch of what a string stands for. */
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

/** Where the indexes in brackets begin that a stretch of a name ends in. */
function indexesStart(name: string, start: number, end: number): number {
  while (end > start && name[end - 1] === "]") {
    let opening = end - 2;
    while (opening >= start && isDigit(name.charCodeAt(opening))) opening--;
    if (opening < start || !/^\[(?:0|[1-9]\d*)\]$/.test(name.slice(opening, end))) break;
    end = opening;
  }
  return end;
}

/** The steps of a key, each quoted as the key was. Past `depth`, the rest stays one key. */
export function splitKey(
  { outline, rules }: ObjectRewrite,
  { key, name }: PathKey,
  quote: string,
  from: PathStart,
): KeyPart[] {
  const { separator, indexes, depth } = rules;
  const text = outline.coreText(key);
  const speller = outline.kind(key) === Kind.String ? spellerOf(outline, text) : undefined;
  const part = (start: number, end: number): KeyPart => {
    const own = name.slice(start, end);
    if (speller) return { name: own, text: text[0] + speller(start, end) + text[0], end };
    return { name: own, text: /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(own) ? own : quote + own + quote, end };
  };
  const parts: KeyPart[] = [];
  const most = depth === "all" ? Infinity : depth + 1 - from.steps;
  for (let start = from.prefix.length; ;) {
    const found = name.indexOf(separator, start);
    const end = found < 0 ? name.length : found;
    const nameEnd = indexes === "brackets" ? indexesStart(name, start, end) : end;
    const steps = [part(start, nameEnd)];
    for (let at = nameEnd; at < end; at = steps[steps.length - 1].end) {
      const closing = name.indexOf("]", at);
      steps.push({ name: name.slice(at + 1, closing), end: closing + 1 });
    }
    // What is left over after an index would have no key to stand in.
    if (parts.length + steps.length + Number(found >= 0) > most) return [...parts, part(start, name.length)];
    for (const step of steps) parts.push(step);
    if (found < 0) return parts;
    start = found + separator.length;
  }
}
