import type { KeptReason } from "../../model";
import type { KnownLanguage } from "../../parse/language";
import type { Steps } from "../../support";
import { findConvertingRows } from "../../types/conversions";
import type { FixUp, FixUpRequest, Flattening } from "../../types/flattening";
import { followTypes } from "../../types/follow";
import { findRowsThatGiveTypes } from "../../types/lost-types";
import { findRowsOfOwnType } from "../../types/row-types";
import { findZeroFilled, writtenRowSizes, type ZeroFilling } from "../../types/zeros";
import { checkElementType } from "./element-type";

export function mayConvert(language: KnownLanguage): boolean {
  const { converting, needsContext } = language.types ?? {};
  return (
    language.flattening?.findConverting !== undefined ||
    language.flattening?.rowSizes !== undefined ||
    (converting ?? needsContext) !== undefined
  );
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
): Steps<ReadonlyMap<number, KeptReason>> {
  const { types } = language;
  return new Map([
    ...(types ? yield* findRowsThatGiveTypes(flattening, types) : []),
    ...(types ? yield* (types.typeArgumentPlace ? findRowsOfOwnType : findConvertingRows)(flattening, types) : []),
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
