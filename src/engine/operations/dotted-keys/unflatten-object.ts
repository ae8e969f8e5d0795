import { isBraces } from "../../locate/objects";
import { KEEP_CLASHES, note, noteKept, showValue, type Failure } from "../../model";
import type { ExpectedEntry } from "../../parse/expected-result";
import { printersOf } from "../../parse/language";
import type { KeyTree } from "../../print/printer-interfaces";
import { counted, firstIndex, type Steps } from "../../support";
import { keyName, type NodeId } from "../../tree";
import { childrenOfBranch, KeyTreeBuilder, leavesOf, type Clash, type GrowingBranch } from "./key-tree";
import {
  areIndexes,
  claimKey,
  hasDottedKeys,
  keyError,
  punctuationOf,
  whyKeysAreUnknown,
  type ObjectRewrite,
  type Rewritten,
} from "./objects";

// {"a.b[0]": 1}  →  {"a": {"b": [1]}}

/** The nested objects that have dotted keys, in order. */
function* innerObjects({ outline, run, rules, budget }: ObjectRewrite): Steps<NodeId[]> {
  const found: NodeId[] = [];
  for (let inner = run.first; inner < run.after; inner++) {
    if (budget.isUsedUp()) yield;
    if (isBraces(outline, inner) && hasDottedKeys(outline, inner, rules)) found.push(inner);
  }
  return found;
}

/** Some objects, with every container between them and the target. */
function withAncestors({ outline, node }: ObjectRewrite, objects: readonly NodeId[]): Set<NodeId> {
  const all = new Set<NodeId>();
  for (let each of objects) for (; each !== node && !all.has(each); each = outline.parentOf(each)) all.add(each);
  return all;
}

const MAX_CLASHES_NAMED = 10;

function clashError(object: ObjectRewrite, clashes: readonly Clash[]): Failure {
  const named = clashes
    .slice(0, MAX_CLASHES_NAMED)
    .map(({ dotted }) => showValue(dotted))
    .join(", ");
  const more = clashes.length > MAX_CLASHES_NAMED ? ` and ${clashes.length - MAX_CLASHES_NAMED} more` : "";
  const cause =
    clashes.length === 1
      ? `The key ${named} is both a value and a parent.`
      : `${counted(clashes.length, "key")} are both a value and a parent: ${named}${more}.`;
  return keyError(object, clashes[0].key, cause, [KEEP_CLASHES]);
}

function* treeOf(object: ObjectRewrite, quote: string, toOpen: ReadonlySet<NodeId>): Steps<KeyTreeBuilder> {
  const first = new KeyTreeBuilder(object, quote, toOpen);
  yield* first.gather();
  if (first.clashes.length === 0) return first;
  if (object.rules.clashes === "error") throw clashError(object, first.clashes);
  const second = new KeyTreeBuilder(object, quote, toOpen);
  yield* second.gather(first);
  // What remains: objects that are written out at a place where another key also gives a value.
  const clash = second.clashes.at(0);
  if (clash) throw keyError(object, clash.key, `The key ${showValue(clash.dotted)} has two values.`);
  return second;
}

/** Lists the values of a tree in order, for the check of the result. */
function* noteExpected(object: ObjectRewrite, root: GrowingBranch, expected: ExpectedEntry[]): Steps<void> {
  const { outline, budget } = object;
  const pending: (ExpectedEntry | GrowingBranch)[] = [];
  const schedule = (branch: GrowingBranch): boolean => {
    const { branches, isArray } = childrenOfBranch(object, branch);
    const names = [...(branch.children?.keys() ?? [])];
    for (let index = branches.length - 1; index >= 0; index--) {
      const child = branches[index];
      pending.push(child.children ? child : child.value);
      // A key that was not split may be a number, and stays one.
      const isWhole = child.text === outline.coreText(child.key) && names[index] === keyName(outline, child.key);
      if (!isArray) pending.push(isWhole ? child.key : { is: "key", name: names[index] });
    }
    return isArray;
  };
  schedule(root);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (budget.isUsedUp(4)) yield;
    if (typeof next === "number" || "is" in next) expected.push(next);
    else {
      pending.push({ is: "closing" });
      expected.push({ is: "opening", isArray: schedule(next) });
    }
  }
}

/**
 * Rewrites some properties, and splits the dotted keys of the `inner` objects where the rules say so. The others are
 * reported.
 */
function* rewrite(object: ObjectRewrite, inner: readonly NodeId[]): Steps<Rewritten[]> {
  const { language, outline, isPartial, rules, layout, report, budget } = object;
  const splits = rules.innerPaths === "split";
  const punctuation = punctuationOf(object);
  const tree = yield* treeOf(object, punctuation.quote, withAncestors(object, splits ? inner : []));
  for (const [key, reason] of tree.kept) noteKept(report, reason, outline.spanOf(key));
  for (const each of inner) {
    const reason = splits ? (whyKeysAreUnknown(outline, each) ?? "insideSkipped") : "innerPaths";
    if (!splits || !tree.opened.has(each)) noteKept(report, reason, outline.spanOf(each));
  }
  const { root, hasChanged } = tree;
  if (hasChanged && rules.indexes === "separator" && root.children && areIndexes(root.children))
    note(report, { code: "rootIndexes" }, outline.spanOf(object.node));
  const leaves = yield* leavesOf(root, budget);
  report.elements += leaves.length;
  if (isPartial) for (const [name, { key }] of root.children ?? []) claimKey(object, name, key);
  if (!hasChanged && (layout === "preserve" || leaves.length === 0)) return [];
  const childrenOf: KeyTree["childrenOf"] = (branch) => childrenOfBranch(object, branch as GrowingBranch);
  const edit = yield* printersOf(language).nested(object, punctuation, { root, leaves, hasChanged, childrenOf });
  const expected = edit && object.check.begin(object, object.run);
  if (expected) yield* noteExpected(object, root, expected);
  return edit ? [{ ...edit, changesKeys: hasChanged }] : [];
}

/** The new text of some properties, unless they stay as they are. */
export function* unflattenObject(object: ObjectRewrite): Steps<Rewritten[]> {
  const { outline, rules, layout, report } = object;
  const inner = yield* innerObjects(object);
  if (
    rules.innerPaths === "keep" ||
    inner.length === 0 ||
    layout !== "preserve" ||
    hasDottedKeys(outline, object.node, rules, object.run)
  )
    return yield* rewrite(object, inner);
  // An object without dotted keys of its own keeps its layout.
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
