import { quoted, whole } from "../../lex/bodies";
import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { Kind, TokenKind } from "../../tree";
import { numbersOf, type NumberForms } from "../number-forms";

/** In these languages a colon is only a mark in an element. In a string's code, it may still begin a format. */
const COLON: TokenRule = whole(":", /::?/y, TokenKind.Operator);

export const C_QUOTES: Lexicon["quotes"] = { '"': Kind.String, "'": Kind.Character };
export const NESTING_COMMENT: TokenRule = quoted("/*", "comment", { closer: "*/", nestsAt: "/*" });

export interface LexicalForms extends Pick<Lexicon, "nameMarks" | "linesEndStatements" | "codeStart"> {
  /** The brackets that are an array wherever they hold a value. */
  arrays: string;
  nulls: readonly string[];
  quotes?: Lexicon["quotes"];
  tokenRules: readonly TokenRule[];
  numbers: NumberForms;
  /** The words that a value may follow, parted by blanks. */
  keywords?: string;
}

/** A lexicon in which an element is the balanced text between commas. */
export function plainLexicon({
  arrays,
  nulls,
  quotes = {},
  tokenRules,
  numbers,
  keywords,
  ...rest
}: LexicalForms): Lexicon {
  return {
    containers: Object.fromEntries([...arrays].map((bracket) => [bracket, Kind.Array])),
    literalClosers: "]",
    quotes,
    tokenRules: [...tokenRules, COLON],
    words: { true: Kind.Boolean, false: Kind.Boolean, ...Object.fromEntries(nulls.map((word) => [word, Kind.Null])) },
    keywords: keywords?.split(" "),
    ...numbersOf(numbers),
    operator: /=>|->|<<|&&|\|\||\?\?=?|\.\.\.?|[=!<>]==?|[-+*/%&|^]=/y,
    hasTypedLiterals: true,
    ...rest,
  };
}
