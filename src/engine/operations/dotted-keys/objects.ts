import { valuesOf } from "../../jsonpath/members";
import { isBraces, listsItsEntries } from "../../locate/objects";
import { Failure, showValue, type Fix, type KeptReason, type Report, type Rules, type Words } from "../../model";
import type { KnownLanguage } from "../../parse/language";
import type { KeyWriter } from "../../parse/object-syntax";
import { firstQuote } from "../../print/document-style";
import type { Entries, Punctuation } from "../../print/printer-interfaces";
import { LineIndex, type Edit } from "../../support";
import { keyName, Kind, NO_NODE, type NodeId, type Outline, type Run } from "../../tree";
import { setsPrototype } from "../flatten/members";
import type { ResultCheck } from "../result-check";
import type { KeyLosses } from "./key-losses";
import { readsAsDotted, type KeyRules } from "./syntax";

function isPlainKey(outline: Outline, key: NodeId): boolean {
  if (outline.kind(key) !== Kind.String) return outline.kind(key) === Kind.BareKey;
  if (outline.spelling.bareKeyName) return true;
  const text = outline.source.slice(outline.starts[key], outline.ends[key]);
  return /^(?:"[^"]*"|'[^']*')$/.test(text.replace(/\\[^]/g, "")) && keyName(outline, key) !== undefined;
}

/** Why an object's text does not show all its keys, if it does not. */
export function whyKeysAreUnknown(outline: Outline, object: NodeId): KeptReason | undefined {
  const keptBecause = outline.whyKept(object);
  if (keptBecause || outline.spelling.hasScalarKeys) return keptBecause;
  for (const key of outline.keysOf(object)) {
    if (!isPlainKey(outline, key)) return "unsupportedKey";
  }
  return undefined;
}

/** Why a container's contents get no dotted keys, if they do not. `key` is the container's own key. */
export function whyNoDottedKeys(outline: Outline, value: NodeId, key: NodeId): KeptReason | undefined {
  const { prototypeKey } = outline.spelling;
  if (prototypeKey && key !== NO_NODE && keyName(outline, key) === prototypeKey) return "isPrototype";
  if (isBraces(outline, value)) {
    const reason = whyKeysAreUnknown(outline, value);
    if (reason || !prototypeKey) return reason;
    return setsPrototype(outline, value, outline.childrenOf(value)) ? "setsPrototype" : undefined;
  }
  if (!outline.isList(value) || !listsItsEntries(outline, value)) return "notObjectOrArray";
  const reason = outline.whyKept(value);
  if (reason) return reason;
  const hasNoIndex = (child: NodeId): boolean => outline.kind(child) === Kind.Hole || outline.isSpread(child);
  return outline.base && outline.childrenOf(value).some(hasNoIndex) ? "hasSpreadOrHole" : undefined;
}

/** Whether an object, or a run of its properties, has a dotted key of its own. */
export function hasDottedKeys(
  outline: Outline,
  object: NodeId,
  rules: KeyRules,
  { first, after }: Run = outline.contentsOf(object),
): boolean {
  for (const value of valuesOf(outline, object)) {
    const key = value - 1;
    if (key >= first && key < after && isSplittable(outline, key) && readsAsDotted(keyName(outline, key) ?? "", rules))
      return true;
  }
  return false;
}

/** A key such as `1.5` is a number, and not a dotted key. */
export function isSplittable(outline: Outline, key: NodeId): boolean {
  return (
    outline.kind(key) === Kind.String || (outline.kind(key) === Kind.BareKey && !/^[\d.]/.test(outline.coreText(key)))
  );
}

export function hasNumberedKeys(outline: Outline, object: NodeId): boolean {
  if (!/^\d+$/.test(keyName(outline, object + 1) ?? "")) return false;
  return areIndexes(new Set(Array.from(outline.keysOf(object), (key) => keyName(outline, key))));
}

/** At most this many nodes are sampled to find the usual punctuation. */
const SAMPLE_SIZE = 1000;

export function punctuationOf({ outline, node: object, language }: ObjectRewrite): Punctuation {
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
  const syntax = language.objects ?? {};
  const { usual, pattern } = syntax.colon ?? { usual: ": ", pattern: /^ ?: ?$/ };
  const colon = (pattern && firstGap(pattern)) ?? usual;
  return {
    colonAfter: (key) => syntax.colonAfter?.(key, colon) ?? colon,
    brackets: syntax.bracketsLike?.(outline, object) ?? { object: ["{", "}"], array: ["[", "]"] },
    keepsHeadings: syntax.keepsHeadings === true,
    comma: firstGap(/^ ?, ?$/) ?? (colon === ":" ? "," : ", "),
    quote: firstQuote(outline, contents),
  };
}

/** One object that is being rewritten. */
export interface ObjectRewrite extends Entries {
  language: KnownLanguage;
  /** The keys of the properties outside the run, and those that earlier runs were given. */
  otherKeys: Set<string>;
  rules: Rules;
  report: Report;
  check: ResultCheck;
  losses: KeyLosses;
}

export function keyWriterOf({ language, outline, node }: ObjectRewrite): KeyWriter | undefined {
  return language.objects?.keyWriter?.(outline, node);
}

export function keyError({ outline }: ObjectRewrite, node: NodeId, words: Words, fixes?: Fix[]): Failure {
  return new Failure("key", words, outline.at(node), fixes);
}

/** Two values would get one key. Both places are named, and all of the key, since its end may be where they meet. */
export function collisionError(object: ObjectRewrite, name: string, nodes: readonly NodeId[], fixes?: Fix[]): Failure {
  const { outline } = object;
  const lines = new LineIndex(outline.source);
  const spans = nodes.map((node) => outline.spanOf(node));
  const [one, other] = spans.map(({ start }) => lines.placeOf(start).line).sort((first, second) => first - second);
  const where = one === other ? `on line ${one}` : `on lines ${one} and ${other}`;
  const error = keyError(object, nodes[0], `Two values, ${where}, would get the key ${JSON.stringify(name)}.`, fixes);
  return Object.assign(error, { places: { count: spans.length, spans } });
}

export function setsPrototypeMessage(key: string): string {
  return `The key ${key} would set the prototype of its object, and not create a property.`;
}

/** Whether some keys are exactly 0 to n - 1. */
export function areIndexes(keys: { size: number; has(key: string): boolean }): boolean {
  for (let index = 0; index < keys.size; index++) if (!keys.has(String(index))) return false;
  return keys.size > 0;
}

/** The new text of some properties. If their keys are the same, only their layout is new. */
export interface Rewritten extends Edit {
  changesKeys: boolean;
}

/** Notes a key that selected properties are given. */
export function claimKey(object: ObjectRewrite, name: string, place: NodeId): void {
  if (object.otherKeys.has(name))
    throw keyError(
      object,
      place,
      `The key ${showValue(name)} would collide with a property outside the selection. Select both.`,
    );
  object.otherKeys.add(name);
}

/** The keys on the way down to a value, from an object or else from the top, the outermost first. */
export function keysAbove(outline: Outline, value: NodeId, object: NodeId = NO_NODE): NodeId[] {
  const keys: NodeId[] = [];
  for (let node = value; node !== object; node = outline.parentOf(node))
    if (outline.isObject(outline.parentOf(node))) keys.push(node - 1);
  return keys.reverse();
}
