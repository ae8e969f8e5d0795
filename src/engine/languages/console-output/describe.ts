import type { Tokens } from "../../lex/tokens";
import type { Children, Match, ParseContext, ParsedNode, SyntaxProblem } from "../../parse/grammar";
import { itemsOf } from "../../parse/items";
import { container, keptWhole, leaf, opaque } from "../../parse/nodes";
import { missingCommaBefore } from "../../parse/operators";
import { Flag, isContainer, isList, isNumber, isPrimitive, Kind, type TokenId, type TokenRun } from "../../tree";
import { describeMembers } from "../json/describe";
import { isNodeLabel } from "./review";

/** Braces are an array as in C, unless they hold a map's entries or a program's statements. */
export function isBracedArray(group: TokenId, { tokens }: ParseContext): boolean {
  if (tokens.has(group, Flag.Unclosed)) return false;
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

export function describePrinted(element: TokenRun, context: ParseContext): ParsedNode | undefined {
  const { tokens } = context;
  const { first } = element;
  if (tokens.some({ first, after: tokens.lastOf(element) }, (token) => tokens.has(token, Flag.Colon)))
    return opaque(element, context);
  const isNodes = tokens.isSingle(element) && tokens.opener(first) === "[" && isNodeLabel(first, tokens);
  return isNodes ? leaf(Kind.Other, tokens.spanOf(first)) : undefined;
}

/** Whether braces hold keys and values as JSON has them, or are meant to. */
function hasOnlyMembers(group: TokenId, context: ParseContext): boolean {
  const { tokens } = context;
  const isKey = (token: TokenId): boolean => tokens.kind(token) === Kind.String || tokens.kind(token) === Kind.BareKey;
  for (const { first } of itemsOf(tokens.contentsOf(group), context)) {
    if (tokens.kind(first) === Kind.Hole || (tokens.kind(first) === Kind.String && !tokens.is(first + 1, "=>")))
      continue;
    if (!isKey(first) || !tokens.has(first, Flag.Colon)) return false;
  }
  return true;
}

export function printedMap({ group }: Match, context: ParseContext): ParsedNode {
  if (context.tokens.has(group, Flag.Unclosed) || hasOnlyMembers(group, context))
    return describeMembers({ group }, context);
  const contents = context.tokens.contentsOf(group);
  const children = (): Children => [opaque(contents, context, Kind.Other)];
  return keptWhole(container(Kind.Object, group, group, context, children), "unsupportedEntries");
}

/** A scalar, an array or an object. Parentheses may be a part of anything. */
function isPlainValue(token: TokenId, tokens: Tokens): boolean {
  return (isPrimitive(tokens.kind(token)) || isContainer(tokens.kind(token))) && tokens.opener(token) !== "(";
}

/** The sign in `1 -2`, but not in `1-2` or `1 - 2`. */
function isSign(token: TokenId, previous: TokenId, tokens: Tokens): boolean {
  return (
    /^[+-]$/.test(tokens.mark(token)) &&
    tokens.starts[token] > tokens.ends[previous] &&
    tokens.starts[token + 1] === tokens.ends[token]
  );
}

/** As the `10` in `"at" 10:30` or `"size" 10px`. A string with a colon is the next key. */
function beginsLongerText(token: TokenId, after: TokenId, tokens: Tokens): boolean {
  if (tokens.has(token, Flag.Colon)) return tokens.kind(token) !== Kind.String;
  const next = tokens.skip(token);
  return next < after && tokens.starts[next] === tokens.ends[token];
}

/** Anything may be an element, but two plain values side by side still lack a comma. */
export function twoValues({ first, after }: TokenRun, { tokens }: ParseContext): SyntaxProblem | undefined {
  const second = tokens.skip(first);
  if (second >= after || !isPlainValue(first, tokens) || tokens.has(first, Flag.Colon) || isLabel(first, tokens))
    return undefined;
  const value = isSign(second, first, tokens) ? second + 1 : second;
  if (value >= after || !isPlainValue(value, tokens) || beginsLongerText(value, after, tokens)) return undefined;
  // An address such as `10.0.0.1` is several numbers to the tokenizer.
  const isOneWord =
    isNumber(tokens.kind(first)) && tokens.starts[second] === tokens.ends[first] && !tokens.opener(second);
  return isOneWord ? undefined : missingCommaBefore(second, tokens);
}

/** As in Node's `[Object: null prototype] {}`. */
function isLabel(group: TokenId, tokens: Tokens): boolean {
  return tokens.opener(group) === "[" && tokens.isName(group + 1) && tokens.opener(tokens.after(group)) === "{";
}
