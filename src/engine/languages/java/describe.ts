import type { Tokens } from "../../lex/tokens";
import { callBefore, callOf, collectionForm, constructed, opaqueCall, type Call } from "../../parse/constructors";
import { itemsOf, list, soleItem, withoutParentheses } from "../../parse/elements";
import { describe, keptWhole, opaque, signedNumber, widen, withDetails } from "../../parse/nodes";
import type { ParseContext, ParsedNode } from "../../parse/syntax";
import type { Span } from "../../support/text";
import { Fault } from "../../tree/faults";
import { isGroup, isList, isPrimitive, Kind } from "../../tree/kinds";
import { NO_NODE, type Run, type TypeSlot } from "../../tree/outline";
import { typeStart } from "./declarations";
import { castType, operatorsOf } from "./expressions";
import { ANY_TYPE, isArrayOfObjects } from "./types";

/** Calls whose arguments are the elements. */
const FACTORIES: ReadonlyMap<string, Kind> = new Map([
  ["List.of", Kind.Array],
  ["Arrays.asList", Kind.Array],
  ["Stream.of", Kind.Array],
  ["Set.of", Kind.Set],
  ["Map.of", Kind.Object],
]);

/** Classes that are one level with the container that they copy. */
const COPIERS: ReadonlyMap<string, Kind> = new Map([
  ["ArrayList", Kind.Array],
  ["HashSet", Kind.Set],
]);

/** An expression such as `new int[2][]` or `new int[]{…}`, by its tokens. */
interface Creation {
  first: number;
  dimensions: number[];
  initializer?: number;
}

function creationEndingWith(last: number, tokens: Tokens): Creation | undefined {
  const initializer = tokens.opener(last) === "{" ? last : undefined;
  const dimensions: number[] = [];
  let token = initializer === undefined ? last : tokens.before(last);
  for (; tokens.opener(token) === "["; token = tokens.before(token)) dimensions.unshift(token);
  let first = dimensions.length === 0 || token === NO_NODE ? NO_NODE : typeStart(token, tokens);
  // An annotation may stand between `new` and the type.
  do first = first === NO_NODE ? first : tokens.before(first);
  while (first !== NO_NODE && (tokens.is(first, "@") || tokens.is(tokens.before(first), "@")));
  return tokens.is(first, "new") ? { first, dimensions, initializer } : undefined;
}

function kindOfCall({ name, isNew }: Call, context: ParseContext): Kind | undefined {
  if (collectionForm(context, name)) return Kind.Collection;
  return (isNew ? COPIERS : FACTORIES).get(name.replace(/^java\.util\.(?:stream\.)?/, ""));
}

/** Any other braces are a block or a body. */
function isBareInitializer(group: number, tokens: Tokens): boolean {
  const previous = tokens.before(group);
  if (previous !== NO_NODE) return tokens.is(previous, "=") || tokens.is(previous, "default");
  const parent = tokens.parentOf(group);
  if (parent !== NO_NODE) return tokens.opener(parent) === "(";
  return group === 0 && !tokens.some(tokens.contentsOf(group), (token) => tokens.is(token, ";"));
}

export function javaContainerStart(group: number, context: ParseContext): number {
  const { tokens } = context;
  const opener = tokens.opener(group);
  if (opener === "{")
    return isBareInitializer(group, tokens) ? group : (creationEndingWith(group, tokens)?.first ?? NO_NODE);
  const call = opener === "(" ? callBefore(group, context, true) : undefined;
  return call && kindOfCall(call, context) !== undefined ? call.first : NO_NODE;
}

export function describeJava(element: Run, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const core = withoutParentheses(element, context);
  const parsed = describeCore(core, context);
  const type = isPrimitive(parsed.kind) ? undefined : typeShownBy(core, context);
  return widen(type === undefined ? parsed : withDetails(parsed, { type }), tokens.spanOfRun(element));
}

function describeCore(core: Run, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const { first } = core;
  if (tokens.isSingle(core)) {
    if (tokens.opener(first) !== "{") return tokens.isPlain(first) ? describe(core, context) : opaque(core, context);
    const isBlock = first === 0 && !isBareInitializer(first, tokens);
    return isBlock ? opaque(core, context) : list(Kind.Array, first, first, context);
  }
  const creation = creationEndingWith(tokens.lastOf(core), tokens);
  if (creation?.first === first) return describeCreation(creation, "array", context);
  const call = callOf(core, context, true);
  const parsed = call ? describeCall(call, context) : signedNumber(core, tokens);
  return (
    parsed ?? opaque(core, context, /^(?:->|::)$/.test(operatorsOf(core, tokens)[0] ?? "") ? Kind.Other : Kind.Unknown)
  );
}

function typeOf({ first, dimensions }: Creation, { source, starts }: Tokens): string {
  return source.slice(starts[first + 1], starts[dimensions[0]]).trim() + "[]".repeat(dimensions.length);
}

/** As much of an expression's type as tells whether it is an array. */
function typeShownBy(core: Run, context: ParseContext): string | undefined {
  const { tokens } = context;
  const last = tokens.lastOf(core);
  const creation = creationEndingWith(last, tokens);
  if (creation?.first === core.first) return typeOf(creation, tokens);
  const operators = operatorsOf(core, tokens);
  const decisive = operators.find((mark) => /^(?:->|\?|[^=!<>]*=)$/.test(mark));
  if (decisive !== undefined) return decisive === "->" && !castType(core, tokens) ? ANY_TYPE : undefined;
  if (operators.length > 0) return ANY_TYPE;
  const kind = tokens.kind(last);
  const cast = castType(core, tokens);
  if (cast !== undefined) return cast;
  if (!isGroup(kind)) {
    const isObject = /^this$|\.class$/.test(tokens.text(last)) || (isPrimitive(kind) && kind !== Kind.Null);
    return isObject ? ANY_TYPE : undefined;
  }
  const args = tokens.opener(last) === "{" ? tokens.before(last) : last;
  const call = tokens.opener(args) === "(" ? callBefore(args, context, true) : undefined;
  return call?.first === core.first && (call.isNew || kindOfCall(call, { ...context, collections: {} }) !== undefined)
    ? ANY_TYPE
    : undefined;
}

function describeCreation(creation: Creation, form: TypeSlot["form"], context: ParseContext): ParsedNode {
  const { tokens } = context;
  const { first, dimensions, initializer } = creation;
  const lastDimension = dimensions[dimensions.length - 1];
  if (initializer === undefined) return keptWhole(opaque(tokens.through(first, lastDimension), context), "onlySize");
  const size = dimensions.find((group) => !tokens.isEmpty(group));
  if (size !== undefined) tokens.faults.add(Fault.Unexpected, tokens.starts[size + 1]);
  const slot = { start: tokens.starts[first + 1], end: tokens.ends[lastDimension], form };
  return withDetails(list(Kind.Array, first, initializer, context), {
    type: typeOf(creation, tokens),
    typeSlots: [slot],
  });
}

/** Type arguments may go with their call, so they must hold nothing else. */
function refuseOddType({ start, end }: Span, tokens: Tokens): void {
  const run = { first: tokens.nodeFrom(start), after: tokens.nodeFrom(end) };
  const odd = tokens.find(run, (token) => isPrimitive(tokens.kind(token)) || !/^[?.<>&@]?$/.test(tokens.mark(token)));
  if (odd < run.after) tokens.faults.add(Fault.Unexpected, tokens.starts[odd]);
}

function describeCall(call: Call, context: ParseContext): ParsedNode | undefined {
  const { tokens } = context;
  const { first, args, typeArguments } = call;
  const kind = kindOfCall(call, context);
  if (kind === undefined) return undefined;
  if (typeArguments) refuseOddType(typeArguments, tokens);
  if (kind === Kind.Object) {
    const isPaired = [...itemsOf(tokens.contentsOf(args), context)].length % 2 === 0;
    return isPaired ? list(kind, first, args, context) : opaqueCall(call, context);
  }
  const form = collectionForm(context, call.name);
  const copies = form ? form === "firstArgument" : call.isNew;
  const parsed = copies ? constructed(kind, call, context) : describeVarargs(kind, call, context);
  if (!isList(parsed.kind) || !typeArguments || tokens.skipTrivia(typeArguments.start) === typeArguments.end)
    return parsed;
  return withDetails(parsed, {
    typeSlots: [{ ...typeArguments, form: "argument" }, ...(parsed.details?.typeSlots ?? [])],
  });
}

/** A sole argument that is an array of objects is the list of elements, and not one of them. */
function describeVarargs(kind: Kind, call: Call, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const rejectsNull = /^(?:java\.util\.)?((?:List|Set)\.of)$/.exec(call.name)?.[1];
  const limits = { rejectsNull, rejectsRepeats: rejectsNull === "Set.of" };
  const plain = withDetails(list(kind, call.first, call.args, context), { isVarargs: true, ...limits });
  const item = soleItem(call.args, context);
  if (!item) return plain;
  const sole = withoutParentheses(item, context);
  const type = typeShownBy(sole, context);
  const argument = call.typeArguments && tokens.source.slice(call.typeArguments.start, call.typeArguments.end);
  if (type !== undefined && (!isArrayOfObjects(type) || argument === type)) return plain;
  const creation = creationEndingWith(tokens.lastOf(sole), tokens);
  if (creation?.first !== sole.first || creation.initializer === undefined)
    return keptWhole(opaqueCall(call, context), "soleArgument");
  return {
    ...withDetails(describeCreation(creation, "varargs", context), limits),
    kind,
    start: plain.start,
    end: plain.end,
  };
}
