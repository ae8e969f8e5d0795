import type { Span } from "../support/text";

/** The containers that stayed whole for one reason. */
export interface KeptGroup {
  reason: string;
  count: number;
  /** Where the first hundred are in the original text. */
  spans: Span[];
}

/** What flattening did. */
export interface Report {
  /** How many literals were flattened, or were flat already. */
  targets: number;
  /** How many elements came out. */
  elements: number;
  /** How many were dropped, in all. */
  dropped: number;
  /** The same, by cause. */
  droppedAs: { nulls: number; mismatches: number; repeats: number; holes: number };
  kept: KeptGroup[];
  /** What needs a look, each said once. */
  warnings: string[];
}

/** What an operation works on. */
export type Noun = "array" | "object";

const MAX_KEPT_SPANS = 100;

export function noteKept({ kept }: Report, reason: string, span: Span): void {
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
    warnings: [],
  };
}

export function warn({ warnings }: Report, warning: string): void {
  if (!warnings.includes(warning)) warnings.push(warning);
}

export const OBJECTS_ARE_KEPT = 'objects is "keep"';

/** Whether what did not change is flat. An array of records is. */
export function isFlat({ kept }: Report): boolean {
  return kept.every(({ reason }) => reason === OBJECTS_ARE_KEPT);
}

/** A count with its noun, as in "1 element" and "1,200 elements". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}

export function keptCount({ kept }: Report): number {
  return kept.reduce((sum, { count }) => sum + count, 0);
}

/** One line on what came out, what was dropped and what stayed whole. It holds none of the user's text. */
export function summarize(report: Report, noun: Noun = "array"): string {
  const { targets, elements, droppedAs, kept, warnings } = report;
  const dropped = [
    counted(droppedAs.nulls, "null"),
    counted(droppedAs.mismatches, "element of another type", "elements of other types"),
    counted(droppedAs.repeats, "repeat"),
    counted(droppedAs.holes, "hole"),
  ].filter((phrase) => !phrase.startsWith("0 "));
  const whole = keptCount(report);
  const reasons = kept.slice(0, 2).map(({ reason }) => reason);
  return [
    counted(elements, noun === "array" ? "element" : "value") + (targets > 1 ? ` in ${counted(targets, noun)}` : ""),
    ...warnings,
    dropped.length > 0 && `dropped ${dropped.join(", ")}`,
    whole > 0 && `${counted(whole, "stays", "stay")} whole (${reasons.join("; ")}${kept.length > 2 ? "; …" : ""})`,
  ]
    .filter(Boolean)
    .join(" · ");
}
