import { eachTarget, spansOf, type Target } from "../locate/target";
import type { Edited } from "../operations/operation";
import { lineEnd, LineIndex, lineStart, type Offset, type Span } from "../support";

// An editor takes seconds to diff a long text or very long lines, and then gives up. So only the start is shown.

const MAX_DOCUMENT_LENGTH = 2_000_000;
const MAX_TARGET_LENGTH = 10_000;
const MAX_LINE_LENGTH = 5000;

const EXCERPT_LENGTH = 3000;
/** Wrapped, this much leaves both sides in view where a narrow window shows one under the other. */
const WRAPPED_LENGTH = 500;
const CONTEXT_LENGTH = 120;
const WRAP_WIDTH = 40;
const MAX_USE_LINES = 100;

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

/** The lines of the first rewritten uses, before and after, each with its number. */
function useLines(before: string, { rewrittenUses = [], edits, text }: Edited): string[] {
  const lines = new LineIndex(before);
  const sides: [string[], string[]] = [[], []];
  let shownEnd = 0;
  for (const { start } of rewrittenUses.toSorted((one, other) => one.start - other.start)) {
    if (start < shownEnd) continue;
    if (sides[0].length === MAX_USE_LINES) break;
    const line = {
      start: lineStart(before, start, Math.max(0, start - CONTEXT_LENGTH)),
      end: lineEnd(before, start, Math.min(before.length, start + CONTEXT_LENGTH)),
    };
    const [moved, label] = [edits.move(line), `Line ${lines.placeOf(start).line}: `];
    sides[0].push(label + before.slice(line.start, line.end).trim());
    sides[1].push(label + text.slice(moved.start, moved.end).trim());
    shownEnd = line.end;
  }
  return sides.map((side) => side.map((line, index) => `${index === 0 ? "\n\n" : "\n"}${line}`).join(""));
}

/**
 * Both texts from just before a place, which is where they first differ unless uses were rewritten. Long lines are
 * wrapped at the same commas.
 */
export function excerptOf(
  before: string,
  outcome: Edited | undefined,
  place: Offset,
): { before: string; after: string; note: string } {
  const start = lineStart(before, place, Math.max(0, place - CONTEXT_LENGTH));
  const after = outcome?.text ?? before;
  const starts = [start, outcome?.edits.move({ start, end: start }).start ?? start];
  const uses = outcome ? useLines(before, outcome) : ["", ""];
  const wraps = /.{200}/.test(before.slice(start, start + EXCERPT_LENGTH));
  const shown = wraps ? WRAPPED_LENGTH : EXCERPT_LENGTH;
  const sides = [before, after].map((text, side) => piecesFrom(text, starts[side], shown));
  const isCut = Math.max(before.length, after.length) > start + shown;
  const count = isCut ? Math.max(1, Math.min(...sides.map(({ length }) => length)) - 1) : Infinity;
  const widths = [0, 0];
  for (let index = 0; wraps && index < Math.min(...sides.map(({ length }) => length)); index++) {
    sides.forEach((pieces, side) => (widths[side] += pieces[index].length));
    if (Math.max(...widths) < WRAP_WIDTH) continue;
    for (const pieces of sides) pieces[index] += "\n";
    widths.fill(0);
  }
  const [one, other] = sides.map((pieces, side) => pieces.slice(0, count).join("") + (isCut ? "\n…" : "") + uses[side]);
  const { line, column } = new LineIndex(before).placeOf(start);
  return {
    before: one,
    after: other,
    note: `An excerpt, from line ${line}, column ${column}.${wraps ? " Long lines are wrapped." : ""}`,
  };
}
