import { followPath, inTextOrder, type NodeList } from "../../jsonpath/evaluate";
import type { JsonPath } from "../../jsonpath/syntax";
import type { Steps } from "../../support";
import { Kind, type Outline } from "../../tree";
import type { TableRecord } from "./records";

/** A path that was followed from some records. */
export interface FollowedInRecords {
  path: JsonPath;
  reached: NodeList[];
}

/** Under `rows: "members"`, a value that is not an object stands in the column `value`, and paths call it that. */
export function* followInRecords(
  outline: Outline,
  path: JsonPath,
  records: readonly TableRecord[],
): Steps<FollowedInRecords[]> {
  const isBare = ({ key, node }: TableRecord): boolean => key !== undefined && outline.kind(node) !== Kind.Object;
  const nodesOf = (some: readonly TableRecord[]): Int32Array => inTextOrder(some.map(({ node }) => node));
  const [
    {
      selectors: [first],
      isDeep,
    },
    ...rest
  ] = path;
  if (isDeep || first.is !== "name" || first.name !== "value" || !records.some(isBare))
    return [{ path, reached: yield* followPath(outline, path, nodesOf(records)) }];
  return [
    { path, reached: yield* followPath(outline, path, nodesOf(records.filter((record) => !isBare(record)))) },
    { path: rest, reached: yield* followPath(outline, rest, nodesOf(records.filter(isBare))) },
  ];
}
