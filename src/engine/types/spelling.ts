import type { Tokens } from "../lex/tokens";
import type { Offset } from "../support";
import type { Kind, NodeId, Outline, TokenId, WrittenType } from "../tree";

/** The type that is declared for a value. */
export interface Declaration {
  type: WrittenType;
  /** The token of the name or the pattern that is declared. A cast has none. */
  name?: TokenId;
  /** It is the type of other variables too. */
  isShared?: boolean;
}

/** A value's first and last token, with the parentheses and casts around it. */
export interface Value {
  first: TokenId;
  last: TokenId;
  casts: WrittenType[];
}

/** For each kind of literal, the names of its own type. */
export type LiteralTypes = Readonly<Partial<Record<Kind, RegExp>>>;

/** How a language writes types. Each pattern matches a whole name. */
export interface TypeSpelling {
  /** They are written only in comments, so the code itself has none. */
  isInComments?: boolean;
  /** Types that any value has. */
  anything: RegExp;
  /** Types that are plainly no container. Only a union needs them told from aliases. */
  scalars?: RegExp;
  /** Containers that do not say what they hold. */
  bare?: RegExp;
  /** Containers whose one argument is the type of their elements. */
  lists?: RegExp;
  /** Those of them that drop duplicates. */
  sets?: RegExp;
  /** Those whose second argument is their length. */
  sizedLists?: RegExp;
  /** Bare braces make any of the lists, as they make an array. */
  bracesMakeLists?: boolean;
  /** Containers with an argument for each element. Without these, a tuple is `[A, B]`. */
  tuples?: RegExp;
  /** Containers with keys, whose last argument is the type of their values. */
  maps?: RegExp;
  /** Names that leave their first argument what it is. */
  wrappers?: RegExp;
  /** Names whose arguments are a union. */
  unions?: RegExp;
  /** What a name's arguments open with. */
  argumentBracket: "<" | "[";
  /** In `T[]` the last brackets are the outermost, and in `T[,]` the first. `[T]` may have a length, as in `[T; 2]`. */
  arrays?: "T[]" | "[]T" | "T[,]" | "[T]";
  /** Whether `A | B` is a type. Languages that have those have tuples too. */
  hasUnions?: boolean;
  /** Matches, at its `lastIndex`, words that leave the type after them what it is. */
  prefix?: RegExp;
  /** Matches, at its `lastIndex`, a word or a mark at the start of a type that says nothing of its shape. */
  qualifier?: RegExp;
  /** The same for its last token. */
  suffix?: RegExp;
  /** The type that the pieces of a split string have, where that needs checking. */
  string?: RegExp;
  /** Element types that convert the numbers that they are given. */
  converting?: RegExp;
  /** An array with a size has zeros for the elements that it is not given. */
  fillsWithZeros?: boolean;
  /** The class of each primitive type, where a type argument must be one. */
  boxes?: ReadonlyMap<string, string>;
  /**
   * The fallback element type, such as `Object`, if no other covers all elements. Without one, the edit gets a warning.
   */
  fallback?: string;
  /**
   * Matches the element types that do not convert a literal, or gives nothing if none does. In a language without
   * this, only integer literals are ever converted.
   */
  typesOfLiteral?(kind: Kind, text: string): RegExp | undefined;
  /** Matches an element that has no type by itself, as Swift's `.red`. */
  needsContext?: RegExp;
  /** The element type that a name implies. */
  impliedElement?(name: string): string | undefined;
  /** An element type, as it must be written in a created value or in an array. */
  concrete?(text: string): string;
  /** What bare braces of this type need before them, once nothing around them gives it. */
  headFor?(type: WrittenType, text: string): string | undefined;
  /** Where a literal with no type argument would have it, as an offset. Its rows' type then moves there. */
  typeArgumentPlace?(outline: Outline, node: NodeId): Offset;
  /** The casts on the value from `first` through `last`, and the tokens that it has with them. */
  castsOn?(first: TokenId, last: TokenId, tokens: Tokens): Value;
  /** Whether a token after a value is not part of it, though it is not a semicolon and begins no plain statement. */
  followsValue?(next: TokenId, tokens: Tokens): boolean;
  /** What is declared for a value, given the token before it and its last. */
  declarationOf?(sign: TokenId, last: TokenId, tokens: Tokens): Declaration | undefined;
}
