import { addPlace, findingOf, type Finding, type Report } from "../model";
import { excerpt, firstIndex, inSteps, type Steps } from "../support";
import { Kind, type NodeId, type Outline } from "../tree";
import type { FollowedPath } from "./evaluate";
import { sortedCopy } from "./node-list";
import { hasKeyAmong, KEYS_COST, oddKeys } from "./odd-keys";
import { picksMany } from "./syntax";

// {"items": [1]}  {"message": "Rate limit exceeded"}  →  the path items finds nothing on line 2
//
// Each list of nodes here is in the order of the text, so two are compared by going through them once.

/** A path that was followed, and how its roots came to be there. */
export interface FollowedInInput extends FollowedPath {
  outline: Outline;
  text: string;
  /** Whether a root is a whole file or line, a value like any other, or no input at all, as a label in a log is. */
  roleOf(root: NodeId): "whole" | "value" | "none";
}

/** Whether a node is one of some nodes, or holds one. */
function holdsAny(outline: Outline, node: NodeId, nodes: Int32Array): boolean {
  return nodes[firstIndex(nodes.length, (index) => nodes[index] >= node)] < outline.skip(node);
}

/** Tells the nodes that are or hold a match from the others. It overwrites `nodes`. */
function splitByMatch(
  outline: Outline,
  nodes: Int32Array,
  matches: Int32Array,
): Record<"matching" | "others", Int32Array> {
  const others = new Int32Array(nodes.length);
  let count = 0;
  for (let index = 0, match = 0; index < nodes.length; index++) {
    const node = nodes[index];
    while (match < matches.length && matches[match] < node) match++;
    if (match < matches.length && matches[match] < outline.skip(node)) nodes[count++] = node;
    else others[index - count] = node;
  }
  return { matching: nodes.subarray(0, count), others: others.subarray(0, nodes.length - count) };
}

/** The nodes that lie in none of some containers. */
function outside(outline: Outline, nodes: Int32Array, containers: Int32Array): Int32Array {
  if (containers.length === 0) return nodes;
  let [next, coveredUntil] = [0, 0];
  return nodes.filter((node) => {
    for (; next < containers.length && containers[next] <= node; next++)
      coveredUntil = Math.max(coveredUntil, outline.skip(containers[next]));
    return node >= coveredUntil;
  });
}

/** Reports each value that a file, a line or a wildcard hands to the rest of a path, which finds nothing or a null. */
export function* reportMisses(
  followed: FollowedInInput,
  report: Report,
  outcome: "isSkipped" | "hasOneRow",
): Steps<void> {
  const { outline, path, reached } = followed;
  const hasNull = reached[path.length].hasKind(outline, Kind.Null);
  if (!hasNull && !reached.some(({ hasDeadEnds }) => hasDeadEnds)) return;
  const all = sortedCopy(reached[path.length].nodes);
  const matches = hasNull ? all.filter((node) => outline.kind(node) !== Kind.Null) : all;
  const findings: Finding[] = [];
  const findingFor = (isPage: boolean, givesNull: boolean): Finding =>
    (findings[2 * Number(isPage) + Number(givesNull)] ??= findingOf(report, isPage ? "warning" : "note", {
      code: isPage ? "pagesWithoutMatch" : "valuesWithoutMatch",
      path: excerpt(followed.text),
      outcome: givesNull ? "givesNull" : outcome,
    }));
  let withoutMatch: Int32Array = new Int32Array(0);
  for (let level = 0; level < path.length; level++) {
    if (level > 0 && !picksMany(path[level - 1])) continue;
    yield;
    const { matching, others } = splitByMatch(outline, sortedCopy(reached[level].nodes), matches);
    // Inside a value that was reported, nothing more is.
    const missed =
      level === 0 ? others.filter((root) => followed.roleOf(root) !== "none") : outside(outline, others, withoutMatch);
    withoutMatch = others;
    const odd = yield* oddKeys(outline, missed, matching);
    yield* inSteps(missed, KEYS_COST, (some) => {
      for (let index = 0; index < some.length; index++) {
        const node = some[index];
        const isPage = (level === 0 && followed.roleOf(node) === "whole") || hasKeyAmong(outline, node, odd);
        const givesNull = hasNull && outcome === "isSkipped" && holdsAny(outline, node, all);
        addPlace(findingFor(isPage, givesNull), outline.spanOf(node));
      }
    });
  }
}
