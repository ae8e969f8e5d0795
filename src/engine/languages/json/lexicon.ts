import { BLOCK_COMMENT, LINE_COMMENT, quotedBody } from "../../lex/bodies";
import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { Kind } from "../../tree";
import { TEMPLATE, TYPESCRIPT_LEXICON } from "../javascript/lexicon";
import { PYTHON_LEXICON } from "../python/lexicon";

/** Python's `u'a'` and `b'a'`. */
const PREFIXED_STRING: TokenRule = {
  first: "bu",
  opener: /[bu](["'])(?=.*?\1)/y,
  body: ([, closer]) => quotedBody({ closer, hasEscapes: true, isOneLine: true }),
  is: Kind.Other,
};

/** Outside brackets, an apostrophe or a parenthesis is more often prose than the start of a string or a tuple. */
const PROSE_MARK = /[^\w"[\]{},/(-]|\/(?![/*])|(?<=\w)\(|\((?!\s*(?:-?\.?\d|[bu]?["']|[[(]|None|True|False))/y;

/**
 * JSON, plus JavaScript's values and Python's tuples and constants. A slash is read as part of a path, not as a regex.
 */
export const JSON_LEXICON: Lexicon = {
  ...TYPESCRIPT_LEXICON,
  containers: { ...TYPESCRIPT_LEXICON.containers, "(": Kind.Tuple },
  literalClosers: "]}",
  tokenRules: [LINE_COMMENT, BLOCK_COMMENT, TEMPLATE, PREFIXED_STRING],
  words: { ...TYPESCRIPT_LEXICON.words, ...PYTHON_LEXICON.words, nan: Kind.Decimal, inf: Kind.Decimal },
  isData: true,
  proseMark: PROSE_MARK,
  linesEndStatements: true,
};
