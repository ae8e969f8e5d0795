import { Fault, type Faults } from "../model/faults";
import { isLiteral, Kind } from "../model/kinds";
import type { Details, Outline } from "../model/outline";
import type { CollectionForm, Rules } from "../model/rules";
import type { Span } from "../support/text";
import type { Syntax } from "./syntax";

/** Constructors that are directly around each other are described by recursion, which must end before the stack does. */
const MAX_OPEN_CALLS = 300;

/** Something still to be described. A function puts the work off, so that deep nesting needs no recursion. */
export type Part = Syntax | (() => Shape);

/** A language's description of one piece of syntax. It becomes a node of the outline. */
export interface Shape extends Span {
  kind: Kind;
  /** A container's elements. For anything else, the code inside it, which may hold literals of its own. */
  parts: readonly Part[];
  details?: Details;
  /** Runs once the node's children are in the outline. */
  settle?: (outline: Outline, node: number) => void;
}

export interface ReadContext {
  faults: Faults;
  collections: Rules["collections"];
  /** What the brackets at `start` hold, if the parser was shown them empty. */
  islandKindAt(start: number): Kind | undefined;
  describe(syntax: Syntax): Shape;
  /** How many constructors are being described, each around the next. */
  openCalls: number;
}

/** The contents of a pair of brackets. */
export interface List {
  inside: Span;
  /** What stands between the commas. A hole is empty. */
  items: Syntax[][];
  /** Where each item's comma is. */
  commas: number[];
}

export function leaf(kind: Kind, { start, end }: Span): Shape {
  return { kind, start, end, parts: [] };
}

/** Code that is one element, whatever it holds. */
export function opaque(syntax: Syntax, kind: Kind = Kind.Unknown, parts: readonly Part[] = syntax.children): Shape {
  return { kind, start: syntax.start, end: syntax.end, parts };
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

export function container(kind: Kind, { start, end }: Span, inside: Span, parts: readonly Part[]): Shape {
  return { kind, start, end, parts, details: { inside } };
}

export function spanAround(tokens: readonly Span[]): Span {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}

export function splitAtCommas(tokens: readonly Syntax[]): Omit<List, "inside"> {
  const items: Syntax[][] = [[]];
  const commas: number[] = [];
  for (const token of tokens) {
    if (token.name !== ",") items[items.length - 1].push(token);
    else {
      commas.push(token.start);
      items.push([]);
    }
  }
  if (items[items.length - 1].length === 0) items.pop();
  return { items, commas };
}

/** Reads a node that begins with an opening bracket. */
export function listOf(syntax: Syntax, { faults }: ReadContext, allowsHoles: boolean = false): List {
  const { children } = syntax;
  const isClosed = children.length > 1 && [")", "]", "}"].includes(children[children.length - 1].name);
  // To get past an error, the parser may make up either bracket.
  if (!["(", "[", "{"].includes(children.at(0)?.name ?? ""))
    faults.add(Fault.Mismatched, Math.max(syntax.start, syntax.end - 1));
  else if (!isClosed) faults.add(Fault.Unclosed, syntax.start);
  const { items, commas } = splitAtCommas(children.slice(1, isClosed ? -1 : undefined));
  const inside = { start: syntax.start + 1, end: isClosed ? syntax.end - 1 : syntax.end };
  if (allowsHoles) return { inside, items, commas };
  const hole = items.findIndex((item) => item.length === 0);
  if (hole >= 0) faults.add(Fault.MissingValue, commas[hole]);
  return { inside, items: items.filter((item) => item.length > 0), commas };
}

/** Several tokens where one element should be. They stay together as one. */
export function jumble(tokens: readonly Syntax[]): Shape {
  return { kind: Kind.Unknown, ...spanAround(tokens), parts: tokens };
}

/** Widens a value to take in the parentheses or the cast around it. */
export function widen(shape: Shape, { start, end }: Span): Shape {
  if (shape.start === start && shape.end === end) return shape;
  return { ...withDetails(shape, { core: shape.details?.core ?? { start: shape.start, end: shape.end } }), start, end };
}

/** An element such as `...items`. */
export function spread(tokens: readonly Syntax[], operand: Shape): Shape {
  if (isLiteral(operand.kind)) return withDetails(widen(operand, spanAround(tokens)), { isSpread: true });
  const details = { isSpread: true, sealedBecause: "it spreads something that is not a literal" };
  return { kind: Kind.Unknown, ...spanAround(tokens), parts: [(): Shape => operand], details };
}

/** A call such as `Array.from([…])`, which is one level together with its literal argument. */
export function constructed(kind: Kind, call: Syntax, { inside, items }: List, context: ReadContext): Shape {
  const unreadable = (reason: string): Shape => sealed(opaque(call), reason);
  if (items.length === 0) return container(kind, call, inside, []);
  if (items.length > 1) return unreadable("it takes a further argument");
  const isTooDeep = ++context.openCalls > MAX_OPEN_CALLS;
  if (isTooDeep) context.faults.add(Fault.TooDeep, call.start);
  const argument = items[0].length === 1 && !isTooDeep ? context.describe(items[0][0]) : undefined;
  context.openCalls--;
  if (!argument || !isLiteral(argument.kind)) return unreadable("its argument is not a literal");
  const details = { ...argument.details, core: undefined };
  const settle = argument.settle;
  if (argument.kind === Kind.Set && kind !== Kind.Set) details.dropsRepeats = true;
  return { kind, start: call.start, end: call.end, parts: argument.parts, details, settle };
}

/** How the user's `collections` rule reads a call to this name, if it does. */
export function collectionForm({ collections }: ReadContext, callee: string): CollectionForm | undefined {
  return Object.hasOwn(collections, callee) ? collections[callee] : undefined;
}

/** Marks the pairs in a list of pairs, which are no targets. Returns whether the list holds nothing else. */
export function markPairs(outline: Outline, node: number): boolean {
  let holdsOnlyPairs = true;
  for (const child of outline.childrenOf(node)) {
    const kind = outline.kind(child);
    const halves = kind === Kind.Array || kind === Kind.Tuple ? outline.childrenOf(child) : undefined;
    if (halves) outline.kinds[child] = Kind.Pair;
    const isPlain = (part: number): boolean => !outline.detailsOf(part)?.isSpread && outline.kind(part) !== Kind.Hole;
    holdsOnlyPairs &&= halves?.length === 2 && [child, ...halves].every(isPlain);
  }
  return holdsOnlyPairs;
}

/** A call whose first argument may be a list of pairs. Neither the list nor its pairs are targets. */
export function takingPairs(call: Syntax, { items }: List, context: ReadContext): Shape {
  const [first, ...rest] = items.flat();
  const describePairs = (): Shape => {
    const list = context.describe(first);
    return isLiteral(list.kind) ? { ...list, kind: Kind.Pair, settle: markPairs } : list;
  };
  return opaque(call, Kind.Unknown, items.length === 0 ? [] : [describePairs, ...rest]);
}
