import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { Kind, TokenKind } from "../../tree";
import { JSON_LEXICON } from "../json/lexicon";

/** In a bare word, as in `O'Brien`, `http://a` or `text/*`, these open no string and no comment. */
const MARK_IN_WORD: TokenRule = {
  first: "'\"`/",
  opener: /(?<=[\p{L}\p{N}])(?:'|"|`)|(?<=\p{L}:)\/\/|(?<=[\p{L}*])\/(?=\*(?![\s*]))/uy,
  is: TokenKind.Operator,
};

/** A string in console output that is itself inside a string, so its quotes are escaped. */
const ESCAPED_STRING: TokenRule = { first: "\\", opener: /\\"(?:[^\\\r\n]|\\[^"])*\\"/y, is: Kind.Other };

/** A terminal's colour code, which stays with its element. Its bracket opens nothing. */
const COLOUR_CODE: TokenRule = { first: "\x1b", opener: /.\[[\d;]*m/y, is: TokenKind.Operator };

export const CONSOLE_OUTPUT_LEXICON: Lexicon = {
  ...JSON_LEXICON,
  // PostgreSQL prints `{{1,NULL}}`.
  words: { ...JSON_LEXICON.words, NULL: Kind.Null },
  bracesWithoutColons: Kind.Array,
  tokenRules: [MARK_IN_WORD, ESCAPED_STRING, COLOUR_CODE, ...JSON_LEXICON.tokenRules],
};
