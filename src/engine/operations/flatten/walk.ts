import { firstQuote } from "../../print/document-style";
import type { Span, StepBudget, Steps } from "../../support";
import {
  Flag,
  gridHeight,
  isContainer,
  isPackedRows,
  Kind,
  lastGridFrom,
  lastPackedFrom,
  MAX_GRIDS_LENGTH,
  NO_NODE,
  splitBytes,
  splitString,
  type NodeId,
  type Outline,
  type Run,
} from "../../tree";
import { readJsonString } from "./json-strings";
import { childrenKeyOf } from "./members";
import { ALL_CHILDREN, Kept, Opener } from "./opener";

export interface Visitor {
  /**
   * An element, before any is checked or dropped.
   * @param node the element, or the string, key or hole that it was made from
   * @param level how many containers were flattened around it
   * @param text its text, if that is new
   * @param kept why it was left unflattened, if it is a container
   */
  element(node: NodeId, kind: Kind, level: number, text?: string, kept?: Kept): void;
  /** An element that is an object, and loses the property with this key. Its children follow. */
  parent?(object: NodeId, key: NodeId, level: number): void;
  /** A container at this level was flattened. A decoded JSON string counts, but a split string does not. */
  opened(node: NodeId, level: number, isForeign: boolean): void;
  /** One of the target's own elements, with the text that spreads it. */
  spread?(node: NodeId, text: string): void;
  openedSet?(set: NodeId, members: readonly NodeId[]): void;
  vanished(what: "holes" | "repeats", count: number): void;
  /** Whether it accepts whole grids, without a call for each number. */
  readonly takesGrids?: boolean;
  /** Neighbouring grids of one height, which are all flattened. */
  grids?(first: NodeId, last: NodeId, level: number): void;
  /** Neighbouring packed rows. They are only read for a visitor that has this. */
  rows?(span: Span, level: number): void;
}

/** The work of making one new element, in the units of `StepBudget`. */
const MADE_COST = 8;

/** Visits the elements that a run flattens to, in order. */
export class Walk {
  private keyQuote: string | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly opener: Opener,
    private readonly visitor: Visitor,
    private readonly budget: StepBudget,
  ) {}

  /** Visits what a run of a target's children gives. An object's keys and values are not all elements. */
  inTarget(target: NodeId, run: Run): Steps<void> {
    return this.outline.isObject(target) && run.first === target + 1
      ? this.over(this.outline.through(target), -1)
      : this.over(run);
  }

  /** One loop with its own stack, because arrays may nest a million deep. Each branch handles one kind of node. */
  *over(run: Run, firstLevel: number = 0): Steps<void> {
    const { outline, opener, visitor, budget } = this;
    const { kinds, flags, nexts } = outline;
    // What is still to visit, as triples: first node, node after, level.
    const pending: number[] = [];
    let node = run.first;
    let after = run.after;
    let level = firstLevel;
    for (;;) {
      if (node >= after) {
        if (pending.length === 0) return;
        level = pending.pop() ?? 0;
        after = pending.pop() ?? 0;
        node = pending.pop() ?? 0;
        continue;
      }
      if (budget.isUsedUp()) yield;
      const current = node;
      const kind: Kind = kinds[current];
      node = nexts[current];
      if (opener.neverOpens(kind)) visitor.element(current, kind, level);
      else if (!isContainer(kind)) yield* this.visitScalar(current, kind, level, run);
      else if (isPackedRows(flags[current])) {
        const last = lastPackedFrom(outline, current, after);
        node = nexts[last];
        visitor.rows?.({ start: outline.starts[current], end: outline.ends[last] }, level);
        if (budget.isUsedUp((outline.ends[last] - outline.starts[current]) >> 3)) yield;
      } else if (flags[current] & Flag.Grid && this.takesWhole(current, level)) {
        const last = lastGridFrom(outline, current, after);
        node = nexts[last];
        visitor.grids?.(current, last, level);
        if (budget.isUsedUp((outline.ends[last] - outline.starts[current]) >> 3)) yield;
      } else if (kind === Kind.Object && opener.rules.children !== "") {
        if (node < after) pending.push(node, after, level);
        after = node;
        this.visitTree(current, level, pending);
      } else {
        const contents = opener.contentsAt(outline, current, level);
        if (contents instanceof Kept) {
          visitor.element(current, kind, level, undefined, contents);
          continue;
        }
        visitor.opened(current, level, kind === Kind.Object);
        if (node < after) pending.push(node, after, level);
        if (!outline.isSpread(current)) level++;
        after = node;
        if (contents === ALL_CHILDREN) node = current + 1;
        else this.schedule(current, contents, level, pending);
      }
    }
  }

  /** Under the rule `children`, an object without children is an ordinary element, and is not counted in `kept`. */
  private visitTree(object: NodeId, level: number, pending: number[]): void {
    const { outline, opener, visitor } = this;
    const key = childrenKeyOf(outline, object, opener.rules.children);
    const isParent = typeof key === "number" && key !== NO_NODE;
    const children = isParent ? (opener.limitAt(level, Infinity) ?? opener.contentsOf(outline, key + 1)) : [];
    const members = opener.contentsAt(outline, object, level);
    if (children instanceof Kept) return visitor.element(object, Kind.Object, level, undefined, children);
    if (!isParent && members instanceof Kept) {
      const kept =
        typeof key === "string" ? new Kept(key, true) : members.reason === "objectsKept" ? undefined : members;
      return visitor.element(object, Kind.Object, level, undefined, kept);
    }
    visitor.opened(object, level, true);
    if (isParent && children === ALL_CHILDREN) pending.push(key + 2, outline.skip(key + 1), level + 1);
    else if (isParent && children !== ALL_CHILDREN) this.schedule(key + 1, children, level + 1, pending);
    if (members instanceof Kept) visitor.parent?.(object, Number(key), level);
    else if (members !== ALL_CHILDREN)
      this.schedule(
        object,
        members.filter((member) => !isParent || (member !== key && member !== key + 1)),
        level + 1,
        pending,
      );
  }

  private takesWhole(grid: NodeId, level: number): boolean {
    const { outline } = this;
    return (
      outline.kind(grid) === Kind.Array &&
      outline.ends[grid] - outline.starts[grid] <= MAX_GRIDS_LENGTH &&
      this.opener.opensArrays(level, gridHeight(outline.flags[grid])) &&
      this.visitor.takesGrids === true
    );
  }

  private schedule(node: NodeId, members: readonly NodeId[], level: number, pending: number[]): void {
    const { outline } = this;
    if (!outline.isObject(node)) {
      this.visitor.vanished("repeats", outline.childrenOf(node).length - members.length);
      this.visitor.openedSet?.(node, members);
    }
    for (let index = members.length - 1; index >= 0; index--) pending.push(members[index], members[index] + 1, level);
  }

  private *visitScalar(node: NodeId, kind: Kind, level: number, run: Run): Steps<void> {
    const { outline, visitor } = this;
    if (kind === Kind.Hole) visitor.vanished("holes", 1);
    else if (kind === Kind.FilledHole) visitor.element(node, Kind.Null, level, "undefined");
    else if (kind === Kind.String || kind === Kind.Bytes) yield* this.visitText(node, kind, level);
    else if (kind === Kind.BareKey && outline.spelling.symbolOf)
      visitor.element(node, Kind.Other, level, outline.spelling.symbolOf(outline.coreText(node)));
    else if (kind === Kind.BareKey) {
      const quote = (this.keyQuote ??= firstQuote(outline, run));
      const text = outline.coreText(node);
      const name = text.includes("\\") ? text : (outline.spelling.bareKeyName?.(text) ?? text);
      yield* this.visitText(node, Kind.String, level, quote + name + quote);
    } else {
      const spread = this.opener.maxLevel > 0 ? this.opener.spreader?.(outline, node) : undefined;
      if (spread !== undefined && visitor.spread) return visitor.spread(node, spread);
      const reason = outline.whyKept(node);
      visitor.element(node, kind, level, undefined, reason === undefined ? undefined : new Kept(reason));
    }
  }

  private *visitText(node: NodeId, kind: Kind, level: number, made?: string): Steps<void> {
    const { outline, opener, visitor } = this;
    const { strings } = opener.rules;
    const text = made ?? outline.coreText(node);
    const isBytes = kind === Kind.Bytes;
    const decoded = !isBytes && strings === "json" ? yield* readJsonString(outline.spelling, text) : undefined;
    if (!isBytes && (strings === "keep" || (strings === "json" && !decoded))) {
      visitor.element(node, kind, level, made);
      return;
    }
    const kept =
      opener.textKeptBecause(outline, node, kind) ??
      opener.limitAt(level, decoded ? opener.heightAround(decoded, decoded.childrenOf(0)) : 1);
    if (kept) visitor.element(node, kind, level, made, kept);
    else if (decoded) yield* this.visitDecoded(node, level, decoded, made);
    else yield* this.visitPieces(node, isBytes, level, text, made);
  }

  private *visitPieces(node: NodeId, isBytes: boolean, level: number, text: string, made?: string): Steps<void> {
    const { outline, visitor } = this;
    const byCharacter = this.opener.rules.strings === "characters";
    let isEmpty = true;
    const pieces = isBytes ? splitBytes(outline.spelling, text) : splitString(outline.spelling, text, byCharacter);
    for (const piece of pieces) {
      if (this.budget.isUsedUp(MADE_COST)) yield;
      isEmpty = false;
      // A string of one character is its own piece, which is not a change.
      visitor.element(node, isBytes ? Kind.Integer : Kind.String, level, piece === text ? made : piece);
    }
    if (isEmpty) visitor.opened(node, level, false);
  }

  /** The elements are held back until it is clear that the host language can write each of them. */
  private *visitDecoded(node: NodeId, level: number, decoded: Outline, made: string | undefined): Steps<void> {
    const elements: [Kind, string, Kept | undefined][] = [];
    const collector: Visitor = {
      element: (inner, kind, _level, text, kept) => {
        elements.push([kind, text ?? decoded.coreText(inner), kept]);
      },
      opened: () => undefined,
      vanished: () => undefined,
    };
    const opener = this.opener.rules.children === "" ? this.opener : new Opener({ ...this.opener.rules, children: "" });
    yield* new Walk(decoded, opener, collector, this.budget).over({ first: 1, after: decoded.size }, level + 1);
    if (!elements.every(([kind, text]) => this.outline.spelling.readsAsJson(kind, text))) {
      this.visitor.element(node, Kind.String, level, made);
      return;
    }
    this.visitor.opened(node, level, true);
    for (const [kind, text, kept] of elements) {
      if (this.budget.isUsedUp(MADE_COST)) yield;
      this.visitor.element(node, kind, level + 1, text, kept);
    }
  }
}
