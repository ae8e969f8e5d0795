import type { Tokens } from "../lex/tokens";
import type { KeptReason } from "../model";
import type { Span } from "../support";
import {
  Flag,
  isNumber,
  Kind,
  SyntaxErrorKind,
  type Details,
  type NodeId,
  type Outline,
  type TokenId,
  type TokenRun,
} from "../tree";
import type { Call, Children, ParseContext, ParsedNode } from "./grammar";
import { itemsOf } from "./items";

export function leaf(kind: Kind, { start, end }: Span): ParsedNode {
  return { kind, start, end };
}

/** Code that is one element, whatever it holds. */
export function opaque(code: TokenRun, context: ParseContext, kind: Kind = Kind.Unknown): ParsedNode {
  const { start, end } = context.tokens.spanOfRun(code);
  return { kind, start, end, children: () => context.grammar.search(code, context) };
}

/** A group that is not a container, but may have some in it. */
export function passThrough(
  group: TokenId,
  { tokens }: ParseContext,
  search: (contents: TokenRun) => Children,
): ParsedNode {
  return { kind: Kind.Unknown, ...tokens.spanOf(group), children: () => search(tokens.contentsOf(group)) };
}

export function keptWhole(parsed: ParsedNode, keptBecause: KeptReason): ParsedNode {
  return withDetails(parsed, { keptBecause });
}

/** Brackets that are left unflattened. Their contents are one piece of code, which may have containers of its own. */
export function unopened(kind: Kind, whole: TokenRun, reason: KeptReason, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const group = tokens.lastOf(whole);
  const children = (): Children =>
    tokens.has(group, Flag.Candidate) && !tokens.isEmpty(group) ? [opaque(tokens.contentsOf(group), context)] : [];
  return {
    kind,
    ...tokens.spanOfRun(whole),
    children,
    details: { keptBecause: reason, lacksKeys: kind === Kind.Object },
  };
}

export function withDetails(parsed: ParsedNode, details: Details): ParsedNode {
  return { ...parsed, details: { ...parsed.details, ...details } };
}

export function withAfterChildren(
  parsed: ParsedNode,
  afterChildren: NonNullable<ParsedNode["afterChildren"]>,
): ParsedNode {
  const both = (outline: Outline, node: NodeId): void => {
    parsed.afterChildren?.(outline, node);
    afterChildren(outline, node);
  };
  return { ...parsed, afterChildren: both };
}

/** A container that begins at the token `first` and ends with `group`, which holds its elements. */
export function container(
  kind: Kind,
  first: TokenId,
  group: TokenId,
  { tokens }: ParseContext,
  children: () => Children,
): ParsedNode {
  const parsed: ParsedNode = { kind, start: tokens.starts[first], end: tokens.ends[group], children };
  const isUnclosed = tokens.has(group, Flag.Unclosed);
  if (isUnclosed) tokens.syntaxErrors.add(SyntaxErrorKind.Unclosed, tokens.starts[group]);
  if (first !== group || isUnclosed) parsed.details = { inside: tokens.between(group) };
  return parsed;
}

/** Widens a value to include the parentheses or the cast around it. */
export function widen(parsed: ParsedNode, { start, end }: Span): ParsedNode {
  if (parsed.start === start && parsed.end === end) return parsed;
  return {
    ...withDetails(parsed, { core: parsed.details?.core ?? { start: parsed.start, end: parsed.end } }),
    start,
    end,
  };
}

/** A number with white space after its sign. */
export function signedNumber(element: TokenRun, tokens: Tokens): ParsedNode | undefined {
  const { first, after } = element;
  if (after !== first + 2 || !isNumber(tokens.kind(first + 1)) || !/^[+-]$/.test(tokens.mark(first))) return undefined;
  return /[+-]/.test(tokens.source[tokens.starts[first + 1]])
    ? undefined
    : leaf(tokens.valueKind(first + 1), tokens.spanOfRun(element));
}

/** A call that is one element. Only its arguments are searched, or the call would be found again. */
export function opaqueCall({ first, args }: Call, context: ParseContext): ParsedNode {
  const { tokens, grammar } = context;
  function* children(): Children {
    for (const item of itemsOf(tokens.contentsOf(args), context)) yield* grammar.search(item, context);
  }
  return { kind: Kind.Unknown, start: tokens.starts[first], end: tokens.ends[args], children };
}

/** Marks the pairs in a list of pairs, which are not targets. Returns whether the list holds nothing else. */
export function markPairs(outline: Outline, node: NodeId): boolean {
  let holdsOnlyPairs = true;
  for (const child of outline.childrenOf(node)) {
    const kind = outline.kind(child);
    const halves = kind === Kind.Array || kind === Kind.Tuple ? outline.childrenOf(child) : undefined;
    if (halves) outline.kinds[child] = Kind.Pair;
    const isPlain = (part: NodeId): boolean => !outline.isSpread(part) && outline.kind(part) !== Kind.Hole;
    holdsOnlyPairs &&= halves?.length === 2 && [child, ...halves].every(isPlain);
  }
  return holdsOnlyPairs;
}

export function fillHoles(outline: Outline, node: NodeId): void {
  for (const child of outline.childrenOf(node)) {
    if (outline.kind(child) === Kind.Hole) outline.kinds[child] = Kind.FilledHole;
  }
}
