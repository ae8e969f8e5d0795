import { HASH_COMMENT, quoted, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language } from "../parse/language";
import { leaf } from "../parse/nodes";
import { lineStart } from "../support";
import { Kind } from "../tree";
import { plainLexicon } from "./common/plain-lexicon";
import { plainGrammar } from "./common/presets";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";

// Up to two quotes may stand just before the three that close.
const TOKEN_RULES: readonly TokenRule[] = [
  HASH_COMMENT,
  whole('"', /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{3,5}/y),
  whole("'", /'{3}[^]*?'{3,5}/y),
  quoted("'", Kind.String, { closer: "'", isOneLine: true }),
];

const NUMBERS: NumberForms = { integer: IN_ANY_BASE, decimal: FRACTION, separator: "_" };

/** A header with a bare key, as in `[[server]]`, is not a valid TOML value. */
const HEADER = /^\[\[?\s*(?!(?:true|false|inf|nan)\s*[\],])[A-Za-z_][^,]*\]$/;

const PLAIN = plainGrammar({ isValue: (first, _group, tokens) => tokens.is(tokens.before(first), "=") });

export const toml: Language = {
  name: "TOML",
  grammar: {
    ...PLAIN,
    lexicon: plainLexicon({
      arrays: "[",
      nulls: [],
      quotes: { '"': Kind.String },
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      linesEndStatements: true,
    }),
    containers: [{ bracket: "[", kind: Kind.Array }],
    describe(core, context) {
      const { tokens } = context;
      const isHeader =
        core.first === 0 &&
        tokens.isSingle(core) &&
        lineStart(tokens.source, tokens.starts[0]) === tokens.starts[0] &&
        HEADER.test(tokens.text(0));
      return isHeader ? leaf(Kind.Unknown, tokens.spanOf(0)) : PLAIN.describe?.(core, context);
    },
  },
};
