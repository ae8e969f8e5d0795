import { counted } from "../support";
import { reasonText } from "./reasons";
import { keptCount, type Noun, type Report } from "./report";
import { phraseText, warningPhrase, type Phrase } from "./warnings";

const DROPPED: Readonly<Record<keyof Report["droppedAs"], readonly [one: string, many?: string]>> = {
  nulls: ["null"],
  mismatches: ["element of another type", "elements of other types"],
  repeats: ["duplicate"],
  holes: ["hole"],
};

const MAX_REASONS_NAMED = 2;
const MAX_WARNINGS_NAMED = 8;

/** What came out, the warnings, what was dropped and what was left unflattened. */
export function summarize(report: Report, noun: Noun): Phrase[] {
  const { targets, elements, columns, droppedAs, kept, warnings } = report;
  const count = counted(elements, noun === "array" ? "element" : "value");
  const size = columns === undefined ? undefined : `${counted(elements, "row")}, ${counted(columns, "column")}`;
  const phrases: Phrase[] = [
    { brief: size ?? (targets > 1 ? `${count} in ${counted(targets, noun)}` : count) },
    ...[...warnings.values()].slice(0, MAX_WARNINGS_NAMED).map(warningPhrase),
  ];
  if (warnings.size > MAX_WARNINGS_NAMED)
    phrases.push({ brief: counted(warnings.size - MAX_WARNINGS_NAMED, "more warning") });
  const dropped = (Object.keys(DROPPED) as (keyof typeof DROPPED)[])
    .filter((cause) => droppedAs[cause] > 0)
    .map((cause) => counted(droppedAs[cause], ...DROPPED[cause]));
  if (dropped.length > 0) phrases.push({ brief: `dropped ${dropped.join(", ")}` });
  if (kept.length === 0) return phrases;
  const reasons = kept.map(({ reason }, index) => (index < MAX_REASONS_NAMED ? reasonText(reason) : "…"));
  const reason = reasons.slice(0, MAX_REASONS_NAMED + 1).join("; ");
  return [...phrases, { brief: counted(keptCount(report), "skipped", "skipped"), reason }];
}

export function summaryText(phrases: readonly Phrase[]): string {
  return phrases.map(phraseText).join(" · ");
}
