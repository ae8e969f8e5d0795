import { Fault } from "../../model/faults";
import { Kind } from "../../model/kinds";
import type { Outline } from "../../model/outline";
import { kindOfWord } from "../../read/dialect";
import {
  collectionForm,
  constructed,
  container,
  jumble,
  leaf,
  listOf,
  markPairs,
  opaque,
  sealed,
  spread,
  takingPairs,
  thenSettle,
  widen,
  withDetails,
  type List,
  type Part,
  type ReadContext,
  type Shape,
} from "../../read/shapes";
import type { Syntax } from "../../read/syntax";
import { numberKind } from "../numbers";
import { isTypedArrayName, sealUnlessExact } from "./typed-arrays";
import { DIALECT } from "./values";

/** Calls that are one level with their literal argument. Those that iterate it read a hole as `undefined`. */
const CONSTRUCTORS: ReadonlyMap<string, { kind: Kind; iterates: boolean }> = new Map([
  ["Array.from", { kind: Kind.Array, iterates: true }],
  ["Object.freeze", { kind: Kind.Array, iterates: false }],
  ["new Set", { kind: Kind.Set, iterates: true }],
]);

const TAKES_PAIRS: ReadonlySet<string> = new Set([
  "Map",
  "WeakMap",
  "Headers",
  "URLSearchParams",
  "Object.fromEntries",
]);

const PLAINLY_NO_DATA: ReadonlySet<string> = new Set([
  "ArrowFunction",
  "FunctionExpression",
  "ClassExpression",
  "JSXElement",
]);

export function describe(syntax: Syntax, context: ReadContext): Shape {
  let core = syntax;
  for (let inner = wrappedBy(core); inner; inner = wrappedBy(core)) core = inner;
  return widen(describeCore(core, context), syntax);
}

/** The expression inside parentheses or a type assertion. */
function wrappedBy(syntax: Syntax): Syntax | undefined {
  switch (syntax.name) {
    case "ParenthesizedExpression":
      return syntax.children.length === 3 ? syntax.children[1] : undefined;
    case "BinaryExpression":
      return (syntax.child("as") ?? syntax.child("satisfies")) && syntax.children[0];
    case "PrefixCast":
      return syntax.children.at(-1);
    default:
      return undefined;
  }
}

function describeCore(syntax: Syntax, context: ReadContext): Shape {
  switch (syntax.name) {
    case "Number":
      return leaf(numberKind(syntax.text), syntax);
    case "BooleanLiteral":
    case "null":
    case "VariableName":
      return leaf(wordKind(syntax.text), syntax);
    case "UnaryExpression":
      return describeUnary(syntax);
    case "String":
      if (!/^(["'])[^]*\1$/.test(syntax.text)) context.faults.add(Fault.UnclosedString, syntax.start);
      return leaf(Kind.String, syntax);
    case "RegExp":
      if (!/^\/.+\/\w*$/.test(syntax.text)) context.faults.add(Fault.Unexpected, syntax.start);
      return leaf(Kind.Other, syntax);
    case "TemplateString":
      return syntax.child("Interpolation") ? opaque(syntax, Kind.Template) : leaf(Kind.String, syntax);
    case "ArrayExpression": {
      // The grammar takes a pattern that assigns to a member, such as `[[a.b]] = c`, for an array.
      if (/^\s*(?:=(?![=>])|of\s)/.test(syntax.textAfter)) return leaf(Kind.Unknown, syntax);
      return describeList(Kind.Array, syntax, listOf(syntax, context, true), context);
    }
    case "ObjectExpression":
      return describeObject(syntax, listOf(syntax, context));
    case "CallExpression":
    case "NewExpression":
      return describeCall(syntax, context);
    default:
      return opaque(syntax, PLAINLY_NO_DATA.has(syntax.name) ? Kind.Other : Kind.Unknown);
  }
}

function wordKind(word: string): Kind {
  return word === "NaN" || word === "Infinity" ? Kind.Decimal : (kindOfWord(DIALECT, word) ?? Kind.Unknown);
}

function describeUnary(syntax: Syntax): Shape {
  const [sign, operand] = syntax.children as (Syntax | undefined)[];
  if (!operand || (sign?.text !== "-" && sign?.text !== "+")) return opaque(syntax);
  if (operand.name === "Number") return leaf(numberKind(operand.text), syntax);
  return wordKind(operand.text) === Kind.Decimal ? leaf(Kind.Decimal, syntax) : opaque(syntax);
}

function fillHoles(outline: Outline, node: number): void {
  for (let child = node + 1; child < outline.nexts[node]; child = outline.nexts[child]) {
    if (outline.kind(child) === Kind.Hole) outline.kinds[child] = Kind.FilledHole;
  }
}

function describeList(kind: Kind, syntax: Syntax, { inside, items, commas }: List, context: ReadContext): Shape {
  const parts = items.map((tokens, index) => {
    if (tokens.length === 0) return (): Shape => leaf(Kind.Hole, { start: commas[index], end: commas[index] });
    if (tokens.length === 1) return tokens[0];
    if (tokens.length > 2 || tokens[0].name !== "Spread") return (): Shape => jumble(tokens);
    return (): Shape => thenSettle(spread(tokens, describe(tokens[1], context)), fillHoles);
  });
  return container(kind, syntax, inside, parts);
}

function describeObject(syntax: Syntax, { inside, items }: List): Shape {
  const properties = items.flat();
  const members = properties.map(describeMember);
  if (members.every((member): member is Part[] => member !== undefined)) {
    return container(Kind.Object, syntax, inside, members.flat());
  }
  return sealed(
    container(Kind.Object, syntax, inside, properties),
    "it has a spread, a method, an accessor or a computed key",
  );
}

/** The key and the value of a property, if it is a plain one. */
function describeMember({ children }: Syntax): Part[] | undefined {
  const key = children.at(0);
  if (!key || !["PropertyDefinition", "Number", "String"].includes(key.name)) return undefined;
  const keyPart = key.name === "String" ? key : (): Shape => leaf(Kind.BareKey, key);
  if (children.length === 1) return [keyPart, (): Shape => leaf(Kind.Unknown, key)];
  const setsPrototype = /^["']?__proto__["']?$/.test(key.text);
  return children.length === 3 && children[1].name === ":" && !setsPrototype ? [keyPart, children[2]] : undefined;
}

function calleeName(callee: Syntax): string {
  const named = callee.name === "InstantiationExpression" ? callee.children[0] : callee;
  // A long chain of calls is no name, and reading it at each link would take quadratic time.
  return named.end - named.start > 200 ? "" : named.text.replace(/\s/g, "");
}

function describeCall(call: Syntax, context: ReadContext): Shape {
  const isNew = call.name === "NewExpression";
  const [callee, args] = call.children.slice(isNew ? 1 : 0) as (Syntax | undefined)[];
  if (!callee || args?.name !== "ArgList") return opaque(call);
  const name = calleeName(callee);
  const list = listOf(args, context);
  const around = (kind: Kind): Shape => constructed(kind, call, list, context);

  const form = collectionForm(context, name);
  if (form) return form === "arguments" ? describeList(Kind.Collection, call, list, context) : around(Kind.Collection);
  if (name === "Array.of") return describeList(Kind.Array, call, list, context);
  const constructor = CONSTRUCTORS.get(isNew ? `new ${name}` : name);
  if (constructor)
    return constructor.iterates ? thenSettle(around(constructor.kind), fillHoles) : around(constructor.kind);
  if (isNew && isTypedArrayName(name)) {
    return thenSettle(around(Kind.TypedArray), (outline, node) => sealUnlessExact(name, outline, node));
  }
  if (!TAKES_PAIRS.has(name)) return opaque(call);
  const map = isNew && name === "Map" ? around(Kind.Object) : undefined;
  if (map?.kind !== Kind.Object) return takingPairs(call, list, context);
  return thenSettle(withDetails(map, { isMap: true }), (outline, node) => {
    if (!markPairs(outline, node)) outline.addDetails(node, { sealedBecause: "it is not given plain pairs" });
  });
}
