import type { KeptReason } from "../model";
import { StepBudget, type Steps } from "../support";
import { Kind, typeText, type Outline, type WrittenType } from "../tree";
import { ArrayTypes, isBareBraces } from "./around";
import type { Flattening } from "./flattening";
import type { TypeSpelling } from "./spelling";

function baseOf(type: WrittenType): WrittenType {
  while (type.isArray) type = type.members[0];
  return type;
}

function whyConverting(outline: Outline, array: number, type: string, spelling: TypeSpelling): KeptReason | undefined {
  if (!spelling.scalarType) return "mayConvert";
  const types = outline.childrenOf(array).map((child) => spelling.scalarType?.(outline, child));
  if (types.some((own) => own !== undefined && own !== type)) return "converts";
  return types.includes(undefined) ? "mayConvert" : undefined;
}

/** In `new long[]{1}` the 1 is a long. Anywhere but in another array of longs, it would be an integer. */
export function* findConvertingRows(
  { outline, node, countElements }: Flattening,
  spelling: TypeSpelling,
): Steps<ReadonlyMap<number, KeptReason>> {
  const { converting, fallback } = spelling;
  const reasons = new Map<number, KeptReason>();
  const types = new ArrayTypes(outline, spelling);
  const own = converting && types.of(node);
  if (!converting || (!own && !spelling.scalarType)) return reasons;
  if (own?.isArray && !own.isVarargs && converting.test(typeText(baseOf(own), outline.source))) {
    // An array that falls back to holding anything converts no more.
    const counts = fallback && !isBareBraces(outline, node) ? yield* countElements() : undefined;
    if (counts?.shallowest === counts?.deepest) return reasons;
  }
  const budget = new StepBudget();
  for (let inner = node + 1; inner < outline.skip(node); inner++) {
    if (budget.isUsedUp(4)) yield;
    const type = outline.kind(inner) === Kind.Array ? types.of(inner) : undefined;
    const element = type?.isArray && !type.isVarargs ? typeText(type.members[0], outline.source) : "";
    const reason = converting.test(element) ? whyConverting(outline, inner, element, spelling) : undefined;
    if (reason) reasons.set(inner, reason);
  }
  return reasons;
}
