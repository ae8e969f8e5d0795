import { FlattenError, MAX_DEPTH, showValue } from "../../model";
import type { Steps } from "../../support";
import { keyName, NO_NODE } from "../../tree";
import { areIndexes, keyError, setsPrototypeMessage, type ObjectRewrite } from "./objects";
import { splitKey, type KeyPart, type PathKey, type PathStart } from "./split-key";

/** A key with what it will hold: a member's value, or more branches. */
export interface Branch {
  /** As it is written. Absent for an index in brackets. */
  text?: string;
  /** The key of the member whose path first led here. */
  key: number;
  /** Absent for a value. */
  children?: Map<string, Branch>;
  hasIndexes?: boolean;
}

interface Stem extends PathStart {
  branch: Branch;
}

/** Gathers the members of an object by their paths, in the order in which each path first stands. */
export function* gatherPaths(object: ObjectRewrite, quote: string): Steps<{ root: Branch; hasChanged: boolean }> {
  const { outline, node, budget, report } = object;
  const root: Branch = { key: NO_NODE, children: new Map() };
  const atRoot: Stem = { prefix: "", steps: 0, branch: root };
  let stem = atRoot;
  let hasChanged = false;
  for (const key of outline.keysOf(node)) {
    const path = { key, name: keyName(outline, key) ?? "" };
    // Neighbours mostly differ only in their last step.
    if (path.name.slice(0, stem.prefix.length) !== stem.prefix) stem = atRoot;
    const parts = splitKey(object, path, quote, stem);
    const steps = stem.steps + parts.length;
    if (budget.isUsedUp(10 * parts.length)) yield;
    if (steps > MAX_DEPTH) throw new FlattenError("limit", "A path has more than 1,000,000 steps, the limit.");
    hasChanged ||= steps > 1;
    report.elements++;
    const branch = addPath(object, stem, path, parts);
    if (parts.length === 1) continue;
    const prefix = path.name.slice(0, parts[parts.length - 2].end + object.rules.separator.length);
    stem = branch.hasIndexes ? atRoot : { prefix, steps: steps - 1, branch };
  }
  return { root, hasChanged };
}

/** Returns the branch that holds the member's value. */
function addPath(object: ObjectRewrite, stem: Stem, { key, name: path }: PathKey, parts: readonly KeyPart[]): Branch {
  const { outline } = object;
  const refusal = (end: number, problem: string): FlattenError =>
    keyError(object, key, `The path ${showValue(path.slice(0, end))} ${problem}.`);
  const isSplit = stem.steps + parts.length > 1;
  for (let parent = stem.branch, index = 0; ; index++) {
    const { name, text, end } = parts[index];
    const isLast = index === parts.length - 1;
    const children = (parent.children ??= new Map<string, Branch>());
    if (isSplit && name === outline.spelling.prototypeKey) throw keyError(object, key, setsPrototypeMessage(name));
    if ((parent.hasIndexes ??= text === undefined) !== (text === undefined))
      throw refusal(parts[index - 1].end, "has both keys and indexes");
    const known = children.get(name);
    if (known && isLast && !known.children) throw refusal(end, "is in this object twice");
    if (known && (isLast || !known.children)) throw refusal(end, "is both a value and a parent");
    const spelled = isSplit ? text : outline.coreText(key);
    const branch = known ?? { text: spelled, key, children: undefined, hasIndexes: undefined };
    if (!known) children.set(name, branch);
    if (isLast) return parent;
    parent = branch;
  }
}

/** A branch's children in order, and whether they are an array's elements. No element is ever invented. */
export function childrenOfBranch(object: ObjectRewrite, branch: Branch): { branches: Branch[]; isArray: boolean } {
  const { children = new Map<string, Branch>(), hasIndexes, key } = branch;
  const mayBeArray = hasIndexes === true || (object.rules.indexes === "separator" && key !== NO_NODE);
  if (mayBeArray && areIndexes(children)) {
    const ordered = [...children].sort(([one], [other]) => Number(one) - Number(other));
    return { branches: ordered.map(([, child]) => child), isArray: true };
  }
  if (!hasIndexes) return { branches: [...children.values()], isArray: false };
  let missing = 0;
  while (children.has(String(missing))) missing++;
  const [[, beyond]] = [...children].filter(([index]) => Number(index) > missing);
  throw keyError(object, beyond.key, `This path leaves a gap: its array has no element ${missing}.`);
}
