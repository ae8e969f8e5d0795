import type { LineIndex, Place, Span } from "../support";
import { Failure, type FailureCode } from "./failure";
import type { KeptReason } from "./reasons";
import type { Finding } from "./report";
import { compose, type Terms } from "./terms";
import { phraseOf, phraseText, type Phrase, type Topic } from "./topics";

/** A skipped container's code is its reason. */
export type DiagnosticCode = FailureCode | Exclude<Topic["code"], "skipped"> | KeptReason;

/** What a diagnostic is made from. */
export type Problem = Finding | Failure;

export function codeOf(problem: Problem): DiagnosticCode {
  if (problem instanceof Failure) return problem.code;
  return problem.topic.code === "skipped" ? problem.topic.reason : problem.topic.code;
}

export function severityOf(problem: Problem): "error" | "warning" | "note" {
  return problem instanceof Failure ? "error" : problem.severity === "warning" ? "warning" : "note";
}

export function countOfProblem(problem: Problem): number {
  return problem instanceof Failure ? (problem.places?.count ?? 1) : problem.count;
}

/** @param lines those of the text that the problem is in */
export function placesOf(problem: Problem, lines: LineIndex): (Span & Place)[] {
  return problem.spans.map((span) => ({ ...span, ...lines.placeOf(span.start) }));
}

export function phraseFor(finding: Finding, terms: Terms, lines: LineIndex): Phrase {
  const { topic, count, spans } = finding;
  return phraseOf(topic, { terms, count, lines: () => spans.map(({ start }) => lines.placeOf(start).line) });
}

export function messageFor(problem: Problem, terms: Terms, lines: LineIndex): string {
  return problem instanceof Failure ? compose(problem.words, terms) : phraseText(phraseFor(problem, terms, lines));
}
