import { angleEndPast } from "../../lex/angles";
import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { called } from "../../parse/containers";
import type { Language } from "../../parse/language";
import { Kind, NO_NODE, TokenKind } from "../../tree";
import { json } from "../json";
import { JSON_LEXICON } from "../json/lexicon";
import { keepValid } from "../python/flattening";
import { describePrinted, isBracedArray, printedMap, twoValues } from "./describe";
import { isNoArray } from "./no-array";
import { describeNumPyPrint, isNumPyPrint, withCommas } from "./numpy";
import { reviewConsoleOutput } from "./review";
import { searchRows } from "./rows";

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

const CONSOLE_OUTPUT_LEXICON: Lexicon = {
  ...JSON_LEXICON,
  // PostgreSQL prints `{{1,NULL}}`.
  words: { ...JSON_LEXICON.words, NULL: Kind.Null },
  bracesWithoutColons: Kind.Array,
  tokenRules: [MARK_IN_WORD, ESCAPED_STRING, COLOUR_CODE, ...JSON_LEXICON.tokenRules],
};

/** Console output. It accepts all JSON, and reads it as JSON does. */
export const consoleOutput: Language = {
  ...json,
  name: "plain text",
  grammar: {
    ...json.grammar,
    lexicon: CONSOLE_OUTPUT_LEXICON,
    containers: [
      { bracket: "[", kind: Kind.Array, when: isNumPyPrint, describe: describeNumPyPrint },
      { bracket: "{", kind: Kind.Array, when: isBracedArray },
      { bracket: "{", kind: Kind.Object, describe: printedMap },
      { head: called("list"), bracket: "(", kind: Kind.Array, takes: "literal" },
      ...json.grammar.containers,
    ],
    review: reviewConsoleOutput,
    containerStart(group, context) {
      const { tokens } = context;
      if (isNoArray(group, tokens)) return NO_NODE;
      const isAfterBlank = tokens.opener(group) === "[" && /\s/.test(tokens.source[tokens.starts[group] - 1]);
      return isAfterBlank ? group : json.grammar.containerStart?.(group, context);
    },
    describe: describePrinted,
    searchText: searchRows,
    // Python prints an object between angle brackets.
    tokenPastComma: (item, { tokens }) =>
      tokens.is(item.first, "<") ? angleEndPast(item, tokens, () => true) : NO_NODE,
    check: twoValues,
  },
  // NumPy's rows have no commas.
  data: { topLevel: "amongText", respell: withCommas },
  flattening: {
    *fixUp(request) {
      const { outline, node } = request;
      if (outline.detailsOf(node)?.lacksCommas || outline.detailsOf(node)?.isBare)
        return { respell: (row) => withCommas(outline, row) };
      return outline.kind(node) === Kind.Tuple ? yield* keepValid(request) : {};
    },
  },
};
