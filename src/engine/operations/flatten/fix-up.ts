import type { KeptReason } from "../../model";
import type { Language } from "../../parse/language";
import type { Steps } from "../../support";
import { findConvertingRows } from "../../types/conversions";
import type { FixUp, FixUpRequest, Flattening } from "../../types/flattening";
import { followTypes } from "../../types/follow";

export function mayConvert(language: Language): boolean {
  return language.findConverting !== undefined || language.types?.converting !== undefined;
}

/** The containers whose elements would change if they moved into this literal, each with the reason. */
export function* findConverting(flattening: Flattening, language: Language): Steps<ReadonlyMap<number, KeptReason>> {
  if (language.findConverting) return yield* language.findConverting(flattening);
  return language.types ? yield* findConvertingRows(flattening, language.types) : new Map();
}

export function* fixUpFor(language: Language, request: FixUpRequest): Steps<FixUp> {
  const forTypes = language.types ? yield* followTypes(request, language.types) : {};
  return language.fixUp ? yield* language.fixUp(request, forTypes) : forTypes;
}
