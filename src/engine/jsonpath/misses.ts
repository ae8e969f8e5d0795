import { addPlace, findingOf, type Report } from "../model";
import { excerpt, firstIndex, StepBudget, type Steps } from "../support";
import { keyName, Kind, type Outline } from "../tree";
import type { NodeList } from "./evaluate";
import { valuesOf } from "./members";
import { picksMany, type JsonPath } from "./syntax";

// {"items": [1]}  {"message": "Rate limit exceeded"}  →  the path items finds nothing on line 2

/** A path that was followed, and how its roots came to be there. */
export interface Followed {
  outline: Outline;
  text: string;
  path: JsonPath;
  reached: readonly NodeList[];
  /** Whether a root is a whole file or line, a value like any other, or no input at all, as a label in a log is. */
  roleOf(root: number): "whole" | "value" | "none";
}

/** Whether a node is one of some sorted nodes, or holds one. */
function holdsAny(outline: Outline, node: number, sorted: Int32Array): boolean {
  return sorted[firstIndex(sorted.length, (index) => sorted[index] >= node)] < outline.skip(node);
}

function keysOf(outline: Outline, node: number): (string | undefined)[] {
  const values = outline.kind(node) === Kind.Object ? [...valuesOf(outline, node)] : [];
  return values.map((value) => keyName(outline, value - 1));
}

/** The keys that only the missed values have, as an error has `message`. */
function* oddKeys(outline: Outline, missed: readonly number[], matching: readonly number[]): Steps<Set<unknown>> {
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
  const all = Int32Array.from(reached[path.length].nodes).sort();
  const found = all.filter((node) => outline.kind(node) !== Kind.Null);
  const budget = new StepBudget();
  // Inside a value that was reported, nothing more is. So only those are followed that hold a match.
  let handing: Int32Array | undefined;
  for (let level = 0; level < path.length; level++) {
    if (level > 0 && !picksMany(path[level - 1])) continue;
    const [missed, matching]: number[][] = [[], []];
    for (const node of Int32Array.from(reached[level].nodes).sort()) {
      if (budget.isUsedUp(2)) yield;
      const around = handing?.[firstIndex(handing.length, (index) => (handing as Int32Array)[index] > node) - 1];
      if (handing && (around === undefined || node >= outline.skip(around))) continue;
      if (holdsAny(outline, node, found)) matching.push(node);
      else if (level > 0 || followed.roleOf(node) !== "none") missed.push(node);
    }
    handing = Int32Array.from(matching);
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
