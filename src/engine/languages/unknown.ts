import { invalid } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { SyntaxErrorKind } from "../tree";
import { javaScriptGrammar, LIKE_JAVASCRIPT } from "./javascript";
import { JSX_LEXICON } from "./javascript/lexicon";

/** JavaScript would take these for names or operators. Elsewhere they begin a comment or a generator. */
const FOREIGN_MARKS: readonly TokenRule[] = [
  invalid("#", /#/y, SyntaxErrorKind.Unexpected),
  invalid("-", /--(?=.*[\r\n])/y, SyntaxErrorKind.Unexpected),
  invalid("%", /%(?=[^,\]\r\n]*[\r\n])/y, SyntaxErrorKind.Unexpected),
  invalid("<", /<-(?=\s)/y, SyntaxErrorKind.Unexpected),
];

/** Reads an exact selection in a language that has no description, as far as it is plain JavaScript. */
export const unknownLanguage: Language = {
  ...LIKE_JAVASCRIPT,
  name: "JavaScript",
  grammar: {
    ...javaScriptGrammar([["decorators"]]),
    lexicon: { ...JSX_LEXICON, tokenRules: [...FOREIGN_MARKS, ...JSX_LEXICON.tokenRules] },
  },
};
