import type { KeptReason } from "../../model";
import type { FoundCall } from "../../parse/flat-calls";
import { isList, isScalar, Kind, type NodeId, type Outline } from "../../tree";
import type { Kept } from "./opener";
import type { Visitor } from "./walk";

/** Whether a call would give the very elements that a container is written with. */
function opensAsWritten({ row }: FoundCall, outline: Outline, node: NodeId): boolean {
  const kind = outline.kind(node);
  const { isSpread, dropsRepeats } = outline.detailsOf(node) ?? {};
  return !dropsRepeats && (isSpread ? kind === Kind.Array || kind === Kind.Tuple : row.opens.includes(kind));
}

/** Keeps what a call does not flatten. */
export function keptByCall(call: FoundCall, outline: Outline, node: NodeId): KeptReason | undefined {
  return opensAsWritten(call, outline, node) ? undefined : "keptByCall";
}

/** Compares what a walk flattens with what a flattening call would do to the same literal. */
export class CallSurvey implements Visitor {
  /** The rule `keepInnermost` kept something that the call flattens. */
  stopsShort: boolean = false;
  /** The walk flattened or dropped something that the call would not. */
  private goesFurther: boolean = false;
  /** The levels of the elements, and of those among them that may be arrays. */
  private readonly levels: Set<number> = new Set();
  private readonly arrayLevels: Set<number> = new Set();
  /** For each level, the length of its rows. */
  private readonly lengths: number[] = [];
  private isRagged: boolean = false;
  private hasScalar: boolean = false;

  constructor(
    private readonly call: FoundCall,
    private readonly outline: Outline,
  ) {}

  /** Whether the flattened literal is what the call gave. */
  get replacesCall(): boolean {
    const { row, depth } = this.call;
    if (this.goesFurther) return false;
    // One number in a grid shows that the names beside it are numbers too.
    if (row.others === "grid") return this.isGrid && (this.hasScalar || this.arrayLevels.size === 0);
    return [...(row.others === "throw" ? this.levels : this.arrayLevels)].every((level) => level >= depth);
  }

  /** Whether the call gives the same for the flattened literal as for the old one. */
  get keepsResult(): boolean {
    const { row, depth } = this.call;
    if (this.goesFurther || row.others === "throw") return false;
    if (row.others === "grid") return this.isGrid;
    return depth === Infinity || [...this.arrayLevels].every((level) => level === 0);
  }

  element(node: NodeId, kind: Kind, level: number, _text?: string, kept?: Kept): void {
    this.levels.add(level);
    this.hasScalar ||= isScalar(kind);
    this.isRagged ||= kept !== undefined || this.outline.detailsOf(node)?.isSpread === true;
    this.stopsShort ||= kept?.reason === "keepInnermost";
    if (this.mayBeArray(node, kind)) this.arrayLevels.add(level);
  }

  opened(node: NodeId, level: number): void {
    const { call, outline } = this;
    const isSpread = outline.detailsOf(node)?.isSpread === true;
    this.goesFurther ||= !opensAsWritten(call, outline, node) || (!isSpread && level >= call.depth);
    if (call.row.others !== "grid") return;
    const length = outline.countChildren(node);
    this.isRagged ||= isSpread || (this.lengths[level] ??= length) !== length;
  }

  vanished(what: "holes" | "repeats"): void {
    this.goesFurther ||= what === "repeats" || this.call.row.fillsHoles === true;
  }

  private get isGrid(): boolean {
    return !this.isRagged && [...this.levels].every((level) => level === this.lengths.length);
  }

  private mayBeArray(node: NodeId, kind: Kind): boolean {
    const { outline, call } = this;
    const details = outline.detailsOf(node);
    if (details?.isSpread && isList(kind) && !details.keptBecause)
      return outline.some(outline.contentsOf(node), (child) => !isScalar(outline.kind(child)));
    if (kind === Kind.Unknown) return call.row.scalar?.test(outline.coreText(node)) !== true;
    return details?.isSpread === true || kind === Kind.Collection || call.row.opens.includes(kind);
  }
}
