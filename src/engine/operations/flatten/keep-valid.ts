import type { KeptReason, Warning } from "../../model";
import type { KnownLanguage } from "../../parse/language";
import type { Steps } from "../../support";
import type { NodeId } from "../../tree";
import type { FixUp, FixUpRequest, Flattening } from "../../types/flattening";
import { followTypes } from "../../types/follow";
import type { ElementCounts } from "../../types/rewrite";
import { findRowsThatGiveTypes } from "../../types/row-types";
import type { TypeSpelling } from "../../types/spelling";
import { findZeroFilled, writtenRowSizes, type ZeroFilling } from "../../types/zeros";

/** Placeholders such as `auto` and `var`, whose type is inferred from the elements. */
const INFERRED = /^(?:_|auto|var|)$/;

/** In a list with one element type and no fitting declared type, the elements themselves must agree on one. */
function checkElementType(
  language: KnownLanguage,
  { elementType = "", warnings = [] }: FixUp,
  counts: ElementCounts,
): Warning[] {
  const holdsAnything = !INFERRED.test(elementType) && language.types?.anything.test(elementType) === true;
  if (holdsAnything || warnings.some(({ code }) => code === "type")) return [];
  if (counts.mayMixRows) return [{ code: "mixedElements" }];
  return counts.count === 0 && INFERRED.test(elementType) ? [{ code: "type", problem: "isEmpty" }] : [];
}

function givesTypes(types: TypeSpelling | undefined): types is TypeSpelling {
  return (types?.converting ?? types?.needsContext) !== undefined;
}

function* zerosIn(flattening: Flattening, language: KnownLanguage): Steps<ZeroFilling | undefined> {
  const { outline, node } = flattening;
  const { types } = language;
  const sizes =
    language.flattening?.rowSizes?.(outline, node) ??
    (types?.fillsWithZeros ? writtenRowSizes(outline, types) : undefined);
  return sizes && (yield* findZeroFilled(flattening, sizes));
}

/** The containers whose elements would change if they moved into this literal, each with the reason. */
export function* findConverting(
  flattening: Flattening,
  language: KnownLanguage,
): Steps<ReadonlyMap<NodeId, KeptReason>> {
  const { types } = language;
  return new Map([
    ...(givesTypes(types) ? yield* findRowsThatGiveTypes(flattening, types) : []),
    ...(language.flattening?.findConverting ? yield* language.flattening.findConverting(flattening) : []),
    ...((yield* zerosIn(flattening, language))?.reasons ?? []),
  ]);
}

export function* fixUpFor(language: KnownLanguage, request: FixUpRequest): Steps<FixUp> {
  const forTypes = language.types ? yield* followTypes(request, language.types) : {};
  const fixUp = language.flattening?.fixUp ? yield* language.flattening.fixUp(request, forTypes) : forTypes;
  const warnings = [...(fixUp.warnings ?? [])];
  const opensUnsureRows = (yield* zerosIn(request, language))?.isUnsure && (yield* request.countElements()).deepest > 0;
  if (opensUnsureRows) warnings.unshift({ code: "sizeUnknown" });
  if (language.naming?.isStaticallyTyped)
    warnings.push(...checkElementType(language, fixUp, yield* request.countElements()));
  const isHarmless = warnings.length > 0 && !(yield* request.countElements()).changesValue;
  return { ...fixUp, warnings: isHarmless ? [] : warnings };
}
