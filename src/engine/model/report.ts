import type { Span } from "../support";
import type { KeptReason } from "./reasons";
import type { Warning, WarningCode } from "./warnings";

/** The containers that were left unflattened for one reason. */
export interface KeptFor<Reason> {
  reason: Reason;
  count: number;
  /** Where the first hundred are in the original text. */
  spans: Span[];
}

export type KeptGroup = KeptFor<KeptReason>;

/** How much an operation did. */
export interface Counts {
  /** How many literals were flattened, or were flat already. */
  targets: number;
  /** How many elements came out. */
  elements: number;
  /** For a table, how many columns it has. Its rows are the elements. */
  columns?: number;
  /** How many were dropped, in all. */
  dropped: number;
  /** The same, by cause. */
  droppedAs: { nulls: number; mismatches: number; repeats: number; holes: number };
}

/** What an operation did. Reasons and warnings are codes, which the library, the editor and the tool put into words. */
export interface Report extends Counts {
  kept: KeptGroup[];
  /** Keyed by their JSON, so that each appears once. */
  warnings: Map<string, Warning>;
}

/** What an operation works on. */
export type Noun = "array" | "object";

const MAX_KEPT_SPANS = 100;

export function noteKept({ kept }: Report, reason: KeptReason, span: Span): void {
  let group = kept.find((known) => known.reason === reason);
  if (!group) kept.push((group = { reason, count: 0, spans: [] }));
  if (group.count++ < MAX_KEPT_SPANS) group.spans.push(span);
}

export function emptyReport(): Report {
  return {
    targets: 0,
    elements: 0,
    dropped: 0,
    droppedAs: { nulls: 0, mismatches: 0, repeats: 0, holes: 0 },
    kept: [],
    warnings: new Map(),
  };
}

export function warn({ warnings }: Report, warning: Warning): void {
  warnings.set(JSON.stringify(warning), warning);
}

export function hasWarning({ warnings }: Report, code: WarningCode): boolean {
  return [...warnings.values()].some((warning) => warning.code === code);
}

/** Whether what did not change is flat. An array of records is. */
export function isFlat({ kept }: Report): boolean {
  return kept.every(({ reason }) => reason === "objectsKept");
}

export function keptCount({ kept }: Report): number {
  return kept.reduce((sum, { count }) => sum + count, 0);
}
