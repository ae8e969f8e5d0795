import { firstValue, keyIs, nextValue } from "../../jsonpath/members";
import { isContainer, keyName, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";

/** A key whose name cannot be read is `undefined`. */
export type KeyNames = Set<string | undefined>;

/** The work of looking at the keys of one value, in the units of `StepBudget`. */
export const KEYS_COST = 4;

/** `"error": null`, `""` and `[]` say that there is none. */
function isBlank(outline: Outline, value: NodeId): boolean {
  const kind = outline.kind(value);
  if (kind === Kind.String) return outline.ends[value] - outline.starts[value] === 2;
  return kind === Kind.Null || (isContainer(kind) && outline.isEmpty(value));
}

/** Adds the keys of some objects to `names`. Records are mostly alike, so a key is first compared with the last one's. */
export function addKeys(outline: Outline, nodes: Iterable<NodeId>, names: KeyNames, needsValue: boolean): void {
  const lastNames: (string | undefined)[] = [];
  for (const object of nodes) {
    if (!outline.isObject(object)) continue;
    let position = 0;
    for (let value = firstValue(outline, object); value !== NO_NODE; value = nextValue(outline, object, value)) {
      const last = position < lastNames.length ? lastNames[position] : undefined;
      const isKnown = last !== undefined && keyIs(outline, value - 1, last);
      if (!isKnown && !(needsValue && isBlank(outline, value)))
        names.add((lastNames[position] = keyName(outline, value - 1)));
      position++;
    }
  }
}

export function keysOf(outline: Outline, node: NodeId, needsValue: boolean): (string | undefined)[] {
  const names: KeyNames = new Set();
  addKeys(outline, [node], names, needsValue);
  return [...names];
}
