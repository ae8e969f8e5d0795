import { isFlat, summarize, type EditOperation, type Noun, type Operation, type Report } from "../engine";
import type { Status } from "./status";

/** A report, after the words that say what was done. */
export function describeReport(done: string, report: Report, noun: Noun): Status {
  const [count, ...notes] = summarize(report, noun);
  return [{ brief: `${done}: ${count.brief}` }, ...notes];
}

export function describeChange({ done, noun }: Operation, report: Report): Status {
  return describeReport(done, report, noun);
}

export function describeNoChange({ needless, noun }: EditOperation, report: Report): Status {
  return describeReport(isFlat(report) ? needless : "Nothing changed", report, noun);
}
