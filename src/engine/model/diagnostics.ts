import type { LineIndex, Place, Span } from "../support";
import { Failure, type FailureCode } from "./failure";
import type { KeptReason } from "./reasons";
import type { Finding } from "./report";
import { compose, type Fix, type Terms } from "./terms";
import { phraseOf, phraseText, type Phrase, type Topic } from "./topics";

/** A skipped container's code is its reason. */
export type DiagnosticCode = FailureCode | Exclude<Topic["code"], "skipped"> | KeptReason;

/** An error, a warning or a note. */
export interface Diagnostic {
  /** Match this, since the words may change. */
  code: DiagnosticCode;
  /** A warning says that something may break or is missing. A note says that something stayed as it was. */
  severity: "error" | "warning" | "note";
  message: string;
  /** How many places it has. */
  count: number;
  /** The first hundred, in the source. Lines and columns count from 1. It has none if it is about the options. */
  places: (Span & Place)[];
  /** Each helps, if its options are added to those of the same call. Reading this tries them out. */
  fixes: Fix[];
}

/** What a diagnostic is made from. */
export type Problem = Finding | Failure;

export function codeOf(problem: Problem): DiagnosticCode {
  if (problem instanceof Failure) return problem.code;
  return problem.topic.code === "skipped" ? problem.topic.reason : problem.topic.code;
}

/** @param lines those of the text that the problem is in */
export function placesOf(problem: Problem, lines: LineIndex): (Span & Place)[] {
  return problem.spans.map((span) => ({ ...span, ...lines.placeOf(span.start) }));
}

export function phraseFor(finding: Finding, terms: Terms, lines: LineIndex): Phrase {
  const { topic, count, spans } = finding;
  return phraseOf(topic, { terms, count, lines: () => spans.map(({ start }) => lines.placeOf(start).line) });
}

/** The parts of a diagnostic that take little work. */
export function summaryOf(problem: Problem, terms: Terms, lines: LineIndex): Omit<Diagnostic, "places" | "fixes"> {
  const code = codeOf(problem);
  if (problem instanceof Failure)
    return { code, severity: "error", message: compose(problem.words, terms), count: problem.places?.count ?? 1 };
  const severity = problem.severity === "warning" ? "warning" : "note";
  return { code, severity, message: phraseText(phraseFor(problem, terms, lines)), count: problem.count };
}
