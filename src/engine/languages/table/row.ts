import { quoted, quotedBody } from "../../lex/bodies";
import type { Bracket, Lexicon, TokenRule } from "../../lex/lexicon";
import { Fault } from "../../tree/faults";
import { Kind, TokenKind } from "../../tree/kinds";

/** What stands before a container's bracket. */
export interface Head {
  /** Matches all of the text before the bracket. */
  pattern: RegExp;
  bracket: Bracket;
}

/** A type that is written in a head, as in `[][]int{…}`. */
export interface HeadTypes {
  /** The type of the elements, or nothing if the type is no array's. A head is a type too. */
  elementOf(type: string): string | undefined;
  /** The head of a flattened literal. `parent` is the type of the containers that its elements were in. */
  withElements(head: string, element: string, count: number, parent: string): string;
  /** Matches a type that holds any element. */
  anything: RegExp;
  /** Matches a type that converts the numbers that it is given. */
  converting: RegExp;
  /** What inner braces that leave their type out need before them, once they stand elsewhere. */
  prefixFor?(type: string): string;
  /** How many elements a type has, if it is filled up to that. */
  lengthOf?(type: string): number | undefined;
}

/** A language that is read from a table, without a parser. An element is the balanced text between commas. */
export interface Row {
  /** Comments, strings, and all else in which a bracket or a comma is only text. */
  tokenRules: readonly TokenRule[];
  quotes: Lexicon["quotes"];
  nulls: readonly string[];
  /** The brackets that are an array by themselves. */
  brackets: string;
  heads?: readonly Head[];
  /** Matches, at the start of an element, one that has a key. Its container is no list. */
  keyed?: RegExp;
  /** An operator that, among an element's own tokens, gives it a key. */
  keyMark?: string;
  /** Matches, at the start of an element, one whose `keyMark` is something else. */
  unkeyed?: RegExp;
  /** An operator that makes an array a value and a count. */
  repeatMark?: string;
  /** Matches, at the start of an element that is one token, a list of a kind that never opens. */
  closedList?: RegExp;
  /** Commas may stand between angle brackets, or between the bars of a closure. */
  hasTypeArguments?: boolean;
  hasClosureBars?: boolean;
  types?: HeadTypes;
  /** Matches the end of the text before a literal whose type is inferred. Absent where no type is ever declared. */
  infersType?: RegExp;
  needsCommaAtLineEnd?: boolean;
  commentsNeedBlank?: boolean;
}

/** A token that one pattern matches from end to end. */
export function whole(first: string, opener: RegExp, is: TokenRule["is"] = Kind.Template): TokenRule {
  return { first, opener, is };
}

export function refused(first: string, opener: RegExp, fault: Fault = Fault.Unreadable): TokenRule {
  return { first, opener, is: TokenKind.Operator, fault };
}

/** A string that may span lines. */
export function multiLine(quote: string, code?: string): TokenRule {
  return quoted(quote, Kind.String, { closer: quote, hasEscapes: true, code });
}

/** A string that ends with whatever its opener's first group says. */
export function raw(first: string, opener: RegExp, closerOf: (mark: string) => string): TokenRule {
  return { first, opener, is: Kind.Template, body: ([, mark]) => quotedBody({ closer: closerOf(mark) }) };
}
