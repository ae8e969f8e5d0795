import { BLOCK_COMMENT, LINE_COMMENT, quoted, raw } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { Kind } from "../tree";
import { PREPROCESSOR } from "./c";
import { C_QUOTES, plainLexicon, selectedExactly, TUPLE, typeArgumentsPastComma } from "./presets";

const TOKEN_RULES: readonly TokenRule[] = [
  LINE_COMMENT,
  BLOCK_COMMENT,
  PREPROCESSOR,
  raw('$"', /\$*("{3,})/y, (quotes) => quotes),
  quoted('@"', Kind.Template, { closer: '"', doublesCloser: true }),
  ...['$@"', '@$"'].map((opener) => ({
    ...quoted(opener, Kind.Template, { closer: '"', doublesCloser: true, code: "{" }),
    hasFormats: true,
  })),
  { ...quoted('$"', Kind.Template, { closer: '"', hasEscapes: true, code: "{" }), hasFormats: true },
];

export const cSharp: Language = {
  ...selectedExactly({ closedList: TUPLE, infersType: /\bvar\s+\w+\s*=\s*$/ }),
  name: "C#",
  ids: { csharp: [".cs"] },
  nicknames: ["c#"],
  lexicon: plainLexicon("[{", ["null"], C_QUOTES, TOKEN_RULES),
  containers: [
    { bracket: "[", kind: Kind.Array },
    { bracket: "{", kind: Kind.Array },
    { head: /^new\b[^(){}]*\]\s*$/, bracket: "{", kind: Kind.Array, type: "head" },
  ],
  types: {
    // With no name, the compiler infers one.
    anything: /^(?:object\??|dynamic|)$/,
    argumentBracket: "<",
    arrays: "T[,]",
    converting: /^(?:u?long|uint|u?short|s?byte|float|double|decimal)$/,
  },
  keys: { start: /(?:\w+|\[[^\]]*\])\s*=(?![=>])/y },
  tokenPastComma: typeArgumentsPastComma,
};
