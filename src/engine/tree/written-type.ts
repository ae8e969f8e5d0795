import type { Span } from "../support";

/** What a written type says about a value. */
export const enum TypeForm {
  /** Any value, with elements of any type. */
  Anything,
  /** A container that does not say what it holds. */
  Bare,
  /** Plainly no container. */
  Scalar,
  /** A name, or anything else that only a compiler could read. */
  Alias,
  /** Its only member is the type of its elements. */
  List,
  /** Each member is the type of one element. */
  Tuple,
  /** A value has the type of one of its members. */
  Union,
  /** Parentheses, a prefix such as `readonly`, or a name such as `Optional`. A value has the type of a member. */
  Wrapper,
}

/** The brackets of an array type that stand apart from its base, the outermost first, as in `int a[][]`. */
export interface Dimensions extends Span {
  base: WrittenType;
  /** The brackets of this type alone, without those of the arrays around it. */
  own: string;
  /** It is a row of a rectangular array, and shares that array's brackets. */
  isRow: boolean;
}

/** A type as it is written in the source, in any language. */
export interface WrittenType extends Span {
  form: TypeForm;
  members: readonly WrittenType[];
  /** Its text, if no one stretch of the source spells it, as with the `number` in `Int32Array`. */
  text?: string;
  isParenthesized?: boolean;
  /** It needs parentheses before a `[]`, or in a union. */
  isLoose?: boolean;
  /** It is written with brackets, or is a list that bare braces can make. */
  isArray?: boolean;
  /** It is spread over a call's parameters, which a primitive array would not be. */
  isVarargs?: boolean;
  /** It drops duplicates. */
  isSet?: boolean;
  /** Where an array's length is written. */
  size?: Span;
  dimensions?: Dimensions;
}

export function typeText(type: WrittenType, source: string): string {
  return type.text ?? source.slice(type.start, type.end);
}

/** The type of an array's elements. */
export function arrayElement(type: WrittenType | undefined): WrittenType | undefined {
  return type?.isArray ? type.members[0] : undefined;
}
