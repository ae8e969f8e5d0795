import type { Tokens } from "../lex/tokens";
import type { KeptReason } from "../model/reasons";
import type { Span } from "../support/text";
import { Fault } from "../tree/faults";
import { Flag } from "../tree/flags";
import { isContainer, isList, isNumber, Kind } from "../tree/kinds";
import type { Details, Outline, Run } from "../tree/outline";
import type { Children, ParseContext, ParsedNode } from "./syntax";

export function leaf(kind: Kind, { start, end }: Span): ParsedNode {
  return { kind, start, end };
}

export function describe(element: Run, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const { first } = element;
  if (!tokens.isSingle(element) || !tokens.isPlain(first)) return context.syntax.describe(element, context);
  const kind = tokens.valueKind(first);
  return { kind, start: tokens.starts[first], end: tokens.ends[first], plain: isContainer(kind) ? first : undefined };
}

/** Code that is one element, whatever it holds. */
export function opaque(code: Run, context: ParseContext, kind: Kind = Kind.Unknown): ParsedNode {
  const { start, end } = context.tokens.spanOfRun(code);
  return { kind, start, end, children: () => context.syntax.search(code, context) };
}

/** A group that is no container, but may have some in it. */
export function passThrough(group: number, { tokens }: ParseContext, search: (contents: Run) => Children): ParsedNode {
  return { kind: Kind.Unknown, ...tokens.spanOf(group), children: () => search(tokens.contentsOf(group)) };
}

export function keptWhole(parsed: ParsedNode, keptBecause: KeptReason): ParsedNode {
  return withDetails(parsed, { keptBecause });
}

export function withDetails(parsed: ParsedNode, details: Details): ParsedNode {
  return { ...parsed, details: { ...parsed.details, ...details } };
}

export function withAfterChildren(
  parsed: ParsedNode,
  afterChildren: NonNullable<ParsedNode["afterChildren"]>,
): ParsedNode {
  const both = (outline: Outline, node: number): void => {
    parsed.afterChildren?.(outline, node);
    afterChildren(outline, node);
  };
  return { ...parsed, afterChildren: both };
}

/** A container that begins at the token `first` and ends with `group`, which holds its elements. */
export function container(
  kind: Kind,
  first: number,
  group: number,
  { tokens }: ParseContext,
  children: () => Children,
): ParsedNode {
  const parsed: ParsedNode = { kind, start: tokens.starts[first], end: tokens.ends[group], children };
  const isUnclosed = tokens.has(group, Flag.Unclosed);
  if (isUnclosed) tokens.faults.add(Fault.Unclosed, tokens.starts[group]);
  if (first !== group || isUnclosed) parsed.details = { inside: tokens.between(group) };
  return parsed;
}

/** Widens a value to take in the parentheses or the cast around it. */
export function widen(parsed: ParsedNode, { start, end }: Span): ParsedNode {
  if (parsed.start === start && parsed.end === end) return parsed;
  return {
    ...withDetails(parsed, { core: parsed.details?.core ?? { start: parsed.start, end: parsed.end } }),
    start,
    end,
  };
}

/** An element such as `...items`, which is one operator and its operand. */
export function spread(element: Run, context: ParseContext): ParsedNode {
  const operand = describe({ first: element.first + 1, after: element.after }, context);
  const span = context.tokens.spanOfRun(element);
  if (isList(operand.kind)) return withDetails(widen(operand, span), { isSpread: true });
  const details: Details = { isSpread: true, keptBecause: "spreadsUnknown" };
  return { kind: Kind.Unknown, ...span, children: () => [operand], details };
}

/** A number with white space after its sign. */
export function signedNumber(element: Run, tokens: Tokens): ParsedNode | undefined {
  const { first, after } = element;
  if (after !== first + 2 || !isNumber(tokens.kind(first + 1)) || !/^[+-]$/.test(tokens.mark(first))) return undefined;
  return /[+-]/.test(tokens.source[tokens.starts[first + 1]])
    ? undefined
    : leaf(tokens.valueKind(first + 1), tokens.spanOfRun(element));
}
