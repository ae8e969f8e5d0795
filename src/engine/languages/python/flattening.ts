import type { KeptReason } from "../../model";
import { hasLineBreak, StepBudget, type Edit, type Span, type Steps } from "../../support";
import {
  decimalValue,
  fitsFloat,
  isList,
  isPrimitive,
  isText,
  Kind,
  typeName,
  type NodeId,
  type Outline,
} from "../../tree";
import type { FixUp, FixUpRequest, Flattening } from "../../types/flattening";

function surround({ start, end }: Span, before: string, after: string, replaced: number): Edit[] {
  return [
    { start, end: start + replaced, text: before },
    { start: end - replaced, end, text: after },
  ];
}

/** A tuple of one needs a comma, an empty set needs `set()`, and a tuple needs parentheses to span lines. */
export function* keepValid(request: FixUpRequest): Steps<FixUp> {
  const { outline, node } = request;
  const kind = outline.kind(node);
  const core = outline.coreOf(node);
  const isBare = outline.detailsOf(node)?.isBare ?? false;
  const { start } = outline.insideOf(node);
  const opener = outline.source[start - 1];
  if (kind === Kind.Set && opener === "{" && start === core.start + 1) {
    return (yield* request.countElements()).count === 0 ? { edits: surround(core, "set(", ")", 1) } : {};
  }
  const isCall = /\w\s*$/.test(outline.source.slice(Math.max(core.start, start - 80), start - 1));
  if (!isBare && (opener !== "(" || isCall)) return {};
  const { count } = yield* request.countElements();
  const text = outline.coreText(node);
  const needsParentheses = isBare && (count === 0 || request.addsLines || hasLineBreak(text) || text.includes(":="));
  return { needsTrailingComma: count === 1, edits: needsParentheses ? surround(core, "(", ")", 0) : [] };
}

/** What NumPy would make of an element. With an object among them, it converts none. */
function dtypeOf(outline: Outline, node: NodeId): string | undefined {
  const kind = outline.kind(node);
  if (kind === Kind.Null || kind === Kind.Other) return "object";
  if (kind === Kind.Decimal && /j$/i.test(outline.coreText(node))) return "complex";
  return isPrimitive(kind) || isText(kind) ? typeName(kind) : undefined;
}

function converts(outline: Outline, array: NodeId): boolean {
  const isSinglePrecision = outline.source.startsWith("torch.", outline.coreOf(array).start);
  const dtypes = new Set<string | undefined>();
  for (let node = array + 1; node < outline.skip(array);) {
    const kind = outline.kind(node);
    if (kind === Kind.Object || kind === Kind.Set || dtypeOf(outline, node) === "object") return false;
    if (isSinglePrecision && kind === Kind.Decimal && !fitsFloat(decimalValue(outline.coreText(node)), 32)) return true;
    dtypes.add(dtypeOf(outline, node));
    node = isList(kind) ? node + 1 : outline.skip(node);
  }
  dtypes.delete(undefined);
  return dtypes.size > 1;
}

/** `np.array([1, "a"])` holds two strings. In another such array, its elements would be converted just the same. */
export function* findConvertingArrays({ outline, node }: Flattening): Steps<ReadonlyMap<NodeId, KeptReason>> {
  const reasons = new Map<NodeId, KeptReason>();
  if (outline.kind(node) === Kind.TypedArray || outline.details.size === 0) return reasons;
  const budget = new StepBudget();
  for (let inner = node + 1; inner < outline.skip(node);) {
    if (budget.isUsedUp()) yield;
    const isArray = outline.kind(inner) === Kind.TypedArray;
    if (isArray && converts(outline, inner)) reasons.set(inner, "converts");
    inner = isArray ? outline.skip(inner) : inner + 1;
  }
  return reasons;
}
