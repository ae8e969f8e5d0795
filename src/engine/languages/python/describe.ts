import { Fault } from "../../model/faults";
import { Kind } from "../../model/kinds";
import {
  collectionForm,
  constructed,
  container,
  jumble,
  leaf,
  listOf,
  opaque,
  sealed,
  spanAround,
  splitAtCommas,
  spread,
  takingPairs,
  widen,
  withDetails,
  type List,
  type Part,
  type ReadContext,
  type Shape,
} from "../../read/shapes";
import type { Syntax } from "../../read/syntax";
import type { Span } from "../../support/text";
import { numberKind } from "../numbers";

/** Calls that are one level with their literal argument. */
const CONSTRUCTORS: ReadonlyMap<string, Kind> = new Map([
  ["list", Kind.Array],
  ["deque", Kind.Array],
  ["collections.deque", Kind.Array],
  ["tuple", Kind.Tuple],
  ["set", Kind.Set],
  ["frozenset", Kind.Set],
  ["np.array", Kind.TypedArray],
  ["numpy.array", Kind.TypedArray],
  ["torch.tensor", Kind.TypedArray],
]);

/** Where commas make a tuple without parentheses. */
const HOLDS_BARE_TUPLES: ReadonlySet<string> = new Set([
  "AssignStatement",
  "UpdateStatement",
  "ExpressionStatement",
  "ReturnStatement",
  "ForStatement",
  "YieldStatement",
  "YieldExpression",
]);

/** The tokens that part the expressions of a statement or a comprehension. */
const DIVIDERS: ReadonlySet<string> = new Set([
  "AssignOp",
  "UpdateOp",
  "TypeDef",
  "Body",
  "for",
  "in",
  "del",
  "return",
  "yield",
  "else",
]);

export function describe(syntax: Syntax, context: ReadContext): Shape {
  let core = syntax;
  while (core.name === "ParenthesizedExpression" && core.children.length === 3) core = core.children[1];
  return widen(describeCore(core, context), syntax);
}

/** The grammar often takes an unclosed literal for a comprehension that lacks its `for`. */
function nameOf(syntax: Syntax): string {
  const isBroken = syntax.name.includes("Comprehension") && !syntax.child("for");
  return isBroken ? syntax.name.replace(/^Comprehension/, "Tuple").replace("Comprehension", "") : syntax.name;
}

function describeCore(syntax: Syntax, context: ReadContext): Shape {
  const name = nameOf(syntax);
  switch (name) {
    case "Number":
      return leaf(numberKind(syntax.text), syntax);
    case "UnaryExpression": {
      const operand = syntax.child("Number");
      return operand && syntax.child("ArithOp") ? leaf(numberKind(operand.text), syntax) : opaque(syntax);
    }
    case "Boolean":
      return leaf(Kind.Boolean, syntax);
    case "None":
      return leaf(Kind.Null, syntax);
    case "String":
    case "FormatString":
      return describeStrings(syntax, [syntax], context);
    case "ContinuedString":
      return describeStrings(syntax, syntax.children, context);
    case "ArrayExpression":
    case "TupleExpression":
      // The grammar takes the pattern in `with a as (b, c)` for a value.
      if (/\sas\s*$/.test(syntax.textBefore) && /^\s*[:,)]/.test(syntax.textAfter) && !syntax.textBefore.includes("#"))
        return pattern(syntax);
      return describeList(
        name === "ArrayExpression" ? Kind.Array : Kind.Tuple,
        syntax,
        listOf(syntax, context),
        context,
      );
    case "SetExpression":
      return describeList(Kind.Set, syntax, listOf(syntax, context), context);
    case "DictionaryExpression":
      return describeDict(syntax, context);
    case "CallExpression":
      return describeCall(syntax, context);
    default:
      return opaque(syntax, syntax.name === "LambdaExpression" ? Kind.Other : Kind.Unknown, partsOf(syntax, context));
  }
}

function describeStrings(whole: Syntax, strings: readonly Syntax[], { faults }: ReadContext): Shape {
  for (const { text, start } of strings) {
    if (!/^\w*(["'])[^]*\1$/.test(text)) faults.add(Fault.UnclosedString, start);
  }
  if (strings.some(({ name }) => name === "FormatString")) {
    return opaque(
      whole,
      Kind.Template,
      strings.flatMap(({ children }) => children),
    );
  }
  return leaf(/^r?b/i.test(whole.text) ? Kind.Bytes : Kind.String, whole);
}

function describeList(kind: Kind, span: Span, { inside, items }: Omit<List, "commas">, context: ReadContext): Shape {
  const parts = items.map((tokens) => {
    if (tokens.length === 1) return tokens[0];
    const isSpread = tokens.length === 2 && tokens[0].name === "*";
    return (): Shape => (isSpread ? spread(tokens, describe(tokens[1], context)) : jumble(tokens));
  });
  return container(kind, span, inside, parts);
}

function describeDict(syntax: Syntax, context: ReadContext): Shape {
  const { inside, items } = listOf(syntax, context);
  if (context.islandKindAt(syntax.start) === Kind.Set) return container(Kind.Set, syntax, inside, []);
  const parts = items.flat().filter(({ name }) => name !== ":");
  const dict = container(Kind.Object, syntax, inside, parts);
  const isPlain = items.every((tokens) => tokens.length === 3 && tokens[1].name === ":");
  return isPlain ? dict : sealed(dict, "it has a spread");
}

function describeCall(call: Syntax, context: ReadContext): Shape {
  const [callee, args] = call.children as (Syntax | undefined)[];
  if (!callee || !args || callee.end - callee.start > 200) return opaque(call);
  const name = callee.text.replace(/\s/g, "");
  const form = collectionForm(context, name);
  const kind = form ? Kind.Collection : CONSTRUCTORS.get(name);
  if (kind === undefined && name !== "dict") return opaque(call);
  const list = listOf(args, context);
  if (args.child("for")) return opaque(call);
  if (kind === undefined) return takingPairs(call, list, context);
  if (form !== "arguments") return constructed(kind, call, list, context);
  const hasKeywords = args.child("AssignOp") ?? args.child("**");
  return hasKeywords ? sealed(opaque(call), "it takes a further argument") : describeList(kind, call, list, context);
}

/** The left side of an assignment. Its brackets are no literals, but a subscript in it may hold one. */
function pattern(syntax: Syntax): Shape {
  const nests = ["ArrayExpression", "TupleExpression", "ParenthesizedExpression"].includes(syntax.name);
  return opaque(
    syntax,
    Kind.Unknown,
    nests ? syntax.children.map((child) => (): Shape => pattern(child)) : syntax.children,
  );
}

function bareTuple(tokens: readonly Syntax[], context: ReadContext): Shape {
  const inside = spanAround(tokens);
  const items = splitAtCommas(tokens).items.filter((item) => item.length > 0);
  return withDetails(describeList(Kind.Tuple, inside, { inside, items }, context), { isBare: true });
}

/** The grammar has no nodes for patterns or bare tuples, so they are told by the tokens around them. */
function partsOf(syntax: Syntax, context: ReadContext): readonly Part[] {
  const groups: (readonly Part[])[] = [];
  let run: Syntax[] = [];
  let before = "";
  const endRun = (after: string): void => {
    const tokens = run;
    const isAssigned = syntax.name === "AssignStatement" && after !== "";
    if (isAssigned || before === "for" || before === "del")
      groups.push(tokens.map((token) => (): Shape => pattern(token)));
    else if (HOLDS_BARE_TUPLES.has(syntax.name) && tokens.some(({ name }) => name === ",")) {
      groups.push([(): Shape => bareTuple(tokens, context)]);
    } else groups.push(tokens);
    run = [];
    before = after;
  };
  for (const child of syntax.children) {
    if (!DIVIDERS.has(child.name)) run.push(child);
    else {
      endRun(child.name);
      groups.push([child]);
    }
  }
  endRun("");
  return groups.flat();
}
