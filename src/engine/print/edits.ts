import { Char, firstIndex, sharedEnds, StepBudget, type Edit, type Span, type Steps } from "../support";
import { TextBuilder } from "./text-builder";

/** How much longer an edit makes the text. */
export function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

/** The new text of a span that holds all the edits. They are in order and do not overlap. */
export function applyEditsWithin(source: string, edits: readonly Edit[], span: Span): string {
  const result = new TextBuilder(source);
  let position = span.start;
  for (const { start, end, text } of edits) {
    result.copy(position, start);
    result.write(text);
    position = end;
  }
  result.copy(position, span.end);
  return result.toString();
}

/** An editor has no position inside a surrogate pair or a CRLF. */
function splitsPair(text: string, offset: number): boolean {
  const after = text.charCodeAt(offset);
  return (after & 0xfc00) === 0xdc00 || (after === Char.LineFeed && text.charCodeAt(offset - 1) === Char.Return);
}

function trimEdit(source: string, { start, end, text }: Edit): Edit | undefined {
  const old = source.slice(start, end);
  if (old === text) return undefined;
  let { head, tail } = sharedEnds(old, text);
  if (head > 0 && (splitsPair(old, head) || splitsPair(text, head))) head--;
  if (tail > 0 && (splitsPair(old, old.length - tail) || splitsPair(text, text.length - tail))) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** Applies edits, and narrows each to what it changes. Their texts become slices of the result, which saves a copy. */
export function* applyAndTrim(source: string, rough: readonly Edit[]): Steps<{ text: string; edits: Edit[] }> {
  const text = applyEditsWithin(source, rough, { start: 0, end: source.length });
  const edits: Edit[] = [];
  const budget = new StepBudget();
  let growth = 0;
  for (const edit of rough) {
    if (budget.isUsedUp(10)) yield;
    const { start, end } = edit;
    const moved = start + growth;
    const trimmed = trimEdit(source, { start, end, text: text.slice(moved, moved + edit.text.length) });
    if (trimmed) edits.push(trimmed);
    growth += growthOf(edit);
  }
  return { text, edits };
}

/** Where spans are after the edits. A span takes in the whole of an edit that it touches or ends in. */
export function moveSpans(spans: readonly Span[], edits: readonly Edit[]): Span[] {
  const growthBefore = [0];
  for (const edit of edits) growthBefore.push(growthBefore[growthBefore.length - 1] + growthOf(edit));
  return spans.map(({ start, end }) => {
    const first = firstIndex(edits.length, (index) => edits[index].end > start || edits[index].start >= start);
    const newStart = Math.min(start, edits.at(first)?.start ?? start) + growthBefore[first];
    if (start === end) return { start: newStart, end: newStart };
    const after = firstIndex(edits.length, (index) => edits[index].start >= end && edits[index].end > end);
    return { start: newStart, end: Math.max(end, after > 0 ? edits[after - 1].end : end) + growthBefore[after] };
  });
}

/**
 * Where some names are after the edits. One that an edit moves is found by its rank among its likes, since elements
 * keep their order.
 * @param names in order
 */
export function moveNames(
  names: readonly Span[],
  source: string,
  { text, edits }: { text: string; edits: readonly Edit[] },
): Span[] {
  const searched = new Map<string, { edit: Edit; before: number; after: number }>();
  let [index, growth] = [0, 0];
  return names.map(({ start, end }) => {
    for (; index < edits.length && edits[index].end <= start; index++) growth += growthOf(edits[index]);
    const edit = edits.at(index);
    if (!edit || edit.start >= end) return { start: start + growth, end: end + growth };
    const name = source.slice(start, end);
    const known = searched.get(name);
    const from = Math.min(edit.start, start);
    const last = known?.edit === edit ? known : { edit, before: from - 1, after: from + growth - 1 };
    while (last.before < start) {
      last.before = source.indexOf(name, last.before + 1);
      // A constructor that has gone may have had the name in it.
      if (!isWordAt(source, last.before, name)) continue;
      do last.after = text.indexOf(name, last.after + 1);
      while (last.after >= 0 && !isWordAt(text, last.after, name));
    }
    searched.set(name, last);
    const moved = last.after < 0 ? from + growth : last.after;
    return { start: moved, end: moved + name.length };
  });
}

function isWordAt(text: string, offset: number, word: string): boolean {
  return !/[\p{ID_Continue}$]/u.test(text.charAt(offset - 1) + text.charAt(offset + word.length));
}
