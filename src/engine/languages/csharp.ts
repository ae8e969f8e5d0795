import { BLOCK_COMMENT, LINE_COMMENT, quoted, raw } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Tokens } from "../lex/tokens";
import type { ParseContext } from "../parse/grammar";
import type { Language } from "../parse/language";
import { isNumber, Kind, NO_NODE, type TokenId } from "../tree";
import { readType } from "../types/read";
import type { LiteralTypes, TypeSpelling } from "../types/spelling";
import { PREPROCESSOR } from "./c/lexicon";
import { bracedBlocks } from "./common/braced-blocks";
import { declaredBeforeName, typeStartAt } from "./common/declarations";
import { C_LIKE_NAMING } from "./common/naming";
import { C_QUOTES, plainLexicon } from "./common/plain-lexicon";
import { isInPattern, type PatternMarks } from "./common/positions";
import {
  containerStartByBracket,
  declaredTypeAt,
  isOwnHead,
  plainGrammar,
  TUPLE,
  typeArgumentsPastComma,
} from "./common/presets";
import { isArrayType, isSelected, typedBraces } from "./common/typed-braces";
import { FRACTION, IN_ANY_BASE, typesOfNumber, type NumberForms } from "./number-forms";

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

const PATTERNS: PatternMarks = {
  after: /^(?:is|case)$/,
  before: /^(?:=>|when|or|and)$/,
  valueAfter: /^(?:=|=>|return|when|in|\?|&&|\|\|)$/,
};

const LITERAL_TYPES: LiteralTypes = {
  [Kind.Character]: /^[cC]har$/,
  [Kind.String]: /^[sS]tring$/,
  [Kind.Boolean]: /^(?:bool|Boolean)$/,
};

const TYPES: TypeSpelling = {
  // With no name, the compiler infers one.
  anything: /^(?:object\??|dynamic|)$/,
  lists:
    /^(?:[\w.]+\.)?(?:I?(?:ReadOnly|Immutable)?(?:List|Collection|Set|HashSet)|IEnumerable|SortedSet|ImmutableArray|ObservableCollection|(?:ReadOnly)?Span)$/,
  sets: /Set$/,
  bracesMakeLists: true,
  argumentBracket: "<",
  arrays: "T[,]",
  suffix: /^\?$/,
  converting: /^(?:u?long|uint|u?short|s?byte|float|double|decimal)$/,
  typesOfLiteral: (kind, text) => (isNumber(kind) ? typesOfNumber(kind, text) : LITERAL_TYPES[kind]),
  needsContext: /^(?:new\s*\(|default$|[^"']*=>)/,
  declarationOf: (sign, last, tokens) => declaredBeforeName(sign, last, tokens, TYPES),
};

/** The `new` before some braces, if they make an array or a list, or take their type from the context. */
function creationStart(group: TokenId, tokens: Tokens): TokenId {
  let last = tokens.before(group);
  if (tokens.is(last, "()") || /^\(\d+\)$/.test(tokens.text(last))) last = tokens.before(last);
  let first = last;
  while (tokens.opener(first) === "[") first = tokens.before(first);
  if (tokens.is(first, "new")) return first;
  first = last === NO_NODE ? NO_NODE : typeStartAt(last, tokens);
  if (first === NO_NODE || !tokens.is(tokens.before(first), "new")) return NO_NODE;
  return readType(tokens.through(first, last), tokens, TYPES).isArray ? tokens.before(first) : NO_NODE;
}

function literalStart(group: TokenId, context: ParseContext): TokenId | undefined {
  const { tokens } = context;
  if (tokens.opener(group) === "[" && isAttributeOrSubscript(group, tokens)) return NO_NODE;
  if (tokens.opener(group) !== "{") return containerStartByBracket(group, context);
  const first = creationStart(group, tokens);
  if (first !== NO_NODE) return first;
  return declaredTypeAt(group, group, context)?.dimensions || isSelected(group, context) ? group : NO_NODE;
}

/** Square brackets that begin a statement or a parameter are an attribute, and after `?` they are a subscript. */
function isAttributeOrSubscript(group: TokenId, tokens: Tokens): boolean {
  const [previous, next] = [tokens.before(group), tokens.after(group)];
  if (tokens.is(previous, "new") || (tokens.is(previous, "?") && tokens.ends[previous] === tokens.starts[group]))
    return true;
  return (
    next !== NO_NODE &&
    !tokens.is(previous, "=") &&
    (tokens.isName(next) || tokens.opener(next) === "[" || tokens.is(next, "="))
  );
}

export const cSharp: Language = {
  name: "C#",
  grammar: {
    ...plainGrammar({
      closedList: TUPLE,
      isValue: (first, group, tokens) => tokens.opener(group) !== "[" || !isInPattern(first, group, tokens, PATTERNS),
      hasTypedSets: true,
    }),
    lexicon: plainLexicon({
      arrays: "[",
      nulls: ["null"],
      quotes: C_QUOTES,
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "return new is case when in or and not else await throw",
    }),
    containers: [
      { bracket: "[", kind: Kind.Array },
      { head: /^new\s*\(\d*\)\s*$/, bracket: "{", kind: Kind.Array, needsType: isArrayType },
      { head: /^new\s*\(\d*\)\s*$/, bracket: "{", kind: Kind.Object, keptBecause: "bracesUnknown" },
      { head: /^new\b/, bracket: "{", kind: Kind.Array, type: "head", when: isOwnHead },
      {
        bracket: "{",
        kind: Kind.Array,
        needsType: ({ dimensions }) => dimensions !== undefined,
        when: (group, { tokens }) => tokens.is(tokens.before(group), "="),
      },
      // In a list's initialiser, bare braces are the arguments of its Add.
      ...typedBraces({ needsType: ({ dimensions }) => dimensions?.isRow === true }),
    ],
    keys: { start: /(?:\w+|\[[^\]]*\])\s*=(?![=>])/y },
    spreadMark: "..",
    containerStart: literalStart,
    tokenPastComma: typeArgumentsPastComma,
  },
  types: TYPES,
  flattening: { calls: [{ anyForm: /^@\.SelectMany\b/ }] },
  indexing: { safe: "any", takesCommas: true, readOnly: /ReadOnly|Immutable/ },
  naming: {
    ...C_LIKE_NAMING,
    blocksIn: bracedBlocks({
      classes: /^(?:class|struct|interface|record|namespace)$/,
      hasUnmarkedFunctions: true,
      lambdaArrow: "=>",
    }),
    interpolation: /^\$+"""[^]*\{[^{}]*$/,
  },
};
