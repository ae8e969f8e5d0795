import { tokensOf } from "../lex/tokens";
import type { Section } from "../locate/section";
import { runsOf, spansOf, type Target } from "../locate/target";
import { attempt, Failure, keptCount, MAX_PLACES, type KeptReason, type Rules } from "../model";
import { prepare } from "../operations/flatten";
import { Flattener } from "../operations/flatten/flattener";
import { keysAndValues } from "../operations/flatten/members";
import { ALL_CHILDREN, Kept, Opener } from "../operations/flatten/opener";
import type { Request } from "../operations/operation";
import { excerpt, groupBy, StepBudget, type Offset, type Span, type Steps } from "../support";
import { isContainer, isPrimitive, isText, Kind, NO_NODE, typeName, type NodeId, type Outline } from "../tree";

interface Found {
  type: string;
  excerpt: string;
  span: Span;
}

export interface ScalarFacts extends Found {
  /** An expression may be either, and its text does not show which. */
  nature: "scalar" | "unknown";
}

export interface ContainerFacts extends Found {
  nature: "container";
  length: number;
  /** The length at each level, if all containers on a level share it. */
  shape: number[] | "ragged";
  depth: number;
  /** How many elements flattening gives. */
  elements: number;
  /** How many of them have each type, the commonest first. */
  types: [string, number][];
  /** What is left unflattened, silently or not, by its reason. */
  kept: { reason: KeptReason; count: number; spans: Span[] }[];
  /** Why flattening it would fail under the rules. The other facts then ignore those rules. */
  failure?: Failure;
}

export type Facts = ScalarFacts | ContainerFacts;

function found(outline: Outline, node: NodeId, span: Span): Found {
  return { type: typeName(outline.kind(node)), excerpt: excerpt(outline.source.slice(span.start, span.end)), span };
}

/** The elements that nodes give, with spreads inlined, for as many levels as all of them agree in length. */
function* shapeOf(outline: Outline, children: readonly NodeId[], opener: Opener): Steps<number[] | "ragged"> {
  const budget = new StepBudget();
  const membersOf = (node: NodeId): readonly NodeId[] | undefined => {
    const contents = isContainer(outline.kind(node)) ? opener.contentsOf(outline, node) : undefined;
    if (contents === undefined || contents instanceof Kept) return undefined;
    return contents === ALL_CHILDREN ? outline.childrenOf(node) : contents;
  };
  const inlined = (nodes: readonly NodeId[]): readonly NodeId[] =>
    outline.details.size === 0 ? nodes : nodes.flatMap((node) => inlinedSpread(node) ?? [node]);
  const inlinedSpread = (node: NodeId): readonly NodeId[] | undefined => {
    const members = outline.isSpread(node) ? membersOf(node) : undefined;
    return members && inlined(members);
  };
  let level = inlined(children);
  const shape = [level.length];
  while (level.length > 0) {
    const below: NodeId[] = [];
    let length: number | undefined;
    for (const [index, node] of level.entries()) {
      if (budget.isUsedUp(4)) yield;
      const members = membersOf(node);
      const elements = members && inlined(members);
      if (index > 0 && elements?.length !== length) return "ragged";
      length = elements?.length;
      for (const element of elements ?? []) below.push(element);
    }
    if (length !== undefined) shape.push(length);
    level = below;
  }
  return shape;
}

function* countElements(
  target: Target,
  rules: Rules,
): Steps<Pick<ContainerFacts, "elements" | "types" | "kept" | "failure">> {
  const flattener = new Flattener({ ...rules, flatCalls: "keep" });
  const counts = new Map<string, number>();
  const add = (_node: NodeId, _text: string | undefined, kind: Kind): void => {
    counts.set(typeName(kind), (counts.get(typeName(kind)) ?? 0) + 1);
  };
  const error = yield* attempt(flattener.visit(target, { add }));
  if (error instanceof Failure) {
    const lenient = yield* countElements(target, { ...rules, nulls: "keep", elementType: "any" });
    return { ...lenient, failure: error };
  }
  const types = [...counts].sort((one, other) => other[1] - one[1]);
  const kept = [...groupBy(flattener.report.skips, ({ topic }) => topic.reason)].map(([reason, skips]) => ({
    reason,
    count: keptCount({ skips }),
    spans: skips
      .flatMap(({ spans }) => spans)
      .sort((one, other) => one.start - other.start)
      .slice(0, MAX_PLACES),
  }));
  return { elements: flattener.report.elements, types, kept };
}

function* containerFacts(target: Target, rules: Rules): Steps<ContainerFacts> {
  const { outline, node } = target;
  // A string has no place in a shape, even where the rules would split it.
  const opener = new Opener({ ...rules, strings: "keep" });
  const isObject = !outline.isList(node);
  const children = isObject
    ? keysAndValues(outline, node).filter((_member, index) => index % 2 === 1)
    : outline.childrenOf(node).filter((child) => child >= runsOf(target)[0].first && child < runsOf(target)[0].after);
  const shape = yield* shapeOf(outline, children, opener);
  const depth = opener.heightAround(outline, children);
  // An object is never a target, so it is counted as an array's only element would be.
  const counted = isObject ? { ...target, runs: [outline.through(node)] } : target;
  const length = shape === "ragged" ? children.length : shape[0];
  return {
    nature: "container",
    ...found(outline, node, spansOf(target)[0]),
    length,
    shape,
    depth,
    ...(yield* countElements(counted, rules)),
  };
}

/** A scalar that is not an element is not in the outline of code, but it is among its tokens. */
function innermostAt(outline: Outline, offset: Offset): [Outline, NodeId] {
  const node = outline.nodeAt(offset, (around) => outline.kind(around) !== Kind.Pair);
  if (node !== NO_NODE) return [outline, node];
  const scalars = tokensOf(outline).asOutline();
  return [
    scalars,
    scalars.nodeAt(offset, (around) => isPrimitive(scalars.kind(around)) || isText(scalars.kind(around))),
  ];
}

/** The innermost thing at a cursor, unless that is the target itself. */
function* factsAtCursor(
  section: Section,
  cursor: Offset,
  target: Target | undefined,
  rules: Rules,
): Steps<Facts | undefined> {
  const { language } = section;
  const document = yield* section.document();
  if (!language || !document) return undefined;
  const [outline, node] = innermostAt(document, cursor);
  if (node === NO_NODE || (outline === target?.outline && node === target.node)) return undefined;
  const syntaxError = outline.syntaxErrors.inLiteral(outline.spanOf(node));
  if (syntaxError) throw syntaxError;
  if (isContainer(outline.kind(node))) return yield* containerFacts({ language, outline, node }, rules);
  return {
    nature: outline.kind(node) === Kind.Unknown ? "unknown" : "scalar",
    ...found(outline, node, outline.spanOf(node)),
  };
}

/** What is at the first selection: the thing itself and, if that is another, the target around it. */
export function* inspect(request: Request): Steps<Facts[]> {
  const [selection] = request.selections;
  const { locator } = prepare({ ...request, selections: [selection] }, { accepts: isContainer });
  const located = yield* attempt(locator.targets());
  if (located instanceof Failure && located.code !== "no-array") throw located;
  const target = located instanceof Failure ? undefined : located[0];
  const facts: Facts[] = target ? [yield* containerFacts(target, request.rules)] : [];
  const isTargetSelected =
    facts.length > 0 && selection.start < selection.end && facts[0].span.start >= selection.start;
  const section = yield* locator.sectionAt(selection.start);
  const inner = isTargetSelected ? undefined : yield* factsAtCursor(section, selection.start, target, request.rules);
  if (inner) facts.unshift(inner);
  if (located instanceof Failure && facts.length === 0) throw located;
  return facts;
}
