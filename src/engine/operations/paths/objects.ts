import type { TargetRule } from "../../locate/target-rule";
import { FlattenError, type KeptReason, type Report, type Rules } from "../../model";
import type { DocumentStyle } from "../../print/document-style";
import { firstQuote } from "../../print/quotes";
import type { StepBudget } from "../../support";
import { keyName, Kind, NO_NODE, type Outline } from "../../tree";

/** Whether a node is a list of members in braces, and not a call that makes a map. */
export function isBraces(outline: Outline, node: number): boolean {
  return outline.kind(node) === Kind.Object && outline.source[outline.coreOf(node).start] === "{";
}

function isPlainKey(outline: Outline, key: number): boolean {
  if (outline.kind(key) !== Kind.String) return outline.kind(key) === Kind.BareKey;
  if (outline.spelling.bareKeyName) return true;
  const text = outline.source.slice(outline.starts[key], outline.ends[key]);
  return /^(?:"[^"]*"|'[^']*')$/.test(text.replace(/\\[^]/g, "")) && keyName(outline, key) !== undefined;
}

/** Why an object's text does not show all its keys, if it does not. */
export function whyKeysAreUnknown(outline: Outline, object: number): KeptReason | undefined {
  const keptBecause = outline.detailsOf(object)?.keptBecause;
  if (keptBecause) return keptBecause;
  for (const key of outline.keysOf(object)) {
    if (!isPlainKey(outline, key)) return "oddKey";
  }
  return undefined;
}

/** A cursor means its object, and climbs through objects until it meets anything else. */
export function objectTargets({ collections }: Rules): TargetRule {
  return {
    noun: "object",
    collections,
    addsMarks: true,
    accepts: (kind) => kind === Kind.Object,
    climb(outline, node): number {
      for (let parent = outline.parentOf(node); parent !== NO_NODE; parent = outline.parentOf(node)) {
        if (!isBraces(outline, parent) || outline.detailsOf(parent)?.keptBecause) break;
        node = parent;
      }
      return node;
    },
  };
}

/** How an object writes what stands between its keys and values. */
export interface Punctuation {
  colon: string;
  comma: string;
  quote: string;
}

/** So many nodes are enough to see a habit in. */
const SAMPLE_SIZE = 1000;

export function punctuationOf(outline: Outline, object: number): Punctuation {
  const { source, starts, ends } = outline;
  const contents = outline.contentsOf(object);
  const firstGap = (pattern: RegExp): string | undefined => {
    for (let node = contents.first; node < Math.min(contents.after, object + SAMPLE_SIZE); node++) {
      const next = outline.skip(node);
      const gap = next < contents.after ? source.slice(ends[node], starts[next]) : "";
      if (pattern.test(gap)) return gap;
    }
    return undefined;
  };
  const colon = firstGap(/^ ?: ?$/) ?? ": ";
  const comma = firstGap(/^ ?, ?$/) ?? (colon === ":" ? "," : ", ");
  return { colon, comma, quote: firstQuote(outline, contents) };
}

/** One object that is being rewritten. */
export interface ObjectRewrite {
  outline: Outline;
  node: number;
  rules: Rules;
  style: DocumentStyle;
  report: Report;
  budget: StepBudget;
}

export function keyError({ outline }: ObjectRewrite, node: number, message: string): FlattenError {
  return new FlattenError("key", message, { source: outline.source, offset: outline.starts[node] });
}

export function setsPrototypeMessage(key: string): string {
  return `The key ${key} would set the prototype of its object, and make no member.`;
}

/** Whether some keys are exactly 0 to n - 1. */
export function areIndexes(keys: { size: number; has(key: string): boolean }): boolean {
  for (let index = 0; index < keys.size; index++) if (!keys.has(String(index))) return false;
  return keys.size > 0;
}

/** The new inside of an object. If its keys are the same, only its layout is new. */
export interface Rewritten {
  text: string;
  changesKeys: boolean;
}
