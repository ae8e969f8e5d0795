import { checkCount, type KeptReason } from "../model";
import { firstIndex, SpanList, type Assert, type InUnit, type ListInUnit, type Offset, type Span } from "../support";
import { Flag } from "./flags";
import { isList, Kind, type AnyKind } from "./kinds";
import type { ScalarSpelling } from "./scalar-spelling";
import { SyntaxErrors } from "./syntax-errors";
import type { WrittenType } from "./written-type";

/** What only some nodes need. Plain data has none of it. */
export interface Details {
  /** The node without the parentheses, casts or spread around it. */
  core?: Span;
  /** What lies between a container's own brackets. */
  inside?: Span;
  /** Why the text does not show what this container holds. */
  keptBecause?: KeptReason;
  /** It is an object whose keys were not read, for that reason. */
  lacksKeys?: boolean;
  /** It is spread into its parent. */
  isSpread?: boolean;
  /** It takes its elements from a set, as `list({1, 1})` does. */
  dropsRepeats?: boolean;
  /** It is a map, and so never array-like. */
  isMap?: boolean;
  /** The types that are written in its head, the outermost first. They follow its elements. */
  types?: readonly WrittenType[];
  /** It has no brackets, as a Python tuple may. */
  isBare?: boolean;
  /** It is the arguments of a call, read as a list. */
  isArguments?: boolean;
  /** For a block collection of YAML: the column of its keys or dashes. */
  column?: number;
  /** Spaces separate its elements, as NumPy prints them. */
  lacksCommas?: boolean;
  /** If its only element were an array, that would be spread as varargs. */
  isVarargs?: boolean;
  /** The name of the call, if it throws on a null. */
  rejectsNull?: string;
  /** It throws on a duplicate. */
  rejectsRepeats?: boolean;
}

/** An index into an outline. */
export type NodeId = InUnit<"node">;
/** An index into the tokens of a text. Only in plain data is a token the node with the same index. */
export type TokenId = InUnit<"token">;
export type EitherUnit = "node" | "token";

export type UnitsStayApart = Assert<NodeId extends TokenId | Offset ? false : TokenId extends Offset ? false : true>;

/** Neighbouring children of a container: from the node `first` up to, but not including, the node `after`. */
export interface Run<Unit extends EitherUnit = "node"> {
  first: InUnit<Unit>;
  after: InUnit<Unit>;
}

export type TokenRun = Run<"token">;
/** For code that serves both an outline and tokens. */
export type OutlineOrTokens = Outline<AnyKind, EitherUnit>;

export const NO_NODE = -1;

/** A smaller container is far below any limit. */
const MIN_SIZE_CHECKED = 1_000_000;

/** A large text's nodes are counted this far before its arrays are sized. */
const SAMPLE_SIZE = 16_384;
/** V8 discards the code that it has optimised when the arrays first grow. In a large text they grow before it has any. */
const FIRST_CAPACITY = 256;

/** A generator would be several times as slow. */
class Siblings implements IterableIterator<number> {
  constructor(
    private readonly nexts: Int32Array,
    private node: number,
    private readonly after: number,
    /** 1 to skip the value that follows each key. */
    private readonly passed: 0 | 1,
  ) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<number> {
    const { node: value } = this;
    // In a broken object, the last key may have no value.
    const done = value + this.passed >= this.after;
    if (!done) this.node = this.nexts[value + this.passed];
    return { value, done };
  }
}

/**
 * What a reader found in a text, in any language: values and containers as spans, with comments and syntax errors.
 * A node is an index into flat arrays, in the order of the text. Its children follow it directly.
 */
export class Outline<NodeKind extends AnyKind = Kind, Unit extends EitherUnit = "node"> {
  size: number = 0;
  kinds: Uint8Array;
  flags: Uint16Array;
  starts: ListInUnit<"offset">;
  ends: ListInUnit<"offset">;
  /** What `skip` gives. Only the reader and measured hot loops index it. */
  nexts: ListInUnit<Unit>;
  readonly details: Map<InUnit<Unit>, Details> = new Map();
  readonly comments: SpanList;
  /** Strings that span lines. Their indentation is content. */
  readonly verbatim: SpanList;
  /** Where the brackets of subscripts and calls open. */
  readonly accessBrackets: Set<Offset> = new Set();
  readonly syntaxErrors: SyntaxErrors;
  /** The anchors of YAML. An element that contains one is never dropped, as aliases may need it. */
  readonly anchors: SpanList = new SpanList();
  /** For each alias to a scalar, that scalar. */
  readonly aliased: Map<NodeId, NodeId> = new Map();
  /** For new strings, where no other shows which quote to use. */
  defaultQuote: string = '"';

  /** Built once searching for parents has cost as much as building it would. */
  private parents?: Int32Array;
  private searchCost: number = 0;

  constructor(
    readonly source: string,
    readonly span: Span,
    readonly spelling: ScalarSpelling,
    /** The tokens that it is built from, whose comments and syntax errors are its own too. */
    readonly base?: OutlineOrTokens,
  ) {
    const expected = 16 + ((span.end - span.start) >> 2);
    const capacity = expected > SAMPLE_SIZE ? FIRST_CAPACITY : expected;
    this.kinds = new Uint8Array(capacity);
    this.flags = new Uint16Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.nexts = new Int32Array(capacity);
    this.comments = base?.comments ?? new SpanList();
    this.verbatim = base?.verbatim ?? new SpanList();
    this.syntaxErrors = base?.syntaxErrors ?? new SyntaxErrors(source);
  }

  add(kind: NodeKind, start: Offset, end: Offset, flags: Flag = Flag.None): InUnit<Unit> {
    const node = this.size;
    if (node === this.kinds.length) this.grow(start);
    this.kinds[node] = kind;
    this.flags[node] = flags;
    this.starts[node] = start;
    this.ends[node] = end;
    this.nexts[node] = this.size = node + 1;
    return node;
  }

  /** Ends a node, whose children are all that were added after it. */
  close(node: InUnit<Unit>, end: Offset): void {
    this.ends[node] = end;
    this.nexts[node] = this.size;
  }

  /** Appends the tokens from `first` up to `after`, which are plain data, as nodes. */
  graft(other: OutlineOrTokens, first: TokenId, after: TokenId): void {
    const shift = this.size - first;
    if (after + shift > this.kinds.length) this.resize(Math.max(after + shift + 1024, this.size * 2));
    const { kinds, flags, starts, ends, nexts } = this;
    for (let node = first; node < after; node++) {
      kinds[node + shift] = other.kinds[node];
      flags[node + shift] = other.flags[node];
      starts[node + shift] = other.starts[node];
      ends[node + shift] = other.ends[node];
      nexts[node + shift] = other.nexts[node] + shift;
    }
    this.size = after + shift;
  }

  /** Begins with a token of plain data and all its descendants, sharing their memory until it grows. */
  beginWith(other: OutlineOrTokens, token: TokenId): void {
    const after = other.nexts[token];
    this.kinds = other.kinds.subarray(token, after);
    this.flags = other.flags.subarray(token, after);
    this.starts = other.starts.subarray(token, after);
    this.ends = other.ends.subarray(token, after);
    this.nexts = other.nexts.slice(token, after);
    this.size = after - token;
    for (let index = 0; index < this.size; index++) this.nexts[index] -= token;
  }

  /** Whether it is written as JSON writes values, so that the fast paths may read its text directly. */
  get isPlainData(): boolean {
    return !this.base;
  }

  kind(node: InUnit<Unit>): NodeKind {
    return this.kinds[node] as NodeKind;
  }

  isList(node: InUnit<Unit>): boolean {
    return isList(this.kind(node));
  }

  isObject(node: InUnit<Unit>): boolean {
    return this.kind(node) === Kind.Object;
  }

  has(node: InUnit<Unit>, flag: Flag): boolean {
    return (this.flags[node] & flag) !== 0;
  }

  spanOf(node: InUnit<Unit>): Span {
    return { start: this.starts[node], end: this.ends[node] };
  }

  /** Where a failure that concerns a node is. */
  at(node: InUnit<Unit>): { source: string; offset: Offset } {
    return { source: this.source, offset: this.starts[node] };
  }

  detailsOf(node: InUnit<Unit>): Details | undefined {
    return this.details.size === 0 ? undefined : this.details.get(node);
  }

  /** Why the text does not show what a container holds, if it does not. */
  whyKept(node: InUnit<Unit>): KeptReason | undefined {
    return this.detailsOf(node)?.keptBecause;
  }

  addDetails(node: InUnit<Unit>, details: Details): void {
    this.details.set(node, { ...this.details.get(node), ...details });
    checkCount("wrappedElements", this.details.size);
  }

  /** The scalar that an alias stands for, or else the node itself. */
  scalarOf(node: NodeId): NodeId {
    return this.aliased.size === 0 ? node : (this.aliased.get(node) ?? node);
  }

  holdsAnchor(node: InUnit<Unit>): boolean {
    return this.anchors.size > 0 && this.anchors.hasWithin(this.starts[node], this.ends[node]);
  }

  coreOf(node: InUnit<Unit>): Span {
    return this.detailsOf(node)?.core ?? this.spanOf(node);
  }

  insideOf(node: InUnit<Unit>): Span {
    const inside = this.detailsOf(node)?.inside;
    if (inside) return inside;
    const { start, end } = this.coreOf(node);
    return { start: start + 1, end: end - 1 };
  }

  coreText(node: InUnit<Unit>): string {
    const core = this.detailsOf(node)?.core;
    return core ? this.source.slice(core.start, core.end) : this.source.slice(this.starts[node], this.ends[node]);
  }

  get all(): Run<Unit> {
    return { first: 0, after: this.size };
  }

  contentsOf(node: InUnit<Unit>): Run<Unit> {
    return { first: node + 1, after: this.nexts[node] };
  }

  /** A node with all its siblings. */
  siblingsOf(node: InUnit<Unit>): Run<Unit> {
    const parent = this.parentOf(node);
    return parent === NO_NODE ? this.all : this.contentsOf(parent);
  }

  /** The run from `first` through `last`. */
  through(first: InUnit<Unit>, last: InUnit<Unit> = first): Run<Unit> {
    return { first, after: this.nexts[last] };
  }

  isSingle({ first, after }: Run<Unit>): boolean {
    return first < after && this.nexts[first] === after;
  }

  lastOf({ first, after }: Run<Unit>): InUnit<Unit> {
    while (this.nexts[first] < after) first = this.nexts[first];
    return first;
  }

  /** The first of a run's own nodes that is accepted, or else the node after the run. */
  find({ first, after }: Run<Unit>, accepts: (node: InUnit<Unit>) => boolean): InUnit<Unit> {
    while (first < after && !accepts(first)) first = this.nexts[first];
    return first;
  }

  some(run: Run<Unit>, accepts: (node: InUnit<Unit>) => boolean): boolean {
    return this.find(run, accepts) < run.after;
  }

  someChild(node: InUnit<Unit>, accepts: (child: InUnit<Unit>) => boolean): boolean {
    return this.some(this.contentsOf(node), accepts);
  }

  previousSibling(node: InUnit<Unit>): InUnit<Unit> {
    const parent = this.parentOf(node);
    let previous = node - 1;
    if (previous === parent) return NO_NODE;
    while (this.parentOf(previous) !== parent) previous = this.parentOf(previous);
    return previous;
  }

  nextSibling(node: InUnit<Unit>): InUnit<Unit> {
    const next = this.nexts[node];
    return next < this.size && this.parentOf(next) === this.parentOf(node) ? next : NO_NODE;
  }

  spanOfRun(run: Run<Unit>): Span {
    return { start: this.starts[run.first], end: this.ends[this.lastOf(run)] };
  }

  /** The node that follows this one and all that it holds. */
  skip(node: InUnit<Unit>): InUnit<Unit> {
    return this.nexts[node];
  }

  isEmpty(node: InUnit<Unit>): boolean {
    return this.nexts[node] === node + 1;
  }

  /** A run's own nodes, in order. */
  nodesOf({ first, after }: Run<Unit>): Iterable<InUnit<Unit>> {
    return new Siblings(this.nexts, first, after, 0);
  }

  /** The keys of an object whose properties are all a key and a value. Each value is the node after its key. */
  keysOf(object: InUnit<Unit>): Iterable<InUnit<Unit>> {
    return new Siblings(this.nexts, object + 1, this.nexts[object], 1);
  }

  /** Whether one of a node's own children is of an accepted kind. */
  holds(node: InUnit<Unit>, accepts: (kind: NodeKind) => boolean): boolean {
    return this.someChild(node, (child) => accepts(this.kind(child)));
  }

  /** The children of a node that are lists. */
  rowsOf(node: InUnit<Unit>): InUnit<Unit>[] {
    return this.childrenOf(node).filter((child) => this.isList(child));
  }

  /** Whether a node is spread into its parent. */
  isSpread(node: InUnit<Unit>): boolean {
    return this.detailsOf(node)?.isSpread === true;
  }

  countChildren(node: InUnit<Unit>): number {
    let count = 0;
    for (let child = node + 1; child < this.nexts[node]; child = this.nexts[child]) count++;
    return count;
  }

  childrenOf(node: InUnit<Unit>): InUnit<Unit>[] {
    if (this.nexts[node] - node > MIN_SIZE_CHECKED) checkCount("listedValues", this.countChildren(node));
    const children: number[] = [];
    for (let child = node + 1; child < this.nexts[node]; child = this.nexts[child]) children.push(child);
    return children;
  }

  parentOf(node: InUnit<Unit>): InUnit<Unit> {
    if (!this.parents && this.searchCost < this.size) return this.descendTo(node);
    this.parents ??= this.findParents();
    return this.parents[node];
  }

  /** The first node that starts at `offset` or later. */
  nodeFrom(offset: Offset): InUnit<Unit> {
    return firstIndex(this.size, (node) => this.starts[node] >= offset);
  }

  /** The nodes that start in a span. */
  runIn({ start, end }: Span): Run<Unit> {
    return { first: this.nodeFrom(start), after: this.nodeFrom(end) };
  }

  /** The innermost accepted node that holds or touches `offset`. */
  nodeAt(offset: Offset, accepts: (node: InUnit<Unit>) => boolean): InUnit<Unit> {
    let node = this.nodeFrom(offset + 1) - 1;
    while (node !== NO_NODE && !(this.ends[node] >= offset && accepts(node))) node = this.parentOf(node);
    return node;
  }

  private descendTo(node: InUnit<Unit>): InUnit<Unit> {
    let parent = NO_NODE;
    for (let at = 0; at < node; this.searchCost++) {
      if (this.nexts[at] > node) parent = at++;
      else at = this.nexts[at];
    }
    return parent;
  }

  private findParents(): Int32Array {
    const parents = new Int32Array(this.size).fill(NO_NODE);
    for (let node = 0; node < this.size; node++) {
      for (let child = node + 1; child < this.nexts[node]; child = this.nexts[child]) parents[child] = node;
    }
    return parents;
  }

  /** Sizes the arrays by the density so far, so that a large text is copied once or twice, not twenty times. */
  private grow(offset: Offset): void {
    const { start, end } = this.span;
    const expected = (this.size * (end - start)) / Math.max(offset - start, this.size);
    const capacity = Math.ceil(Math.max(expected * 1.1, this.size * 1.5));
    this.resize(this.size === FIRST_CAPACITY ? SAMPLE_SIZE : capacity);
  }

  private resize(capacity: number): void {
    const moved = <List extends Uint8Array | Uint16Array | Int32Array>(from: List, to: List): List => {
      to.set(from.subarray(0, this.size));
      return to;
    };
    this.kinds = moved(this.kinds, new Uint8Array(capacity));
    this.flags = moved(this.flags, new Uint16Array(capacity));
    this.starts = moved(this.starts, new Int32Array(capacity));
    this.ends = moved(this.ends, new Int32Array(capacity));
    this.nexts = moved(this.nexts, new Int32Array(capacity));
  }
}
