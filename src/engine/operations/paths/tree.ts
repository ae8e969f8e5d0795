import { FlattenError, MAX_DEPTH, noteKept, showValue } from "../../model";
import type { KeyWriter } from "../../parse/object-syntax";
import type { Branch } from "../../print/printers";
import type { StepBudget, Steps } from "../../support";
import { isList, keyName, Kind, NO_NODE, type Run } from "../../tree";
import {
  areIndexes,
  hasNumberedKeys,
  isSplittable,
  keyError,
  keyWriterOf,
  setsPrototypeMessage,
  whyNoPaths,
  type ObjectRewrite,
} from "./objects";
import { beginsWithIndex, partsAt, type KeyStep } from "./path-syntax";
import { splitKey, stepSpeller, type KeyPart, type PathKey, type PathStart } from "./split-key";

/** A branch, with what adding further keys needs to know. */
export interface GrowingBranch extends Branch {
  children: Map<string, GrowingBranch> | undefined;
  hasIndexes: boolean | undefined;
  /** Numbers that are written as keys, in quotes or in an object, make no array. */
  hasSureKeys: boolean;
  /** The object or array whose member ends here. One key twice in it is refused, and not merged. */
  owner: number;
}

interface Stem extends PathStart {
  branch: GrowingBranch;
}

/** Members that are still to be added under a branch. */
interface Pending {
  owner: number;
  rest: Run;
  count: number;
  base: Stem;
  /** Neighbours mostly differ only in their last step. */
  stem: Stem;
}

function branchOf(text: string | undefined, key: number): GrowingBranch {
  return { text, key, value: NO_NODE, children: undefined, hasIndexes: undefined, hasSureKeys: false, owner: NO_NODE };
}

/** Gathers the members of an object by their paths, in the order in which each path first stands. */
export class PathTree {
  readonly root: GrowingBranch = { ...branchOf(undefined, NO_NODE), children: new Map() };
  hasChanged: boolean = false;
  /** The containers whose members became branches. */
  readonly opened: Set<number> = new Set();
  private readonly pending: Pending[] = [];
  private readonly keyWriter: KeyWriter | undefined;

  /** @param toOpen the containers that hold paths to split */
  constructor(
    private readonly object: ObjectRewrite,
    private readonly quote: string,
    private readonly toOpen: ReadonlySet<number>,
  ) {
    this.keyWriter = keyWriterOf(object);
  }

  *gather(): Steps<void> {
    const { outline, node, run, budget } = this.object;
    this.schedule(this.root, node, run);
    for (let members = this.pending.at(-1); members; members = this.pending.at(-1)) {
      const { rest, owner } = members;
      if (rest.first >= rest.after) {
        this.pending.pop();
        continue;
      }
      const key = rest.first;
      const value = outline.kind(owner) === Kind.Object ? key + 1 : key;
      const name = value === key ? String(members.count) : (keyName(outline, key) ?? "");
      const steps = this.add(members, { key, name }, value);
      if (budget.isUsedUp(10 * Math.max(1, steps))) yield;
      if (steps === 0) continue;
      rest.first = outline.skip(value);
      members.count++;
    }
  }

  private schedule(branch: GrowingBranch, owner: number, run: Run): void {
    const base = { prefix: "", steps: 0, branch };
    this.pending.push({ owner, rest: { ...run }, count: 0, base, stem: base });
  }

  private open(branch: GrowingBranch, container: number): void {
    const { outline, rules } = this.object;
    branch.value = NO_NODE;
    branch.children ??= new Map();
    if (
      outline.isEmpty(container) &&
      rules.indexes === "brackets" &&
      (branch.hasIndexes ??= isList(outline.kind(container))) !== isList(outline.kind(container))
    )
      throw keyError(this.object, container, "This path has both keys and indexes.");
    branch.hasSureKeys ||=
      outline.kind(container) === Kind.Object && rules.indexes === "separator" && hasNumberedKeys(outline, container);
    this.opened.add(container);
    this.schedule(branch, container, outline.contentsOf(container));
  }

  private mayOpen(value: number, key: number): boolean {
    const { outline, rules } = this.object;
    const kind = outline.kind(value);
    const hasSteps = kind === Kind.Object || (isList(kind) && (rules.indexes !== "keep" || this.toOpen.has(value)));
    return hasSteps && whyNoPaths(outline, value, key === value ? NO_NODE : key) === undefined;
  }

  private partsOf(members: Pending, path: PathKey, value: number): KeyPart[] {
    const { outline, node, rules, report } = this.object;
    const { key, name } = path;
    const { prefix } = members.stem;
    const whole = { name, start: 0, end: name.length };
    if (key === value) return [{ ...whole, form: "index" }];
    const continues =
      prefix !== "" &&
      name.slice(0, prefix.length) === prefix &&
      partsAt(name, prefix.length - rules.separator.length, rules.separator);
    if (!continues || outline.kind(key) !== Kind.String) members.stem = members.base;
    const splits = (members.owner === node || rules.innerPaths === "split") && isSplittable(outline, key);
    const parts = splits ? splitKey(this.object, path, members.stem, this.stepWriter(path)) : [];
    const isPath = splits && (members.stem.steps + parts.length > 1 || parts[0].form === "quoted");
    if (isPath && !beginsWithIndex(parts)) return parts;
    if (isPath) noteKept(report, "beginsWithIndex", outline.spanOf(key));
    return [{ ...whole, form: "bare", text: this.keyWriter?.whole(name, key) ?? outline.coreText(key) }];
  }

  private stepWriter(path: PathKey): (step: KeyStep) => string {
    const { keyWriter } = this;
    return keyWriter
      ? ({ name }) => keyWriter.step(name, path.key)
      : stepSpeller(this.object.outline, path, this.quote);
  }

  /** Returns how many steps it took, or 0 if a container was opened whose members must come first. */
  private add(members: Pending, path: PathKey, value: number): number {
    const { object } = this;
    const { key } = path;
    const parts = this.partsOf(members, path, value);
    const steps = members.stem.steps + parts.length;
    if (steps > MAX_DEPTH) throw new FlattenError("limit", "A path has more than 1,000,000 steps, the limit.");
    const isSplit = steps > 1 || parts[0].form === "quoted";
    this.hasChanged ||= isSplit;
    for (let parent = members.stem.branch, index = 0; ; index++) {
      const part = parts[index];
      const isLast = index === parts.length - 1;
      if (isSplit && part.name === object.outline.spelling.prototypeKey)
        throw keyError(object, key, setsPrototypeMessage(part.name));
      const known = parent.children?.get(part.name);
      const branch = this.branchFor(parent, part, path, parts.at(Math.max(0, index - 1))?.end);
      const isTwice = isLast && branch.owner === members.owner && keyName(object.outline, branch.key) === path.name;
      if (
        known &&
        (isTwice ||
          (known.value !== NO_NODE && !this.mayOpen(known.value, known.key)) ||
          (isLast && !this.mayOpen(value, key)))
      )
        throw this.refusal(
          path,
          part.end,
          isTwice
            ? "is in this object twice"
            : isLast && !known.children
              ? "has two values"
              : "is both a value and a parent",
        );
      if (branch.value !== NO_NODE) {
        if (isLast && object.outline.isEmpty(value) && object.outline.isEmpty(branch.value))
          throw this.refusal(path, part.end, "has two values");
        this.open(branch, branch.value);
        return 0;
      }
      if (!isLast) {
        parent = branch;
        continue;
      }
      branch.owner = members.owner;
      if (known || (this.toOpen.has(value) && this.mayOpen(value, key))) this.open(branch, value);
      else branch.value = value;
      const prefix = index > 0 ? path.name.slice(0, part.start) : undefined;
      // A bracket in the start of a path may be closed in another's end.
      if (prefix !== undefined)
        members.stem =
          part.form !== "bare" || prefix.includes("[") || part.start === parts[index - 1].end
            ? members.base
            : { prefix, steps: steps - 1, branch: parent };
      return steps;
    }
  }

  private branchFor(
    parent: GrowingBranch,
    { name, text, form }: KeyPart,
    path: PathKey,
    parentEnd?: number,
  ): GrowingBranch {
    const children = (parent.children ??= new Map<string, GrowingBranch>());
    // Where indexes are written as keys, an array's elements meet them.
    const isMixed = this.object.rules.indexes === "separator" && /^\d+$/.test(name) && form !== "quoted";
    if ((parent.hasIndexes ??= form === "index") !== (form === "index") && !(isMixed && !parent.hasSureKeys))
      throw this.refusal(path, parentEnd, "has both keys and indexes");
    parent.hasIndexes ||= form === "index";
    parent.hasSureKeys ||= form === "quoted";
    let branch = children.get(name);
    if (!branch) children.set(name, (branch = branchOf(text, path.key)));
    return branch;
  }

  private refusal({ key, name }: PathKey, end: number | undefined, problem: string): FlattenError {
    return keyError(this.object, key, `The path ${showValue(name.slice(0, end))} ${problem}.`);
  }
}

/** The branches that hold a value, in the order of the text. */
export function* leavesOf(root: GrowingBranch, budget: StepBudget): Steps<GrowingBranch[]> {
  const leaves: GrowingBranch[] = [];
  const pending = [root];
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    if (budget.isUsedUp(2)) yield;
    if (!branch.children) leaves.push(branch);
    for (const child of branch.children?.values() ?? []) pending.push(child);
  }
  return leaves.sort((one, other) => one.key - other.key);
}

/** A branch's children in order, and whether they are an array's elements. No element is ever invented. */
export function childrenOfBranch(
  object: ObjectRewrite,
  branch: GrowingBranch,
): { branches: GrowingBranch[]; isArray: boolean } {
  const { children = new Map<string, GrowingBranch>(), hasIndexes, hasSureKeys, key } = branch;
  const mayBeArray = hasIndexes === true || (object.rules.indexes === "separator" && key !== NO_NODE && !hasSureKeys);
  if (mayBeArray && areIndexes(children)) {
    const ordered = [...children].sort(([one], [other]) => Number(one) - Number(other));
    return { branches: ordered.map(([, child]) => child), isArray: true };
  }
  if (!hasIndexes) return { branches: [...children.values()], isArray: false };
  let missing = 0;
  while (children.has(String(missing))) missing++;
  const [[, beyond]] = [...children].filter(([index]) => !(Number(index) < missing));
  throw keyError(object, beyond.key, `This path leaves a gap: its array has no element ${missing}.`);
}
