import { HASH_COMMENT, quoted, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { Kind } from "../tree";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";
import { plainLexicon, selectedExactly } from "./presets";

// Up to two quotes may stand just before the three that close.
const TOKEN_RULES: readonly TokenRule[] = [
  HASH_COMMENT,
  whole('"', /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{3,5}/y),
  whole("'", /'{3}[^]*?'{3,5}/y),
  quoted("'", Kind.String, { closer: "'", isOneLine: true }),
];

const NUMBERS: NumberForms = { integer: IN_ANY_BASE, decimal: FRACTION, separator: "_" };

export const toml: Language = {
  ...selectedExactly(),
  name: "TOML",
  ids: { toml: [".toml"] },
  lexicon: plainLexicon("[", [], { '"': Kind.String }, TOKEN_RULES, NUMBERS),
  containers: [{ bracket: "[", kind: Kind.Array }],
};
