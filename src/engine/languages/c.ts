import { BLOCK_COMMENT, raw, refused, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { Fault, Kind } from "../tree";
import { declaredRowSizes } from "./c-sizes";
import { FRACTION, HEX_FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";
import { C_QUOTES, plainLexicon, selectedExactly, typeArgumentsPastComma } from "./presets";

export const PREPROCESSOR: TokenRule = refused("#", /#(?:\\\r?\n|[^\r\n])*/y, Fault.Preprocessor);

// A backslash carries a line comment on to the next line.
const TOKEN_RULES: readonly TokenRule[] = [
  whole("/", /\/\/(?:\\\r?\n|[^\r\n])*/y, "comment"),
  BLOCK_COMMENT,
  PREPROCESSOR,
  whole("\\", /\\\r?\n/y, "space"),
];

const RAW_STRING: TokenRule = raw("RLuU", /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, (mark) => `)${mark}"`);

const NULLS: readonly string[] = ["NULL", "nullptr"];

const NUMBERS: NumberForms = {
  integer: `${IN_ANY_BASE}(?:[uUlLzZ]{1,3}|[uU]?(?:wb|WB|i64))?`,
  decimal: String.raw`(?:${FRACTION}|${HEX_FRACTION})(?:[lLqQi]|[fF](?:\d+x?)?|[dD][fdlFDL]|bf16)?`,
  separator: "'",
};

export const c: Language = {
  ...selectedExactly({ infersType: /\bauto\s+\w+\s*=\s*$/ }),
  name: "C",
  ids: { c: [".c", ".h"] },
  lexicon: plainLexicon("{", NULLS, C_QUOTES, TOKEN_RULES, NUMBERS),
  containers: [{ bracket: "{", kind: Kind.Array }],
  keepsSplices: true,
  rowSizes: declaredRowSizes,
  keys: { start: /\.[A-Za-z_]|\[[^\]]*\](?:\s*(?:\[[^\]]*\]|\.\w+))*\s*=(?!=)|\w+\s*:(?!:)/y },
};

export const cpp: Language = {
  ...c,
  name: "C++",
  ids: { cpp: [".cpp", ".cc", ".cxx", ".hpp", ".hh"] },
  nicknames: ["c++"],
  lexicon: plainLexicon("{", NULLS, C_QUOTES, [...TOKEN_RULES, RAW_STRING], NUMBERS),
  tokenPastComma: typeArgumentsPastComma,
};
