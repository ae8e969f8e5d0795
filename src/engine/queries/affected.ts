import type { Effects } from "../effects";
import { languageEntry } from "../languages";
import type { Edited } from "../operations/operation";
import { moveNames } from "../print/edits";
import type { Span } from "../support";

/** An edit's effects, at their places in the new text. */
export function effectsAfter(source: string, edited: Edited): Effects {
  const { names, places } = edited.effects;
  const spans = names
    .flatMap(({ assignedAt, uses }) => [...assignedAt, ...uses])
    .sort((one, other) => one.start - other.start);
  const distinct = spans.filter(({ start }, index) => start !== spans[index - 1]?.start);
  const moved = new Map(moveNames(distinct, source, edited.edits).map((span, index) => [distinct[index].start, span]));
  const move = (span: Span): Span => moved.get(span.start) ?? span;
  return {
    names: names.map(({ name, assignedAt, uses }) => ({
      name,
      assignedAt: assignedAt.map(move),
      uses: uses.map(move),
    })),
    places: places.map((place) => edited.edits.move(place)),
  };
}

/** The import statements of a text. A page's scripts import as JavaScript does. */
export function importsIn(text: string, languageId: string): Span[] {
  const entry = languageEntry(languageId);
  const { imports } = (entry?.holds === "scripts" ? languageEntry("javascript") : entry)?.language?.naming ?? {};
  return Array.from(imports ? text.matchAll(imports) : [], ({ index, 0: found }) => ({
    start: index,
    end: index + found.length,
  }));
}
