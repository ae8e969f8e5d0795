import { eachTarget, spansOf, type Target } from "../locate/target";
import { LineIndex, lineStart, type Offset, type Span } from "../support";

// An editor takes seconds to diff a long text or very long lines, and then gives up. So only the start is shown.

const MAX_DOCUMENT_LENGTH = 2_000_000;
const MAX_TARGET_LENGTH = 10_000;
const MAX_LINE_LENGTH = 5000;

const EXCERPT_LENGTH = 3000;
/** Wrapped, this much leaves both sides in view where a narrow window shows one under the other. */
const WRAPPED_LENGTH = 500;
const CONTEXT_LENGTH = 120;
const WRAP_WIDTH = 40;

export function needsExcerpt(source: string, targets: readonly Target[]): boolean {
  if (source.length > MAX_DOCUMENT_LENGTH) return true;
  const spans: Span[] = [];
  let length = 0;
  for (const target of eachTarget(targets)) {
    for (const span of spansOf(target)) {
      spans.push(span);
      length += span.end - span.start;
    }
    if (length > MAX_TARGET_LENGTH) return true;
  }
  return spans.some(({ start, end }) => {
    const lines = source.slice(Math.max(0, start - MAX_LINE_LENGTH), end + MAX_LINE_LENGTH).split("\n");
    return lines.some((line) => line.length > MAX_LINE_LENGTH);
  });
}

/** A text in pieces that each end in a comma. Both sides of a change have about the same ones. */
function piecesFrom(text: string, start: Offset, length: number): string[] {
  return text.slice(start, start + length).split(/(?<=,)/);
}

/** Both texts from just before the first place where they differ. Long lines are wrapped at the same commas. */
export function excerptOf(
  before: string,
  after: string,
  firstChange: Offset,
): { before: string; after: string; note: string } {
  const start = lineStart(before, firstChange, Math.max(0, firstChange - CONTEXT_LENGTH));
  const wraps = /.{200}/.test(before.slice(start, start + EXCERPT_LENGTH));
  const shown = wraps ? WRAPPED_LENGTH : EXCERPT_LENGTH;
  const sides = [before, after].map((text) => piecesFrom(text, start, shown));
  const isCut = Math.max(before.length, after.length) > start + shown;
  const count = isCut ? Math.max(1, Math.min(...sides.map(({ length }) => length)) - 1) : Infinity;
  const widths = [0, 0];
  for (let index = 0; wraps && index < Math.min(...sides.map(({ length }) => length)); index++) {
    sides.forEach((pieces, side) => (widths[side] += pieces[index].length));
    if (Math.max(...widths) < WRAP_WIDTH) continue;
    for (const pieces of sides) pieces[index] += "\n";
    widths.fill(0);
  }
  const [one, other] = sides.map((pieces) => pieces.slice(0, count).join("") + (isCut ? "\n…" : ""));
  const { line, column } = new LineIndex(before).placeOf(start);
  return {
    before: one,
    after: other,
    note: `An excerpt, from line ${line}, column ${column}.${wraps ? " Long lines are wrapped." : ""}`,
  };
}
