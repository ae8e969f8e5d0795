import { BLOCK_COMMENT, invalid, LINE_COMMENT, multiLine, whole } from "../../lex/bodies";
import type { TokenRule } from "../../lex/lexicon";
import type { Language } from "../../parse/language";
import type { Offset, Span } from "../../support";
import { Kind } from "../../tree";
import { bracedBlocks } from "../common/braced-blocks";
import { afterWord, COMMON_NAMING } from "../common/naming";
import { plainLexicon } from "../common/plain-lexicon";
import { isInPattern, type PatternMarks } from "../common/positions";
import { plainGrammar } from "../common/presets";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "../number-forms";
import { describeKeyedArray, PHP_KEYS, PHP_OBJECTS, PHP_SCALARS, PHP_STRINGS } from "./objects";

const TOKEN_RULES: readonly TokenRule[] = [
  // The HTML between two PHP tags is one token, which no array may contain.
  invalid("/#?", /(?:(?:\/\/|#(?!\[))[^\r\n]*?)?\?>[^]*?(?:<\?(?:php\b|=|(?=\s))|$)/iy),
  LINE_COMMENT,
  BLOCK_COMMENT,
  whole("#", /#(?!\[)[^\r\n]*/y, "comment"),
  whole("<", /<<<[ \t]*(["']?)(\w+)\1(?=[\r\n])[^]*?^[ \t]*\2\b/my),
  invalid("<", /<<</y),
  // Code in a string may hold quotes of its own.
  whole('"', /"[^"\\{$]*(?:(?:\\[^]|(?:\{\$|\$\{)[^{}]*\}|\{(?!\$)|\$(?!\{))[^"\\{$]*)*"/y, Kind.String),
  invalid('"', /"(?=[^"]*(?:\{\$|\$\{))/y),
  multiLine('"'),
  multiLine("'"),
  multiLine("`"),
];

const NUMBERS: NumberForms = { integer: IN_ANY_BASE, decimal: FRACTION, separator: "_" };

const OPEN_TAG = /<\?(?:php\b|=)/gi;
const PATTERNS: PatternMarks = { after: /^as$/, before: /^=$/, valueAfter: /^(?:=|return|yield)$/ };

/** A file is HTML up to its first PHP tag. A text without a tag, or with code before it, is a snippet of code. */
function codeStart(source: string, { start, end }: Span): Offset {
  OPEN_TAG.lastIndex = start;
  const found = OPEN_TAG.exec(source.slice(0, end));
  return !found || /^\s*(?:[$[]|array\b)/.test(source.slice(start, found.index)) ? start : OPEN_TAG.lastIndex;
}

const ARRAY_MERGE = { depth: 1, literal: /^/, opens: [Kind.Array], others: "spread" } as const;

export const php: Language = {
  name: "PHP",
  grammar: {
    ...plainGrammar({
      isValue: (first, group, tokens) =>
        !tokens.is(tokens.before(first), "#") && !isInPattern(first, group, tokens, PATTERNS),
      showsValue: (text) => PHP_STRINGS.showsValue(text),
    }),
    scalars: PHP_SCALARS,
    lexicon: plainLexicon({
      arrays: "[",
      nulls: ["null"],
      ignoresCase: true,
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "return yield from echo print as case else and or",
      nameMarks: "$",
      codeStart,
    }),
    containers: [
      { bracket: "[", kind: Kind.Array, describe: describeKeyedArray },
      {
        head: /^array$/i,
        bracket: "(",
        kind: Kind.Array,
        describe: describeKeyedArray,
        when: (_group, { tokens }, first) => !/^(?:->|::)$/.test(tokens.mark(tokens.before(first))),
      },
    ],
    keys: PHP_KEYS,
    spreadMark: "...",
  },
  objects: PHP_OBJECTS,
  flattening: {
    calls: [
      {
        anyForm: /^\\?array_merge\((?:.*,)?(?:\.\.\.)?@[,)]|^call_user_func_array\(.array_merge.,@/,
        plainForms: [
          { ...ARRAY_MERGE, text: /^\\?array_merge\(\.\.\.@\)$/ },
          { ...ARRAY_MERGE, text: /^\\?array_merge\((?:.*,)?@(?:,.*)?\)$/, takesRows: true },
        ],
      },
      { anyForm: /^collect\(@\)->(?:flatten|collapse)\b|^Arr::collapse\(@/ },
    ],
  },
  indexing: { safe: "numbers" },
  naming: {
    ...COMMON_NAMING,
    blocksIn: bracedBlocks({ classes: /^(?:class|interface|trait|enum)$/, functions: /^function$/ }),
    needsSemicolons: true,
    control: /^(?:if|elseif|for|foreach|while|switch|catch|match)$/,
    declares: afterWord(/^(?:const|var|static|public|protected|private|readonly|array)$/),
    localByAssignment: /^\$(?!_[A-Z]+$)/,
    takesOuterName: /\bglobal\s[\w\s$,]*$/,
    takesName: /\bcompact\([^()]*["']$/,
    memberAccess: /->\s*$/,
    fieldSigil: /^\$/,
    // Single quotes and nowdocs hold only text.
    interpolation: /^(?!'|<<<\s*')[^]*(?:(?<!\\)\$\{?|->)$/,
  },
};
