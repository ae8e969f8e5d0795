import { counted, excerpt, lineBefore, nearest } from "../support";
import { isList, isNumber, keyName, typeName, type NodeId, type Outline } from "../tree";
import type { FollowedPath } from "./evaluate";
import { valuesOf } from "./members";
import { hasFilter, singularPartOf } from "./syntax";

// Why a path finds nothing: where it stopped, and what is there.

const MAX_NODES_READ = 200;
const MAX_KEYS_NAMED = 6;

export interface PathInOutline extends FollowedPath {
  outline: Outline;
}

type Reached = readonly (readonly [Outline, NodeId])[];

/** As in "2 objects and 1 other value". */
function describeValues(parts: readonly PathInOutline[], level: number): string {
  const counts = new Map<string, number>();
  for (const { outline, reached } of parts)
    for (const node of reached[level].nodes) {
      const kind = outline.kind(node);
      const noun = isList(kind) ? "array" : isNumber(kind) ? "number" : typeName(kind);
      counts.set(noun, (counts.get(noun) ?? 0) + 1);
    }
  return Array.from(counts, ([noun, count]) => counted(count, noun)).join(" and ");
}

function missingKey(name: string, objects: Reached): string {
  const all = objects.flatMap(([outline, object]) =>
    Array.from(valuesOf(outline, object), (value) => keyName(outline, value - 1) ?? []).flat(),
  );
  const keys = nearest(name, [...new Set(all)].slice(0, MAX_NODES_READ));
  const named = keys.slice(0, MAX_KEYS_NAMED).map((key) => excerpt(key));
  const list = keys.length === 0 ? "no keys" : named.join(", ") + (keys.length > named.length ? " and more" : "");
  return objects.length === 1
    ? `The object has no ${excerpt(name)}. It has ${list}.`
    : `No record has ${excerpt(name)}. They have ${list}.`;
}

/** @param wanted what the path had to match, if not any value */
export function whyNoMatch(parts: readonly PathInOutline[], wanted: string): string {
  if (parts.every(({ reached }) => reached[0].size === 0)) return "";
  const [{ path }] = parts;
  const level = path.findIndex((_segment, index) => parts.every(({ reached }) => reached[index + 1].size === 0));
  if (level < 0) return `It picks ${describeValues(parts, path.length)}, and no ${wanted}.`;
  const segment = path[level];
  const here: Reached = parts.flatMap(({ outline, reached }) =>
    Array.from(reached[level].nodes.subarray(0, MAX_NODES_READ), (node) => [outline, node] as const),
  );
  const name = singularPartOf({ ...segment, isDeep: false });
  const stop = `It stops at ${describeValues(parts, level)}`;
  if (hasFilter([segment])) return `${stop}, where nothing passes the filter.`;
  if (typeof name !== "string") {
    const lengths = here.flatMap(([outline, node]) => (outline.isList(node) ? outline.countChildren(node) : []));
    return lengths.length === 0
      ? `${stop}.`
      : `${stop} of ${here.length > 1 ? "at most " : ""}${counted(Math.max(...lengths), "element")}.`;
  }
  const isVariable = ([outline, root]: Reached[number]): boolean =>
    !outline.isPlainData &&
    lineBefore(outline.source, outline.starts[root]).split(/\W+/).includes(name.replace(/^\$/, ""));
  if (level === 0 && here.some(isVariable))
    return `A path begins inside the literal, so leave out the variable's name, ${excerpt(name)}.`;
  if (segment.isDeep) return `No object at any depth has ${excerpt(name)}.`;
  const objects = here.filter(([outline, node]) => outline.isObject(node));
  if (objects.length > 0) return missingKey(name, objects);
  const hasArrays = here.some(([outline, node]) => outline.isList(node));
  return hasArrays ? `${stop}. To look into the elements, write [*] before ${excerpt(name)}.` : `${stop}.`;
}
