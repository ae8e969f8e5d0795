import { tokensOf, type Tokens } from "../lex/tokens";
import {
  arrayElement,
  holdsElements,
  isContainer,
  NO_NODE,
  type NodeId,
  type Outline,
  type TokenId,
  type WrittenType,
} from "../tree";
import type { Declaration, TypeSpelling, Value } from "./spelling";

/** The outermost container that holds a node as data. */
export function outermostAround(outline: Outline, node: NodeId): NodeId {
  while (holdsElements(outline.kind(outline.parentOf(node)))) node = outline.parentOf(node);
  return node;
}

/** Whether the expression that a token is in ends with it. */
export function endsValue(last: TokenId, tokens: Tokens, spelling?: TypeSpelling): boolean {
  const next = tokens.after(last);
  if (next === NO_NODE || tokens.is(next, ";") || spelling?.followsValue?.(next, tokens)) return true;
  const mayBeginStatement = !tokens.isMember(next) && /^[@*]?$|^\w/.test(tokens.mark(next));
  return tokens.startsLine(next) && mayBeginStatement;
}

/** Extends some tokens over the parentheses and casts around them. */
export function valueAround(first: TokenId, last: TokenId, tokens: Tokens, spelling?: TypeSpelling): Value {
  const casts: WrittenType[] = [];
  for (; ; first = last = tokens.parentOf(first)) {
    const cast = spelling?.castsOn?.(first, last, tokens);
    if (cast) ({ first, last } = cast);
    casts.push(...(cast?.casts ?? []));
    if (!tokens.isAloneInParentheses(first, last)) return { first, last, casts };
  }
}

/** The same for a container. The casts inside its constructors count too. */
export function valueOf(outline: Outline, node: NodeId, spelling?: TypeSpelling): Value {
  const tokens = tokensOf(outline);
  const core = outline.coreOf(node);
  const run = tokens.runIn(core);
  const casts: WrittenType[] = [];
  const isConstructed = spelling?.castsOn && !outline.detailsOf(node)?.isBare;
  let group = isConstructed ? tokens.nodeFrom(outline.insideOf(node).start) - 1 : NO_NODE;
  while (group > run.first && tokens.ends[group] < core.end) {
    const inner = valueAround(group, group, tokens, spelling);
    casts.push(...inner.casts);
    group = tokens.parentOf(inner.first);
  }
  const value = valueAround(run.first, tokens.lastOf(run), tokens, spelling);
  return { ...value, casts: [...casts, ...value.casts] };
}

/** What is declared for the variable, field or parameter that a value initialises. */
export function declarationOf(
  { first, last }: Value,
  tokens: Tokens,
  spelling?: TypeSpelling,
): Declaration | undefined {
  const sign = endsValue(last, tokens, spelling) ? tokens.before(first) : NO_NODE;
  return sign === NO_NODE ? undefined : spelling?.declarationOf?.(sign, last, tokens);
}

/** Whether a node is bare braces, which take their type from their context. */
export function isBareBraces(outline: Outline, node: NodeId): boolean {
  return isContainer(outline.kind(node)) && outline.source[outline.starts[node]] === "{";
}

/** The types of arrays. Those of bare braces are worked out when asked for, since a table has thousands. */
export class ArrayTypes {
  private readonly known: Map<NodeId, WrittenType | undefined> = new Map();

  constructor(
    private readonly outline: Outline,
    private readonly spelling: TypeSpelling,
  ) {}

  of(node: NodeId): WrittenType | undefined {
    const { outline, known } = this;
    const below: NodeId[] = [];
    for (; !known.has(node) && isBareBraces(outline, node); node = outline.parentOf(node)) {
      const parent = outline.parentOf(node);
      if (parent === NO_NODE || !outline.isList(parent)) break;
      below.push(node);
    }
    let type = known.has(node) ? known.get(node) : this.writtenFor(node);
    if (below.length > 0) known.set(node, type);
    for (const inner of below.reverse()) known.set(inner, (type = arrayElement(type)));
    return type;
  }

  private writtenFor(node: NodeId): WrittenType | undefined {
    const { outline, spelling } = this;
    if (!isBareBraces(outline, node)) return outline.detailsOf(node)?.types?.find(({ isArray }) => isArray);
    return declarationOf(valueOf(outline, node, spelling), tokensOf(outline), spelling)?.type;
  }
}
