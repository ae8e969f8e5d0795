import { STAND_INS } from "../languages";
import type { Target } from "../locate/target";
import type { Report } from "../model";
import type { AffectedName } from "../parse/naming";
import type { Span, Steps } from "../support";
import type * as Finder from "./finder";

export type { Change } from "./finder";

// Points out the code that used the old shape of a value. docs/effects.md has the table.

/** Nothing can use a value in a data file, unless it has a YAML anchor. */
export function mayAffect({ language, outline }: Target): boolean {
  return language.naming !== undefined || language === STAND_INS.forUnknown || outline.anchors.size > 0;
}

/** A job that changes no value in code does not load what follows one. */
export function* effectsOf(
  changes: readonly Finder.Change[],
  document: Finder.EditedDocument,
  report: Report,
  ownEdits: readonly Span[] = [],
): Steps<Pick<Finder.EffectFinder, "names" | "edits" | "rewritten">> {
  if (changes.length === 0) return { names: [], edits: [], rewritten: [] };
  const { EffectFinder } = require("./finder") as typeof Finder;
  return yield* new EffectFinder(document, report, ownEdits).find(changes);
}

/** Every use of some names, in order. */
export function usesOf(names: readonly AffectedName[]): Span[] {
  const uses = names.flatMap((name) => name.uses.map(({ start, end }) => ({ start, end })));
  return uses.sort((one, other) => one.start - other.start);
}
