import type { KeptReason } from "../../model/reasons";
import type { Flattening } from "../../parse/language";
import { StepBudget, type Steps } from "../../support/steps";
import { Kind } from "../../tree/kinds";
import type { Outline } from "../../tree/outline";
import { isBareBraces, Types } from "./initializers";
import { elementType, isPrimitiveType, withoutDimensions } from "./types";

/** An element's own type, if its text shows a primitive one. */
function primitiveTypeOf(outline: Outline, node: number): string | undefined {
  const text = outline.coreText(node);
  switch (outline.kind(node)) {
    case Kind.Integer:
      return /l$/i.test(text) ? "long" : "int";
    case Kind.Decimal:
      return /f$/i.test(text) ? "float" : "double";
    case Kind.Character:
      return "char";
    default:
      return isPrimitiveType(outline.detailsOf(node)?.type ?? "") ? outline.detailsOf(node)?.type : undefined;
  }
}

function whyConverting(outline: Outline, array: number, type: string): KeptReason | undefined {
  const types = outline.childrenOf(array).map((child) => primitiveTypeOf(outline, child));
  if (types.some((own) => own !== undefined && own !== type)) return "converts";
  return types.includes(undefined) ? "mayConvert" : undefined;
}

/** Whether the elements will stand in an array of the primitive type that they had. */
function* staysPrimitive({ outline, node, countElements }: Flattening, types: Types): Steps<boolean> {
  const isBare = isBareBraces(outline, node);
  const isCreation = outline.detailsOf(node)?.typeSlots?.[0].form === "array";
  if (!(isBare || isCreation) || !isPrimitiveType(withoutDimensions(types.of(node) ?? ""))) return false;
  if (isBare) return true;
  const { shallowest, deepest } = yield* countElements();
  return shallowest === deepest;
}

/** In `new long[]{1}` the 1 is a long. Anywhere but in another array of longs, it would be an integer. */
export function* findConverting(flattening: Flattening): Steps<ReadonlyMap<number, KeptReason>> {
  const { outline, node } = flattening;
  const types = new Types(outline);
  const reasons = new Map<number, KeptReason>();
  if (yield* staysPrimitive(flattening, types)) return reasons;
  const budget = new StepBudget();
  for (let inner = node + 1; inner < outline.skip(node); inner++) {
    if (budget.isUsedUp(4)) yield;
    const type = outline.kind(inner) === Kind.Array ? elementType(types.of(inner) ?? "") : "";
    const reason = isPrimitiveType(type) && type !== "boolean" ? whyConverting(outline, inner, type) : undefined;
    if (reason) reasons.set(inner, reason);
  }
  return reasons;
}
