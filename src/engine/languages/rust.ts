import { LINE_COMMENT, multiLine, raw, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Tokens } from "../lex/tokens";
import type { ParseContext } from "../parse/grammar";
import type { Language } from "../parse/language";
import { Kind, NO_NODE, type TokenId, type TokenRun } from "../tree";
import type { TypeSpelling } from "../types/spelling";
import { bracedBlocks, headOf } from "./common/braced-blocks";
import { declaredAfterColon, typeStartAt } from "./common/declarations";
import { afterWord, COMMON_NAMING } from "./common/naming";
import { NESTING_COMMENT, plainLexicon } from "./common/plain-lexicon";
import { isInPattern, mayBeType, type PatternMarks } from "./common/positions";
import { isSubscript, plainGrammar, TUPLE, typeArgumentsPastComma } from "./common/presets";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";

const TOKEN_RULES: readonly TokenRule[] = [
  LINE_COMMENT,
  NESTING_COMMENT,
  raw("rbc", /[bc]?r(#*)"/y, (hashes) => `"${hashes}`),
  multiLine('"'),
  // Any other apostrophe begins a lifetime or a label.
  whole("'", /'(?:\\[^][^'\r\n]{0,8}|[^\\'\r\n])'/uy, Kind.Character),
];

/** An element goes on past the commas in `Pair<A, B>()` and in `|a, b| a`. */
function tokenPastComma(item: TokenRun, context: ParseContext): TokenId {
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

const DECLARES = /^(?:let|mut|const|static|ref)$/;
const PATTERNS: PatternMarks = {
  after: /^let$/,
  before: /^(?:=>?|\||if|:|in)$/,
  valueAfter: /^(?:=|=>|in|if|return|match|while)$/,
};
const TYPE_NAME =
  /^(?:[iuf](?:\d+|size)|bool|char|str|dyn|impl|fn|static|mut|const|std|crate|[a-z]|_|[A-Z]|[A-Z]\w*[a-z]\w*)$/;

const TYPES: TypeSpelling = {
  anything: /^_$/,
  lists: /^Vec$/,
  argumentBracket: "<",
  arrays: "[T]",
  qualifier: /&\s*(?:'\w+\s*)?(?:mut\b)?|(?:\w+::)+/y,
  declarationOf: (sign, _last, tokens) => declaredAfterColon(sign, tokens, TYPES, DECLARES),
};

/** A literal begins with its `&`, and with `vec!`. The brackets of any other macro are not one. */
function literalStart(group: TokenId, { tokens }: ParseContext): TokenId | undefined {
  if (tokens.opener(group) !== "[") return NO_NODE;
  let first = group;
  if (tokens.is(tokens.before(first), "!") && (tokens.is(group - 2, "#") || tokens.isName(tokens.before(group - 1)))) {
    if (!tokens.is(group - 2, "vec")) return NO_NODE;
    first = typeStartAt(group - 2, tokens);
  } else if (isSubscript(group, tokens) || /^[#?]$/.test(tokens.mark(tokens.before(first)))) return NO_NODE;
  const reference = tokens.is(tokens.before(first), "mut") ? tokens.before(first - 1) : tokens.before(first);
  return tokens.is(reference, "&") ? reference : first;
}

/** Whether brackets stand in an attribute, or in the pattern of `matches!`. */
function isInMacroSyntax(group: TokenId, tokens: Tokens): boolean {
  for (
    let inner = group, outer = tokens.parentOf(group);
    outer !== NO_NODE && tokens.opener(outer) !== "{";
    outer = tokens.parentOf((inner = outer))
  ) {
    const before = { first: outer + 1, after: inner };
    if (/#!?$/.test(tokens.source.slice(Math.max(0, tokens.starts[outer] - 2), tokens.starts[outer]))) return true;
    if (tokens.is(outer - 1, "!") && /matches$/.test(tokens.text(outer - 2)))
      return tokens.hasComma(before) && !tokens.hasText(before, "if");
  }
  return false;
}

function isValue(first: TokenId, group: TokenId, tokens: Tokens): boolean {
  const previous = tokens.before(first);
  const isAssigned = tokens.is(previous, "=") && !headOf(previous, tokens).some((token) => tokens.is(token, "type"));
  if (isAssigned || tokens.is(group - 1, "!")) return true;
  const opensClosure =
    tokens.is(previous, "|") && !(tokens.before(previous) !== NO_NODE && tokens.isOperand(tokens.before(previous)));
  const isType =
    /^(?:->|<|as)$/.test(tokens.mark(previous)) || mayBeType(group, tokens, (name) => TYPE_NAME.test(name));
  return !opensClosure && !isType && !isInPattern(first, group, tokens, PATTERNS) && !isInMacroSyntax(group, tokens);
}

export const rust: Language = {
  name: "Rust",
  grammar: {
    ...plainGrammar({ closedList: TUPLE, isValue }),
    lexicon: plainLexicon({
      arrays: "[",
      nulls: [],
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "let mut return in if else match while for as break",
    }),
    containers: [
      { bracket: "[", kind: Kind.Array, countMark: ";" },
      {
        head: /^(?:&\s*(?:mut\s*)?)?(?:(?:(?:std|alloc)::)?vec\s*!\s*)?$/,
        bracket: "[",
        kind: Kind.Array,
        countMark: ";",
      },
    ],
    containerStart: literalStart,
    tokenPastComma,
  },
  types: TYPES,
  flattening: {
    calls: [
      {
        anyForm: /^@(?:\.(?:into_)?iter\(\))?\.(?:concat\(|join\(&|flatten\b|\w+_flattened\b|flat_map\b)/,
      },
    ],
  },
  indexing: { safe: "any", tightWord: "as" },
  naming: {
    ...COMMON_NAMING,
    blocksIn: bracedBlocks({ classes: /^(?:impl|trait|mod)$/, functions: /^fn$/ }),
    needsSemicolons: true,
    blockEnd: /,?\s*\}/y,
    isStaticallyTyped: true,
    declares: afterWord(DECLARES),
    // As in `println!("{rows:?}")`.
    interpolation: /\{$/,
  },
};
