/** What a stretch of text is. The order matters: the tests below compare ranges. */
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
  // The next four are kinds of token alone, and never of an element.
  Keyword,
  /** Any mark but a bracket, a comma or a colon. */
  Operator,
  /** A dot and a name, after something other than a name. */
  Member,
  /** Brackets that never hold plain data. */
  Group,
  /** The brackets around one key and value of a map. */
  Pair,
  /** Its children are key, value, key, value, or else pairs. */
  Object,
  Array,
  Tuple,
  Set,
  TypedArray,
  /** One of the user's own containers. */
  Collection,
}

/** A value that equals another whenever it is spelled alike. */
export function isPrimitive(kind: Kind): boolean {
  return kind <= Kind.Bytes;
}

export function isContainer(kind: Kind): boolean {
  return kind >= Kind.Object;
}

/** A container that can be a target. */
export function isList(kind: Kind): boolean {
  return kind >= Kind.Array;
}

export function isText(kind: Kind): boolean {
  return kind >= Kind.String && kind <= Kind.Template;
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
  [Kind.Keyword]: "keyword",
  [Kind.Operator]: "operator",
  [Kind.Member]: "member",
  [Kind.Group]: "group",
  [Kind.Pair]: "pair",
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
