import { counted, type Span } from "../support";
import type { KeptReason } from "./reasons";
import type { Note, Topic, Warning } from "./topics";

/** One thing to report, with its places. Each host puts it into its own words, as a diagnostic. */
export interface Finding {
  topic: Topic;
  /** A `silent` one is only counted: a container that was skipped as asked, or with nothing nested in it. */
  severity: "warning" | "note" | "silent";
  count: number;
  /** Where the first hundred are in the original text. */
  spans: Span[];
  /** If several texts were read as one input: which of them that is, counted from 0. */
  input: number;
}

/** How much an operation did. */
export interface Counts {
  /** How many literals were flattened, or were flat already. */
  targets: number;
  /** How many elements came out. */
  elements: number;
  /** For a table, how many columns it has. Its rows are the elements. */
  columns?: number;
  /** How many indexed uses were rewritten, as from `grid[y][x]` to `grid[y * 3 + x]`. */
  rewrittenUses: number;
  /** How many elements were dropped, in all. */
  dropped: number;
  /** The same, by cause. */
  droppedAs: { nulls: number; mismatches: number; repeats: number; holes: number };
}

/** What an operation did. */
export interface Report extends Counts {
  /** Keyed by their input and their topic's JSON, so that each appears once. */
  findings: Map<string, Finding>;
  /** The containers that were left unflattened: one finding for each reason, and one more for those that are silent. */
  skips: Skip[];
  /** The text that is being worked on. New findings are in that one. */
  input: number;
  /** Some elements are names, calls or the like, which may be nested for all that the text shows. */
  hasUnknownElements: boolean;
}

export interface Skip extends Finding {
  topic: Extract<Note, { code: "skipped" }>;
}

/** What an operation works on. */
export type Noun = "array" | "object";

export const MAX_PLACES = 100;

export function emptyReport(): Report {
  return {
    targets: 0,
    elements: 0,
    rewrittenUses: 0,
    dropped: 0,
    droppedAs: { nulls: 0, mismatches: 0, repeats: 0, holes: 0 },
    findings: new Map(),
    skips: [],
    input: 0,
    hasUnknownElements: false,
  };
}

/** @param span absent only if the finding is about the options */
export function addPlace(finding: Finding, span: Span | undefined): void {
  if (finding.count++ < MAX_PLACES && span) finding.spans.push({ start: span.start, end: span.end });
}

/** The report's finding on a topic. For many places, ask once and call `addPlace`. */
export function findingOf({ findings, input }: Report, severity: Finding["severity"], topic: Topic): Finding {
  const key = `${input} ${severity} ${JSON.stringify(topic)}`;
  const finding = findings.get(key) ?? { topic, severity, count: 0, spans: [], input };
  findings.set(key, finding);
  return finding;
}

/** A place that comes again counts once, as a key does that leads to several values. */
export function addNewPlace(finding: Finding, span: Span | undefined): void {
  if (!finding.spans.some(({ start }) => start === span?.start)) addPlace(finding, span);
}

export function warn(report: Report, warning: Warning, span: Span | undefined): void {
  addNewPlace(findingOf(report, "warning", warning), span);
}

export function note(report: Report, topic: Note, span: Span): void {
  addPlace(findingOf(report, "note", topic), span);
}

/** Notes a container that is left unflattened. What the user asked to keep is silent. */
export function noteKept(
  { skips, input }: Report,
  reason: KeptReason,
  span: Span,
  isSilent: boolean = reason === "depth" || reason === "keepInnermost" || reason === "keptByCall",
): void {
  const severity = isSilent ? "silent" : "note";
  // This runs for each record of a large input, where a callback is slow.
  for (let index = skips.length - 1; index >= 0; index--) {
    const skip = skips[index];
    if (skip.topic.reason !== reason || skip.severity !== severity) continue;
    if (skip.input === input) return addPlace(skip, span);
    break;
  }
  skips.push({ topic: { code: "skipped", reason }, severity, count: 0, spans: [], input });
  addPlace(skips[skips.length - 1], span);
}

/** What there is to tell: uses first, then the other warnings, then the notes. */
export function findingsOf({ findings, skips }: Report): Finding[] {
  const rankOf = ({ topic, severity }: Finding): number => (topic.code === "uses" ? 0 : severity === "warning" ? 1 : 2);
  return [...findings.values(), ...skips]
    .filter(({ severity }) => severity !== "silent")
    .sort((one, other) => rankOf(one) - rankOf(other));
}

export function firstFinding({ findings }: Report, code: Topic["code"]): Finding | undefined {
  for (const finding of findings.values()) if (finding.topic.code === code) return finding;
  return undefined;
}

export function forgetFindings({ findings }: Report, code: Topic["code"]): void {
  for (const [key, { topic }] of findings) if (topic.code === code) findings.delete(key);
}

/** Whether nothing nested was left, as far as the text shows. An array of records is flat. */
export function isFlat({ skips }: Report): boolean {
  return skips.every(({ topic, severity }) => topic.reason === "objectsKept" && severity === "silent");
}

export function keptCount({ skips }: Pick<Report, "skips">): number {
  return skips.reduce((sum, { count }) => sum + count, 0);
}

const DROPPED: Readonly<Record<keyof Report["droppedAs"], readonly [one: string, many?: string]>> = {
  nulls: ["null"],
  mismatches: ["element of another type", "elements of other types"],
  repeats: ["duplicate"],
  holes: ["hole"],
};

/** How much came out. */
export function sizeText({ targets, elements, columns }: Report, noun: Noun): string {
  if (columns !== undefined) return `${counted(elements, "row")}, ${counted(columns, "column")}`;
  const count = counted(elements, noun === "array" ? "element" : "value");
  return targets > 1 ? `${count} in ${counted(targets, noun)}` : count;
}

/** What was done beside moving elements, if anything. */
export function extrasText({ droppedAs, rewrittenUses }: Report): string | undefined {
  const dropped = (Object.keys(DROPPED) as (keyof typeof DROPPED)[])
    .filter((cause) => droppedAs[cause] > 0)
    .map((cause) => counted(droppedAs[cause], ...DROPPED[cause]));
  if (rewrittenUses === 0) return dropped.length > 0 ? `dropped ${dropped.join(", ")}` : undefined;
  return `rewrote ${counted(rewrittenUses, "use")}${dropped.length > 0 ? `, dropped ${dropped.join(", ")}` : ""}`;
}
