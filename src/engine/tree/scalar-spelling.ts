import type { Kind } from "./kinds";

/** A stretch of a string's body, and what it stands for. */
export interface StringUnit {
  spelling: string;
  value: string;
  /** The value is a placeholder, because the text does not give the real one. */
  isStandIn?: boolean;
}

/** One quoted part of a string. */
export interface StringPart {
  body: string;
  /** Matches, at its `lastIndex`, whatever does not stand for itself. */
  escape: RegExp;
  unescape(spelling: string): StringUnit;
  /** A valid string literal for some neighbouring units of this part. */
  quote(spelling: string): string;
}

/** What the primitives of a language stand for. */
export interface ScalarSpelling {
  /** The parts of a string or bytes literal. */
  stringParts(text: string): StringPart[];
  /** A fast path to a string's value, for strings that have one. */
  plainStringValue?(text: string): string | undefined;
  /** What any string stands for, where quotes and backslashes do not tell. */
  stringOf?(text: string): string | undefined;
  /** A number may be a key too, and is named by its text. The reader marks each object that has a key with no name. */
  hasScalarKeys?: boolean;
  /** Matches the start of a container that lists its entries, unlike a call that makes one. `[` or `{` if absent. */
  literalStart?: RegExp;
  /** What a key without quotes is as an element, if not a string. */
  symbolOf?(key: string): string;
  /** The key that sets an object's prototype, and makes no property. */
  prototypeKey?: string;
  /** The key whose value gives its properties to the object around it. */
  mergeKey?: string;
  /** Equal for two primitives, other than strings, exactly when a set holds them as one. */
  identity(kind: Kind, text: string): string;
  /** If common readers disagree about a primitive: what the others make of it. Duplicates must agree in this too. */
  otherReading?(kind: Kind, text: string): string | undefined;
  /** `1` and `1.0` are one, and `identity` gives a number as JavaScript prints it. */
  comparesNumbersByValue?: boolean;
  /** Two containers with equal elements are equal. */
  comparesContents?: boolean;
  /** The name that a key without quotes stands for. */
  bareKeyName?(text: string): string;
  /** Whether a JSON value means the same here. For a container, whether its brackets do. */
  readsAsJson(kind: Kind, text: string): boolean;
}
