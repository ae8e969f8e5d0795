import type { KeptReason } from "../../model";
import { isPrimitive, keyName, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";

/**
 * The key of the property that holds an object's children.
 * @returns `NO_NODE` if it has none, or why its text does not show them
 */
export function childrenKeyOf(outline: Outline, object: NodeId, name: string): number | KeptReason {
  const details = outline.detailsOf(object);
  if (details?.keptBecause) return details.keptBecause;
  if (details?.isMap || outline.kind(object + 1) === Kind.Pair) return "isMap";
  let found = NO_NODE;
  for (const key of outline.keysOf(object)) {
    if (keyName(outline, key) !== name) continue;
    if (found !== NO_NODE) return "duplicateKey";
    found = key;
  }
  if (found === NO_NODE || isPrimitive(outline.kind(found + 1))) return NO_NODE;
  return outline.isList(found + 1) ? found : "childrenUnknown";
}
