import { counted } from "../support";
import type { Noun, Report } from "./report";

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

/** What was dropped, if anything. */
export function droppedText({ droppedAs }: Report): string | undefined {
  const dropped = (Object.keys(DROPPED) as (keyof typeof DROPPED)[])
    .filter((cause) => droppedAs[cause] > 0)
    .map((cause) => counted(droppedAs[cause], ...DROPPED[cause]));
  return dropped.length > 0 ? `dropped ${dropped.join(", ")}` : undefined;
}
