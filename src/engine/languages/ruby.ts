import { HASH_COMMENT, multiLine, quotedBody, refused, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { Kind } from "../tree";
import { FRACTION, IN_ANY_BASE, WHOLE, type NumberForms } from "./number-forms";
import { plainLexicon, selectedExactly } from "./presets";

const PERCENT_CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

const PERCENT_LITERAL: TokenRule = {
  first: "%",
  opener: /%([wWiIqQrsx]?)([^\w\s])/y,
  body: ([, type, mark]) =>
    quotedBody({
      closer: PERCENT_CLOSERS[mark] ?? mark,
      nestsAt: mark in PERCENT_CLOSERS ? mark : undefined,
      hasEscapes: true,
      code: /^[WIQrx]?$/.test(type) ? "#{" : undefined,
    }),
  is: Kind.Other,
  withCode: Kind.Other,
  isGuess: true,
};

const TOKEN_RULES: readonly TokenRule[] = [
  HASH_COMMENT,
  // A heredoc's text begins on the next line, and a block's parameters have commas but no brackets.
  refused(
    "<=d",
    /(?<![\w)\]}"']|(?:\b\d+|[)\]]) +)<<(?:[~-]?["'`A-Z_]|[~-]\w)|(?<=^|[\r\n])=begin\b|(?<![:@$])do\b(?![:?])/y,
  ),
  whole("$:", /\$[^\w\s{]|:(?:\[\]=?|[/%`])(?=\s*[,\])}])/y, Kind.Unknown),
  { ...whole("?", /\?(?:\\[^]|[^\w\s])/y, Kind.Template), isGuess: true },
  { ...multiLine("/", "#{"), is: Kind.Other, withCode: Kind.Other, isGuess: true },
  PERCENT_LITERAL,
  multiLine('"', "#{"),
  multiLine("`", "#{"),
  multiLine("'"),
];

const NUMBERS: NumberForms = {
  integer: `${IN_ANY_BASE}|0[dD]${WHOLE}`,
  decimal: `(?:${FRACTION}|${IN_ANY_BASE})r?i?`,
  separator: "_",
};

export const ruby: Language = {
  ...selectedExactly({ closedList: /%[wWiI]/y }),
  name: "Ruby",
  ids: { ruby: [".rb"] },
  lexicon: plainLexicon("[", ["nil"], {}, TOKEN_RULES, NUMBERS),
  containers: [{ bracket: "[", kind: Kind.Array }],
  keys: { start: /(?:\w+[?!]?|"[^"]*"|'[^']*'):(?!:)|\*\*/y, mark: "=>" },
};
