import { BLOCK_COMMENT, raw, refused, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { Fault, Kind, TokenKind } from "../tree";
import { C_QUOTES, plainLexicon, selectedExactly, typeArgumentsPastComma } from "./presets";

export const PREPROCESSOR: TokenRule = refused("#", /#[^\r\n]*/y, Fault.Preprocessor);

// A backslash carries a line comment on to the next line.
const TOKEN_RULES: readonly TokenRule[] = [
  whole("/", /\/\/(?:\\\r?\n|[^\r\n])*/y, "comment"),
  BLOCK_COMMENT,
  PREPROCESSOR,
  whole("\\", /\\\r?\n/y, TokenKind.Operator),
];

const RAW_STRING: TokenRule = raw("RLuU", /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, (mark) => `)${mark}"`);

const NULLS: readonly string[] = ["NULL", "nullptr"];

export const c: Language = {
  ...selectedExactly({ infersType: /\bauto\s+\w+\s*=\s*$/ }),
  name: "C",
  ids: { c: [".c", ".h"] },
  lexicon: plainLexicon("{", NULLS, C_QUOTES, TOKEN_RULES),
  containers: [{ bracket: "{", kind: Kind.Array }],
  keys: { start: /\.[A-Za-z_]|\[[^\]]*\](?:\s*(?:\[[^\]]*\]|\.\w+))*\s*=(?!=)|\w+\s*:(?!:)/y },
};

export const cpp: Language = {
  ...c,
  name: "C++",
  ids: { cpp: [".cpp", ".cc", ".cxx", ".hpp", ".hh"] },
  nicknames: ["c++"],
  lexicon: plainLexicon("{", NULLS, C_QUOTES, [...TOKEN_RULES, RAW_STRING]),
  tokenPastComma: typeArgumentsPastComma,
};
