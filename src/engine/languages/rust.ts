import { LINE_COMMENT, multiLine, quoted, raw, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language, ParseContext } from "../parse/language";
import { Kind, NO_NODE, type Run } from "../tree";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";
import { plainLexicon, selectedExactly, TUPLE, typeArgumentsPastComma } from "./presets";

const TOKEN_RULES: readonly TokenRule[] = [
  LINE_COMMENT,
  quoted("/*", "comment", { closer: "*/", nestsAt: "/*" }),
  raw("rbc", /[bc]?r(#*)"/y, (hashes) => `"${hashes}`),
  multiLine('"'),
  // Any other apostrophe begins a lifetime or a label.
  whole("'", /'(?:\\[^][^'\r\n]{0,8}|[^\\'\r\n])'/uy, Kind.Character),
];

/** An element goes on past the commas in `Pair<A, B>()` and in `|a, b| a`. */
function tokenPastComma(item: Run, context: ParseContext): number {
  const { tokens } = context;
  const bar = tokens.is(item.first, "move") ? item.first + 1 : item.first;
  if (!tokens.isSingle(item) && tokens.is(bar, "|")) {
    let closing = tokens.nextSibling(bar);
    while (closing !== NO_NODE && !tokens.is(closing, "|")) closing = tokens.nextSibling(closing);
    if (closing >= item.after) return closing;
  }
  return typeArgumentsPastComma(item, context);
}

const NUMBERS: NumberForms = {
  integer: `${IN_ANY_BASE}(?:[iu](?:8|16|32|64|128|size))?`,
  decimal: `${FRACTION}(?:f(?:16|32|64|128))?`,
  separator: "_",
};

export const rust: Language = {
  ...selectedExactly({ closedList: TUPLE, infersType: /\blet\s+(?:mut\s+)?\w+\s*=\s*&?\s*$/ }),
  name: "Rust",
  ids: { rust: [".rs"] },
  lexicon: plainLexicon("[", [], {}, TOKEN_RULES, NUMBERS),
  containers: [
    { bracket: "[", kind: Kind.Array, countMark: ";" },
    { head: /^(?:(?:std|alloc)::)?vec\s*!\s*$/, bracket: "[", kind: Kind.Array, countMark: ";" },
  ],
  tokenPastComma,
};
