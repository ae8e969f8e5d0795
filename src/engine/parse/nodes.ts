import type { Tokens } from "../lex/tokens";
import type { Span } from "../support/text";
import { Fault } from "../tree/faults";
import { Flag } from "../tree/flags";
import { isContainer, isLiteral, Kind } from "../tree/kinds";
import { spanOfRun, type Details, type Outline, type Run } from "../tree/outline";
import type { Parts, Reading, Shape } from "./syntax";

export function leaf(kind: Kind, { start, end }: Span): Shape {
  return { kind, start, end };
}

export function describe(element: Run, reading: Reading): Shape {
  const { tokens } = reading;
  const { first } = element;
  if (!tokens.isSingle(element) || !tokens.isPlain(first)) return reading.syntax.describe(element, reading);
  const kind = tokens.kind(first);
  return { kind, start: tokens.starts[first], end: tokens.ends[first], plain: isContainer(kind) ? first : undefined };
}

/** Code that is one element, whatever it holds. */
export function opaque(code: Run, reading: Reading, kind: Kind = Kind.Unknown): Shape {
  const { start, end } = spanOfRun(reading.tokens, code);
  return { kind, start, end, parts: () => reading.syntax.search(code, reading) };
}

/** A group that is no container, but may have some in it. */
export function passThrough(group: number, { tokens }: Reading, search: (contents: Run) => Parts): Shape {
  return { kind: Kind.Unknown, ...tokens.spanOf(group), parts: () => search(tokens.contentsOf(group)) };
}

export function sealed(shape: Shape, sealedBecause: string): Shape {
  return withDetails(shape, { sealedBecause });
}

export function withDetails(shape: Shape, details: Details): Shape {
  return { ...shape, details: { ...shape.details, ...details } };
}

export function thenSettle(shape: Shape, settle: NonNullable<Shape["settle"]>): Shape {
  const both = (outline: Outline, node: number): void => {
    shape.settle?.(outline, node);
    settle(outline, node);
  };
  return { ...shape, settle: both };
}

/** A container that begins at the token `first` and ends with `group`, which holds its elements. */
export function container(kind: Kind, first: number, group: number, { tokens }: Reading, parts: () => Parts): Shape {
  const shape: Shape = { kind, start: tokens.starts[first], end: tokens.ends[group], parts };
  const isUnclosed = tokens.has(group, Flag.Unclosed);
  if (isUnclosed) tokens.faults.add(Fault.Unclosed, tokens.starts[group]);
  if (first !== group || isUnclosed) shape.details = { inside: tokens.between(group) };
  return shape;
}

/** Widens a value to take in the parentheses or the cast around it. */
export function widen(shape: Shape, { start, end }: Span): Shape {
  if (shape.start === start && shape.end === end) return shape;
  return { ...withDetails(shape, { core: shape.details?.core ?? { start: shape.start, end: shape.end } }), start, end };
}

/** An element such as `...items`, which is one operator and its operand. */
export function spread(element: Run, reading: Reading): Shape {
  const operand = describe({ first: element.first + 1, after: element.after }, reading);
  const span = spanOfRun(reading.tokens, element);
  if (isLiteral(operand.kind)) return withDetails(widen(operand, span), { isSpread: true });
  const details = { isSpread: true, sealedBecause: "it spreads something that is not a literal" };
  return { kind: Kind.Unknown, ...span, parts: () => [operand], details };
}

/** A number with white space after its sign. */
export function signedNumber(element: Run, tokens: Tokens): Shape | undefined {
  const { first, after } = element;
  if (after !== first + 2 || tokens.kind(first + 1) > Kind.Decimal || !/^[+-]$/.test(tokens.mark(first)))
    return undefined;
  return /[+-]/.test(tokens.source[tokens.starts[first + 1]])
    ? undefined
    : leaf(tokens.kind(first + 1), spanOfRun(tokens, element));
}
