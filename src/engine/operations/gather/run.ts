import { languageEntry, mainIdOf } from "../../languages";
import { checkCount, emptyReport, Failure } from "../../model";
import type { ExpectedElements } from "../../parse/expected-result";
import type { KnownLanguage } from "../../parse/language";
import { StepBudget, type Steps } from "../../support";
import { NO_NODE } from "../../tree";
import { fastPathsFor } from "../flatten";
import { Filter } from "../flatten/filter";
import { Opener } from "../flatten/opener";
import { Repeats } from "../flatten/repeats";
import { Walk } from "../flatten/walk";
import { findValues, inText, noteIfOneValue, type Values } from "../input-values";
import type { NewText, Request } from "../operation";
import { readPages } from "../pages";
import { noting } from "../result-check";
import { joinParts, partFor, type Part } from "./parts";

export { whichField } from "./questions";

// [1, 2]  [3]  →  [1, 2, 3]

export function* gather(request: Request, others: readonly Request[] = []): Steps<NewText> {
  const { rules } = request;
  const [report, opener, budget] = [emptyReport(), new Opener(rules), new StepBudget()];
  const parts: Part[] = [];
  const expected: ExpectedElements[] = [];
  const requests = [request, ...others];
  const opensPages = rules.objects === "keep" && rules.depth === "all";
  const all = yield* readPages(requests, report, (each) => findValues(each, report, fastPathsFor(rules)), opensPages);
  let repeats: Repeats | undefined;
  function* addPart(values: Values): Steps<void> {
    const { language, outline, nodes, input } = values;
    rejectOtherLanguage(language, parts.at(0)?.values.language);
    yield* opener.prepare(outline);
    const part = partFor(values, requests[input], opener);
    if (rules.repeats === "drop") repeats = repeats?.over(outline) ?? new Repeats(outline, "exact", report);
    const entries = language.parser ? [] : undefined;
    if (entries) expected.push({ outline, nodes, entries });
    const sink = noting(entries, part.printer);
    const filter = new Filter({ language, outline, node: NO_NODE }, rules, report, sink, repeats);
    yield* walkValues(values, part, new Walk(outline, opener, filter, budget));
    parts.push({ ...part, isEmpty: filter.count === 0 });
  }
  for (const values of inAscendingRuns(all)) {
    if (budget.isUsedUp(100)) yield;
    yield* inText(values.input, requests, report, addPart(values));
  }
  report.targets = 1;
  noteIfOneValue(all, report);
  const { language } = parts[0].values;
  const isOwnLanguage = language === languageEntry(request.language)?.language && language === kinOf(language);
  const text = joinParts(parts, report);
  if (language.parser?.checks) yield* language.parser.checks.gathered(expected, text);
  return {
    text,
    report,
    language: isOwnLanguage ? request.language : mainIdOf(kinOf(language)),
  };
}

/** A printer goes through the text once, so a path such as `[2, 0]` needs one for each run of its matches. */
function* inAscendingRuns(found: readonly Values[]): Generator<Values, void> {
  for (const values of found) {
    const { nodes } = values;
    const starts = [0];
    for (let index = 1; index < nodes.length; index++)
      if (nodes[index] <= nodes[index - 1]) checkCount("reorderedMatches", starts.push(index));
    if (starts.length === 1) yield values;
    else for (const [run, start] of starts.entries()) yield { ...values, nodes: nodes.slice(start, starts[run + 1]) };
  }
}

function* walkValues(
  { language, outline, nodes, origin, hasGaps }: Values,
  { printer }: Part,
  walk: Walk,
): Steps<void> {
  const skipsComments =
    (origin !== "text" || hasGaps === true) &&
    (outline.comments.size > 0 || language.writing?.printers?.blocks !== undefined);

  for (let index = 0; index < nodes.length;) {
    const first = nodes[index];
    if (index > 0 && skipsComments) printer.skip({ start: outline.ends[nodes[index - 1]], end: outline.starts[first] });
    // Neighbours are one run, with the comments between them.
    do index++;
    while (!skipsComments && index < nodes.length && nodes[index] === outline.skip(nodes[index - 1]));
    yield* walk.over(outline.through(first, nodes[index - 1]));
  }
}

function kinOf(language: KnownLanguage): KnownLanguage {
  return languageEntry(language.data?.arrayLanguage ?? "")?.language ?? language;
}

/** Elements move as text, so they must all be written alike. */
function rejectOtherLanguage(language: KnownLanguage, first: KnownLanguage = language): void {
  if (kinOf(language).name !== kinOf(first).name)
    throw new Failure("syntax", `Values in ${language.name} cannot be gathered into an array in ${first.name}.`);
}
