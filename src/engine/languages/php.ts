import { BLOCK_COMMENT, LINE_COMMENT, multiLine, refused, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { Kind } from "../tree";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";
import { plainLexicon, selectedExactly } from "./presets";

const TOKEN_RULES: readonly TokenRule[] = [
  refused("/#?", /(?:(?:\/\/|#)[^\r\n]*?)?\?>/y),
  LINE_COMMENT,
  BLOCK_COMMENT,
  whole("#", /#(?!\[)[^\r\n]*/y, "comment"),
  whole("<", /<<<[ \t]*(["']?)(\w+)\1(?=[\r\n])[^]*?^[ \t]*\2\b/my),
  refused("<", /<<</y),
  // Code in a string may hold quotes of its own.
  whole('"', /"[^"\\{$]*(?:(?:\\[^]|(?:\{\$|\$\{)[^{}]*\}|\{(?!\$)|\$(?!\{))[^"\\{$]*)*"/y, Kind.String),
  refused('"', /"(?=[^"]*(?:\{\$|\$\{))/y),
  multiLine('"'),
  multiLine("'"),
  multiLine("`"),
];

const NUMBERS: NumberForms = { integer: IN_ANY_BASE, decimal: FRACTION, separator: "_" };

export const php: Language = {
  ...selectedExactly(),
  name: "PHP",
  ids: { php: [".php"] },
  lexicon: plainLexicon("[", ["null", "NULL"], {}, TOKEN_RULES, NUMBERS),
  containers: [
    { bracket: "[", kind: Kind.Array },
    { head: /^array$/i, bracket: "(", kind: Kind.Array },
  ],
  keys: { mark: "=>", unless: /(?:static\s+)?fn\b/y },
};
