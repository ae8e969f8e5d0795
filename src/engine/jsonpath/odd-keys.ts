import { inSteps, type Steps } from "../support";
import { keyName, Kind, NO_NODE, type NodeId, type Outline } from "../tree";
import { firstValue, keyIs, nextValue } from "./members";

/** A key whose name cannot be read is `undefined`. */
export type KeyNames = Set<string | undefined>;

/** The work of looking at the keys of one value, in the units of `StepBudget`. */
export const KEYS_COST = 4;

/** Adds the keys of some objects to `names`. Records are mostly alike, so a key is first compared with the last one's. */
function addKeys(outline: Outline, nodes: Int32Array, names: KeyNames): void {
  const lastNames: (string | undefined)[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const object = nodes[index];
    if (outline.kind(object) !== Kind.Object) continue;
    let position = 0;
    for (let value = firstValue(outline, object); value !== NO_NODE; value = nextValue(outline, object, value)) {
      const last = position < lastNames.length ? lastNames[position] : undefined;
      if (last === undefined || !keyIs(outline, value - 1, last))
        names.add((lastNames[position] = keyName(outline, value - 1)));
      position++;
    }
  }
}

/** The keys that only the missed values have, as an error has `message`. If none matches, no key stands out. */
export function* oddKeys(outline: Outline, missed: Int32Array, matching: Int32Array): Steps<KeyNames> {
  const odd: KeyNames = new Set();
  if (matching.length === 0) return odd;
  yield* inSteps(missed, KEYS_COST, (some) => addKeys(outline, some, odd));
  yield* inSteps(matching, KEYS_COST, (some) => {
    if (odd.size === 0) return;
    const usual: KeyNames = new Set();
    addKeys(outline, some, usual);
    for (const name of usual) odd.delete(name);
  });
  return odd;
}

export function hasKeyAmong(outline: Outline, node: NodeId, names: KeyNames): boolean {
  if (names.size === 0 || outline.kind(node) !== Kind.Object) return false;
  for (let value = firstValue(outline, node); value !== NO_NODE; value = nextValue(outline, node, value))
    if (names.has(keyName(outline, value - 1))) return true;
  return false;
}
