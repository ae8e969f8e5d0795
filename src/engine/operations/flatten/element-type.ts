import type { Warning } from "../../model";
import type { KnownLanguage } from "../../parse/language";
import type { FixUp } from "../../types/flattening";
import type { ElementCounts } from "../../types/rewrite";

/** Placeholders such as `auto` and `var`, whose type is inferred from the elements. */
const INFERRED = /^(?:_|auto|var|)$/;

/** In a list with one element type and no fitting declared type, the elements themselves must agree on one. */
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
