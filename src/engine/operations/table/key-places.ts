import { keyName } from "../../tree";
import type { Cells } from "./cells";
import type { Columns, Place } from "./columns";
import type { Split } from "./splitting";

/** An object in a record, as far as it has been visited. */
interface VisitedObject {
  place: Place;
  form: Split;
  /** The place of its last property so far. */
  previous: Place | undefined;
}

function charsOf(source: string, start: number, end: number): number[] {
  const chars: number[] = [];
  for (let offset = start; offset < end; offset++) chars.push(source.charCodeAt(offset));
  return chars;
}

/** Reading a string's characters is slow, so one side is kept as numbers. */
function isSpelled(chars: readonly number[], source: string, start: number, end: number): boolean {
  if (chars.length !== end - start) return false;
  for (let index = 0; index < chars.length; index++)
    if (chars[index] !== source.charCodeAt(start + index)) return false;
  return true;
}

/** Fast path: records mostly have their keys in one order, so the next key is guessed, and not decoded. */
export function placeOfKey(columns: Columns, cells: Cells, object: VisitedObject, key: number): Place {
  const { source, starts, ends } = cells.outline;
  const likely = object.previous ? object.previous.likelyNext : object.place.likelyFirst;
  const isLikely =
    likely?.isNumbered === (object.form === "numbered") && isSpelled(likely.keyChars, source, starts[key], ends[key]);
  if (isLikely) return likely;
  return lookUpKey(columns, cells, object, key);
}

function lookUpKey(columns: Columns, { outline, input }: Cells, object: VisitedObject, key: number): Place {
  const place = columns.inside(
    object.place,
    keyName(outline, key) ?? outline.coreText(key),
    object.form === "numbered",
  );
  place.firstKey ??= { input, span: outline.spanOf(key) };
  place.keyChars = charsOf(outline.source, outline.starts[key], outline.ends[key]);
  if (object.previous) object.previous.likelyNext = place;
  else object.place.likelyFirst = place;
  return place;
}
