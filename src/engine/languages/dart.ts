import { angleEndPast, angleStart } from "../lex/angles";
import { LINE_COMMENT, quoted, raw } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import { tokensOf } from "../lex/tokens";
import type { KeptReason } from "../model";
import type { ParseContext } from "../parse/grammar";
import { itemAt, itemsOf } from "../parse/items";
import type { Language } from "../parse/language";
import { STEP_SIZE, type Steps } from "../support";
import { Flag, isList, isScalar, Kind, NO_NODE, type NodeId, type Outline, type TokenId, type TokenRun } from "../tree";
import type { Flattening } from "../types/flattening";
import type { TypeSpelling } from "../types/spelling";
import { bracedBlocks, headOf } from "./common/braced-blocks";
import { declaredBeforeName } from "./common/declarations";
import { C_LIKE_NAMING } from "./common/naming";
import { NESTING_COMMENT, plainLexicon } from "./common/plain-lexicon";
import { isInPattern, type PatternMarks } from "./common/positions";
import { isSubscript, plainGrammar, TUPLE } from "./common/presets";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";

const TOKEN_RULES: readonly TokenRule[] = [
  LINE_COMMENT,
  NESTING_COMMENT,
  raw("r", /r("""|'{3}|["'])/y, (quotes) => quotes),
  ...['"', "'"].flatMap((quote) => [
    quoted(quote.repeat(3), Kind.Template, { closer: quote.repeat(3), hasEscapes: true, code: "${" }),
    quoted(quote, Kind.String, { closer: quote, hasEscapes: true, isOneLine: true, code: "${" }),
  ]),
];

const NUMBERS: NumberForms = { integer: IN_ANY_BASE, decimal: FRACTION, separator: "_" };
const PATTERNS: PatternMarks = {
  after: /^(?:case|var|final)$/,
  before: /^(?:=>?|when)$/,
  valueAfter: /^(?:=|=>|return|yield|when|in)$/,
};

const TYPES: TypeSpelling = {
  anything: /^(?:dynamic|Object)$/,
  lists: /^(?:List|Set|Iterable)$/,
  argumentBracket: "<",
  suffix: /^\?$/,
  converting: /^double\??$/,
  // Without a type, these are a map.
  needsContext: /^\{\s*\}$/,
  typeArgumentPlace: (outline, node) => outline.insideOf(node).start - 1,
  declarationOf: (sign, last, tokens) => declaredBeforeName(sign, last, tokens, TYPES),
};

/** Braces are a map's if they are empty, have two type arguments or a key, or only spread others. */
function isSet(group: TokenId, context: ParseContext, first: TokenId): boolean {
  const { tokens } = context;
  const opening = tokens.findText({ first, after: group }, "<");
  if (opening < group) return itemAt(opening + 1, group - 1, context).after >= group - 1;
  const items = [...itemsOf(tokens.contentsOf(group), context)];
  const hasKey = (item: TokenRun): boolean =>
    tokens.findText(item, ":") < tokens.findText(item, "?") || tokens.hasText(item, ";");
  return items.some((item) => !tokens.is(item.first, "...")) && !items.some(hasKey);
}

/** A literal begins with its `const` and its type arguments. Braces are one only where a value stands. */
function literalStart(group: TokenId, context: ParseContext): TokenId | undefined {
  const { tokens } = context;
  if (tokens.opener(group) === "(") return undefined;
  let first = group;
  const opening = angleStart(tokens, tokens.before(group));
  const followsName = opening !== NO_NODE && tokens.isName(tokens.before(opening));
  if (opening !== NO_NODE && !followsName) first = opening;
  if (tokens.is(tokens.before(first), "const")) first--;
  if (first < group) return first;
  const previous = tokens.before(group);
  if (tokens.opener(group) === "{")
    return /^(?:=|=>|return|in)$/.test(tokens.mark(previous)) && isSet(group, context, group) ? group : NO_NODE;
  const isNullAware = /^(?:[?!]|\.\.)$/.test(tokens.mark(previous)) && tokens.ends[previous] === tokens.starts[group];
  return isNullAware || isSubscript(group, tokens) ? NO_NODE : group;
}

/** Whether `const` before a literal, around it or in its declaration makes all that it holds constant. */
function isInConstant(outline: Outline, node: NodeId): boolean {
  const tokens = tokensOf(outline);
  let token = tokens.nodeFrom(outline.insideOf(node).start) - 1;
  for (; token !== NO_NODE; token = tokens.parentOf(token)) {
    const head = headOf(token, tokens);
    const own = head.slice(
      head.findLastIndex((each) => tokens.has(each, Flag.Comma) && !tokens.is(head.at(-1) ?? 0, ">")) + 1,
    );
    if (own.some((each) => tokens.is(each, "const"))) return true;
  }
  return false;
}

/** In `const [Point(1)]`, the row's `const` also applies to the point, and to any list in it. */
function* findConstantRows({ outline, node, countElements }: Flattening): Steps<ReadonlyMap<NodeId, KeptReason>> {
  const reasons = new Map<NodeId, KeptReason>();
  const isConstant = (each: number): boolean =>
    /^(?:\.\.\.)?const\b/.test(outline.source.slice(outline.starts[each], outline.starts[each] + 9));
  let row = NO_NODE;
  for (let inner = node + 1; inner < outline.skip(node); inner++) {
    if (inner % STEP_SIZE === 0) yield;
    const kind = outline.kind(inner);
    if (row !== NO_NODE && inner >= outline.skip(row)) row = NO_NODE;
    if (isConstant(inner)) row = row === NO_NODE && isList(kind) ? inner : row;
    else if (row !== NO_NODE && !isScalar(kind)) {
      const isCreated = isList(kind) ? (yield* countElements()).hasRows : /[[({]/.test(outline.coreText(inner));
      if (isCreated) reasons.set(row, "makesConstant");
    }
  }
  return reasons.size > 0 && isInConstant(outline, node) ? new Map() : reasons;
}

const HEAD = /^(?:const\s*)?(?:<[^]*>\s*)?$/;

export const dart: Language = {
  name: "Dart",
  grammar: {
    ...plainGrammar({
      closedList: TUPLE,
      isValue: (first, group, tokens) => !isInPattern(first, group, tokens, PATTERNS),
    }),
    lexicon: plainLexicon({
      arrays: "[",
      nulls: ["null"],
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "return yield in case when else const var final await throw",
      nameMarks: "$",
    }),
    containers: [
      { bracket: "[", kind: Kind.Array },
      { head: HEAD, bracket: "[", kind: Kind.Array, type: "elementArgument" },
      { bracket: "{", kind: Kind.Set, when: isSet },
      { head: HEAD, bracket: "{", kind: Kind.Set, type: "elementArgument", when: isSet },
      { bracket: "{", kind: Kind.Object, keptBecause: "hasFields" },
      { head: HEAD, bracket: "{", kind: Kind.Object, keptBecause: "hasFields" },
    ],
    spreadMark: "...",
    containerStart: literalStart,
    // Type arguments may begin an element, and stand before any bracket.
    tokenPastComma: (item, { tokens }) =>
      angleEndPast(
        item,
        tokens,
        (opening, closing) =>
          /\S/.test(tokens.source[tokens.ends[opening]]) &&
          (tokens.after(closing) === NO_NODE || /[[({.>?]/.test(tokens.source[tokens.starts[closing + 1]])),
      ),
  },
  types: TYPES,
  indexing: { safe: "any", readOnly: /unmodifiable/ },
  naming: {
    ...C_LIKE_NAMING,
    blocksIn: bracedBlocks({ classes: /^(?:class|enum|mixin|extension)$/, hasUnmarkedFunctions: true }),
    interpolation: /^[^r][^]*(?<!\\)\$$/,
  },
  flattening: {
    calls: [{ anyForm: /^@\.(?:flattened|expand\b)/ }],
    findConverting: findConstantRows,
  },
  writing: { defaultIndent: "  " },
};
