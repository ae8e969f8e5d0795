import type { KeptReason } from "../../model";
import type { KnownLanguage } from "../../parse/language";
import type { Steps } from "../../support";
import { findConvertingRows } from "../../types/conversions";
import type { FixUp, FixUpRequest, Flattening } from "../../types/flattening";
import { followTypes } from "../../types/follow";
import { findRowsOfOwnType } from "../../types/row-types";
import { findZeroFilled, writtenRowSizes, type ZeroFilling } from "../../types/zeros";

export function mayConvert(language: KnownLanguage): boolean {
  return "findConverting" in language || "rowSizes" in language || language.types?.converting !== undefined;
}

function* zerosIn(flattening: Flattening, language: KnownLanguage): Steps<ZeroFilling | undefined> {
  const { outline, node } = flattening;
  const { types } = language;
  const sizes =
    language.rowSizes?.(outline, node) ?? (types?.fillsWithZeros ? writtenRowSizes(outline, types) : undefined);
  return sizes && (yield* findZeroFilled(flattening, sizes));
}

/** The containers whose elements would change if they moved into this literal, each with the reason. */
export function* findConverting(
  flattening: Flattening,
  language: KnownLanguage,
): Steps<ReadonlyMap<number, KeptReason>> {
  if (language.findConverting) return yield* language.findConverting(flattening);
  const { types } = language;
  const converting = types
    ? yield* (types.typeArgumentPlace ? findRowsOfOwnType : findConvertingRows)(flattening, types)
    : [];
  return new Map([...converting, ...((yield* zerosIn(flattening, language))?.reasons ?? [])]);
}

export function* fixUpFor(language: KnownLanguage, request: FixUpRequest): Steps<FixUp> {
  const forTypes = language.types ? yield* followTypes(request, language.types) : {};
  const fixUp = language.fixUp ? yield* language.fixUp(request, forTypes) : forTypes;
  const opensUnsureRows = (yield* zerosIn(request, language))?.isUnsure && (yield* request.countElements()).deepest > 0;
  return opensUnsureRows ? { ...fixUp, warnings: [{ code: "sizeUnknown" }, ...(fixUp.warnings ?? [])] } : fixUp;
}
