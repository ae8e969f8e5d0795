import { quoted, whole } from "../../lex/bodies";
import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { Kind, TokenKind } from "../../tree";
import { numbersOf, type NumberForms } from "../number-forms";

/** In these languages a colon is an ordinary operator. In an interpolation, it may still begin a format specifier. */
const COLON: TokenRule = whole(":", /::?/y, TokenKind.Operator);

export const C_QUOTES: Lexicon["quotes"] = { '"': Kind.String, "'": Kind.Character };
export const NESTING_COMMENT: TokenRule = quoted("/*", "comment", { closer: "*/", nestsAt: "/*" });

export interface LexicalForms extends Pick<Lexicon, "nameMarks" | "linesEndStatements" | "codeStart"> {
  /** The brackets that are an array wherever they hold a value. */
  arrays: string;
  nulls: readonly string[];
  /** Whether those, `true` and `false` count in any letter case. */
  ignoresCase?: boolean;
  quotes?: Lexicon["quotes"];
  tokenRules: readonly TokenRule[];
  numbers: NumberForms;
  /** The keywords that a value may follow, separated by spaces. */
  keywords?: string;
}

function inEveryCase(word: string): string[] {
  return word === ""
    ? [""]
    : inEveryCase(word.slice(1)).flatMap((rest) => [word[0] + rest, word[0].toUpperCase() + rest]);
}

/** A lexicon in which an element is the balanced text between commas. */
export function plainLexicon({
  arrays,
  nulls,
  ignoresCase,
  quotes = {},
  tokenRules,
  numbers,
  keywords,
  ...rest
}: LexicalForms): Lexicon {
  const wordsFor = (kind: Kind, words: readonly string[]): [string, Kind][] =>
    (ignoresCase ? words.flatMap(inEveryCase) : words).map((word) => [word, kind]);
  return {
    containers: Object.fromEntries([...arrays].map((bracket) => [bracket, Kind.Array])),
    literalClosers: "]",
    quotes,
    tokenRules: [...tokenRules, COLON],
    words: Object.fromEntries([...wordsFor(Kind.Boolean, ["true", "false"]), ...wordsFor(Kind.Null, nulls)]),
    keywords: keywords?.split(" "),
    ...numbersOf(numbers),
    operator: /=>|->|\+\+|--|<<|&&|\|\||\?\?=?|\.\.\.?|[=!<>]==?|[-+*/%&|^]=/y,
    hasTypedLiterals: true,
    ...rest,
  };
}
