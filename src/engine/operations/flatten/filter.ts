import { untouchedChildren, type Target } from "../../locate/target";
import { Failure, fixTo, note, noteKept, reasonText, warn, type Report, type Rules, type Words } from "../../model";
import type { StrictContainers } from "../../parse/language";
import { countScalars } from "../../print/byte-filters";
import { excerpt, type Offset, type Span } from "../../support";
import {
  countNumbers,
  gridHeight,
  isList,
  isScalar,
  Kind,
  NO_NODE,
  typeName,
  type NodeId,
  type Outline,
  type Run,
} from "../../tree";
import { noteDirectiveAbove } from "./directives";
import { hasUnknownValue } from "./members";
import { nestedArraysIn, type NestedArrays } from "./nested-arrays";
import type { Kept } from "./opener";
import { Repeats } from "./repeats";
import type { Visitor } from "./walk";

/** Takes each resulting element. `text` is given if the element is new text, and not moved from the source. */
export interface Sink {
  add(node: NodeId, text: string | undefined, kind: Kind): void;
  /** Takes an object that has lost the property with this key. */
  addWithout?(object: NodeId, key: NodeId): void;
  readonly takesGrids?: boolean;
  /** Returns how many numbers they hold. */
  addGrids?(start: Offset, end: Offset): number;
  /** Returns how many scalars they hold. */
  addRows?(span: Span): number;
}

type DropCause = keyof Report["droppedAs"];

const ALLOWED_KINDS: Readonly<Record<Rules["elementType"], readonly Kind[] | undefined>> = {
  any: undefined,
  integer: [Kind.Integer],
  number: [Kind.Integer, Kind.Decimal],
  string: [Kind.String, Kind.Template],
  boolean: [Kind.Boolean],
};

/** What other languages call a null. */
const NULL_ELSEWHERE = /^(?:null|nil|<nil>|none|nullptr|undefined)$/i;

export function checksNumbers({ elementType, repeats }: Rules): boolean {
  return elementType !== "any" || repeats === "drop";
}

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

/** Checks the elements of one target against the rules, drops what they say to drop, and keeps count. */
export class Filter implements Visitor {
  count: number = 0;
  /** Whether the elements are other than the target's own children. */
  hasChanged: boolean = false;
  /** Whether a rule dropped an element, or made one from a string or an object. */
  altersElements: boolean = false;
  /** Whether more was flattened than spreads, which leave the value as it was. */
  altersShape: boolean = false;
  /** A bit for each kind of element. */
  kinds: number = 0;
  hasForeignElements: boolean = false;
  hasSplitStrings: boolean = false;
  last: NodeId = NO_NODE;
  shallowest: number = 2 ** 30;
  deepest: number = 0;
  /** The deepest level that was flattened, whether or not it had elements. */
  reached: number = 0;
  hasRows: boolean = false;
  hasScalars: boolean = false;
  /** The shallowest level of an element whose kind the text does not show. */
  shallowestUnknown: number = 2 ** 30;
  private lostKey: NodeId = NO_NODE;
  private nestedArrays: NestedArrays | undefined;
  /** In code, an empty array may have been a test case. */
  notesEmptyArrays: boolean;
  private readonly setsAreUnordered: boolean;
  private readonly outline: Outline;
  /** In a partly selected set, the unselected elements that are not yet noted, the last first. */
  private readonly untouched: NodeId[] | undefined;
  private readonly allowed: readonly Kind[] | undefined;
  private readonly repeats: Repeats | undefined;
  private readonly strictContainers: StrictContainers | undefined;
  private readonly rejectsNull: string | undefined;
  private readonly checksElements: boolean;
  private readonly checksNumbers: boolean;

  constructor(
    target: Target,
    private readonly rules: Rules,
    private readonly report: Report,
    public sink?: Sink,
    /** The elements that other texts have contributed to the same result. */
    earlier?: Repeats,
  ) {
    const { outline, node } = target;
    this.outline = outline;
    this.notesEmptyArrays = target.language.naming !== undefined;
    this.setsAreUnordered = target.language.flattening?.setsAreUnordered === true;
    this.allowed = ALLOWED_KINDS[rules.elementType];
    const details = outline.detailsOf(node);
    const isSet = (node !== NO_NODE && outline.kind(node) === Kind.Set) || details?.dropsRepeats === true;
    this.strictContainers = target.language.flattening?.strictContainers;
    const mode = details?.rejectsRepeats ? "strict" : isSet ? "set" : "exact";
    this.repeats =
      earlier ??
      (isSet || rules.repeats === "drop" ? new Repeats(outline, mode, report, this.strictContainers) : undefined);
    this.untouched = isSet && target.runs ? untouchedChildren(target).reverse() : undefined;
    this.rejectsNull = details?.rejectsNull;
    this.checksNumbers = isSet || checksNumbers(rules);
    this.checksElements = this.checksNumbers || this.rejectsNull !== undefined || rules.nulls !== "keep";
  }

  get changesValue(): boolean {
    return this.altersElements || this.altersShape;
  }

  /**
   * A set also contains the elements before the selection. For one that throws on duplicates, those after it count too.
   */
  beginRun({ first }: Run): void {
    const { outline, untouched, repeats } = this;
    while (repeats && untouched?.length && (repeats.mode === "strict" || untouched[untouched.length - 1] < first)) {
      const node = untouched.pop() ?? NO_NODE;
      repeats.isRepeat(node, outline.kind(node));
    }
  }

  element(node: NodeId, kind: Kind, level: number, text?: string, kept?: Kept): void {
    if (this.checksElements && !this.passes(node, kind, level, text, kept)) return;
    if (kept) this.noteKept(node, kept, text);
    if (text !== undefined) this.noteMade(node);
    if (level < this.shallowest) this.shallowest = level;
    if (level > this.deepest) this.deepest = level;
    if (isScalar(kind)) this.hasScalars = true;
    else if (isList(kind)) this.hasRows = true;
    else if (kind === Kind.Unknown) this.noteUnknown(node, level);
    this.kinds |= 1 << kind;
    this.last = node;
    this.count++;
    this.report.elements++;
    if (this.lostKey !== NO_NODE && this.sink?.addWithout) this.sink.addWithout(node, this.lostKey);
    else this.sink?.add(node, text, kind);
  }

  /** Its elements, which no rule can check, come from one level down. */
  spread(node: NodeId, text: string): void {
    this.noteOpenedWhole(1, 1);
    this.kinds |= 1 << Kind.Unknown;
    this.last = node;
    this.sink?.add(node, text, Kind.Unknown);
  }

  parent(object: NodeId, key: NodeId, level: number): void {
    this.lostKey = key;
    this.element(object, Kind.Object, level);
    this.lostKey = NO_NODE;
  }

  get takesGrids(): boolean {
    return !this.checksNumbers && (!this.sink || this.sink.takesGrids === true);
  }

  grids(first: NodeId, last: NodeId, level: number): void {
    const { source, flags, starts, ends } = this.outline;
    const height = gridHeight(flags[first]);
    const start = starts[first] + height;
    const end = ends[last] - height;
    const count = this.sink?.addGrids?.(start, end) ?? countNumbers(source.slice(start, end));
    // Only code has types to check.
    if (this.outline.base) this.kinds |= 1 << (/[.eE]/.test(source.slice(start, end)) ? Kind.Decimal : Kind.Integer);
    this.hasScalars = true;
    this.noteOpenedWhole(count, level + height);
    noteDirectiveAbove(this.outline, starts[first], this.report);
  }

  /** Data has no types, so the depth of these is not tracked. */
  rows(span: Span, level: number): void {
    noteDirectiveAbove(this.outline, span.start, this.report);
    const count = this.sink?.addRows?.(span) ?? countScalars(this.outline.source.slice(span.start, span.end));
    this.hasScalars = true;
    this.noteOpenedWhole(count, level + 1);
  }

  private noteOpenedWhole(count: number, level: number): void {
    this.hasChanged = this.altersShape = true;
    this.reached = Math.max(this.reached, level);
    this.shallowest = Math.min(this.shallowest, level);
    this.deepest = Math.max(this.deepest, level);
    this.count += count;
    this.report.elements += count;
  }

  opened(node: NodeId, level: number, isForeign: boolean): void {
    const { outline } = this;
    this.hasChanged = true;
    noteDirectiveAbove(outline, outline.starts[node], this.report);
    if (isForeign) this.hasForeignElements = this.altersElements = true;
    if (level >= this.reached) this.reached = level + 1;
    if (outline.isSpread(node)) return;
    this.altersShape = true;
    if (this.notesEmptyArrays && outline.isEmpty(node) && outline.isList(node))
      note(this.report, { code: "emptyArrays" }, outline.spanOf(node));
  }

  /** A set would have dropped one of two names with equal values. After flattening, only an outer set still does. */
  openedSet(set: NodeId, members: readonly NodeId[]): void {
    const { outline, repeats } = this;
    if (members.length < 2 || (repeats && repeats.mode !== "exact") || outline.detailsOf(set)?.rejectsRepeats) return;
    const mayRepeat = members.some((member) => hasUnknownValue(outline, member));
    if (mayRepeat) warn(this.report, { code: "setMayHaveDuplicates" }, outline.spanOf(set));
    this.altersShape ||= mayRepeat || this.setsAreUnordered;
  }

  vanished(what: DropCause, count: number): void {
    this.hasChanged = true;
    this.altersShape ||= what === "holes";
    this.report.dropped += count;
    this.report.droppedAs[what] += count;
  }

  /** An object with no nested array in it is a record, and nothing is lost by leaving it whole. */
  private noteKept(node: NodeId, { reason }: Kept, made: string | undefined): void {
    const span = this.outline.spanOf(node);
    if (reason !== "objectsKept") return noteKept(this.report, reason, span);
    this.nestedArrays ??= nestedArraysIn(this.outline);
    noteKept(this.report, reason, span, made !== undefined || !this.nestedArrays.areInside(node));
  }

  private noteUnknown(node: NodeId, level: number): void {
    const { outline, report } = this;
    this.shallowestUnknown = Math.min(this.shallowestUnknown, level);
    report.hasUnknownElements = true;
    const word = this.rules.nulls === "keep" ? undefined : NULL_ELSEWHERE.exec(outline.coreText(node))?.[0];
    if (word) note(report, { code: "notNull", word }, outline.spanOf(node));
  }

  private noteMade(node: NodeId): void {
    const kind = this.outline.kind(node);
    this.hasChanged = true;
    this.altersElements ||= kind !== Kind.FilledHole;
    this.hasSplitStrings ||= kind === Kind.String;
    this.hasForeignElements ||= kind === Kind.Bytes;
  }

  private passes(node: NodeId, kind: Kind, level: number, made: string | undefined, kept: Kept | undefined): boolean {
    let cause = kind === Kind.Null ? this.checkNull(node, made) : this.checkType(node, kind, made, kept);
    if (!cause && level > 0 && this.rejectsNull) this.rejectLandingNull(node, made);
    if (!cause && this.repeats?.isRepeat(node, kind, made)) cause = "repeats";
    if (!cause) return true;
    if (made === undefined && this.outline.holdsAnchor(node)) {
      if (!kept) noteKept(this.report, "hasAnchor", this.outline.spanOf(node));
      return true;
    }
    // A set would have dropped its duplicate anyway.
    this.altersElements ||= cause !== "repeats" || this.repeats?.mode !== "set";
    this.vanished(cause, 1);
    return false;
  }

  /** The rule `nulls`. Like `checkType`, it gives the cause if the element is to be dropped. */
  private checkNull(node: NodeId, made: string | undefined): DropCause | undefined {
    const { nulls } = this.rules;
    if (nulls !== "error") return nulls === "drop" ? "nulls" : undefined;
    const text = made ?? this.outline.coreText(node);
    throw new Failure(
      "null",
      (terms) => `Found ${text}, and ${terms.rule("nulls")} is "error".`,
      this.outline.at(node),
    );
  }

  /**
   * The rules `elementType` and `onMismatch`. An element that might turn out to have the right type is never dropped.
   */
  private checkType(node: NodeId, kind: Kind, made: string | undefined, kept: Kept | undefined): DropCause | undefined {
    if (!this.allowed || this.allowed.includes(kind)) return undefined;
    const isCertain = kind !== Kind.Unknown && (kept?.isValue ?? true);
    if (this.rules.onMismatch === "drop" && isCertain) return "mismatches";
    throw this.mismatch(node, kind, made ?? this.outline.coreText(node), kept);
  }

  /** A null that moves into a container which throws on one. */
  private rejectLandingNull(node: NodeId, made: string | undefined): void {
    if (!this.strictContainers?.nullElement.test(made ?? this.outline.coreText(node))) return;
    const message = `This null would move into ${this.rejectsNull}, which throws on a null.`;
    throw new Failure("null", message, this.outline.at(node), [fixTo("nulls", "drop")]);
  }

  private mismatch(node: NodeId, kind: Kind, text: string, kept: Kept | undefined): Failure {
    const expected = `Expected ${withArticle(this.rules.elementType)}, but`;
    const words: Words = (terms) => {
      if (kind === Kind.Unknown) return `${expected} the type of ${excerpt(text)} is only known at run time.`;
      const why = kept ? `, which is not flattened because ${reasonText(kept.reason, terms)}` : "";
      return `${expected} found the ${typeName(kind)} ${excerpt(text)}${why}.`;
    };
    return new Failure("type", words, this.outline.at(node));
  }
}
