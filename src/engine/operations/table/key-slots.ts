import { charsOf, type Offset } from "../../support";
import { keyName, type NodeId } from "../../tree";
import type { Cells } from "./cells";
import type { Columns, Slot } from "./columns";
import type { Split } from "./splitting";

/** An object in a record, as far as it has been visited. */
interface VisitedObject {
  slot: Slot;
  form: Split;
  /** The slot of its last property so far. */
  previous: Slot | undefined;
}

function isSpelled(chars: readonly number[], source: string, start: Offset, end: Offset): boolean {
  if (chars.length !== end - start) return false;
  for (let index = 0; index < chars.length; index++)
    if (chars[index] !== source.charCodeAt(start + index)) return false;
  return true;
}

/** Fast path: records mostly have their keys in one order, so the next key is guessed, and not decoded. */
export function slotOfKey(columns: Columns, cells: Cells, object: VisitedObject, key: NodeId): Slot {
  const { source, starts, ends } = cells.outline;
  const likely = object.previous ? object.previous.likelyNext : object.slot.likelyFirst;
  const isLikely =
    likely?.isNumbered === (object.form === "numbered") && isSpelled(likely.keyChars, source, starts[key], ends[key]);
  if (isLikely) return likely;
  return lookUpKey(columns, cells, object, key);
}

function lookUpKey(columns: Columns, { outline, input }: Cells, object: VisitedObject, key: NodeId): Slot {
  const slot = columns.inside(object.slot, keyName(outline, key) ?? outline.coreText(key), object.form === "numbered");
  slot.firstKey ??= { input, span: outline.spanOf(key) };
  slot.keyChars = charsOf(outline.source.slice(outline.starts[key], outline.ends[key]));
  if (object.previous) object.previous.likelyNext = slot;
  else object.slot.likelyFirst = slot;
  return slot;
}
