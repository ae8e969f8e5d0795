import type { Tokens } from "../../lex/tokens";
import { callBefore } from "../../parse/calls";
import { describe, list } from "../../parse/describe";
import type { Call, Match, ParseContext, ParsedNode } from "../../parse/grammar";
import { itemsOf, soleItem, withoutParentheses } from "../../parse/items";
import { keptWhole, opaque, opaqueCall, withDetails } from "../../parse/nodes";
import { isGroup, isPrimitive, Kind, NO_NODE, SyntaxErrorKind, type TokenId, type TokenRun } from "../../tree";
import { typeStartAt } from "../common/declarations";
import { castType, operatorsOf } from "./expressions";
import { ANY_TYPE, isArrayOfObjects } from "./types";

/** The `new` of an expression such as `new int[2][]` or `new int[]{…}` that ends with this group, or else `NO_NODE`. */
export function creationStart(last: TokenId, tokens: Tokens): TokenId {
  const dimension = tokens.opener(last) === "{" ? tokens.before(last) : last;
  let first = tokens.opener(dimension) === "[" ? typeStartAt(dimension, tokens) : NO_NODE;
  // An annotation may stand between `new` and the type.
  do first = first === NO_NODE ? first : tokens.before(first);
  while (first !== NO_NODE && (tokens.is(first, "@") || tokens.is(tokens.before(first), "@")));
  return tokens.is(first, "new") ? first : NO_NODE;
}

/** Any other braces are a block or a body. */
export function isBareInitializer(group: TokenId, tokens: Tokens): boolean {
  const previous = tokens.before(group);
  if (previous !== NO_NODE) return tokens.is(previous, "=") || tokens.is(previous, "default");
  const parent = tokens.parentOf(group);
  if (parent !== NO_NODE) return tokens.opener(parent) === "(";
  return group === 0 && !tokens.hasText(tokens.contentsOf(group), ";");
}

/** An array with an initializer has no size. */
export function rejectSize({ first, group }: Match, { tokens }: ParseContext): undefined {
  const size = tokens.find({ first, after: group }, (token) => tokens.opener(token) === "[" && !tokens.isEmpty(token));
  if (size < group) tokens.syntaxErrors.add(SyntaxErrorKind.Unexpected, tokens.starts[size + 1]);
  return undefined;
}

export function describeSized({ first, group }: Match, context: ParseContext): ParsedNode {
  return keptWhole(opaque(context.tokens.through(first, group), context), "onlySize");
}

/** `new int[2][]` and `new int[][]{…}` both give `int[][]`. */
function createdType({ first, after }: TokenRun, tokens: Tokens): string {
  const head = Array.from(tokens.nodesOf({ first: first + 1, after }));
  const named = head.filter((token) => !tokens.opener(token)).map((token) => tokens.text(token));
  return named.join("") + "[]".repeat(head.filter((token) => tokens.opener(token) === "[").length);
}

/** `1`, `"a"`, `this` or `String.class` */
function isSingleValue(token: TokenId, tokens: Tokens): boolean {
  const kind = tokens.kind(token);
  return /^this$|\.class$/.test(tokens.text(token)) || (isPrimitive(kind) && kind !== Kind.Null);
}

/** `new Point(1, 2)`, `new Runnable() {…}` or `List.of(…)` */
function createsObject(core: TokenRun, tokens: Tokens): boolean {
  const last = tokens.lastOf(core);
  const args = tokens.opener(last) === "{" ? tokens.before(last) : last;
  const call = tokens.opener(args) === "(" ? callBefore(args, tokens, true) : undefined;
  const isCollection = /^(?:java\.util\.[\w.]*)?(?:(?:List|Set|Map|Stream)\.of|Arrays\.asList)$/.test(call?.name ?? "");
  return call?.first === core.first && (call.isNew || isCollection);
}

/** As much of an expression's type as tells whether it is an array. `ANY_TYPE` says that it is not one. */
export function typeShownBy(core: TokenRun, tokens: Tokens): string | undefined {
  const last = tokens.lastOf(core);
  if (creationStart(last, tokens) === core.first) return createdType(core, tokens);
  const operators = operatorsOf(core, tokens);
  // A lambda is not an array, but `a ? b : c` and `a = b` may be. No other operator gives one.
  const decisive = operators.find((mark) => /^(?:->|\?|[^=!<>]*=)$/.test(mark));
  if (decisive !== undefined) return decisive === "->" && !castType(core, tokens) ? ANY_TYPE : undefined;
  if (operators.length > 0) return ANY_TYPE;
  const isNotArray = isGroup(tokens.kind(last)) ? createsObject(core, tokens) : isSingleValue(last, tokens);
  return castType(core, tokens) ?? (isNotArray ? ANY_TYPE : undefined);
}

export function describeCall({ container: row, call }: Match, context: ParseContext): ParsedNode | undefined {
  const { tokens } = context;
  if (!call) return undefined;
  // Type arguments may go with their call, so they must hold nothing else.
  const run = call.typeArguments ? tokens.runIn(call.typeArguments) : { first: 0, after: 0 };
  const odd = tokens.find(run, (token) => isPrimitive(tokens.kind(token)) || !/^[?.<>&@]?$/.test(tokens.mark(token)));
  if (odd < run.after) tokens.syntaxErrors.add(SyntaxErrorKind.Unexpected, tokens.starts[odd]);
  if (row.kind !== Kind.Object) return row.takes ? undefined : describeVarargs(row.kind, call, context);
  return [...itemsOf(tokens.contentsOf(call.args), context)].length % 2 === 0 ? undefined : opaqueCall(call, context);
}

/** A single argument that is an array of objects is spread as varargs, and is not one element. */
function describeVarargs(kind: Kind, call: Call, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const plain = withDetails(list(kind, call.first, call.args, context), { isVarargs: true });
  const item = soleItem(call.args, context);
  if (!item) return plain;
  const sole = withoutParentheses(item, context);
  const type = typeShownBy(sole, tokens);
  const argument = call.typeArguments && tokens.source.slice(call.typeArguments.start, call.typeArguments.end);
  if (type !== undefined && (!isArrayOfObjects(type) || argument?.replace(/\s/g, "") === type.replace(/\s/g, "")))
    return plain;
  const array = tokens.is(sole.first, "new") ? describe(sole, context) : undefined;
  const created = array?.details?.types?.[0];
  if (!array || !created) return keptWhole(opaqueCall(call, context), "soleArgument");
  return {
    ...withDetails(array, { types: [{ ...created, isVarargs: true }] }),
    kind,
    start: plain.start,
    end: plain.end,
  };
}
