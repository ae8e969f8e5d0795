import type { Edit, Span } from "../support";
import type { EditList } from "./edit-list";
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

/**
 * Where some names are after the edits. If an edit moves the third `x` in its span, that is the third `x` in the new
 * text, since elements keep their order.
 * @param names in order
 */
export function moveNames(names: readonly Span[], source: string, list: EditList): Span[] {
  const { text } = list;
  const edits = names.length === 0 ? [] : list.toArray();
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
      // The name may have been part of a constructor that was removed.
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
