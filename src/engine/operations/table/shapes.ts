import { isGeoJson, keySegment, pathText, pathToAllLike } from "../../jsonpath/spelling";
import { note, type Fix, type Note, type Report } from "../../model";
import { isContainer, isList, type NodeId, type Outline } from "../../tree";
import type { Columns } from "./columns";
import type { PartPlan } from "./table-plan";
import { holdsOnly } from "./table-values";

// Tables that are probably not what was meant.

const MAX_LEVELS = 3;

/** An object with two or more arrays of scalars that are equally long, in a record or in the objects inside it. */
export function parallelArraysIn(outline: Outline, object: NodeId, level: number = 0): NodeId | undefined {
  if (!outline.isObject(object) || level > MAX_LEVELS) return undefined;
  const values = outline.childrenOf(object);
  const isColumn = (node: NodeId): boolean => outline.isList(node) && !outline.holds(node, isContainer);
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

export function rowForEach(path: string): Fix {
  return { title: `A row for each of ${path}`, options: { explode: path } };
}

/** GeoJSON nests its positions to several depths, and a GeometryCollection has them further in. */
export const EACH_POSITION: Fix = {
  title: "A row for each position",
  options: { explode: "..coordinates", keepInnermost: 1 },
};
export const ZIP_ARRAYS: Fix = { title: "Give each array a column", options: { rows: "zipped" } };

const MANY_COLUMNS = 1000;
/** A longer innermost array is no position or pair, and gets rows too. */
const MAX_INNERMOST_LENGTH = 4;

type NumberedColumns = Extract<Note, { code: "numberedColumns" }>;

/** The array that gives a table most of its columns, if those are a thousand or more. */
export function numberedColumnsIn({ all }: Columns): NumberedColumns | undefined {
  if (all.length < MANY_COLUMNS) return undefined;
  const byArray = new Map<string, { count: number; longestRow: number }>();
  for (const column of all) {
    const parts: (string | number)[] = [];
    for (let slot = column.slot; slot.parent; slot = slot.parent) parts.unshift(slot.part);
    const first = parts.findIndex((part) => typeof part === "number");
    if (first <= 0) continue;
    const path = pathText(
      parts
        .slice(0, first)
        .map((part) => keySegment(String(part)))
        .join(""),
    );
    const { count = 0, longestRow = 0 } = byArray.get(path) ?? {};
    const last = parts[parts.length - 1];
    const rowLength = typeof last === "number" && first < parts.length - 1 ? last + 1 : 0;
    byArray.set(path, { count: count + 1, longestRow: Math.max(longestRow, rowLength) });
  }
  const [path, most] = [...byArray].sort(([, one], [, other]) => other.count - one.count).at(0) ?? [];
  if (path === undefined || !most || most.count < MANY_COLUMNS) return undefined;
  return { code: "numberedColumns", path, hasPairs: most.longestRow > 0 && most.longestRow <= MAX_INNERMOST_LENGTH };
}

export function explodingFix({ path, hasPairs }: NumberedColumns): Fix {
  if (isGeoJson(path)) return { ...EACH_POSITION, title: "Give each position a row" };
  return { title: `Give each of ${path} a row`, options: { explode: path, ...(hasPairs && { keepInnermost: 1 }) } };
}

/** `[[["a", 1], ["b", 2]], [["c", 3]]]` has a row for each page, and not for each pair. */
export function notePagesOfRows({ values, records: { nodes: records } }: PartPlan, report: Report): void {
  const { outline, input } = values;
  const isPage = (node: NodeId): boolean => outline.isList(node) && holdsOnly(outline, node, isList);
  const first = records.every(isPage) ? records.find((node) => !outline.isEmpty(node)) : undefined;
  if (first !== undefined)
    note({ ...report, input }, { code: "pagesOfRows", path: pathToAllLike(outline, first) }, outline.spanOf(first));
}
