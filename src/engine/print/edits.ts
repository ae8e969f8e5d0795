import { hasLineBreak, lineEnd, lineStart, type Edit, type Offset, type Span } from "../support";
import type { EditList } from "./edit-list";
import { TextBuilder } from "./text-builder";

/** How much longer an edit makes the text. */
export function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

/** How far an edit moves the rest of its last line to the right. Its text is on one line. */
export function shiftAfter(edit: Edit, source: string): number {
  const { start, end, text } = edit;
  if (!hasLineBreak(source.slice(start, end)) || hasLineBreak(text)) return growthOf(edit);
  return start - lineStart(source, start) + text.length - (end - lineStart(source, end));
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

/** A longer span is recognised by its start. */
const MAX_NEEDLE_LENGTH = 200;

/** How far a text has been searched for inside one edit, before and after it. */
interface Search {
  edit: number;
  before: Offset;
  after: Offset;
}

/**
 * Tells where each of some spans is after the edits. If an edit moves the third `x` in its span, that is the third `x`
 * in the new text, since elements keep their order. What an edit removed is after the word before it.
 */
export function spanMover(spans: readonly Span[], source: string, list: EditList): (span: Span) => Span {
  const starts = new Map<Offset, Offset>();
  const searches = new Map<string, Search>();
  for (const span of spans.toSorted((one, other) => one.start - other.start))
    if (!starts.has(span.start)) starts.set(span.start, movedStart(span, source, list, searches));
  return (span) => {
    const start = starts.get(span.start) ?? span.start;
    const text = source.slice(span.start, span.end);
    if (list.text.startsWith(text, start)) return { start, end: start + text.length };
    return { start, end: list.indexAround(span.start) === undefined ? list.move(span).end : start };
  };
}

function movedStart({ start, end }: Span, source: string, list: EditList, searches: Map<string, Search>): Offset {
  const edit = list.indexAround(start);
  if (edit === undefined) return list.move({ start, end: start }).start;
  const [old, changed] = list.spansOf(edit);
  const needle = source.slice(start, lineEnd(source, start, Math.min(end, old.end, start + MAX_NEEDLE_LENGTH)));
  const known = searches.get(needle);
  const search = known?.edit === edit ? known : { edit, before: old.start - 1, after: changed.start - 1 };
  searches.set(needle, search);
  const text = list.text.slice(0, changed.end);
  if (needle !== "") advance(search, needle, start, source, text);
  if (needle !== "" && search.after < text.length) return search.after;
  // A key loses its own quotes when it is joined to others.
  const name = /^["'](.+)["']$/.exec(needle)?.[1];
  const found = name === undefined ? -1 : text.indexOf(name, changed.start);
  return found < 0 ? afterWordBefore(start, edit, source, list) : found;
}

/** What an edit removed is where the word before it now ends, or else at the edit's start. */
function afterWordBefore(offset: Offset, edit: number, source: string, list: EditList): Offset {
  const [old, changed] = list.spansOf(edit);
  const from = Math.max(old.start, offset - MAX_NEEDLE_LENGTH);
  const word = Array.from(source.slice(from, offset).matchAll(/[\p{ID_Continue}$]+/gu)).at(-1);
  const search = { edit, before: old.start - 1, after: changed.start - 1 };
  if (word) advance(search, word[0], from + word.index, source, list.text.slice(0, changed.end));
  return word && search.after < changed.end
    ? search.after + word[0].length
    : list.move({ start: offset, end: offset }).start;
}

/** Goes from one `needle` to the next in both texts, until the old text reaches `goal` or the new one ends. */
function advance(search: Search, needle: string, goal: Offset, oldText: string, newText: string): void {
  while (search.before < goal && search.after < newText.length) {
    search.before = findWhole(needle, oldText, search.before + 1);
    search.after = findWhole(needle, newText, search.after + 1);
  }
}

const WORD_CHARACTER = /[\p{ID_Continue}$]/u;

/** The next place where a text stands and is not part of a longer word, or else the end. */
function findWhole(needle: string, text: string, from: Offset): Offset {
  const joins = (own: string, other: string): boolean => WORD_CHARACTER.test(own) && WORD_CHARACTER.test(other);
  for (let at = text.indexOf(needle, from); at >= 0; at = text.indexOf(needle, at + 1))
    if (!joins(needle[0], text.charAt(at - 1)) && !joins(needle[needle.length - 1], text.charAt(at + needle.length)))
      return at;
  return text.length;
}
