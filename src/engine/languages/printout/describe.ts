import type { Tokens } from "../../lex/tokens";
import type { Children, Match, ParseContext, ParsedNode, SyntaxProblem } from "../../parse/grammar";
import { itemsOf } from "../../parse/items";
import { container, keptWhole, leaf, opaque } from "../../parse/nodes";
import { Fault, Flag, isContainer, isList, isNumber, isPrimitive, Kind, type Run } from "../../tree";
import { describeMembers } from "../json/describe";
import { isNodeLabel } from "./review";

/** Braces are an array as in C, unless they hold a map's entries or a program's statements. */
export function isBracedArray(group: number, { tokens }: ParseContext): boolean {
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

export function describePrinted(element: Run, context: ParseContext): ParsedNode | undefined {
  const { tokens } = context;
  const { first } = element;
  if (tokens.some({ first, after: tokens.lastOf(element) }, (token) => tokens.has(token, Flag.Colon)))
    return opaque(element, context);
  const isNodes = tokens.isSingle(element) && tokens.opener(first) === "[" && isNodeLabel(first, tokens);
  return isNodes ? leaf(Kind.Other, tokens.spanOf(first)) : undefined;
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

export function printedMap({ group }: Match, context: ParseContext): ParsedNode {
  if (context.tokens.has(group, Flag.Unclosed) || hasOnlyMembers(group, context))
    return describeMembers({ group }, context);
  const contents = context.tokens.contentsOf(group);
  const children = (): Children => [opaque(contents, context, Kind.Other)];
  return keptWhole(container(Kind.Object, group, group, context, children), "oddMembers");
}

/** Anything may be an element, but two plain values side by side still lack a comma. */
export function twoValues({ first, after }: Run, { tokens }: ParseContext): SyntaxProblem | undefined {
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
