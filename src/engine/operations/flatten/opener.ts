import type { KeptReason, Rules } from "../../model";
import { oncePer, runAtOnce, STEP_SIZE, StepBudget, type Steps } from "../../support";
import { isContainer, isUnquoted, Kind, namesJoiningCharacter, type NodeId, type Outline } from "../../tree";
import { ITERABLES } from "./iterables";
import { readJsonString } from "./json-strings";
import { arrayLikeMembers, findRepeatedKey, keysAndValues, setMembers, setsPrototype } from "./members";
import type { Spreader } from "./spreads";

/** Why a container is left unflattened. */
export class Kept {
  constructor(
    readonly reason: KeptReason,
    /** True if a rule treats it as a value. Otherwise it may hide elements that the rules would have accepted. */
    readonly isValue: boolean = false,
  ) {}
}

/** A container whose elements are all its children. */
export const ALL_CHILDREN: unique symbol = Symbol("all children");

/** The elements of a container that is flattened, or why it is not. */
export type Contents = typeof ALL_CHILDREN | readonly NodeId[] | Kept;

const KEPT_BY_DEPTH: Kept = new Kept("depth");
const KEPT_AS_INNERMOST: Kept = new Kept("keepInnermost");
const KEPT_OBJECT: Kept = new Kept("objectsKept", true);

const KEPT_BRACES: Kept = new Kept("bracesUnknown", true);

/** Decides which containers the rules flatten. To "open" a container is to replace it with its elements. */
export class Opener {
  readonly maxLevel: number;
  private readonly keepsStrings: boolean;
  private readonly keepsObjects: boolean;
  private readonly large: WeakMap<Outline, Map<NodeId, Contents>> = new WeakMap();
  private readonly keptKinds: (Kept | undefined)[] = [];
  private readonly heightsIn: (outline: Outline) => Int32Array = oncePer(({ size }) => new Int32Array(size).fill(-1));

  constructor(
    readonly rules: Rules,
    /** Why a list is left unflattened, though the rules would flatten it. */
    readonly veto?: (outline: Outline, node: NodeId) => KeptReason | undefined,
    /** Present if the target's expressions are taken for lists. */
    readonly spreader?: Spreader,
  ) {
    this.maxLevel = rules.depth === "all" ? 2 ** 30 : Math.min(rules.depth, 2 ** 30);
    this.keepsStrings = rules.strings === "keep";
    this.keepsObjects = rules.objects === "keep" && !rules.iterables.includes("arrayLike");
    for (const { kind, name, reason } of ITERABLES) {
      if (!rules.iterables.includes(name)) this.keptKinds[kind] = new Kept(reason, true);
    }
  }

  /** Whether an element of this kind is never flattened. */
  neverOpens(kind: Kind): boolean {
    return isUnquoted(kind) || kind === Kind.Character || (kind === Kind.String && this.keepsStrings);
  }

  /** What a container gives at a level, counted from 0 for the target's own children. */
  contentsAt(outline: Outline, node: NodeId, level: number): Contents {
    const contents = this.contentsOf(outline, node);
    if (contents instanceof Kept || outline.isSpread(node)) return contents;
    return this.limitAt(level, this.rules.keepInnermost > 0 ? this.heightOf(outline, node) : 1) ?? contents;
  }

  /** Whether arrays are flattened from this level on, for `height` levels. */
  opensArrays(level: number, height: number): boolean {
    return (
      !this.veto && level + height <= this.maxLevel && this.rules.keepInnermost === 0 && !this.keptKinds[Kind.Array]
    );
  }

  /** Whether `depth` or `keepInnermost` keeps something that nests this many levels. */
  limitAt(level: number, height: number): Kept | undefined {
    if (level >= this.maxLevel) return KEPT_BY_DEPTH;
    return height <= this.rules.keepInnermost ? KEPT_AS_INNERMOST : undefined;
  }

  /** What a container gives, `depth` and `keepInnermost` aside. */
  contentsOf(outline: Outline, node: NodeId): Contents {
    const kind = outline.kind(node);
    const details = outline.detailsOf(node);
    const kept = details?.isSpread ? undefined : this.keptKinds[kind];
    if (kept) return kept;
    if (details?.keptBecause === "bracesUnknown") return KEPT_BRACES;
    if (kind === Kind.Object) return this.keepsObjects ? KEPT_OBJECT : this.membersOf(outline, node);
    const reason = details?.keptBecause ?? this.veto?.(outline, node);
    if (reason) return new Kept(reason);
    if (kind !== Kind.Set && !details?.dropsRepeats) return ALL_CHILDREN;
    return this.membersOf(outline, node);
  }

  /** Precomputes, in steps, what would make the other methods slow: large sets and objects, and heights. */
  *prepare(outline: Outline): Steps<void> {
    if (this.large.has(outline)) return;
    const large = new Map<NodeId, Contents>();
    this.large.set(outline, large);
    const budget = new StepBudget();
    const hasSets = outline.details.size > 0 || outline.kinds.includes(Kind.Set);
    for (let node = 0; node < outline.size && (hasSets || !this.keepsObjects);) {
      if (budget.isUsedUp()) yield;
      const isLarge = outline.skip(node) - node > STEP_SIZE;
      const kind = outline.kind(node);
      const hasMembers =
        kind === Kind.Object ? !this.keepsObjects : kind === Kind.Set || outline.detailsOf(node)?.dropsRepeats;
      if (isLarge && hasMembers) large.set(node, yield* this.findMembers(outline, node));
      node = isLarge ? node + 1 : outline.skip(node);
    }
    if (this.rules.keepInnermost === 0 || outline.size <= STEP_SIZE) return;
    for (let node = outline.size - 1, heights = this.heightsIn(outline); node >= 0; node--) {
      if (budget.isUsedUp(4)) yield;
      heights[node] = this.measure(outline, node, heights);
    }
  }

  private membersOf(outline: Outline, node: NodeId): Contents {
    return this.large.get(outline)?.get(node) ?? runAtOnce(this.findMembers(outline, node));
  }

  private *findMembers(outline: Outline, node: NodeId): Steps<Contents> {
    if (outline.isObject(node)) return yield* this.objectContents(outline, node);
    const members = yield* setMembers(outline, node);
    return typeof members === "string" ? new Kept(members) : members;
  }

  /** Why a string or bytes literal that the rules would split cannot be. */
  textKeptBecause(outline: Outline, node: NodeId, kind: Kind): Kept | undefined {
    const kept = this.keptKinds[kind];
    if (kept) return kept;
    if (outline.holdsAnchor(node)) return new Kept("hasAnchor");
    if (outline.comments.hasWithin(outline.starts[node], outline.ends[node])) return new Kept("commentInside");
    const isJoined =
      kind === Kind.String && this.rules.strings === "characters" && namesJoiningCharacter(outline.coreText(node));
    return isJoined ? new Kept("joiningCharacter") : undefined;
  }

  /** How many levels a node nests, itself included, counting only what the rules would flatten. */
  heightOf(outline: Outline, node: NodeId): number {
    const heights = this.heightsIn(outline);
    if (heights[node] >= 0) return heights[node];
    // Children come after their parent, so going backwards needs no stack.
    for (let inner = outline.skip(node) - 1; inner >= node; inner--)
      heights[inner] = this.measure(outline, inner, heights);
    return heights[node];
  }

  /** The height of a container that is flattened whatever its kind, as a target or a decoded string is. */
  heightAround(outline: Outline, children: readonly NodeId[]): number {
    return 1 + children.reduce((most, child) => Math.max(most, this.heightOf(outline, child)), 0);
  }

  private textHeight(outline: Outline, text: string): number {
    if (this.rules.strings !== "json") return this.rules.strings === "keep" ? 0 : 1;
    const decoded = runAtOnce(readJsonString(outline.spelling, text));
    return decoded ? this.heightAround(decoded, decoded.childrenOf(0)) : 0;
  }

  private measure(outline: Outline, node: NodeId, heights: Int32Array): number {
    const kind = outline.kind(node);
    if (this.neverOpens(kind)) return 0;
    if (kind === Kind.String || kind === Kind.BareKey || kind === Kind.Bytes) {
      if (this.textKeptBecause(outline, node, kind)) return 0;
      if (kind === Kind.Bytes) return 1;
      return this.textHeight(outline, kind === Kind.String ? outline.coreText(node) : '"key"');
    }
    const contents = isContainer(kind) ? this.contentsOf(outline, node) : KEPT_OBJECT;
    if (contents instanceof Kept) return 0;
    let highest = 0;
    for (const child of contents === ALL_CHILDREN ? outline.childrenOf(node) : contents)
      highest = Math.max(highest, heights[child]);
    return outline.isSpread(node) ? highest : highest + 1;
  }

  private *objectContents(outline: Outline, node: NodeId): Steps<Contents> {
    const { objects, iterables } = this.rules;
    const keptBecause = outline.whyKept(node);
    const elements =
      !keptBecause && iterables.includes("arrayLike") ? yield* arrayLikeMembers(outline, node) : undefined;
    if (elements) return elements;
    if (objects === "keep") return KEPT_OBJECT;
    if (keptBecause) return new Kept(keptBecause);
    if (objects === "keys" && outline.holdsAnchor(node)) return new Kept("hasAnchor");
    const members = keysAndValues(outline, node);
    yield;
    if (setsPrototype(outline, node, members)) return new Kept("setsPrototype");
    if (yield* findRepeatedKey(outline, members)) return new Kept("duplicateKey");
    yield;
    if (objects === "entries") return members;
    return members.filter((_member, index) => index % 2 === (objects === "keys" ? 0 : 1));
  }
}
