import * as vscode from "vscode";
import {
  afterEdit,
  commentsForPrettier,
  excerpt,
  extrasText,
  findingsOf,
  LineIndex,
  phraseFor,
  phraseText,
  sizeText,
  type AffectedName,
  type Edited,
  type Finding,
  type Request,
  type Result,
  type Span,
  type Topic,
} from "../engine";
import { tell } from "./messages";
import { addBatch, countsOf, publish, removeBatches, showProblems } from "./problems";
import { Batch } from "./problems/batch";
import { addComment, remediesFor, remedyOf, type Run } from "./problems/fixes";
import { Reporter, sentence } from "./problems/reporter";
import { usesFromServer } from "./problems/references";
import type { Snapshot } from "./snapshot";
import type { Status } from "./status";
import { EDITOR_TERMS } from "./terms";

const MISSING_INPUT: readonly Topic["code"][] = [
  "pagesWithoutMatch",
  "objectAmongPages",
  "skippedBlock",
  "anchorMissing",
];
const MAX_NAMES_ASKED = 20;

/** The server's references are added to ours, and nothing waits for them. */
async function addUsesFromServer(name: AffectedName, rewritten: readonly Span[], run: Run): Promise<void> {
  const topic = { code: "uses", name: excerpt(name.name) } as const;
  // A server that fails knows no further uses.
  const files = await usesFromServer(run.batch.document, name, rewritten).catch(() => []);
  for (const { uri, lines, spans } of files)
    new Reporter(run, lines, uri).addFinding({ topic, severity: "warning", count: spans.length, spans, input: 0 });
  publish();
}

/** A finding has only its first hundred places, and none if it is about the options. */
function withAllPlaces(finding: Finding, affected: readonly AffectedName[], { selections }: Request): Finding {
  const { topic, spans, count } = finding;
  if (spans.length === 0) return { ...finding, spans: [{ start: selections[0].start, end: selections[0].start }] };
  if (topic.code !== "uses" || count === spans.length) return finding;
  return { ...finding, spans: affected.flatMap(({ name, uses }) => (excerpt(name) === topic.name ? uses : [])) };
}

/** A result that lacks some of its input must not pass for whole. */
async function tellOfMissingInput(finding: Finding, lines: LineIndex, run: Run): Promise<void> {
  const remedies = [
    ...(await remediesFor(finding, run)()),
    { title: "Show Places", run: (): unknown => showProblems("all") },
  ];
  // Only an error with a button stays until it is closed.
  tell({ message: sentence(phraseText(phraseFor(finding, EDITOR_TERMS, lines))), severity: "error", remedies });
}

function offerPrettierIgnore(edited: Edited, reporter: Reporter, run: Run): void {
  const formatter = vscode.workspace
    .getConfiguration("editor", run.batch.document)
    .get<string | null>("defaultFormatter");
  for (const comment of /prettier/i.test(formatter ?? "") ? commentsForPrettier(edited) : []) {
    const settle = (): void => {
      problem.isSettled = true;
      publish();
    };
    const problem = reporter.add("Prettier will refill these rows when it formats the file.", comment.bracket, () =>
      Promise.resolve([addComment(comment, run, settle)]),
    );
  }
}

/**
 * Puts a result's warnings and notes in the Problems panel, and sums it up.
 * @param done the words before the count, as in "Flattened: 2 elements"
 */
export function report(
  done: string,
  snapshot: Snapshot,
  result: Result | Edited,
  isMade: boolean = false,
): Status & { batch: Batch } {
  const { document, request, task, replaces, enclosing } = snapshot;
  const edited = "edits" in result ? result : undefined;
  const made = isMade ? edited : undefined;
  const now = made?.text ?? request.source;
  const batch = new Batch(document, replaces?.reversal.text ?? request.source, now);
  const run: Run = {
    snapshot: { ...snapshot, request: { ...request, parsed: undefined }, replaces: undefined, enclosing: undefined },
    result: { text: result.text, report: result.report },
    batch,
    made: made?.edits,
  };
  const lines = new LineIndex(now);
  const reporter = new Reporter(run, lines);
  const { findings, affected, rewritten } = made
    ? afterEdit(request.source, made)
    : { findings: findingsOf(result.report), affected: edited?.affected ?? [], rewritten: edited?.rewrittenUses ?? [] };
  for (const finding of findings.filter(({ topic }) => topic.code !== "exported" || !document.isUntitled))
    reporter.addFinding(withAllPlaces(finding, affected, request));
  if (made) offerPrettierIgnore(made, reporter, run);
  if (enclosing) {
    const fix = { title: "Flatten enclosing array", options: { selections: [enclosing.cursor] } };
    const message = "This array has nothing to flatten, but an array around it is nested.";
    reporter.add(message, enclosing.inner, () => Promise.resolve([remedyOf(fix, run)]));
  }
  if (replaces) replaces.batch.replacedBy = batch;
  addBatch(batch);
  const answers = affected.slice(0, MAX_NAMES_ASKED).map((name) => addUsesFromServer(name, rewritten, run));
  void Promise.all(answers).then(() =>
    removeBatches((each) => each === batch && !replaces && batch.problems.length === 0),
  );
  const missing = findings.find(({ topic }) => MISSING_INPUT.includes(topic.code));
  if (missing) void tellOfMissingInput(missing, lines, run);
  const size = sizeText(result.report, task.operation.noun) + (snapshot.isGuessed ? ", read as console output" : "");
  const counts = countsOf(batch.problems);
  const text = [`${done}: ${size}`, extrasText(result.report), counts].filter(Boolean).join(" · ");
  return { text, hasProblems: counts !== "", batch };
}
