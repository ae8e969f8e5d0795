import { BLOCK_COMMENT, LINE_COMMENT, quoted, raw } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language, ParseContext } from "../parse/language";
import { Kind } from "../tree";
import { PREPROCESSOR } from "./c";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";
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

const NUMBERS: NumberForms = { integer: `${IN_ANY_BASE}[uUlL]{0,2}`, decimal: `${FRACTION}[fFdDmM]?`, separator: "_" };

function followsArrayType(group: number, { tokens }: ParseContext, first: number): boolean {
  const isOther = (token: number): boolean =>
    tokens.opener(token) === "{" || !/^(?:::|[<>?*.])?$/.test(tokens.mark(token));
  return tokens.opener(tokens.before(group)) === "[" && !tokens.some({ first, after: group }, isOther);
}

export const cSharp: Language = {
  ...selectedExactly({ closedList: TUPLE, infersType: /\bvar\s+\w+\s*=\s*$/ }),
  name: "C#",
  ids: { csharp: [".cs"] },
  nicknames: ["c#"],
  lexicon: plainLexicon("[{", ["null"], C_QUOTES, TOKEN_RULES, NUMBERS),
  containers: [
    { bracket: "[", kind: Kind.Array },
    { bracket: "{", kind: Kind.Array },
    { head: /^new\b/, bracket: "{", kind: Kind.Array, type: "head", when: followsArrayType },
  ],
  types: {
    // With no name, the compiler infers one.
    anything: /^(?:object\??|dynamic|)$/,
    argumentBracket: "<",
    arrays: "T[,]",
    converting: /^(?:u?long|uint|u?short|s?byte|float|double|decimal)$/,
    literalTypes: {
      [Kind.Integer]: /^(?:int|Int32)\??$/,
      [Kind.Decimal]: /^(?:double\?|Double\??)$/,
      [Kind.Character]: /^[cC]har\??$/,
      [Kind.String]: /^[sS]tring\??$/,
      [Kind.Boolean]: /^(?:bool|Boolean)\??$/,
    },
  },
  keys: { start: /(?:\w+|\[[^\]]*\])\s*=(?![=>])/y },
  tokenPastComma: typeArgumentsPastComma,
};
