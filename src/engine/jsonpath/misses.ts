import { addPlace, findingOf, type Finding, type Report } from "../model";
import { excerpt, firstIndex, StepBudget, type Steps } from "../support";
import { keyName, Kind, NO_NODE, type NodeId, type Outline } from "../tree";
import { firstValue, keyIs, nextValue } from "./members";
import { sortedCopy, type NodeList } from "./node-list";
import { picksMany, type JsonPath } from "./syntax";

// {"items": [1]}  {"message": "Rate limit exceeded"}  →  the path items finds nothing on line 2

/** The work of looking at the keys of one value, in the units of `StepBudget`. */
const VALUE_COST = 20;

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

function hasKeyAmong(outline: Outline, node: NodeId, keys: ReadonlySet<unknown>): boolean {
  if (keys.size === 0 || outline.kind(node) !== Kind.Object) return false;
  for (let value = firstValue(outline, node); value !== NO_NODE; value = nextValue(outline, node, value))
    if (keys.has(keyName(outline, value - 1))) return true;
  return false;
}

/** Names the keys of one object after another. Records are mostly alike, so it leaves out what the last one had too. */
class KeyLister {
  /** The last name at each position. */
  private readonly names: (string | undefined)[] = [];

  constructor(
    private readonly outline: Outline,
    private readonly use: (name: string | undefined) => void,
  ) {}

  list(node: NodeId): void {
    const { outline, names } = this;
    if (outline.kind(node) !== Kind.Object) return;
    let position = 0;
    for (let value = firstValue(outline, node); value !== NO_NODE; value = nextValue(outline, node, value)) {
      const last = names.at(position);
      if (last === undefined || !keyIs(outline, value - 1, last))
        this.use((names[position] = keyName(outline, value - 1)));
      position++;
    }
  }
}

/** The keys that only the missed values have, as an error has `message`. */
function* oddKeys(outline: Outline, missed: readonly NodeId[], matching: Int32Array): Steps<Set<unknown>> {
  const budget = new StepBudget();
  const keys = new Set<string | undefined>();
  const ofMissed = new KeyLister(outline, (name) => keys.add(name));
  for (const node of missed) {
    if (budget.isUsedUp(VALUE_COST)) yield;
    ofMissed.list(node);
  }
  const ofMatching = new KeyLister(outline, (name) => keys.delete(name));
  for (let index = 0; index < matching.length && keys.size > 0; index++) {
    if (budget.isUsedUp(VALUE_COST)) yield;
    ofMatching.list(matching[index]);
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
  const findings: Finding[] = [];
  const findingFor = (isPage: boolean, givesNull: boolean): Finding =>
    (findings[2 * Number(isPage) + Number(givesNull)] ??= findingOf(report, isPage ? "warning" : "note", {
      code: isPage ? "pagesWithoutMatch" : "valuesWithoutMatch",
      path: excerpt(followed.text),
      outcome: givesNull ? "givesNull" : outcome,
    }));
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
    const odd = matching.length > 0 ? yield* oddKeys(outline, missed, matching) : new Set();
    for (const node of missed) {
      if (budget.isUsedUp(VALUE_COST)) yield;
      const isPage = (level === 0 && followed.roleOf(node) === "whole") || hasKeyAmong(outline, node, odd);
      const givesNull = hasNull && outcome === "isSkipped" && holdsAny(outline, node, all);
      addPlace(findingFor(isPage, givesNull), outline.spanOf(node));
    }
  }
}
