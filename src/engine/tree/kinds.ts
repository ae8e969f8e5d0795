import type { AllBelow, Assert } from "../support";

/** What a value is. */
export const enum Kind {
  Integer,
  /** Any other number. */
  Decimal,
  Boolean,
  Null,
  /** A Java `char`. */
  Character,
  String,
  Bytes,
  /** A string with code in it: a template or an f-string. */
  Template,
  /** A value that is plainly none of the others, such as a function. */
  Other,
  /** An expression whose type the text does not show. */
  Unknown,
  /** A hole, which vanishes. */
  Hole,
  /** A hole that the language reads as `undefined`. */
  FilledHole,
  /** An object's key that has no quotes. */
  BareKey,
  /** The brackets around one key and value of a map. */
  Pair,
  /** One key and value in an object that also has other things, such as a method. Only a JSONPath needs it. */
  Property,
  /** Its children are key, value, key, value, or else pairs or properties. */
  Object,
  Array,
  Tuple,
  Set,
  TypedArray,
  /** One of the user's own containers. */
  Collection,
}

/** What a token is, if it is not a value by itself. The tokens of plain data have a `Kind`. */
export const enum TokenKind {
  Keyword = 27,
  /** Any mark but a bracket, a comma or a colon. */
  Operator,
  /** A dot and a name, after something other than a name. */
  Member,
  /** Brackets that never hold plain data. */
  Group,
}

export type AnyKind = Kind | TokenKind;

export type KindsStayApart = Assert<AllBelow<Kind, 27>>;
export type KindsFitInASet = Assert<AllBelow<TokenKind, 31>>;

/** A set of kinds, with a bit for each. */
function setOf(...kinds: AnyKind[]): number {
  return kinds.reduce((bits, kind) => bits | (1 << kind), 0);
}

/** The members of such a set. */
export function kindsIn(bits: number): Kind[] {
  return Array.from({ length: Kind.Collection + 1 }, (_unset, kind): Kind => kind).filter((kind) => bits & (1 << kind));
}

const NUMBERS = setOf(Kind.Integer, Kind.Decimal);
const UNQUOTED = NUMBERS | setOf(Kind.Boolean, Kind.Null);
const PRIMITIVES = UNQUOTED | setOf(Kind.Character, Kind.String, Kind.Bytes);
const TEXTS = setOf(Kind.String, Kind.Bytes, Kind.Template);
const LISTS = setOf(Kind.Array, Kind.Tuple, Kind.Set, Kind.TypedArray, Kind.Collection);
const CONTAINERS = LISTS | setOf(Kind.Object);
const HOLDERS = CONTAINERS | setOf(Kind.Pair, Kind.Property);
const GROUPS = HOLDERS | setOf(TokenKind.Group);

export function isNumber(kind: AnyKind): boolean {
  return (NUMBERS & (1 << kind)) !== 0;
}

/** A number, a boolean or a null. */
export function isUnquoted(kind: AnyKind): boolean {
  return (UNQUOTED & (1 << kind)) !== 0;
}

/** A value that equals another whenever it is spelled alike. */
export function isPrimitive(kind: AnyKind): boolean {
  return (PRIMITIVES & (1 << kind)) !== 0;
}

/** A value that is plainly no container. */
export function isScalar(kind: AnyKind): boolean {
  return ((PRIMITIVES | TEXTS) & (1 << kind)) !== 0;
}

export function isText(kind: AnyKind): boolean {
  return (TEXTS & (1 << kind)) !== 0;
}

/** A container whose elements have no keys. Only these are flattened. */
export function isList(kind: AnyKind): boolean {
  return (LISTS & (1 << kind)) !== 0;
}

export function isContainer(kind: AnyKind): boolean {
  return (CONTAINERS & (1 << kind)) !== 0;
}

/** A container, a pair in a map, or a property. Its children are data. */
export function holdsElements(kind: AnyKind): boolean {
  return (HOLDERS & (1 << kind)) !== 0;
}

/** A token that is a pair of brackets. */
export function isGroup(kind: AnyKind): boolean {
  return (GROUPS & (1 << kind)) !== 0;
}

const TYPE_NAMES: Readonly<Record<Kind, string>> = {
  [Kind.Integer]: "integer",
  [Kind.Decimal]: "number",
  [Kind.Boolean]: "boolean",
  [Kind.Null]: "null",
  [Kind.Character]: "character",
  [Kind.String]: "string",
  [Kind.Bytes]: "bytes literal",
  [Kind.Template]: "string",
  [Kind.Other]: "other value",
  [Kind.Unknown]: "expression",
  [Kind.Hole]: "hole",
  [Kind.FilledHole]: "hole",
  [Kind.BareKey]: "key",
  [Kind.Pair]: "pair",
  [Kind.Property]: "property",
  [Kind.Object]: "object",
  [Kind.Array]: "array",
  [Kind.Tuple]: "tuple",
  [Kind.Set]: "set",
  [Kind.TypedArray]: "typed array",
  [Kind.Collection]: "collection",
};

export function typeName(kind: Kind): string {
  return TYPE_NAMES[kind];
}
