import { angleStart, calleeEnd } from "../lex/angles";
import type { Tokens } from "../lex/tokens";
import { matchAt, type Offset, type Span } from "../support";
import { Flag, NO_NODE, type TokenId } from "../tree";
import type { Naming } from "./naming";

/** One call or comprehension around a value. */
export interface Layer extends Span {
  first: TokenId;
  last: TokenId;
  /** The token that names it. */
  name: TokenId;
  /** Its text with `@` for the value and no needless white space, as in `sum(@,[])`. */
  text: string;
}

type Tokenized = Pick<Layer, "first" | "last">;

const MAX_LAYERS = 3;
/** More text than this on one side of the value shows as `…`. */
const MAX_SIDE_LENGTH = 120;
const MAX_CALLEE_TOKENS = 12;
/** What shows that a method without parentheses has no arguments, as it does not in Ruby's `flatten *n`. */
const ENDS_CALL = /[ \t]*(?:$|[\r\n.,;)\]}#]|&\.)|\[|[ \t]+(?:[-+*|&<=!?:]{1,3}\s|(?:if|unless|end|and|or|rescue)\b)/y;

function followsTypeArguments(args: TokenId, tokens: Tokens): boolean {
  return angleStart(tokens, args - 1) !== NO_NODE;
}

/** The first token of what is called, as in `np.array`, `[].concat` or `Arr::flatten`. */
function calleeStart(args: TokenId, tokens: Tokens): TokenId {
  let first = args;
  for (let count = 0; count < MAX_CALLEE_TOKENS; count++) {
    const previous = first === args ? calleeEnd(args, tokens) : tokens.before(first);
    const isPath = previous !== NO_NODE && /^(?:::|->|\\)$/.test(tokens.mark(previous));
    const goesOn = first === args || tokens.isMember(first) || tokens.has(first, Flag.AfterOperand);
    if (isPath && tokens.isName(tokens.before(previous))) first = tokens.before(previous);
    else if (isPath) return previous;
    else if (goesOn && previous !== NO_NODE && tokens.isOperand(previous)) first = previous;
    else break;
  }
  return first;
}

/** `@.flat()`, `@&.flatten`, `@.flatMap { it }` and `@->flatten()` */
function methodOn({ first, last }: Tokenized, tokens: Tokens): Omit<Layer, keyof Span | "text"> | undefined {
  const next = tokens.after(last);
  const isMarked = tokens.is(next, "&") || tokens.is(next, "->");
  const name = isMarked ? tokens.after(next) : next;
  if (!tokens.isMember(name) && !(tokens.is(next, "->") && tokens.isName(name))) return undefined;
  const args = tokens.after(name);
  const hasArguments = /[({]/.test(tokens.opener(args) ?? "") && !tokens.has(args, Flag.StartsLine | Flag.Unclosed);
  return { first, last: hasArguments ? args : name, name };
}

/** `f(@)`, `f(a, *@)` and `[x for row in @ for x in row]` */
function bracketsAround({ first }: Tokenized, tokens: Tokens, naming: Naming): ReturnType<typeof methodOn> {
  const group = tokens.parentOf(first);
  if (group === NO_NODE || tokens.has(group, Flag.Unclosed)) return undefined;
  const isCall = tokens.opener(group) === "(" && naming.control?.test(tokens.text(tokens.before(group))) !== true;
  const start =
    isCall && (tokens.has(group, Flag.AfterOperand) || followsTypeArguments(group, tokens))
      ? calleeStart(group, tokens)
      : group;
  if (start < group) return { first: start, last: group, name: calleeEnd(group, tokens) };
  const isInComprehension = tokens.is(tokens.before(first), "in") && naming.blockEnd === undefined;
  return isInComprehension && tokens.opener(group) ? { first: group, last: group, name: first - 1 } : undefined;
}

/** The code in a stretch, without its comments, up to a length. */
function codeIn(start: Offset, end: Offset, tokens: Tokens): string {
  let text = "";
  for (let at = start; at < end && text.length < MAX_SIDE_LENGTH;) {
    const next = Math.min(tokens.skipTrivia(at), end);
    text += next > at ? " " : tokens.source[at];
    at = Math.max(next, at + 1);
  }
  return text;
}

function textOf({ first, last }: Tokenized, inner: Tokenized & { text: string }, tokens: Tokens): string {
  const { source, starts, ends } = tokens;
  const before = codeIn(starts[first], starts[inner.first], tokens);
  const after = codeIn(ends[inner.last], ends[last], tokens);
  const head = before.length < MAX_SIDE_LENGTH ? before : `${codeIn(starts[first], starts[last] + 1, tokens)}…,`;
  const tail = after.length < MAX_SIDE_LENGTH ? after : `${after}…${source[ends[last] - 1]}`;
  const takesMore = !tokens.opener(last) && matchAt(ENDS_CALL, source, ends[last]) === undefined;
  return `${head}${inner.text}${tail}${takesMore ? "(…)" : ""}`.replace(/(?<!\w) | (?!\w)/g, "").replace(/,\)$/, ")");
}

/** The calls that a value is given to, each to the next, from the inside out. */
export function layersAround(value: Tokenized, tokens: Tokens, naming: Naming): Layer[] {
  const layers: Layer[] = [];
  // In `f<T>(@)`, the parentheses seem to belong to the value.
  const isInArguments = tokens.opener(value.first) === "(" && followsTypeArguments(value.first, tokens);
  const own = isInArguments ? { first: value.first + 1, last: tokens.lastOf(tokens.contentsOf(value.first)) } : value;
  for (let inner = { ...own, text: "@" }; layers.length < MAX_LAYERS; inner = layers[layers.length - 1]) {
    const found = methodOn(inner, tokens) ?? bracketsAround(inner, tokens, naming);
    if (!found) break;
    const span = { start: tokens.starts[found.first], end: tokens.ends[found.last] };
    layers.push({ ...found, ...span, text: textOf(found, inner, tokens) });
  }
  return layers;
}
