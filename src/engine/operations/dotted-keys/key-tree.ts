import { checkCount, Failure, MAX_DEPTH, showValue, type KeptReason } from "../../model";
import type { KeyWriter } from "../../parse/object-syntax";
import type { Branch } from "../../print/printer-interfaces";
import { getOrMake, type Offset, type StepBudget, type Steps } from "../../support";
import { isList, keyName, Kind, NO_NODE, type NodeId, type Run } from "../../tree";
import {
  areIndexes,
  collisionError,
  hasNumberedKeys,
  isSplittable,
  keyError,
  keyWriterOf,
  setsPrototypeMessage,
  whyNoDottedKeys,
  type ObjectRewrite,
} from "./objects";
import { limited, partSpeller, type DottedKey, type SpelledPart } from "./split-key";
import { beginsWithIndex, partsOfKey, type KeyPart } from "./syntax";
import { mayBeText, TextDots } from "./text-dots";

/** A branch, with what adding further keys needs to know. */
export interface GrowingBranch extends Branch {
  children: Map<string, GrowingBranch> | undefined;
  hasIndexes: boolean | undefined;
  /** Numbers that are written as keys, in quotes or in an object, make no array. */
  hasSureKeys: boolean;
  /** The object or array whose property ends here. One key twice in it is an error, and is not merged. */
  owner: NodeId;
  /** One key gives it a value, and another goes on from it. */
  clashes: boolean;
}

/** Properties that are still to be added under a branch. */
interface Pending {
  owner: NodeId;
  rest: Run;
  count: number;
  branch: GrowingBranch;
  /** The same branch in the tree that has the clashes marked. */
  marked: GrowingBranch | undefined;
}

/** A value that has reached the last part of its key. */
interface Arrival {
  dotted: DottedKey;
  part: SpelledPart;
  value: NodeId;
  /** An earlier key has led there too. */
  isKnown: boolean;
  marked: GrowingBranch | undefined;
}

/** A branch whose value is a container that a later key leads into, as `a` is in `{"a": {"b": 1}, "a.c": 2}`. */
interface Blocker {
  branch: GrowingBranch;
  marked: GrowingBranch | undefined;
}

/** A dotted key that is both a value and a parent, and the later of the two keys that make it so. */
export interface Clash {
  dotted: string;
  key: NodeId;
}

function branchOf(text: string | undefined, key: NodeId): GrowingBranch {
  return {
    text,
    key,
    value: NO_NODE,
    children: undefined,
    hasIndexes: undefined,
    hasSureKeys: false,
    owner: NO_NODE,
    clashes: false,
  };
}

/**
 * Merges the properties of an object by their dotted keys, in the order in which each key first stands. A tree that has
 * `clashes` cannot be printed. It shows a second tree where keys must stay dotted.
 */
export class KeyTreeBuilder {
  readonly root: GrowingBranch = { ...branchOf(undefined, NO_NODE), children: new Map() };
  hasChanged: boolean = false;
  /** The containers whose entries became branches. */
  readonly opened: Set<NodeId> = new Set();
  readonly clashes: Clash[] = [];
  /** The keys that were not split in full. */
  readonly kept: Map<NodeId, KeptReason> = new Map();
  private branchCount: number = 0;
  private readonly pending: Pending[] = [];
  private readonly keyWriter: KeyWriter | undefined;
  private readonly textDots: Map<NodeId, TextDots> = new Map();

  /** @param toOpen the containers that hold dotted keys to split */
  constructor(
    private readonly object: ObjectRewrite,
    private readonly quote: string,
    private readonly toOpen: ReadonlySet<NodeId>,
  ) {
    this.keyWriter = keyWriterOf(object);
  }

  /** @param withClashes an earlier tree of the same object */
  *gather(withClashes?: KeyTreeBuilder): Steps<void> {
    const { outline, node, run, budget } = this.object;
    this.schedule(this.root, node, run, withClashes?.root);
    for (let members = this.pending.at(-1); members; members = this.pending.at(-1)) {
      const { rest, owner } = members;
      if (rest.first >= rest.after) {
        this.pending.pop();
        continue;
      }
      const key = rest.first;
      const value = outline.isObject(owner) ? key + 1 : key;
      const dotted = { key, name: value === key ? String(members.count) : (keyName(outline, key) ?? "") };
      const parts = this.partsOf(members, dotted, value);
      const blocker = this.add(members, dotted, parts, value);
      // The key is tried again once the entries of the container in its way have been added.
      if (blocker) this.open(blocker.branch, blocker.branch.value, blocker.marked);
      else {
        rest.first = outline.skip(value);
        members.count++;
      }
      if (budget.isUsedUp(10 * parts.length)) yield;
    }
  }

  private schedule(branch: GrowingBranch, owner: NodeId, run: Run, marked: GrowingBranch | undefined): void {
    this.pending.push({ owner, rest: { ...run }, count: 0, branch, marked });
  }

  /** Makes branches of a container's entries, so that dotted keys can join them. */
  private open(branch: GrowingBranch, container: NodeId, marked: GrowingBranch | undefined): void {
    const { outline, rules } = this.object;
    const isArray = outline.isList(container);
    branch.value = NO_NODE;
    branch.children ??= new Map();
    if (outline.isEmpty(container) && rules.indexes === "brackets" && (branch.hasIndexes ??= isArray) !== isArray)
      throw keyError(this.object, container, "This value would be both an object and an array.");
    branch.hasSureKeys ||= !isArray && rules.indexes === "separator" && hasNumberedKeys(outline, container);
    this.opened.add(container);
    this.schedule(branch, container, outline.contentsOf(container), marked);
  }

  private mayOpen(value: NodeId, key: NodeId): boolean {
    const { outline, rules } = this.object;
    const kind = outline.kind(value);
    const hasParts = kind === Kind.Object || (isList(kind) && (rules.indexes !== "keep" || this.toOpen.has(value)));
    return hasParts && whyNoDottedKeys(outline, value, key === value ? NO_NODE : key) === undefined;
  }

  /** The parts of a key, each with its text. */
  private partsOf(members: Pending, dotted: DottedKey, value: NodeId): SpelledPart[] {
    const { outline, node, rules } = this.object;
    const { key, name } = dotted;
    const whole = { name, start: 0, end: name.length };
    if (key === value) return [{ ...whole, form: "index" }];
    const splits = (members.owner === node || rules.innerPaths === "split") && isSplittable(outline, key);
    const parts = splits ? this.splitUpToClash(members, dotted) : [];
    const isDotted = splits && (parts.length > 1 || parts[0].form === "quoted");
    if (isDotted && !beginsWithIndex(parts)) return this.withTexts(parts, dotted);
    if (isDotted) this.kept.set(key, "beginsWithIndex");
    return [{ ...whole, form: "bare", text: this.keyWriter?.whole(name, key) ?? outline.coreText(key) }];
  }

  private splitUpToClash({ marked, owner }: Pending, { key, name }: DottedKey): SpelledPart[] {
    const { outline, rules } = this.object;
    const { depth } = rules;
    const all = partsOfKey(name, rules);
    const isText = rules.keys !== "asWritten" && mayBeText(name, rules);
    const textDots = (): TextDots => getOrMake(this.textDots, owner, () => new TextDots(outline, owner, rules));
    const whole = isText && all.length > 1 ? textDots().rejoined(name, all) : all;
    if (whole.length < all.length) this.kept.set(key, "partOfText");
    const parts = depth === "all" ? whole : limited(whole, depth + 1, name);
    for (let index = 0, branch = marked; branch && index < parts.length - 1; index++) {
      branch = branch.children?.get(parts[index].name);
      if (!branch?.clashes) continue;
      this.kept.set(key, "clashes");
      return limited(parts, index + 1, name);
    }
    return parts;
  }

  private withTexts(parts: SpelledPart[], dotted: DottedKey): SpelledPart[] {
    const { keyWriter } = this;
    const write = keyWriter
      ? ({ name }: KeyPart): string => keyWriter.part(name, dotted.key)
      : partSpeller(this.object.outline, dotted, this.quote);
    for (const part of parts) part.text = part.form === "index" ? undefined : write(part);
    return parts;
  }

  /** Follows a key's parts, and gives the last one its value, unless a container is in the way. */
  private add(members: Pending, dotted: DottedKey, parts: readonly SpelledPart[], value: NodeId): Blocker | undefined {
    if (parts.length > 1 || parts[0].form === "quoted") this.noteSplit(dotted, parts);
    let { branch: parent, marked } = members;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      const isLast = index === parts.length - 1;
      const isKnown = isLast && parent.children?.has(part.name) === true;
      const branch = this.branchFor(parent, part, dotted, parts[Math.max(0, index - 1)].end);
      marked = marked?.children?.get(part.name);
      if (isKnown) this.rejectSecondValue(branch, members, dotted, part, value);
      if (branch.value !== NO_NODE && this.mayOpen(branch.value, branch.key)) return { branch, marked };
      if (branch.value !== NO_NODE) this.noteClash(branch, dotted, part);
      if (!isLast) parent = branch;
      else this.giveValue(branch, { dotted, part, value, isKnown, marked }, members.owner);
    }
    return undefined;
  }

  private giveValue(branch: GrowingBranch, { dotted, part, value, isKnown, marked }: Arrival, owner: NodeId): void {
    branch.owner = owner;
    const mustOpen = isKnown || this.toOpen.has(value);
    if (mustOpen && this.mayOpen(value, dotted.key)) this.open(branch, value, marked);
    else if (isKnown) this.noteClash(branch, dotted, part);
    else branch.value = value;
  }

  private noteSplit({ key }: DottedKey, parts: readonly SpelledPart[]): void {
    const { prototypeKey } = this.object.outline.spelling;
    this.hasChanged = true;
    if (parts.length > MAX_DEPTH) throw new Failure("limit", "A dotted key has more than 1,000,000 steps, the limit.");
    if (prototypeKey && parts.some(({ name }) => name === prototypeKey))
      throw keyError(this.object, key, setsPrototypeMessage(prototypeKey));
  }

  /** Two keys begin with the same name, and their values will share one object. */
  private noteMerge(earlier: NodeId, key: NodeId): void {
    const lost = this.keyWriter?.kindLostBy?.(key, earlier);
    if (lost === "symbolWithString") this.object.losses.addKind(this.object.outline, key, lost);
  }

  /** Two containers at one key are merged. Any other two values are an error. */
  private rejectSecondValue(
    branch: GrowingBranch,
    { owner }: Pending,
    dotted: DottedKey,
    { end }: SpelledPart,
    value: NodeId,
  ): void {
    const { outline } = this.object;
    if (branch.owner === owner && keyName(outline, branch.key) === dotted.name)
      throw this.error(dotted, end, "is in this object twice");
    if (branch.value === NO_NODE && !branch.clashes) return;
    const areContainers = !branch.clashes && this.mayOpen(branch.value, branch.key) && this.mayOpen(value, dotted.key);
    if (!areContainers || (outline.isEmpty(value) && outline.isEmpty(branch.value)))
      throw collisionError(this.object, dotted.name.slice(0, end), [dotted.key, branch.key]);
  }

  /** The branch goes on as a parent, so that the clashes further in are found too. */
  private noteClash(branch: GrowingBranch, { key, name }: DottedKey, { end }: SpelledPart): void {
    branch.value = NO_NODE;
    branch.clashes = true;
    this.clashes.push({ dotted: name.slice(0, end), key });
  }

  private branchFor(
    parent: GrowingBranch,
    { name, text, form }: SpelledPart,
    dotted: DottedKey,
    parentEnd: Offset,
  ): GrowingBranch {
    const children = (parent.children ??= new Map<string, GrowingBranch>());
    // Where indexes are written as keys, an array's elements meet them.
    const isMixed = this.object.rules.indexes === "separator" && /^\d+$/.test(name) && form !== "quoted";
    if ((parent.hasIndexes ??= form === "index") !== (form === "index") && !(isMixed && !parent.hasSureKeys))
      throw this.error(dotted, parentEnd, "has both keys and indexes");
    parent.hasIndexes ||= form === "index";
    parent.hasSureKeys ||= form === "quoted";
    let branch = children.get(name);
    if (!branch) {
      checkCount("unflattenedKeys", ++this.branchCount);
      children.set(name, (branch = branchOf(text, dotted.key)));
    } else if (form !== "index") this.noteMerge(branch.key, dotted.key);
    return branch;
  }

  private error({ key, name }: DottedKey, end: Offset, problem: string): Failure {
    return keyError(this.object, key, `The key ${showValue(name.slice(0, end))} ${problem}.`);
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
  throw keyError(object, beyond.key, `This key leaves a gap: its array has no element ${missing}.`);
}
