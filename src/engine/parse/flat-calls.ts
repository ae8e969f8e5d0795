import { tokensOf, type Tokens } from "../lex/tokens";
import type { Offset, Span } from "../support";
import { Flag, NO_NODE, TokenKind, type Kind, type NodeId, type Outline, type TokenId } from "../tree";
import { valueOf, type Value } from "../types/enclosing-value";
import type { TypeSpelling } from "../types/spelling";
import { callBefore } from "./calls";
import type { Naming } from "./naming";

/** One row of a language's table of the calls that flatten an array at run time. */
export interface FlatCall {
  /** The name of a method of the literal. */
  method?: RegExp;
  /** Or the functions that take the literal as their first argument, the innermost first. */
  functions?: readonly RegExp[];
  /** Its depth, given its other arguments without white space. Nothing if they are not understood. */
  depthOf(otherArguments: string): number | undefined;
  /** How a literal begins, up to its first element, if it has the type that the call gives. */
  literal: RegExp;
  /** Other literals that it takes, and the brackets that they need once the call is gone. */
  converts?: { literal: RegExp; brackets: readonly [open: string, close: string] };
  /** A constructor between the literal and the method, which stays. It matches that call without the literal. */
  constructedBy?: RegExp;
  /** The kinds of container that it flattens. */
  opens: readonly Kind[];
  /** An element that it does not flatten stays, or makes it throw. In a grid, all must be equally deep. */
  others: "stay" | "throw" | "grid";
  /** Matches an element that is plainly no array, though its kind does not show that. */
  scalar?: RegExp;
  /** It gives `undefined` for a hole, where flattening the text drops it. */
  fillsHoles?: boolean;
  /** The row applies only in a file that has this. */
  inFile?: RegExp;
}

/** The parts of a language's description that tell its flattening calls. */
interface CallSyntax {
  types?: TypeSpelling;
  naming?: Naming;
  flattening?: { calls?: readonly FlatCall[] };
}

/** A flattening call on one literal. */
export interface FoundCall extends Span {
  row: FlatCall;
  name: string;
  /** Where its name is. */
  at: Span;
  depth: number;
  /** The literal with its parentheses, its casts and its constructor. */
  value: Value;
  /** The first token of the whole expression. */
  first: TokenId;
}

/** For a call that takes no depth. */
export function fixedDepth(depth: number): FlatCall["depthOf"] {
  return (otherArguments) => (otherArguments === "" ? depth : undefined);
}

/** For a call that may be given a depth. */
export function givenDepth(byDefault: number, unlimited: RegExp): FlatCall["depthOf"] {
  return (given) => {
    if (given === "") return byDefault;
    return /^(?:0|[1-9]\d*)$/.test(given) ? Number(given) : unlimited.test(given) ? Infinity : undefined;
  };
}

/** How far up from a cursor's own token its call may be, as in `list(chain.from_iterable(…))`. */
const MAX_LEVELS_IN_CALL = 3;

/** The arguments from a token on, without white space, comments or a trailing comma. */
function argumentsFrom(first: TokenId, group: TokenId, tokens: Tokens): string {
  const texts = Array.from(
    tokens.nodesOf({ first, after: tokens.skip(group) }),
    (token) => tokens.text(token) + (tokens.has(token, Flag.Comma) ? "," : ""),
  );
  return texts.join("").replace(/\s|,$/g, "");
}

/** The call whose whole first argument is some tokens. */
function callAround(first: TokenId, last: TokenId, tokens: Tokens): ReturnType<typeof callBefore> {
  const group = tokens.parentOf(first);
  const isArgument = tokens.opener(group) === "(" && first === group + 1 && tokens.after(last) === NO_NODE;
  return isArgument && !tokens.has(group, Flag.Unclosed) ? callBefore(group, tokens) : undefined;
}

function methodName(token: TokenId, tokens: Tokens): string | undefined {
  return token !== NO_NODE && tokens.kind(token) === TokenKind.Member ? tokens.memberName(token) : undefined;
}

function withConstructor(pattern: RegExp, value: Value, tokens: Tokens): Value | undefined {
  const call = callAround(value.first, value.last, tokens);
  const text = call && `${call.name}(${argumentsFrom(tokens.skip(value.last), call.args, tokens)})`;
  return call && text && pattern.test(text) ? { ...value, first: call.first, last: call.args } : undefined;
}

function asMethod(row: FlatCall, literal: Value, tokens: Tokens, needsParentheses: boolean): FoundCall | undefined {
  const value = row.constructedBy ? withConstructor(row.constructedBy, literal, tokens) : literal;
  const member = value ? tokens.after(value.last) : NO_NODE;
  const name = methodName(member, tokens);
  if (!value || name === undefined || !row.method?.test(name)) return undefined;
  const next = tokens.after(member);
  const isOnSameLine = next !== NO_NODE && !tokens.has(next, Flag.StartsLine);
  const hasParentheses = isOnSameLine && tokens.opener(next) === "(" && !tokens.has(next, Flag.Unclosed);
  // Ruby's `flatten 1`, `flatten -1` and `flatten!`.
  const goesOn =
    isOnSameLine &&
    /^(?:[!?]| +(?:[\d@$({]|-\d))/.test(tokens.source.slice(tokens.ends[member], tokens.ends[member] + 9));
  const takesName = isOnSameLine && tokens.isName(next) && !/^(?:end|rescue)$/.test(tokens.text(next));
  if (!hasParentheses && (needsParentheses || goesOn || takesName)) return undefined;
  const depth = row.depthOf(hasParentheses ? argumentsFrom(next + 1, next, tokens) : "");
  const span = { start: tokens.starts[value.first], end: tokens.ends[hasParentheses ? next : member] };
  return depth === undefined
    ? undefined
    : { ...span, row, name, at: tokens.spanOf(member), depth, value, first: value.first };
}

function asFunction(row: FlatCall, value: Value, tokens: Tokens): FoundCall | undefined {
  let found: FoundCall | undefined;
  let { first, last } = value;
  for (const name of row.functions ?? []) {
    const call = callAround(first, last, tokens);
    if (!call || call.isNew || !name.test(call.name)) return undefined;
    const others = argumentsFrom(tokens.skip(last), call.args, tokens);
    const depth = found ? fixedDepth(found.depth)(others) : row.depthOf(others);
    if (depth === undefined) return undefined;
    [first, last] = [call.first, call.args];
    const inner = found ?? { row, name: call.name, at: tokens.spanOf(first), depth, value };
    found = { ...inner, first, start: tokens.starts[first], end: tokens.ends[last] };
  }
  return found;
}

const foundInFile: WeakMap<Tokens, Map<RegExp, boolean>> = new WeakMap();

function isInFile(pattern: RegExp, tokens: Tokens): boolean {
  const known = foundInFile.get(tokens) ?? new Map<RegExp, boolean>();
  if (!known.has(pattern))
    foundInFile.set(tokens, known.set(pattern, pattern.test(tokens.source.slice(tokens.span.start, tokens.span.end))));
  return known.get(pattern) === true;
}

/** A literal's text up to its first element. */
export function headOfLiteral(outline: Outline, node: NodeId): string {
  return outline.source.slice(outline.coreOf(node).start, outline.insideOf(node).start);
}

/** The flattening call that a literal is given to, if any. */
export function flatCallOn(outline: Outline, node: NodeId, language: CallSyntax): FoundCall | undefined {
  const rows = language.flattening?.calls;
  if (!rows || !outline.base || outline.detailsOf(node)?.isBare) return undefined;
  const tokens = tokensOf(outline);
  const value = valueOf(outline, node, language.types);
  const isArgument = tokens.opener(value.first - 1) === "(";
  if (!isArgument && methodName(tokens.after(value.last), tokens) === undefined) return undefined;
  const head = headOfLiteral(outline, node);
  for (const row of rows) {
    if (!row.literal.test(head) && !row.converts?.literal.test(head)) continue;
    const found = row.method
      ? asMethod(row, value, tokens, !language.naming?.callsWithoutParentheses)
      : asFunction(row, value, tokens);
    if (found && (!row.inFile || isInFile(row.inFile, tokens))) return found;
  }
  return undefined;
}

/** Where the literal would be if a token were the name or the parentheses of a flattening call. */
function literalOfCall(token: TokenId, tokens: Tokens, rows: readonly FlatCall[]): Offset | undefined {
  const callee = tokens.opener(token) === "(" ? tokens.before(token) : token;
  const isFunction = (name: TokenId): boolean =>
    tokens.isName(name) && rows.some(({ functions }) => functions?.some((each) => each.test(tokens.text(name))));
  const method = methodName(callee, tokens);
  let inner = callee;
  if (method !== undefined && rows.some((row) => row.method?.test(method))) inner = tokens.before(callee);
  else if (callee === NO_NODE || !isFunction(callee)) return undefined;
  while (inner !== NO_NODE && (isFunction(inner) || (tokens.opener(inner) === "(" && !tokens.isEmpty(inner)))) {
    if (!isFunction(inner) && !isFunction(inner + 1) && !tokens.opener(inner + 1)) break;
    inner++;
  }
  return inner === NO_NODE || inner >= tokens.size ? undefined : tokens.starts[inner];
}

/** An offset in the literal of the flattening call that a cursor may be on. `flatCallOn` tells whether it is. */
export function literalNearCursor(tokens: Tokens, cursor: Offset, language: CallSyntax): Offset | undefined {
  const rows = language.flattening?.calls;
  let token = rows ? tokens.nodeAt(cursor, (each) => tokens.isOperand(each)) : NO_NODE;
  // Directly after a call, the next token touches the cursor too.
  if (rows && (token === NO_NODE || tokens.starts[token] < cursor) && /\S/.test(tokens.source.charAt(cursor - 1)))
    token = tokens.nodeAt(cursor - 1, (each) => tokens.isOperand(each));
  for (let level = 0; rows && token !== NO_NODE && level < MAX_LEVELS_IN_CALL; level++) {
    const offset = literalOfCall(token, tokens, rows);
    if (offset !== undefined) return offset;
    token = tokens.parentOf(token);
  }
  return undefined;
}
