import type { Tokens } from "../../lex/tokens";
import { callBefore, callOf, collectionForm, constructed, opaqueCall, type Call } from "../../parse/constructors";
import { itemsOf, list, soleItem, withoutParentheses } from "../../parse/elements";
import { describe, opaque, sealed, signedNumber, widen, withDetails } from "../../parse/nodes";
import type { Reading, Shape } from "../../parse/syntax";
import type { Span } from "../../support/text";
import { Fault } from "../../tree/faults";
import { isLiteral, Kind } from "../../tree/kinds";
import { NO_NODE, spanOfRun, type Run, type TypeSlot } from "../../tree/outline";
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

function kindOfCall({ name, isNew }: Call, reading: Reading): Kind | undefined {
  if (collectionForm(reading, name)) return Kind.Collection;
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

export function javaContainerStart(group: number, reading: Reading): number {
  const { tokens } = reading;
  const opener = tokens.opener(group);
  if (opener === "{")
    return isBareInitializer(group, tokens) ? group : (creationEndingWith(group, tokens)?.first ?? NO_NODE);
  const call = opener === "(" ? callBefore(group, reading, true) : undefined;
  return call && kindOfCall(call, reading) !== undefined ? call.first : NO_NODE;
}

export function describeJava(element: Run, reading: Reading): Shape {
  const { tokens } = reading;
  const core = withoutParentheses(element, reading);
  const shape = describeCore(core, reading);
  const type = shape.kind >= Kind.Other ? typeShownBy(core, reading) : undefined;
  return widen(type === undefined ? shape : withDetails(shape, { type }), spanOfRun(tokens, element));
}

function describeCore(core: Run, reading: Reading): Shape {
  const { tokens } = reading;
  const { first } = core;
  if (tokens.isSingle(core)) {
    if (tokens.opener(first) !== "{") return tokens.isPlain(first) ? describe(core, reading) : opaque(core, reading);
    const isBlock = first === 0 && !isBareInitializer(first, tokens);
    return isBlock ? opaque(core, reading) : list(Kind.Array, first, first, reading);
  }
  const creation = creationEndingWith(tokens.lastOf(core), tokens);
  if (creation?.first === first) return describeCreation(creation, "array", reading);
  const call = callOf(core, reading, true);
  const shape = call ? describeCall(call, reading) : signedNumber(core, tokens);
  return (
    shape ?? opaque(core, reading, /^(?:->|::)$/.test(operatorsOf(core, tokens)[0] ?? "") ? Kind.Other : Kind.Unknown)
  );
}

function typeOf({ first, dimensions }: Creation, { source, starts }: Tokens): string {
  return source.slice(starts[first + 1], starts[dimensions[0]]).trim() + "[]".repeat(dimensions.length);
}

/** As much of an expression's type as tells whether it is an array. */
function typeShownBy(core: Run, reading: Reading): string | undefined {
  const { tokens } = reading;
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
  if (kind < Kind.Group) {
    const isObject = /^this$|\.class$/.test(tokens.text(last)) || (kind <= Kind.String && kind !== Kind.Null);
    return isObject ? ANY_TYPE : undefined;
  }
  const args = tokens.opener(last) === "{" ? tokens.before(last) : last;
  const call = tokens.opener(args) === "(" ? callBefore(args, reading, true) : undefined;
  return call?.first === core.first && (call.isNew || kindOfCall(call, { ...reading, collections: {} }) !== undefined)
    ? ANY_TYPE
    : undefined;
}

function describeCreation(creation: Creation, form: TypeSlot["form"], reading: Reading): Shape {
  const { tokens } = reading;
  const { first, dimensions, initializer } = creation;
  const lastDimension = dimensions[dimensions.length - 1];
  if (initializer === undefined)
    return sealed(opaque(tokens.through(first, lastDimension), reading), "it gives a size, and no elements");
  const size = dimensions.find((group) => tokens.nexts[group] > group + 1);
  if (size !== undefined) tokens.faults.add(Fault.Unexpected, tokens.starts[size + 1]);
  const slot = { start: tokens.starts[first + 1], end: tokens.ends[lastDimension], form };
  return withDetails(list(Kind.Array, first, initializer, reading), {
    type: typeOf(creation, tokens),
    typeSlots: [slot],
  });
}

/** Type arguments may go with their call, so they must hold nothing else. */
function refuseOddType({ start, end }: Span, tokens: Tokens): void {
  const run = { first: tokens.nodeFrom(start), after: tokens.nodeFrom(end) };
  const odd = tokens.find(run, (token) => tokens.kind(token) <= Kind.String || !/^[?.<>&@]?$/.test(tokens.mark(token)));
  if (odd < run.after) tokens.faults.add(Fault.Unexpected, tokens.starts[odd]);
}

function describeCall(call: Call, reading: Reading): Shape | undefined {
  const { tokens } = reading;
  const { first, args, typeArguments } = call;
  const kind = kindOfCall(call, reading);
  if (kind === undefined) return undefined;
  if (typeArguments) refuseOddType(typeArguments, tokens);
  if (kind === Kind.Object) {
    const isPaired = [...itemsOf(tokens.contentsOf(args), reading)].length % 2 === 0;
    return isPaired ? list(kind, first, args, reading) : opaqueCall(call, reading);
  }
  const form = collectionForm(reading, call.name);
  const copies = form ? form === "firstArgument" : call.isNew;
  const shape = copies ? constructed(kind, call, reading) : describeVarargs(kind, call, reading);
  if (!isLiteral(shape.kind) || !typeArguments || tokens.skipTrivia(typeArguments.start) === typeArguments.end)
    return shape;
  return withDetails(shape, {
    typeSlots: [{ ...typeArguments, form: "argument" }, ...(shape.details?.typeSlots ?? [])],
  });
}

/** A sole argument that is an array of objects is the list of elements, and not one of them. */
function describeVarargs(kind: Kind, call: Call, reading: Reading): Shape {
  const { tokens } = reading;
  const rejectsNull = /^(?:java\.util\.)?((?:List|Set)\.of)$/.exec(call.name)?.[1];
  const limits = { rejectsNull, rejectsRepeats: rejectsNull === "Set.of" };
  const plain = withDetails(list(kind, call.first, call.args, reading), { isVarargs: true, ...limits });
  const item = soleItem(call.args, reading);
  if (!item) return plain;
  const sole = withoutParentheses(item, reading);
  const type = typeShownBy(sole, reading);
  const argument = call.typeArguments && tokens.source.slice(call.typeArguments.start, call.typeArguments.end);
  if (type !== undefined && (!isArrayOfObjects(type) || argument === type)) return plain;
  const creation = creationEndingWith(tokens.lastOf(sole), tokens);
  if (creation?.first !== sole.first || creation.initializer === undefined)
    return sealed(opaqueCall(call, reading), "its only argument might be an array");
  return {
    ...withDetails(describeCreation(creation, "varargs", reading), limits),
    kind,
    start: plain.start,
    end: plain.end,
  };
}
