import type { Tokens } from "../../lex/tokens";
import { searchTokens } from "../../parse/candidates";
import {
  callBefore,
  callOf,
  collectionForm,
  constructed,
  opaqueCall,
  takingPairs,
  type Call,
} from "../../parse/constructors";
import { checkedElement, itemsOf, list, memberValue, splitAtColon, withoutParentheses } from "../../parse/elements";
import {
  container,
  describe,
  keptWhole,
  leaf,
  opaque,
  passThrough,
  signedNumber,
  spread,
  widen,
} from "../../parse/nodes";
import { marks } from "../../parse/operators";
import type { Children, ParseContext, ParsedNode } from "../../parse/syntax";
import { Fault } from "../../tree/faults";
import { Flag } from "../../tree/flags";
import { isText, Kind } from "../../tree/kinds";
import { NO_NODE, type Run } from "../../tree/outline";

/** Calls that are one level with their literal argument. */
const CONSTRUCTORS: ReadonlyMap<string, Kind> = new Map([
  ["list", Kind.Array],
  ["deque", Kind.Array],
  ["collections.deque", Kind.Array],
  ["tuple", Kind.Tuple],
  ["set", Kind.Set],
  ["frozenset", Kind.Set],
  ["array", Kind.TypedArray],
  ["tensor", Kind.TypedArray],
  ["np.array", Kind.TypedArray],
  ["numpy.array", Kind.TypedArray],
  ["torch.tensor", Kind.TypedArray],
]);

const TAKES_PAIRS: ReadonlySet<string> = marks("dict OrderedDict collections.OrderedDict");

/** In the subscript of one of these, brackets are part of a type. */
const TYPE_WITH_BRACKETS = /(?:^|\.)(?:Callable|Concatenate|Dict|Generic|Literal|Protocol|Tuple|Union|dict|tuple)$/;

function kindOfCall({ name }: Call, context: ParseContext): Kind | undefined {
  return collectionForm(context, name) ? Kind.Collection : CONSTRUCTORS.get(name);
}

/** Whether a group holds a comprehension or a `yield`, whose commas part no elements. */
export function isComputed(group: number, tokens: Tokens): boolean {
  if (!tokens.has(group, Flag.Code)) return false;
  const contents = tokens.contentsOf(group);
  const decisive = tokens.find(contents, (token) => tokens.has(token, Flag.Comma) || tokens.is(token, "for"));
  if (tokens.is(group + 1, "yield")) return true;
  if (!tokens.is(group + 1, "lambda")) return decisive < contents.after && tokens.is(decisive, "for");
  return tokens.some(contents, (token) => tokens.is(token, "for"));
}

export function pythonContainerStart(group: number, context: ParseContext): number {
  const { tokens } = context;
  const opener = tokens.opener(group);
  const parent = tokens.parentOf(group);
  if (parent !== NO_NODE && tokens.kind(parent) === Kind.Template) return NO_NODE;
  if (opener === "{" || !tokens.has(group, Flag.AfterOperand)) return group;
  const call = opener === "(" ? callBefore(group, context, false) : undefined;
  return call && (kindOfCall(call, context) !== undefined || TAKES_PAIRS.has(call.name)) ? call.first : NO_NODE;
}

export function describePython(element: Run, context: ParseContext): ParsedNode {
  const { tokens } = context;
  if (tokens.is(element.first, "*") && !tokens.isSingle(element)) return spread(element, context);
  const core = withoutParentheses(element, context);
  if (core === element) return describeCore(element, context);
  const group = tokens.parentOf(core.first);
  const parsed = isComputed(group, tokens) ? computed(group, context) : describe(core, context);
  return widen(parsed, tokens.spanOfRun(element));
}

function computed(group: number, context: ParseContext): ParsedNode {
  const parsed = passThrough(group, context, (contents) => searchExpression(contents, context));
  return context.tokens.is(group + 1, "yield") ? parsed : keptWhole(parsed, "comprehension");
}

function describeCore(core: Run, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const { first } = core;
  const opener = tokens.isSingle(core) ? tokens.opener(first) : undefined;
  if (opener && isComputed(first, tokens)) return computed(first, context);
  if (opener === "{") return describeBraces(first, context);
  if (opener) return list(opener === "[" ? Kind.Array : Kind.Tuple, first, first, context);
  if (!tokens.some(core, (token) => !isText(tokens.kind(token)))) {
    const hasCode = tokens.some(core, (token) => tokens.kind(token) === Kind.Template);
    return hasCode ? opaque(core, context, Kind.Template) : leaf(tokens.valueKind(first), tokens.spanOfRun(core));
  }
  const call = callOf(core, context, false);
  const parsed = call ? describeCall(call, context) : signedNumber(core, tokens);
  return parsed ?? opaque(core, context, tokens.is(first, "lambda") ? Kind.Other : Kind.Unknown);
}

function describeBraces(group: number, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const items = (): Generator<Run> => itemsOf(tokens.contentsOf(group), context);
  let hasSpread = false;
  let isDict = tokens.isEmpty(group);
  for (const item of items()) {
    hasSpread ||= tokens.is(item.first, "**");
    isDict ||= hasSpread || (!tokens.is(item.first, "lambda") && splitAtColon(item, context) !== undefined);
  }
  if (!isDict) return list(Kind.Set, group, group, context);
  function* keysAndValues(): Children {
    for (const item of items()) {
      const halves = splitAtColon(item, context);
      yield* checkedElement(halves?.[0] ?? item, group, context);
      if (halves) yield* memberValue(...halves, group, context);
      else if (!tokens.is(item.first, "**"))
        tokens.faults.add(Fault.MissingColon, tokens.offsetAfter(tokens.lastOf(item)));
    }
  }
  const dict = container(Kind.Object, group, group, context, keysAndValues);
  return hasSpread ? keptWhole(dict, "hasSpread") : dict;
}

function describeCall(call: Call, context: ParseContext): ParsedNode | undefined {
  const { tokens } = context;
  const kind = kindOfCall(call, context);
  if (kind === undefined && !TAKES_PAIRS.has(call.name)) return undefined;
  if (isComputed(call.args, tokens)) return { ...computed(call.args, context), start: tokens.starts[call.first] };
  if (kind === undefined) return takingPairs(call, context);
  // `array("i", [1])` and `tensor(1)` are other things of the same name.
  const isImported = kind === Kind.TypedArray && !call.name.includes(".");
  if (isImported && !tokens.opener(call.args + 1)) return opaqueCall(call, context);
  if (collectionForm(context, call.name) !== "arguments") return constructed(kind, call, context);
  const hasKeywords = tokens.some(
    tokens.contentsOf(call.args),
    (token) => tokens.is(token, "=") || tokens.is(token, "**"),
  );
  return hasKeywords
    ? keptWhole(opaqueCall(call, context), "furtherArgument")
    : list(kind, call.first, call.args, context);
}

/** The left side of an assignment. Its brackets are no literals, but a subscript in it may hold one. */
export function* searchPattern(pattern: Run, context: ParseContext): Children {
  const { tokens } = context;
  for (const token of tokens.nodesOf(pattern)) {
    if (!tokens.has(token, Flag.Candidate)) continue;
    const search = tokens.has(token, Flag.AfterOperand) ? searchExpression : searchPattern;
    yield passThrough(token, context, (contents) => search(contents, context));
  }
}

/** A comprehension has a pattern between each `for` and its `in`. */
export function* searchExpression({ first, after }: Run, context: ParseContext): Children {
  const { tokens } = context;
  const parent = first < after ? tokens.parentOf(first) : NO_NODE;
  const isSubscript = tokens.opener(parent) === "[" && tokens.has(parent, Flag.AfterOperand);
  if (isSubscript && tokens.isName(parent - 1) && TYPE_WITH_BRACKETS.test(tokens.text(parent - 1))) return;
  while (first < after) {
    const loop = tokens.find({ first, after }, (token) => tokens.is(token, "for"));
    yield* searchTokens({ first, after: loop }, context);
    first = tokens.find({ first: loop, after }, (token) => tokens.is(token, "in"));
    yield* searchPattern({ first: loop, after: first }, context);
  }
}
