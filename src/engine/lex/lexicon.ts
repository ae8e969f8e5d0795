import type { Offset, Span } from "../support";
import type { AnyKind, Kind, SyntaxErrorKind } from "../tree";

export type Bracket = "[" | "(" | "{";

/** Why the scan of a body stopped. */
export const enum Stop {
  /** It is past the body's end. */
  End,
  /** It is at a brace that begins an interpolation. The scan resumes after that code. */
  Code,
  /** It is at a line break that the body may not cross. */
  LineEnd,
  /** The body never ends, or is not what it seemed. */
  Failed,
}

/** The text being tokenized, as a body sees it. */
export interface Scan {
  /** The source, up to where reading ends. */
  readonly text: string;
  /** Where a body begins to scan, and where it leaves off. */
  position: Offset;
  /** Notes text whose lines must not be re-indented. */
  noteVerbatim(start: Offset, end: Offset): void;
  /** Skips the lines after this one, up to the first match of a pattern, as for a heredoc. */
  skipLinesUpTo(end: RegExp): void;
  /** Whether this text comes anywhere later. */
  comesLater(text: string): boolean;
}

/** Scans what follows a token's opener. It is called again after each piece of code in it. */
export type Body = (scan: Scan) => Stop;

/** A comment, a string, or anything else in which brackets and commas are only text. */
export interface TokenRule {
  /** Each character that it can begin with. */
  first: string;
  /** A pattern must be sticky. */
  opener: string | RegExp;
  /** Absent if the opener is all of it. */
  body?: (opening: readonly string[]) => Body;
  is: AnyKind | "comment" | "space" | "comma";
  /** Its kind if it has code in it. */
  withCode?: Kind;
  /** A colon in its interpolation begins a format specifier, which is text again. */
  hasFormats?: boolean;
  /** It stands only where a value can begin. If it fails there, its first character was an operator. */
  isGuess?: boolean;
  /** Its lines may be re-indented. */
  isMarkup?: boolean;
  /** A literal that contains it has this syntax error. */
  errorKind?: SyntaxErrorKind;
}

/** How a language spells its tokens. This is all that the tokenizer knows of it. */
export interface Lexicon {
  /** The brackets that can hold plain data, each with the kind of container that it then is. */
  containers: Readonly<Partial<Record<Bracket, Kind>>>;
  /** What braces are if no colon follows their first element. */
  bracesWithoutColons?: Kind;
  /**
   * The closing brackets that only literals use. A mismatch among them is a real error, and not just half-typed code.
   */
  literalClosers: string;
  /** The quotes of strings that have backslash escapes and end on their line. */
  quotes: Readonly<Record<string, Kind>>;
  /** They are tried in order, before anything else. */
  tokenRules: readonly TokenRule[];
  /** Words that are values. */
  words: Readonly<Record<string, Kind>>;
  /** Words that are not operands. */
  keywords?: readonly string[];
  /** Words that are keywords after an operand, and names elsewhere. */
  infixKeywords?: readonly string[];
  /** Keywords whose parentheses are followed by a statement. */
  headerKeywords?: readonly string[];
  /** What a name may hold, beside letters, digits and `_`. */
  nameMarks?: string;
  /** Matches a number, with its sign, at its `lastIndex`. */
  number: RegExp;
  numberKind(text: string): Kind;
  /** Matches an operator of several characters at its `lastIndex`. */
  operator?: RegExp;
  /** Operators such as `++` that may follow an operand, and leave it an operand. */
  postfixes?: readonly string[];
  hasBareKeys?: boolean;
  /** Whether brackets are a literal at all depends on the types around them. */
  hasTypedLiterals?: boolean;
  /** Outside brackets, a line break ends a statement. */
  linesEndStatements?: boolean;
  /** A value that is cut off at the end of a line does not swallow the next line, as in JSON Lines. */
  hasValuePerLine?: boolean;
  /** Where the code begins, if a text may begin with something else. */
  codeStart?(source: string, span: Span): Offset;
  /** Its texts are values and never statements, so plain tokens are their own outline, and the fast paths apply. */
  isData?: boolean;
  /** If the text outside brackets may be prose: matches, at its `lastIndex`, a mark that means nothing there. */
  proseMark?: RegExp;
}
