import { BLOCK_COMMENT, invalid, raw, whole } from "../../lex/bodies";
import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { SyntaxErrorKind } from "../../tree";
import { C_QUOTES, plainLexicon, type LexicalForms } from "../common/plain-lexicon";
import { FRACTION, HEX_FRACTION, IN_ANY_BASE, type NumberForms } from "../number-forms";

export const PREPROCESSOR: TokenRule = invalid("#", /#(?:\\\r?\n|[^\r\n])*/y, SyntaxErrorKind.Preprocessor);

// A backslash carries a line comment on to the next line.
const TOKEN_RULES: readonly TokenRule[] = [
  whole("/", /\/\/(?:\\\r?\n|[^\r\n])*/y, "comment"),
  BLOCK_COMMENT,
  PREPROCESSOR,
  whole("\\", /\\\r?\n/y, "space"),
];

const RAW_STRING: TokenRule = raw("RLuU", /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, (mark) => `)${mark}"`);

const NUMBERS: NumberForms = {
  integer: `${IN_ANY_BASE}(?:[uUlLzZ]{1,3}|[uU]?(?:wb|WB|i64))?`,
  decimal: String.raw`(?:${FRACTION}|${HEX_FRACTION})(?:[lLqQi]|[fF](?:\d+x?)?|[dD][fdlFDL]|bf16)?`,
  separator: "'",
};

const FORMS: LexicalForms = {
  arrays: "",
  nulls: ["NULL", "nullptr"],
  quotes: C_QUOTES,
  tokenRules: TOKEN_RULES,
  numbers: NUMBERS,
  keywords: "return else do case goto",
};

export const C_LEXICON: Lexicon = plainLexicon(FORMS);
export const CPP_LEXICON: Lexicon = plainLexicon({
  ...FORMS,
  tokenRules: [...TOKEN_RULES, RAW_STRING],
  keywords: `${FORMS.keywords} new delete throw co_return co_yield`,
});
