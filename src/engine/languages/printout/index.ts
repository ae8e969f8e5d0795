import { angleEndPast } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { read } from "../../parse";
import { itemsOf, list } from "../../parse/elements";
import type { Language } from "../../parse/language";
import { container, keptWhole, leaf, opaque } from "../../parse/nodes";
import type { Children, ParseContext, ParsedNode, Syntax, SyntaxProblem } from "../../parse/syntax";
import { Fault } from "../../tree/faults";
import { Flag } from "../../tree/flags";
import { isContainer, isList, isNumber, isPrimitive, Kind } from "../../tree/kinds";
import { NO_NODE, type Run } from "../../tree/outline";
import { fixUpTuple, jsonSyntax } from "../json";
import { PRINTOUT_LEXICON } from "./lexicon";
import { describeNumPyPrint, isNumPyPrint, withCommas } from "./numpy";
import { isNodeLabel, reviewPrintout } from "./review";
import { searchRows } from "./rows";

const STRICT: Syntax = jsonSyntax(PRINTOUT_LEXICON);

/** Braces are an array as in C, unless they hold a map's entries or a program's statements. */
function isBracedArray(group: number, tokens: Tokens): boolean {
  const contents = tokens.contentsOf(group);
  const isInText = !isList(tokens.kinds[tokens.parentOf(group)] ?? Kind.Unknown);
  if (
    isInText &&
    tokens.opener(group + 1) !== "{" &&
    tokens.some(contents, (token) => tokens.opener(token) !== undefined)
  )
    return false;
  return !tokens.some(
    contents,
    (token) => tokens.has(token, Flag.Colon) || /^(?:[=;]|=>|\.\.\.)$/.test(tokens.mark(token)),
  );
}

function describePrinted(element: Run, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const { first } = element;
  if (tokens.some({ first, after: tokens.lastOf(element) }, (token) => tokens.has(token, Flag.Colon)))
    return opaque(element, context);
  const opener = tokens.isSingle(element) ? tokens.opener(first) : undefined;
  if (opener === "[" && isNodeLabel(first, tokens)) return leaf(Kind.Other, tokens.spanOf(first));
  if (opener === "[" && isNumPyPrint(first, tokens)) return describeNumPyPrint(first, context);
  if (opener !== "{" || tokens.has(first, Flag.Unclosed)) return STRICT.describe(element, context);
  if (isBracedArray(first, tokens)) return list(Kind.Array, first, first, context);
  return hasOnlyMembers(first, context) ? STRICT.describe(element, context) : printedMap(first, context);
}

/** Whether braces hold keys and values as JSON has them, or are meant to. */
function hasOnlyMembers(group: number, context: ParseContext): boolean {
  const { tokens } = context;
  const isKey = (token: number): boolean => tokens.kind(token) === Kind.String || tokens.kind(token) === Kind.BareKey;
  for (const { first } of itemsOf(tokens.contentsOf(group), context)) {
    if (tokens.kind(first) === Kind.Hole || (tokens.kind(first) === Kind.String && !tokens.is(first + 1, "=>")))
      continue;
    if (!isKey(first) || !tokens.has(first, Flag.Colon)) return false;
  }
  return true;
}

function printedMap(group: number, context: ParseContext): ParsedNode {
  const contents = context.tokens.contentsOf(group);
  const children = (): Children => [opaque(contents, context, Kind.Other)];
  return keptWhole(container(Kind.Object, group, group, context, children), "oddMembers");
}

/** Anything may be an element, but two plain values side by side still lack a comma. */
function twoValues({ first, after }: Run, { tokens }: ParseContext): SyntaxProblem | undefined {
  const isValue = (token: number): boolean => isPrimitive(tokens.kind(token)) || isContainer(tokens.kind(token));
  const second = tokens.skip(first);
  if (second >= after || !isValue(first) || tokens.has(first, Flag.Colon) || tokens.opener(first) === "(")
    return undefined;
  const isSigned =
    /^[+-]$/.test(tokens.mark(second)) &&
    tokens.starts[second] > tokens.ends[first] &&
    tokens.starts[second + 1] === tokens.ends[second];
  const value = isSigned ? second + 1 : second;
  if (
    value >= after ||
    !isValue(value) ||
    tokens.opener(value) === "(" ||
    (tokens.opener(first) && isLabel(first, tokens))
  )
    return undefined;
  // An address such as `10.0.0.1` is several numbers to the tokenizer.
  if (isNumber(tokens.kind(first)) && tokens.starts[second] === tokens.ends[first] && !tokens.opener(second))
    return undefined;
  const isKey = tokens.kind(value) === Kind.String && tokens.has(value, Flag.Colon);
  const next = tokens.skip(value);
  const goesOn =
    !isKey && (tokens.has(value, Flag.Colon) || (next < after && tokens.starts[next] === tokens.ends[value]));
  return goesOn ? undefined : { fault: Fault.MissingComma, offset: tokens.starts[second], token: second };
}

/** As in Node's `[Object: null prototype] {}`. */
function isLabel(group: number, tokens: Tokens): boolean {
  return tokens.opener(group) === "[" && tokens.isName(group + 1) && tokens.opener(tokens.after(group)) === "{";
}

const SYNTAX: Syntax = {
  ...STRICT,
  review: reviewPrintout,
  containerStart(group, context) {
    const { tokens } = context;
    const isAfterBlank = tokens.opener(group) === "[" && /\s/.test(tokens.source[tokens.starts[group] - 1]);
    return isAfterBlank ? group : STRICT.containerStart(group, context);
  },
  describe: describePrinted,
  searchText: searchRows,
  // Python prints an object between angle brackets.
  tokenPastComma: (item, { tokens }) => (tokens.is(item.first, "<") ? angleEndPast(item, tokens, () => true) : NO_NODE),
  check: twoValues,
};

/** What programs print. All that JSON reads, it reads alike. */
export const printout: Language = {
  read: (request) => read(request, SYNTAX),
  readsLiteralsAlone: true,
  takesPaths: true,
  hasObjects: true,
  defaultIndent: "  ",
  *fixUp(request) {
    const { outline, node } = request;
    if (outline.detailsOf(node)?.lacksCommas || outline.detailsOf(node)?.isBare)
      return { respell: (row) => withCommas(outline, row) };
    return yield* fixUpTuple(request);
  },
};
