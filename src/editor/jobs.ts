import {
  flattenInSteps,
  fromPathsInSteps,
  isFlat,
  summarize,
  toPathsInSteps,
  type Noun,
  type Operation,
  type Report,
} from "../engine";

/** An operation, with the words that the editor has for it. */
export interface Job {
  operation: Operation;
  noun: Noun;
  /** What it did, as the status bar and a diff's title say it. */
  done: string;
  /** What a target is that needs no change. */
  needless: string;
}

export const FLATTEN: Job = { operation: flattenInSteps, noun: "array", done: "Flattened", needless: "Already flat" };
export const TO_PATHS: Job = { operation: toPathsInSteps, noun: "object", done: "Flattened", needless: "Already flat" };
export const FROM_PATHS: Job = {
  operation: fromPathsInSteps,
  noun: "object",
  done: "Unflattened",
  needless: "No key is a path",
};

export function describeChange({ done, noun }: Job, report: Report): string {
  return `${done}: ${summarize(report, noun)}`;
}

export function describeNoChange({ needless, noun }: Job, report: Report): string {
  return `${isFlat(report) ? needless : "Nothing changed"}: ${summarize(report, noun)}`;
}
