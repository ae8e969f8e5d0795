import { callBefore, collectionForm, constructed, markPairs, takingPairs, type Call } from "../../parse/constructors";
import { list } from "../../parse/elements";
import { withAfterChildren, withDetails } from "../../parse/nodes";
import { marks } from "../../parse/operators";
import type { ParseContext, ParsedNode } from "../../parse/syntax";
import { Flag } from "../../tree/flags";
import { Kind } from "../../tree/kinds";
import { NO_NODE, type Outline } from "../../tree/outline";
import { isTypedArrayName, keepWholeUnlessExact } from "./typed-arrays";

/** Calls that are one level with their literal argument. Those that iterate it read a hole as `undefined`. */
const CONSTRUCTORS: ReadonlyMap<string, { kind: Kind; iterates: boolean }> = new Map([
  ["Array.from", { kind: Kind.Array, iterates: true }],
  ["Object.freeze", { kind: Kind.Array, iterates: false }],
  ["new Set", { kind: Kind.Set, iterates: true }],
]);

const TAKES_PAIRS: ReadonlySet<string> = marks("Map WeakMap Headers URLSearchParams Object.fromEntries");

export function fillHoles(outline: Outline, node: number): void {
  for (const child of outline.childrenOf(node)) {
    if (outline.kind(child) === Kind.Hole) outline.kinds[child] = Kind.FilledHole;
  }
}

/** How to describe a call, if it is one that makes a container or takes pairs. */
export function describerOf(call: Call, context: ParseContext): (() => ParsedNode) | undefined {
  const { name, isNew, first, args } = call;
  const around = (kind: Kind): ParsedNode => constructed(kind, call, context);
  const form = collectionForm(context, name);
  if (form) return () => (form === "arguments" ? list(Kind.Collection, first, args, context) : around(Kind.Collection));
  if (name === "Array.of") return () => list(Kind.Array, first, args, context);
  const constructor = CONSTRUCTORS.get(isNew ? `new ${name}` : name);
  if (constructor)
    return () =>
      constructor.iterates ? withAfterChildren(around(constructor.kind), fillHoles) : around(constructor.kind);
  if (isNew && isTypedArrayName(name))
    return () =>
      withAfterChildren(around(Kind.TypedArray), (outline, node) => keepWholeUnlessExact(name, outline, node));
  return TAKES_PAIRS.has(name) ? (): ParsedNode => describePairs(call, context) : undefined;
}

function describePairs(call: Call, context: ParseContext): ParsedNode {
  const map = call.isNew && call.name === "Map" ? constructed(Kind.Object, call, context) : undefined;
  if (map?.kind !== Kind.Object) return takingPairs(call, context);
  return withAfterChildren(withDetails(map, { isMap: true }), (outline, node) => {
    if (!markPairs(outline, node)) outline.addDetails(node, { keptBecause: "oddPairs" });
  });
}

/** After a block, or on a new line after a type, a square bracket may begin a statement. Only the parser can tell. */
export function containerStart(group: number, context: ParseContext): number {
  const { tokens } = context;
  const opener = tokens.opener(group);
  if (opener === "(") {
    const call = callBefore(group, context, true);
    return call && describerOf(call, context) ? call.first : NO_NODE;
  }
  const isSubscript =
    opener === "[" && tokens.has(group, Flag.AfterOperand) && tokens.opener(tokens.before(group)) !== "{";
  return isSubscript ? NO_NODE : group;
}
