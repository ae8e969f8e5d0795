import { FlattenError } from "../../model/errors";
import { MAX_DEPTH } from "../../model/limits";
import { NO_NODE } from "../../model/outline";
import { showValue } from "../../model/resolve-rules";
import { keyName } from "../../read/strings";
import type { Steps } from "../../support/steps";
import { areIndexes, keyError, setsPrototypeMessage, type ObjectJob } from "./objects";
import { splitKey, type KeyPart } from "./split-key";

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

/** Gathers the members of an object by their paths, in the order in which each path first stands. */
export function* gatherPaths(job: ObjectJob, quote: string): Steps<{ root: Branch; hasChanged: boolean }> {
  const { outline, node, pace, report } = job;
  const root: Branch = { key: NO_NODE, children: new Map() };
  let hasChanged = false;
  for (let key = node + 1; key < outline.nexts[node]; key = outline.nexts[key + 1]) {
    const parts = splitKey(job, key, quote);
    if (pace.isDue(10 * parts.length)) yield;
    if (parts.length > MAX_DEPTH) throw new FlattenError("limit", "A path has more than 1,000,000 steps, the limit.");
    hasChanged ||= parts.length > 1;
    report.elements++;
    addPath(job, root, key, parts);
  }
  return { root, hasChanged };
}

function addPath(job: ObjectJob, root: Branch, key: number, parts: readonly KeyPart[]): void {
  const { outline } = job;
  const refusal = (end: number, problem: string): FlattenError =>
    keyError(job, key, `The path ${showValue(keyName(outline, key)?.slice(0, end))} ${problem}.`);
  let parent = root;
  parts.forEach(({ name, text, end }, index) => {
    const isLast = index === parts.length - 1;
    const { children = new Map<string, Branch>() } = parent;
    if (name === outline.spelling.prototypeKey && parts.length > 1)
      throw keyError(job, key, setsPrototypeMessage(name));
    if ((parent.hasIndexes ??= text === undefined) !== (text === undefined))
      throw refusal(parts[index - 1].end, "has both keys and indexes");
    const known = children.get(name);
    if (known && isLast && !known.children) throw refusal(end, "is in this object twice");
    if (known && (isLast || !known.children)) throw refusal(end, "is both a value and a parent");
    parent = known ?? {
      text: parts.length === 1 ? outline.coreText(key) : text,
      key,
      children: isLast ? undefined : new Map(),
    };
    if (!known) children.set(name, parent);
  });
}

/** A branch's children in order, and whether they are an array's elements. No element is ever invented. */
export function childrenOfBranch(job: ObjectJob, branch: Branch): { branches: Branch[]; isArray: boolean } {
  const { children = new Map<string, Branch>(), hasIndexes, key } = branch;
  const mayBeArray = hasIndexes === true || (job.rules.indexes === "separator" && key !== NO_NODE);
  if (mayBeArray && areIndexes(children)) {
    const ordered = [...children].sort(([one], [other]) => Number(one) - Number(other));
    return { branches: ordered.map(([, child]) => child), isArray: true };
  }
  if (!hasIndexes) return { branches: [...children.values()], isArray: false };
  let missing = 0;
  while (children.has(String(missing))) missing++;
  const [[, beyond]] = [...children].filter(([index]) => Number(index) > missing);
  throw keyError(job, beyond.key, `This path leaves a gap: its array has no element ${missing}.`);
}
