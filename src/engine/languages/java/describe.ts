import { Fault } from "../../model/faults";
import { isLiteral, Kind } from "../../model/kinds";
import type { TypeSlot } from "../../model/outline";
import {
  collectionForm,
  constructed,
  container,
  jumble,
  leaf,
  listOf,
  opaque,
  sealed,
  widen,
  withDetails,
  type List,
  type Part,
  type ReadContext,
  type Shape,
} from "../../read/shapes";
import type { Syntax } from "../../read/syntax";
import { ANY_TYPE, elementType, isArrayOfObjects } from "./types";

/** Calls whose arguments are the elements. */
const FACTORIES: ReadonlyMap<string, Kind> = new Map([
  ["List.of", Kind.Array],
  ["Arrays.asList", Kind.Array],
  ["Stream.of", Kind.Array],
  ["Set.of", Kind.Set],
  ["Map.of", Kind.Object],
]);

/** Classes that are one level with the container that they copy. */
const CONSTRUCTORS: ReadonlyMap<string, Kind> = new Map([
  ["ArrayList", Kind.Array],
  ["HashSet", Kind.Set],
]);

const SCALARS: ReadonlyMap<string, Kind> = new Map([
  ["IntegerLiteral", Kind.Integer],
  ["FloatingPointLiteral", Kind.Decimal],
  ["BooleanLiteral", Kind.Boolean],
  ["CharacterLiteral", Kind.Character],
  ["StringLiteral", Kind.String],
  ["TextBlock", Kind.String],
  ["null", Kind.Null],
]);

const NEVER_ARRAYS: ReadonlySet<string> = new Set([
  "ObjectCreationExpression",
  "BinaryExpression",
  "UnaryExpression",
  "UpdateExpression",
  "InstanceofExpression",
  "LambdaExpression",
  "MethodReference",
  "ClassLiteral",
  "this",
]);

function withoutParentheses(syntax: Syntax): Syntax {
  while (syntax.name === "ParenthesizedExpression" && syntax.children.length === 3) syntax = syntax.children[1];
  return syntax;
}

export function describe(syntax: Syntax, context: ReadContext): Shape {
  const core = withoutParentheses(syntax);
  const shape = describeCore(core, context);
  const type = shape.kind >= Kind.Other && !shape.details?.isBare ? typeShownBy(core) : undefined;
  return widen(type === undefined ? shape : withDetails(shape, { type }), syntax);
}

function describeCore(syntax: Syntax, context: ReadContext): Shape {
  const scalar = SCALARS.get(syntax.name);
  if (scalar !== undefined) return leaf(scalar, syntax);
  switch (syntax.name) {
    case "UnaryExpression": {
      const kind = SCALARS.get(syntax.children[syntax.children.length - 1].name);
      return kind !== undefined && kind <= Kind.Decimal && syntax.child("ArithOp")
        ? leaf(kind, syntax)
        : opaque(syntax);
    }
    case "ArrayInitializer":
    case "ElementValueArrayInitializer":
      return describeInitializer(syntax, declaredType(syntax), context);
    case "ArrayCreationExpression":
      return describeArrayCreation(syntax, "array", context);
    case "MethodInvocation":
    case "ObjectCreationExpression":
      return describeCall(syntax, context);
    default:
      return opaque(
        syntax,
        syntax.name === "LambdaExpression" || syntax.name === "MethodReference" ? Kind.Other : Kind.Unknown,
      );
  }
}

function dimensionsIn({ children }: Syntax): Syntax[] {
  return children.filter(({ name }) => name === "Dimension");
}

/** As much of an expression's type as tells whether it is an array. */
function typeShownBy(syntax: Syntax): string | undefined {
  const { name } = syntax;
  if (name === "ArrayCreationExpression")
    return (syntax.children.at(1)?.text ?? "") + "[]".repeat(dimensionsIn(syntax).length);
  if (name === "CastExpression") return syntax.children.at(1)?.text;
  const isFactory = name === "MethodInvocation" && FACTORIES.has(calleeOf(syntax).name);
  return isFactory || NEVER_ARRAYS.has(name) || (SCALARS.has(name) && name !== "null") ? ANY_TYPE : undefined;
}

/** The type of the variable that an initializer is for, with the dimensions after its name. */
function declaredType({ parent: declarator }: Syntax): string | undefined {
  if (declarator?.name !== "VariableDeclarator") return undefined;
  const type = declarator.parent?.children.find(({ name }) => name !== "Modifiers")?.text;
  return type ? type + "[]".repeat(dimensionsIn(declarator).length) : undefined;
}

function elementsOf({ items }: List): Part[] {
  return items.map((tokens) => (tokens.length === 1 ? tokens[0] : (): Shape => jumble(tokens)));
}

function describeInitializer(syntax: Syntax, type: string | undefined, context: ReadContext): Shape {
  const list = listOf(syntax, context);
  const inner = type?.endsWith("]") ? elementType(type) : undefined;
  const parts = elementsOf(list).map((part) => {
    if (typeof part === "function" || part.name !== "ArrayInitializer") return part;
    return (): Shape => describeInitializer(part, inner?.endsWith("]") ? inner : undefined, context);
  });
  return withDetails(container(Kind.Array, syntax, list.inside, parts), { type, isBare: true });
}

function describeArrayCreation(syntax: Syntax, form: TypeSlot["form"], context: ReadContext): Shape {
  const initializer = syntax.child("ArrayInitializer");
  const lastDimension = dimensionsIn(syntax).at(-1);
  if (!initializer || !lastDimension) return sealed(opaque(syntax), "it gives a size, and no elements");
  const size = dimensionsIn(syntax).find(({ children }) => children.at(-2)?.name !== "[");
  if (size) context.faults.add(Fault.Unexpected, size.start + 1);
  const slot = { start: syntax.children[1].start, end: lastDimension.end, form };
  const shape = withDetails(describeInitializer(initializer, typeShownBy(syntax), context), {
    isBare: false,
    typeSlots: [slot],
  });
  return { ...shape, start: syntax.start, end: syntax.end };
}

/** The name that is called, without `java.util`, and its type arguments. */
function calleeOf(call: Syntax): { name: string; written: string; typeArguments: Syntax | undefined } {
  const tokens = call.children
    .flatMap((child) => (child.name === "GenericType" ? child.children : [child]))
    .filter(({ name }) => name !== "new" && name !== "ArgumentList");
  const typeArguments = tokens.find(({ name }) => name === "TypeArguments");
  const written = tokens
    .map((token) => (token === typeArguments ? "" : token.end - token.start > 200 ? "?" : token.text))
    .join("")
    .replace(/\s/g, "");
  return { name: written.replace(/^java\.util\.(?:stream\.)?/, ""), written, typeArguments };
}

function describeCall(call: Syntax, context: ReadContext): Shape {
  const { name, written, typeArguments } = calleeOf(call);
  const form = collectionForm(context, written);
  const isNew = call.name === "ObjectCreationExpression";
  const kind = form ? Kind.Collection : (isNew ? CONSTRUCTORS : FACTORIES).get(name);
  const args = call.children.at(-1);
  if (kind === undefined || args?.name !== "ArgumentList") return opaque(call);
  const list = listOf(args, context);
  if (kind === Kind.Object)
    return list.items.length % 2 === 0 ? container(kind, call, list.inside, elementsOf(list)) : opaque(call);
  const copies = form ? form === "firstArgument" : isNew;
  const shape = copies
    ? constructed(kind, call, list, context)
    : describeVarargs(kind, call, list, typeArguments, context);
  if (!isLiteral(shape.kind) || !typeArguments || typeArguments.text.replace(/\s/g, "") === "<>") return shape;
  const slot: TypeSlot = { start: typeArguments.start + 1, end: typeArguments.end - 1, form: "argument" };
  return withDetails(shape, { typeSlots: [slot, ...(shape.details?.typeSlots ?? [])] });
}

/** A sole argument that is an array of objects is the list of elements, and not one of them. */
function describeVarargs(
  kind: Kind,
  call: Syntax,
  list: List,
  typeArguments: Syntax | undefined,
  context: ReadContext,
): Shape {
  const plain = withDetails(container(kind, call, list.inside, elementsOf(list)), { isVarargs: true });
  if (list.items.length !== 1) return plain;
  const sole = withoutParentheses(list.items[0][0]);
  const type = typeShownBy(sole);
  if (type !== undefined && (!isArrayOfObjects(type) || typeArguments?.text === `<${type}>`)) return plain;
  if (!sole.child("ArrayInitializer")) return sealed(opaque(call), "its only argument might be an array");
  return { ...describeArrayCreation(sole, "varargs", context), kind, start: call.start, end: call.end };
}
