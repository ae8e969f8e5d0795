import type { Effects } from "../effects";
import type { Edited } from "../operations/operation";
import { moveNames } from "../print/edits";
import type { Span } from "../support";

/** An edit's effects, at their places in the new text. */
export function effectsAfter(source: string, edited: Edited): Effects {
  const { names, places } = edited.effects;
  const spans = names
    .flatMap(({ at, declaredAt, uses }) => [at, declaredAt ?? at, ...uses])
    .sort((one, other) => one.start - other.start);
  const distinct = spans.filter(({ start }, index) => start !== spans[index - 1]?.start);
  const moved = new Map(moveNames(distinct, source, edited.edits).map((span, index) => [distinct[index].start, span]));
  const move = (span: Span): Span => moved.get(span.start) ?? span;
  return {
    names: names.map((name) => ({
      ...name,
      at: move(name.at),
      declaredAt: name.declaredAt && move(name.declaredAt),
      uses: name.uses.map(move),
    })),
    places: places.map((place) => edited.edits.move(place)),
  };
}
