import type { Warning } from "../../model";
import type { KnownLanguage } from "../../parse/language";
import type { FixUp } from "../../types/flattening";
import type { ElementCounts } from "../../types/rewrite";

/** These stand for whatever the elements give. */
const INFERRED = /^(?:_|auto|var|)$/;

/** Where a list has one element type and none is written that fits, the elements must give it. */
export function checkElementType(
  language: KnownLanguage,
  { elementType = "", warnings = [] }: FixUp,
  counts: ElementCounts,
): Warning[] {
  const holdsAnything = !INFERRED.test(elementType) && language.types?.anything.test(elementType) === true;
  if (holdsAnything || warnings.some(({ code }) => code === "type")) return [];
  if (counts.mayMixRows) return [{ code: "mixedElements" }];
  return counts.count === 0 && INFERRED.test(elementType) ? [{ code: "type", problem: "isEmpty" }] : [];
}
