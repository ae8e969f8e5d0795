import type { Target } from "../../locate/target";
import { emptyReport, type KeptReason, type Rules } from "../../model";
import type { PlainForm } from "../../parse/call-forms";
import { headOfLiteral } from "../../parse/flat-calls";
import { typesInCode } from "../../parse/language";
import { isList, isScalar, Kind, type NodeId, type Outline } from "../../tree";
import { Filter } from "./filter";
import type { Kept } from "./opener";

/** Whether a call would give the very elements that a container is written with. */
export function opensAsWritten(form: PlainForm, outline: Outline, node: NodeId): boolean {
  const kind = outline.kind(node);
  const { isSpread, dropsRepeats } = outline.detailsOf(node) ?? {};
  return !dropsRepeats && (isSpread ? kind === Kind.Array || kind === Kind.Tuple : form.opens.includes(kind));
}

/** Whether a row has a cast or a type argument, which would go with its brackets. */
function hasOwnType(outline: Outline, row: NodeId): boolean {
  const [whole, inside] = [outline.spanOf(row), outline.insideOf(row)];
  const around = outline.source.slice(whole.start, inside.start) + outline.source.slice(inside.end, whole.end);
  return /<|@type|\b(?:as|satisfies)\b/.test(around);
}

/** Compares, in one walk, what the rules flatten with what a flattening call would do to the same literal. */
export class CallSurvey extends Filter {
  /** A rule kept something that the call flattens. */
  private stopsShort: boolean = false;
  /** The walk flattened or dropped something that the call would not. */
  private goesFurther: boolean = false;
  private losesType: boolean = false;
  /** The levels of the elements, and of those among them that may be arrays. */
  private readonly levels: Set<number> = new Set();
  private readonly arrayLevels: Set<number> = new Set();
  /** The suffix of each integer, such as `L`, and `?` for any other element. */
  private readonly suffixes: Set<string> = new Set();
  /** For each level, the length of its rows. */
  private readonly lengths: number[] = [];
  private isRagged: boolean = false;

  constructor(
    private readonly target: Target,
    rules: Rules,
    private readonly form: PlainForm,
    private readonly depth: number,
  ) {
    super(target, rules, emptyReport());
  }

  override get takesGrids(): boolean {
    return false;
  }

  /** Why the flattened literal is not what the call gave, if it is not. */
  get whyCallStays(): KeptReason | undefined {
    const { form, depth, arrayLevels } = this;
    if (this.changesType) return "callGivesType";
    if (this.altersElements || this.stopsShort || this.target.runs) return "callDiffers";
    // One number in a grid shows that the names beside it are numbers too.
    const isFinished =
      form.others === "grid"
        ? this.isGrid && (this.hasScalars || arrayLevels.size === 0)
        : [...(form.others === "stay" ? arrayLevels : this.levels)].every((level) => level >= depth);
    const wrapsOneValue = form.others === "stay" && this.count === 1 && this.reached === 0;
    if (this.goesFurther || !isFinished) return wrapsOneValue ? "callTakesOneOrMany" : "callHasWork";
    return form.mayGoDeeper && arrayLevels.size > 0 ? "librariesDiffer" : undefined;
  }

  /** Whether the call gives the same for the flattened literal as for the old one. */
  get keepsResult(): boolean {
    const { form, depth, arrayLevels } = this;
    if (this.goesFurther || this.altersElements || this.changesType || form.takesRows) return false;
    if (form.others === "grid") return this.isGrid && !this.target.runs;
    return form.others === "stay" && (depth === Infinity || [...arrayLevels].every((level) => level === 0));
  }

  override element(node: NodeId, kind: Kind, level: number, text?: string, kept?: Kept): void {
    const { outline, language } = this.target;
    super.element(node, kind, level, text, kept);
    this.levels.add(level);
    this.isRagged ||= kept !== undefined || outline.isSpread(node);
    this.stopsShort ||= level < this.depth && (kept?.reason === "keepInnermost" || kept?.reason === "depth");
    if (this.mayBeArray(node, kind)) this.arrayLevels.add(level);
    if (language.naming?.isStaticallyTyped)
      this.suffixes.add(kind === Kind.Integer ? (/[uUL]*$/.exec(outline.coreText(node))?.[0] ?? "") : "?");
  }

  /** Whoever says that an expression is a list says that it is a flat one. */
  override spread(node: NodeId, text: string): void {
    super.spread(node, text);
    this.levels.add(this.depth);
    this.isRagged = true;
  }

  override opened(node: NodeId, level: number, isForeign: boolean): void {
    const { form, target } = this;
    const { outline } = target;
    super.opened(node, level, isForeign);
    const isSpread = outline.isSpread(node);
    this.goesFurther ||= !opensAsWritten(form, outline, node) || (!isSpread && level >= this.depth);
    this.losesType ||= hasOwnType(outline, node);
    if (form.others !== "grid") return;
    const length = outline.countChildren(node);
    this.isRagged ||= isSpread || (this.lengths[level] ??= length) !== length;
  }

  override vanished(what: Parameters<Filter["vanished"]>[0], count: number): void {
    super.vanished(what, count);
    this.goesFurther ||= what !== "holes" || !this.form.dropsHoles;
  }

  /** A plain integer takes the type of its neighbours, and an empty list has none to give. */
  private get changesType(): boolean {
    const { outline, node, language } = this.target;
    const isUntyped = this.count === 0 && this.form.givesType === true && typesInCode(language) !== undefined;
    const mixesIntegers = this.suffixes.has("") && this.suffixes.size > 1;
    return this.losesType || isUntyped || mixesIntegers || headOfLiteral(outline, node).includes("<");
  }

  private get isGrid(): boolean {
    return !this.isRagged && [...this.levels].every((level) => level === this.lengths.length);
  }

  private mayBeArray(node: NodeId, kind: Kind): boolean {
    const { outline } = this.target;
    const details = outline.detailsOf(node);
    if (details?.isSpread && isList(kind) && !details.keptBecause)
      return outline.someChild(node, (child) => !isScalar(outline.kind(child)));
    if (kind === Kind.Unknown) return this.form.scalar?.test(outline.coreText(node)) !== true;
    // Ruby's `[a: 1]` is an array of one hash.
    const isInBrackets = outline.source[outline.coreOf(node).start] === "[";
    return isInBrackets || details?.isSpread === true || kind === Kind.Collection || this.form.opens.includes(kind);
  }
}
