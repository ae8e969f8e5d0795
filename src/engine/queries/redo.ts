import { attempt, Failure } from "../model";
import { withOptions, type EditOperation, type Request } from "../operations/operation";
import { EditList } from "../print/edit-list";
import type { Offset, Span, Steps } from "../support";
import { runByBlocks } from "./blocks";

// A fix runs an operation again, in place of an edit that was made and may have been typed around since.

/** The text as it is now, and the edits that take an earlier edit out of it. */
export interface Reversal {
  text: string;
  edits: EditList;
}

/** How the text has changed since an edit. */
export interface LaterChanges {
  text: string;
  move: (offset: Offset) => Offset;
}

/** Whether an edit would be made in the same way today. What was typed since may stand in its way. */
export function* stillHolds(
  operation: EditOperation,
  request: Request,
  made: EditList,
  since: LaterChanges,
): Steps<boolean> {
  if (made.size === 0 || made.text === since.text) return true;
  const back = takenBack(request, made, since);
  const again = back && (yield* attempt(runByBlocks(operation, back.request)));
  return again !== undefined && !(again instanceof Failure) && again.text === since.text;
}

/** The same request for today's text without the edit. There is none if what the edit wrote has changed. */
export function takenBack(
  request: Request,
  made: EditList,
  { text, move }: LaterChanges,
): { request: Request; reversal: Reversal } | undefined {
  const edits = new EditList(text);
  for (let index = 0; index < made.size; index++) {
    const [before, after] = made.spansOf(index);
    const [start, written] = [move(after.start), made.text.slice(after.start, after.end)];
    if (!text.startsWith(written, start)) return undefined;
    edits.add({ start, end: start + written.length, text: request.source.slice(before.start, before.end) });
  }
  const carry = (offset: Offset): Offset => {
    const index = made.indexAround(offset);
    if (index !== undefined) return edits.spansOf(index)[1].start + offset - made.spansOf(index)[0].start;
    const now = move(made.move({ start: offset, end: offset }).start);
    return edits.move({ start: now, end: now }).start;
  };
  const selections = request.selections.map(({ start, end }) => ({ start: carry(start), end: carry(end) }));
  return { request: { ...withOptions(request, { selections }), source: edits.text }, reversal: { text, edits } };
}

/** A reversal and the edits to its result, as one list of edits. */
export function inPlaceOf({ text, edits: reversal }: Reversal, edits: EditList): EditList {
  // Each step is a span of the text between the two, and how much longer that is now and will be.
  const stepsOf = (list: EditList, side: 0 | 1): (Span & { now: number; next: number })[] =>
    Array.from({ length: list.size }, (_unset, index) => {
      const spans = list.spansOf(index);
      const [own, other] = [spans[side], spans[1 - side]];
      const growth = other.end - other.start - (own.end - own.start);
      return { ...own, now: side === 1 ? growth : 0, next: side === 0 ? growth : 0 };
    });
  const steps = [...stepsOf(reversal, 1), ...stepsOf(edits, 0)].sort((one, other) => one.start - other.start);
  const joined = new EditList(text);
  for (let index = 0, now = 0, next = 0; index < steps.length;) {
    const [start, from] = [steps[index].start + now, steps[index].start + next];
    let { end } = steps[index];
    for (; index < steps.length && steps[index].start <= end; index++) {
      end = Math.max(end, steps[index].end);
      now += steps[index].now;
      next += steps[index].next;
    }
    joined.add({ start, end: end + now, text: edits.text.slice(from, end + next) });
  }
  return joined;
}
