import { followPath, type FollowedPath } from "../../jsonpath/evaluate";
import { inTextOrder } from "../../jsonpath/node-list";
import type { JsonPath } from "../../jsonpath/syntax";
import type { Steps } from "../../support";
import { Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import type { Records } from "./records";

/** Under `rows: "members"`, a value that is not an object stands in the column `value`, and paths call it that. */
export function* followInRecords(outline: Outline, path: JsonPath, { nodes, keys }: Records): Steps<FollowedPath[]> {
  const [{ selectors, isDeep }, ...rest] = path;
  const beginsWithValue = !isDeep && selectors[0].is === "name" && selectors[0].name === "value";
  const isBare = (node: NodeId, index: number): boolean =>
    keys !== undefined && keys[index] !== NO_NODE && outline.kind(node) !== Kind.Object;
  if (!beginsWithValue || !nodes.some(isBare)) return [yield* followPath(outline, path, inTextOrder(nodes))];
  const objects = nodes.filter((node, index) => !isBare(node, index));
  return [
    yield* followPath(outline, path, inTextOrder(objects)),
    yield* followPath(outline, rest, inTextOrder(nodes.filter(isBare))),
  ];
}
