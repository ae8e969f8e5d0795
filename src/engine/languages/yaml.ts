import { multiLine, quoted, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { Kind, TokenKind } from "../tree";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";
import { plainLexicon, selectedExactly } from "./presets";

/** A quote opens a string only where a scalar begins: after a bracket, a comma, a key, a tag, an anchor or a comment. */
const AT_SCALAR_START = String.raw`(?<=(?:[[{,]|[:?]\s|["']:|(?<!\w)[!&][^\s,[\]{}]*\s|\s#.*[\r\n])\s*)`;

const TOKEN_RULES: readonly TokenRule[] = [
  whole("#", /(?<=\s)#[^\r\n]*/y, "comment"),
  { ...multiLine('"'), opener: new RegExp(`${AT_SCALAR_START}"`, "y") },
  {
    ...quoted("'", Kind.String, { closer: "'", doublesCloser: true }),
    opener: new RegExp(`${AT_SCALAR_START}'`, "y"),
  },
  whole("!", /!<[^>\s]*>/y, TokenKind.Operator),
  whole("()", /[()]/y, TokenKind.Operator),
  whole("~", /~(?=\s*[,\]}])/y, Kind.Null),
];

const NUMBERS: NumberForms = { integer: IN_ANY_BASE, decimal: FRACTION, separator: "_" };

export const yaml: Language = {
  ...selectedExactly(),
  name: "YAML",
  ids: { yaml: [".yaml", ".yml"] },
  lexicon: plainLexicon("[", ["null", "Null", "NULL"], {}, TOKEN_RULES, NUMBERS),
  containers: [{ bracket: "[", kind: Kind.Array }],
  commentsNeedBlank: true,
};
