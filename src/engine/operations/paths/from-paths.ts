import { noteKept } from "../../model";
import { printersOf } from "../../parse/language";
import type { KeyTree } from "../../print/printers";
import { firstIndex, type Steps } from "../../support";
import {
  claimKey,
  hasPaths,
  isBraces,
  punctuationOf,
  whyKeysAreUnknown,
  type ObjectRewrite,
  type Rewritten,
} from "./objects";
import { childrenOfBranch, leavesOf, PathTree, type GrowingBranch } from "./tree";

// {"a.b[0]": 1}  →  {"a": {"b": [1]}}

/** The objects further in whose keys are paths, in order. */
function* innerObjects({ outline, run, rules, budget }: ObjectRewrite): Steps<number[]> {
  const found: number[] = [];
  for (let inner = run.first; inner < run.after; inner++) {
    if (budget.isUsedUp()) yield;
    if (isBraces(outline, inner) && hasPaths(outline, inner, rules)) found.push(inner);
  }
  return found;
}

/** Some objects, with every container between them and the target. */
function withAncestors({ outline, node }: ObjectRewrite, objects: readonly number[]): Set<number> {
  const all = new Set<number>();
  for (let each of objects) for (; each !== node && !all.has(each); each = outline.parentOf(each)) all.add(each);
  return all;
}

/** Rewrites some members, and opens what holds those of `inner` that are to be split. The others are reported. */
function* rewrite(object: ObjectRewrite, inner: readonly number[]): Steps<Rewritten[]> {
  const { language, outline, isPartial, rules, layout, report, budget } = object;
  const splits = rules.innerPaths === "split";
  const punctuation = punctuationOf(object);
  const tree = new PathTree(object, punctuation.quote, withAncestors(object, splits ? inner : []));
  yield* tree.gather();
  for (const each of inner) {
    const reason = splits ? (whyKeysAreUnknown(outline, each) ?? "pathsOutOfReach") : "innerPaths";
    if (!splits || !tree.opened.has(each)) noteKept(report, reason, outline.spanOf(each));
  }
  const { root, hasChanged } = tree;
  const leaves = yield* leavesOf(root, budget);
  report.elements += leaves.length;
  if (isPartial) for (const [name, { key }] of root.children ?? []) claimKey(object, name, key);
  if (!hasChanged && (layout === "preserve" || leaves.length === 0)) return [];
  const childrenOf: KeyTree["childrenOf"] = (branch) => childrenOfBranch(object, branch as GrowingBranch);
  const edit = yield* printersOf(language).nested(object, punctuation, { root, leaves, hasChanged, childrenOf });
  return edit ? [{ ...edit, changesKeys: hasChanged }] : [];
}

/** The new text of some members, unless they stay as they are. */
export function* objectFromPaths(object: ObjectRewrite): Steps<Rewritten[]> {
  const { outline, rules, layout, report } = object;
  const inner = yield* innerObjects(object);
  if (
    rules.innerPaths === "keep" ||
    inner.length === 0 ||
    layout !== "preserve" ||
    hasPaths(outline, object.node, rules, object.run)
  )
    return yield* rewrite(object, inner);
  // What has no path of its own is not laid out anew.
  const edits: Rewritten[] = [];
  for (let index = 0; index < inner.length;) {
    const node = inner[index++];
    const reason = whyKeysAreUnknown(outline, node);
    if (reason) {
      noteKept(report, reason, outline.spanOf(node));
      continue;
    }
    const within = inner.slice(index, (index = firstIndex(inner.length, (at) => inner[at] >= outline.skip(node))));
    edits.push(...(yield* rewrite({ ...object, node, run: outline.contentsOf(node), isPartial: false }, within)));
  }
  return edits;
}
