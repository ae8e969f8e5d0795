import { tokensOf, type Tokens } from "../lex/tokens";
import {
  arrayElement,
  Flag,
  holdsElements,
  isContainer,
  isList,
  NO_NODE,
  TokenKind,
  type Outline,
  type WrittenType,
} from "../tree";
import type { Declaration, TypeSpelling } from "./spelling";

/** The outermost container that holds a node as data. */
export function outermostAround(outline: Outline, node: number): number {
  for (let parent = outline.parentOf(node); parent !== NO_NODE && holdsElements(outline.kind(parent));) {
    node = parent;
    parent = outline.parentOf(node);
  }
  return node;
}

function endsValue(last: number, tokens: Tokens): boolean {
  const next = tokens.after(last);
  if (next === NO_NODE || tokens.is(next, ";")) return true;
  const mayBeginStatement = tokens.kind(next) !== TokenKind.Member && /^[@*]?$|^\w/.test(tokens.mark(next));
  return tokens.has(next, Flag.StartsLine) && mayBeginStatement;
}

/** The types that are written for a container, other than in its head: its casts, and its declaration's. */
export function typesAround(
  outline: Outline,
  node: number,
  spelling: TypeSpelling,
): { casts: WrittenType[]; declaration?: Declaration } {
  const tokens = tokensOf(outline);
  const core = outline.coreOf(node);
  const inside = outline.insideOf(node);
  const casts: WrittenType[] = [];
  const isBare = outline.detailsOf(node)?.isBare;
  let last = isBare ? tokens.lastOf(tokens.runIn(core)) : tokens.nodeFrom(inside.start) - 1;
  if (!isBare && !tokens.opener(last)) return { casts };
  for (let first = last; ; first = last = tokens.parentOf(first)) {
    if (isBare ? tokens.ends[last] <= core.end : tokens.ends[last] === core.end) first = tokens.nodeFrom(core.start);
    const cast = spelling.castsOn?.(first, last, tokens);
    if (cast) ({ first, last } = cast);
    casts.push(...(cast?.types ?? []));
    const isInConstructor = tokens.starts[tokens.parentOf(first)] > core.start;
    if (isInConstructor || tokens.isAloneInParentheses(first, last)) continue;
    const sign = endsValue(last, tokens) ? tokens.before(first) : NO_NODE;
    return { casts, declaration: sign === NO_NODE ? undefined : spelling.declarationOf?.(sign, last, tokens) };
  }
}

/** Whether a node is braces alone, which take their type from what stands around them. */
export function isBareBraces(outline: Outline, node: number): boolean {
  return isContainer(outline.kind(node)) && outline.source[outline.starts[node]] === "{";
}

/** The types of arrays. Those of bare braces are worked out when asked for, since a table has thousands. */
export class ArrayTypes {
  private readonly known: Map<number, WrittenType | undefined> = new Map();

  constructor(
    private readonly outline: Outline,
    private readonly spelling: TypeSpelling,
  ) {}

  of(node: number): WrittenType | undefined {
    const { outline, known } = this;
    const below: number[] = [];
    for (; !known.has(node) && isBareBraces(outline, node); node = outline.parentOf(node)) {
      const parent = outline.parentOf(node);
      if (parent === NO_NODE || !isList(outline.kind(parent))) break;
      below.push(node);
    }
    let type = known.has(node) ? known.get(node) : this.writtenFor(node);
    if (below.length > 0) known.set(node, type);
    for (const inner of below.reverse()) known.set(inner, (type = arrayElement(type)));
    return type;
  }

  private writtenFor(node: number): WrittenType | undefined {
    const { outline, spelling } = this;
    if (!isBareBraces(outline, node)) return outline.detailsOf(node)?.types?.find(({ isArray }) => isArray);
    return typesAround(outline, node, spelling).declaration?.type;
  }
}
