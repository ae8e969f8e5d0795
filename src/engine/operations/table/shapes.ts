import { pathToAllLike } from "../../jsonpath/spelling";
import { note, type Report } from "../../model";
import { isList, Kind, type NodeId, type Outline } from "../../tree";
import type { PartPlan } from "./table-plan";
import { holdsNoContainer, holdsOnly } from "./table-values";

// Tables that are probably not what was meant.

const MAX_LEVELS = 3;

/** An object with two or more arrays of scalars that are equally long, in a record or in the objects inside it. */
export function parallelArraysIn(outline: Outline, object: NodeId, level: number = 0): NodeId | undefined {
  if (outline.kind(object) !== Kind.Object || level > MAX_LEVELS) return undefined;
  const values = outline.childrenOf(object);
  const isColumn = (node: NodeId): boolean => isList(outline.kind(node)) && holdsNoContainer(outline, node);
  const lengths = values
    .filter(isColumn)
    .map((node) => outline.countChildren(node))
    .filter((length) => length > 1);
  if (new Set(lengths).size < lengths.length) return object;
  return values.map((value) => parallelArraysIn(outline, value, level + 1)).find((found) => found !== undefined);
}

/** Returns whether the one row is nothing but such arrays. */
export function noteParallelArrays({ values, records }: PartPlan, report: Report): boolean {
  const record = records.nodes.at(0);
  const object = record === undefined ? undefined : parallelArraysIn(values.outline, record);
  if (object !== undefined)
    note({ ...report, input: values.input }, { code: "parallelArrays" }, values.outline.spanOf(object));
  return object !== undefined && object === record;
}

/** `[[["a", 1], ["b", 2]], [["c", 3]]]` has a row for each page, and not for each pair. */
export function notePagesOfRows({ values, records: { nodes: records } }: PartPlan, report: Report): void {
  const { outline, input } = values;
  const isPage = (node: NodeId): boolean => isList(outline.kind(node)) && holdsOnly(outline, node, isList);
  const first = records.every(isPage) ? records.find((node) => !outline.isEmpty(node)) : undefined;
  if (first !== undefined)
    note({ ...report, input }, { code: "pagesOfRows", path: pathToAllLike(outline, first) }, outline.spanOf(first));
}
