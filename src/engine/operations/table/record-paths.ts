import { followPath, type FollowedPath } from "../../jsonpath/evaluate";
import { inTextOrder } from "../../jsonpath/node-list";
import type { JsonPath } from "../../jsonpath/syntax";
import type { Steps } from "../../support";
import { NO_NODE, type NodeId, type Outline } from "../../tree";
import type { Explosion } from "./explosion";
import type { Records } from "./records";

/**
 * Under `rows: "members"`, a value that is not an object stands in the column `value`, and paths call it that.
 * @param explosion its arrays have no index in their columns' names, so a path may leave that out too
 */
export function* followInRecords(
  outline: Outline,
  path: JsonPath,
  { nodes, keys }: Records,
  explosion?: Explosion,
): Steps<FollowedPath[]> {
  const passesThrough = explosion && ((array: NodeId): boolean => explosion.explodes(array));
  const follow = (segments: JsonPath, roots: readonly NodeId[]): Steps<FollowedPath> =>
    followPath(outline, segments, inTextOrder(roots), passesThrough);
  const [{ selectors, isDeep }, ...rest] = path;
  const beginsWithValue = !isDeep && selectors[0].is === "name" && selectors[0].name === "value";
  const isBare = (node: NodeId, index: number): boolean =>
    keys !== undefined && keys[index] !== NO_NODE && !outline.isObject(node);
  if (!beginsWithValue || !nodes.some(isBare)) return [yield* follow(path, nodes)];
  const objects = nodes.filter((node, index) => !isBare(node, index));
  return [yield* follow(path, objects), yield* follow(rest, nodes.filter(isBare))];
}
