import type { Tokens } from "../lex/tokens";
import type { KeptReason } from "../model";
import { STEP_SIZE, type Offset, type Span } from "../support";
import {
  arrayElement,
  Flag,
  isContainer,
  isList,
  Kind,
  SyntaxErrorKind,
  TypeForm,
  type Details,
  type TokenId,
  type TokenRun,
  type WrittenType,
} from "../tree";
import { readType } from "../types/read";
import { matchContainer } from "./containers";
import type { Call, Children, Container, Match, ParseContext, ParsedNode } from "./grammar";
import { hasKeys, itemAt, itemsOf, soleItem } from "./items";
import {
  container,
  fillHoles,
  keptWhole,
  leaf,
  markPairs,
  opaque,
  opaqueCall,
  signedNumber,
  unopened,
  widen,
  withAfterChildren,
  withDetails,
} from "./nodes";

/** Directly nested constructors are described by recursion, so their depth is limited to protect the stack. */
const MAX_OPEN_CALLS = 600;

/**
 * What an element is.
 * @param type the type that the enclosing container gives it
 */
export function describe(element: TokenRun, context: ParseContext, type?: WrittenType): ParsedNode {
  const { tokens, grammar } = context;
  const { first } = element;
  const isSingle = tokens.isSingle(element);
  if (isSingle && tokens.isPlain(first)) {
    const kind = tokens.valueKind(first);
    return { kind, start: tokens.starts[first], end: tokens.ends[first], plain: isContainer(kind) ? first : undefined };
  }
  if (!isSingle && grammar.spreadMark && tokens.is(first, grammar.spreadMark)) return spread(element, context);
  const core = grammar.unwrap?.(element, context) ?? element;
  if (core.first === first && core.after === element.after) return describeCore(core, context, type);
  return widen(describe(core, context, type), tokens.spanOfRun(element));
}

/** The same for an element that is unwrapped, even if it is plain data. */
export function describeCore(core: TokenRun, context: ParseContext, type?: WrittenType): ParsedNode {
  const { tokens, grammar } = context;
  const own = grammar.describe?.(core, context);
  if (own) return own;
  const match = matchContainer(core, context, type);
  if (match) return describeMatch(match, context, type);
  if (tokens.isSingle(core))
    return opaque(core, context, tokens.opener(core.first) ? Kind.Unknown : tokens.valueKind(core.first));
  const kind = grammar.isFunction?.(core, tokens) ? Kind.Other : Kind.Unknown;
  return signedNumber(core, tokens) ?? opaque(core, context, kind);
}

function describeMatch(match: Match, context: ParseContext, implied?: WrittenType): ParsedNode {
  const { container: row, call } = match;
  const type = typeInHead(match, context);
  const known = type?.isArray ? type : implied;
  let parsed = row.describe?.(match, context, known) ?? describeByRow(match, context, known);
  if (!isList(parsed.kind) && row.type !== "head") return parsed;
  if (type) parsed = withDetails(parsed, { types: [type, ...(parsed.details?.types ?? [])] });
  if (row.holes === "fill") parsed = withAfterChildren(parsed, fillHoles);
  if (call && row.rejectsNull)
    parsed = withDetails(parsed, {
      rejectsNull: call.name.split(".").slice(-2).join("."),
      rejectsRepeats: row.rejectsRepeats,
    });
  if (!call || !row.converts) return parsed;
  return withAfterChildren(parsed, (outline, node) => {
    if (row.converts?.(outline, node, call.name)) outline.addDetails(node, { keptBecause: "converts" });
  });
}

function describeByRow(match: Match, context: ParseContext, type: WrittenType | undefined): ParsedNode {
  const { tokens } = context;
  const { container: row, first, group, call } = match;
  const whole = tokens.through(first, group);
  if (call && row.takes) return row.takes === "pairs" ? takingPairs(call, context) : constructed(row, call, context);
  if (row.keptBecause) return unopened(row.kind, whole, row.keptBecause, context);
  const { countMark } = row;
  if (countMark && tokens.hasText(tokens.contentsOf(group), countMark))
    return unopened(Kind.Unknown, whole, "onlyCount", context);
  if (row.kind !== Kind.Collection && hasKeys(group, context))
    return unopened(Kind.Object, whole, "hasFields", context);
  return list(row.kind, first, group, context, row.holes !== undefined, arrayElement(type));
}

/** A head without its `new`, the parentheses of a cast around it, and those of a constructor after it. */
function typeTokensIn({ first, after }: TokenRun, tokens: Tokens): TokenRun {
  if (tokens.opener(first) === "(" && tokens.skip(first) === after) return tokens.contentsOf(first);
  if (!tokens.is(first, "new")) return { first, after };
  const last = tokens.lastOf({ first, after });
  return { first: first + 1, after: tokens.opener(last) === "(" ? last : after };
}

/** The type that a container's head gives it. */
function typeInHead({ container: row, first, group, call }: Match, context: ParseContext): WrittenType | undefined {
  const { tokens } = context;
  if (!context.types) return undefined;
  if (row.type === "head") return readType(typeTokensIn({ first, after: group }, tokens), tokens, context.types);
  const opening = call ? group : tokens.findText({ first, after: group }, "<");
  const run =
    opening < group
      ? { first: opening + 1, after: group - 1 }
      : call?.typeArguments && tokens.runIn(call.typeArguments);
  if (!run || run.first === run.after) return undefined;
  const argument = readType(run, tokens, context.types);
  if (row.type === "elementArgument") return { form: TypeForm.List, ...tokens.spanOfRun(run), members: [argument] };
  return row.type ? argument : { ...argument, form: TypeForm.Alias };
}

/** Describes what a constructor or a spread at `start` is given, unless too many are around it. */
function describeWithin(item: TokenRun, start: Offset, context: ParseContext): ParsedNode | undefined {
  const isTooDeep = ++context.openCalls > MAX_OPEN_CALLS;
  if (isTooDeep) context.tokens.syntaxErrors.add(SyntaxErrorKind.TooDeep, start);
  const parsed = isTooDeep ? undefined : describe(item, context);
  context.openCalls--;
  return parsed;
}

/** An element such as `...items`, which is one operator and its operand. */
function spread(element: TokenRun, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const span = tokens.spanOfRun(element);
  const isRepeated = tokens.is(element.first + 1, tokens.text(element.first));
  if (isRepeated) tokens.syntaxErrors.add(SyntaxErrorKind.Unexpected, tokens.starts[element.first + 1]);
  const operand = isRepeated
    ? undefined
    : describeWithin({ first: element.first + 1, after: element.after }, span.start, context);
  if (!operand) return leaf(Kind.Unknown, span);
  if (isList(operand.kind)) return withAfterChildren(withDetails(widen(operand, span), { isSpread: true }), fillHoles);
  const details: Details = { isSpread: true, keptBecause: "spreadsUnknown" };
  return { kind: Kind.Unknown, ...span, children: () => [operand], details };
}

/** A call such as `Array.from([…])`, which is one level together with its literal argument. */
export function constructed({ kind, takes }: Container, call: Call, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const unreadable = (reason: KeptReason): ParsedNode => keptWhole(opaqueCall(call, context), reason);
  const whole = container(kind, call.first, call.args, context, () => []);
  if (tokens.nexts[call.args] === call.args + 1) return whole;
  const item = takes === "firstLiteral" ? tokens.through(call.args + 1) : soleItem(call.args, context);
  if (!item) return unreadable("furtherArgument");
  const argument = describeWithin(item, whole.start, context);
  if (!argument || !isList(argument.kind) || argument.details?.isSpread) return unreadable("argumentUnknown");
  const { start, end } = argument.details?.core ?? argument;
  const details: Details = { inside: { start: start + 1, end: end - 1 }, ...argument.details, core: undefined };
  if (argument.kind === Kind.Set && kind !== Kind.Set) details.dropsRepeats = true;
  return { ...argument, kind, start: whole.start, end: whole.end, details };
}

/** A call whose first argument may be a list of pairs. Neither the list nor its pairs are targets. */
function takingPairs(call: Call, context: ParseContext): ParsedNode {
  function* children(): Children {
    for (const item of itemsOf(context.tokens.contentsOf(call.args), context)) {
      const parsed = describe(item, context);
      const isPairs = item.first === call.args + 1 && isList(parsed.kind);
      yield isPairs ? { ...parsed, kind: Kind.Pair, afterChildren: markPairs } : parsed;
    }
  }
  return { ...opaqueCall(call, context), children };
}

/** The nodes of an element. Normally one, but a syntax error cuts it in two, so that a cursor still finds its array. */
export function* checkedElement(
  element: TokenRun,
  group: TokenId,
  context: ParseContext,
  type?: WrittenType,
): Children {
  const { tokens, grammar } = context;
  const isPlain = tokens.isSingle(element) && tokens.isPlain(element.first) && !tokens.has(element.first, Flag.Colon);
  const problem = isPlain ? undefined : grammar.check(element, context);
  // Whatever follows an unclosed bracket seems to be inside it, so errors there are not reported.
  if (problem && !(tokens.has(group, Flag.Unclosed) && problem.errorKind === SyntaxErrorKind.Unexpected))
    tokens.syntaxErrors.add(problem.errorKind, problem.offset);
  if (!problem || problem.token <= element.first || problem.token >= element.after) {
    const last = isPlain ? element.first : tokens.lastOf(element);
    // In console output an element may be prose, and a colon at its end is part of it.
    const endsInColon = !problem && grammar.lexicon.proseMark !== undefined && tokens.has(last, Flag.Colon);
    yield endsInColon
      ? { ...opaque(element, context), end: tokens.offsetAfter(last) + 1 }
      : describe(element, context, type);
    return;
  }
  yield describe({ first: element.first, after: problem.token }, context);
  const rest = { first: problem.token, after: element.after };
  yield tokens.isSingle(rest) ? describe(rest, context) : opaque(rest, context);
}

function* elementsOf(
  contents: TokenRun,
  group: TokenId,
  context: ParseContext,
  allowsHoles: boolean = false,
  type?: WrittenType,
): Children {
  const { tokens } = context;
  const isPlain = (token: TokenId): boolean =>
    tokens.isPlain(token) && tokens.has(token, Flag.Comma) && !tokens.has(token, Flag.Colon);
  for (let { first } = contents; first < contents.after;) {
    const after = tokens.find(
      { first, after: Math.min(contents.after, first + STEP_SIZE) },
      (token) => !isPlain(token),
    );
    const isRun = after > first;
    const item = isRun ? { first, after } : itemAt(first, contents.after, context);
    first = item.after;
    if (isRun) yield { ...leaf(Kind.Unknown, tokens.spanOf(item.first)), plainRun: item };
    else if (tokens.kind(item.first) !== Kind.Hole || !tokens.isSingle(item) || tokens.has(item.first, Flag.Colon))
      yield* checkedElement(item, group, context, type);
    else if (allowsHoles) yield leaf(Kind.Hole, tokens.spanOf(item.first));
    else tokens.syntaxErrors.add(SyntaxErrorKind.MissingValue, tokens.starts[item.first]);
  }
}

/** A container whose elements stand between the commas of its last group. */
export function list(
  kind: Kind,
  first: TokenId,
  group: TokenId,
  context: ParseContext,
  allowsHoles: boolean = false,
  elementType?: WrittenType,
): ParsedNode {
  const { tokens } = context;
  const children = (): Children => elementsOf(tokens.contentsOf(group), group, context, allowsHoles, elementType);
  const parsed = container(kind, first, group, context, children);
  if (tokens.isPlain(group) && tokens.kind(group) !== Kind.Object) parsed.plain = group;
  return parsed;
}

/** The nodes of what follows a key's colon. */
export function* memberValue(key: TokenRun, value: TokenRun, group: TokenId, context: ParseContext): Children {
  const { tokens } = context;
  if (value.first < value.after && tokens.kind(value.first) !== Kind.Hole) yield* checkedElement(value, group, context);
  else
    tokens.syntaxErrors.add(
      SyntaxErrorKind.MissingValue,
      tokens.skipTrivia(tokens.offsetAfter(tokens.lastOf(key)) + 1),
    );
}

/** A list with no brackets around it. */
export function bareList(kind: Kind, run: TokenRun, inside: Span, context: ParseContext): ParsedNode {
  return { kind, ...inside, children: () => elementsOf(run, run.first, context), details: { inside, isBare: true } };
}
