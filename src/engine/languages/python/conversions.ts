import type { KeptReason } from "../../model";
import { StepBudget, type Steps } from "../../support";
import { decimalValue, fitsFloat, isList, isPrimitive, isText, Kind, typeName, type Outline } from "../../tree";
import type { Flattening } from "../../types/flattening";

/** What NumPy would make of an element. With an object among them, it converts none. */
function dtypeOf(outline: Outline, node: number): string | undefined {
  const kind = outline.kind(node);
  if (kind === Kind.Null || kind === Kind.Other) return "object";
  if (kind === Kind.Decimal && /j$/i.test(outline.coreText(node))) return "complex";
  return isPrimitive(kind) || isText(kind) ? typeName(kind) : undefined;
}

function converts(outline: Outline, array: number): boolean {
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
export function* findConvertingArrays({ outline, node }: Flattening): Steps<ReadonlyMap<number, KeptReason>> {
  const reasons = new Map<number, KeptReason>();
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
