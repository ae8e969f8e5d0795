import { addPlace, findingOf, type Report } from "../model";
import { excerpt, firstIndex, StepBudget, type Steps } from "../support";
import { keyName, Kind, type NodeId, type Outline } from "../tree";
import { valuesOf } from "./members";
import { sortedCopy, type NodeList } from "./node-list";
import { picksMany, type JsonPath } from "./syntax";

// {"items": [1]}  {"message": "Rate limit exceeded"}  →  the path items finds nothing on line 2

/** A path that was followed, and how its roots came to be there. */
export interface Followed {
  outline: Outline;
  text: string;
  path: JsonPath;
  reached: readonly NodeList[];
  /** Whether a root is a whole file or line, a value like any other, or no input at all, as a label in a log is. */
  roleOf(root: NodeId): "whole" | "value" | "none";
}

/** Whether a node is one of some sorted nodes, or holds one. */
function holdsAny(outline: Outline, node: NodeId, sorted: Int32Array): boolean {
  return sorted[firstIndex(sorted.length, (index) => sorted[index] >= node)] < outline.skip(node);
}

function keysOf(outline: Outline, node: NodeId): (string | undefined)[] {
  const values = outline.kind(node) === Kind.Object ? [...valuesOf(outline, node)] : [];
  return values.map((value) => keyName(outline, value - 1));
}

/** The keys that only the missed values have, as an error has `message`. */
function* oddKeys(outline: Outline, missed: readonly NodeId[], matching: Int32Array): Steps<Set<unknown>> {
  const budget = new StepBudget();
  const keys = new Set<string | undefined>();
  for (const node of missed) {
    if (budget.isUsedUp(20)) yield;
    for (const key of keysOf(outline, node)) keys.add(key);
  }
  for (let index = 0; index < matching.length && keys.size > 0; index++) {
    if (budget.isUsedUp(20)) yield;
    for (const key of keysOf(outline, matching[index])) keys.delete(key);
  }
  return keys;
}

/** Reports each value that a file, a line or a wildcard hands to the rest of a path, which finds nothing or a null. */
export function* reportMisses(followed: Followed, report: Report, outcome: "isSkipped" | "hasOneRow"): Steps<void> {
  const { outline, path, reached } = followed;
  const matches = reached[path.length].nodes;
  const hasNull = reached[path.length].hasKind(outline, Kind.Null);
  if (!hasNull && !reached.some(({ hasDeadEnds }) => hasDeadEnds)) return;
  const all = sortedCopy(matches);
  const found = hasNull ? all.filter((node) => outline.kind(node) !== Kind.Null) : all;
  const budget = new StepBudget();
  // Inside a value that was reported, nothing more is. So only those are followed that hold a match.
  let handing: Int32Array | undefined;
  for (let level = 0; level < path.length; level++) {
    if (level > 0 && !picksMany(path[level - 1])) continue;
    const nodes = sortedCopy(reached[level].nodes);
    const missed: NodeId[] = [];
    let count = 0;
    // All three lists are in the order of the text, so each is gone through once.
    for (let index = 0, match = 0, around = 0; index < nodes.length; index++) {
      if (budget.isUsedUp()) yield;
      const node = nodes[index];
      while (handing && around + 1 < handing.length && handing[around + 1] <= node) around++;
      if (handing && !(around < handing.length && handing[around] <= node && node < outline.skip(handing[around])))
        continue;
      while (match < found.length && found[match] < node) match++;
      if (match < found.length && found[match] < outline.skip(node)) nodes[count++] = node;
      else if (level > 0 || followed.roleOf(node) !== "none") missed.push(node);
    }
    const matching = (handing = nodes.subarray(0, count));
    const odd = matching.length > 0 ? yield* oddKeys(outline, missed, matching) : undefined;
    for (const node of missed) {
      if (budget.isUsedUp(20)) yield;
      const isWhole = level === 0 && followed.roleOf(node) === "whole";
      const isPage =
        isWhole || (odd !== undefined && odd.size > 0 && keysOf(outline, node).some((key) => odd.has(key)));
      const details = {
        path: excerpt(followed.text),
        outcome: outcome === "isSkipped" && holdsAny(outline, node, all) ? ("givesNull" as const) : outcome,
      };
      const topic = { code: isPage ? ("pagesWithoutMatch" as const) : ("valuesWithoutMatch" as const), ...details };
      addPlace(findingOf(report, isPage ? "warning" : "note", topic), outline.spanOf(node));
    }
  }
}
