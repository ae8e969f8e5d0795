import { BLOCK_COMMENT, LINE_COMMENT, quoted } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { Kind } from "../tree";
import { C_QUOTES, plainLexicon, selectedExactly } from "./presets";

const TOKEN_RULES: readonly TokenRule[] = [LINE_COMMENT, BLOCK_COMMENT, quoted("`", Kind.Template, { closer: "`" })];

const ARRAY_TYPE = /^\[[^\]]*\](?:[\w.*\s]|\[[^\]]*\]|(?:struct|interface)\s*\{[^]*\}|(?<=\bfunc\b[^{]*)[(),])+$/;

export const go: Language = {
  ...selectedExactly({ infersType: /(?::=|\bvar\s+\w+\s*=)\s*$/ }),
  name: "Go",
  ids: { go: [".go"] },
  nicknames: ["golang"],
  lexicon: plainLexicon("", ["nil"], C_QUOTES, TOKEN_RULES),
  containers: [
    { head: ARRAY_TYPE, bracket: "{", kind: Kind.Array, type: "head" },
    { bracket: "{", kind: Kind.Array, needsArrayType: true },
    { bracket: "{", kind: Kind.Object, keptBecause: "hasFields" },
  ],
  types: {
    anything: /^(?:any|interface\s*\{\s*\})$/,
    argumentBracket: "[",
    arrays: "[]T",
    converting: /^(?:u?int\d+|uint|uintptr|float\d+|complex\d+|byte|rune)$/,
    headFor: (_type, text) => text.replace(/^\*/, "&"),
  },
  keys: { mark: ":" },
  needsCommaAtLineEnd: true,
};
