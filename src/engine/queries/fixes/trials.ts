import { parsePath } from "../../jsonpath/parse";
import { isGeoJson } from "../../jsonpath/spelling";
import { hasFilter } from "../../jsonpath/syntax";
import { languageEntry } from "../../languages";
import {
  attempt,
  codeOf,
  Failure,
  findingsOf,
  fixTo,
  type Fix,
  type KeptReason,
  type Problem,
  type Report,
} from "../../model";
import { flattenToo, ITERABLES } from "../../operations/flatten/iterables";
import {
  runOn,
  withOptions,
  type Operation,
  type Outcome,
  type Request,
  type Result,
} from "../../operations/operation";
import { explodingFix, ZIP_ARRAYS } from "../../operations/table/shapes";
import { nearest, type Steps } from "../../support";
import { existingPaths, findPatterns } from "../patterns";

// What to try next. A fix is offered only if it was tried, and helped.

/** One run of an operation, and its result unless it failed. */
export interface Trial {
  operation: Operation;
  requests: readonly Request[];
  outcome?: Result;
}

const MAX_PATHS_TRIED = 3;

const KEEP_ONLY_VALUES: Fix = { title: "Keep the values and drop the keys", options: { objects: "values" } };
const SPLIT_AS_WRITTEN: Fix = { title: "Split those keys too", options: { keys: "asWritten" } };
const BEGINS_LIKE_YAML = /^(?:\s*#.*)*\s*(?:---|- |[\w"'][^\r\n[{]*:\s)/;

function* tryOut({ operation, requests }: Trial, { options }: Fix): Steps<Outcome | Failure> {
  const changed = requests.map((request) => withOptions(request, options));
  return yield* attempt(runOn(operation, changed));
}

/** The paths to the nested arrays inside objects or, if that loses no meaning, the objects' values alone. */
function* pastObjects(trial: Trial, request: Request): Steps<Fix[]> {
  const patterns = trial.operation.makes === "edits" ? yield* findPatterns(request) : [];
  const paths = patterns.map(({ path }) => path).filter((path) => path !== "$" && path !== request.path);
  const fixes = paths
    .slice(0, MAX_PATHS_TRIED)
    .flatMap<Fix>((path) => [
      ...(isGeoJson(path)
        ? [{ title: `Flatten ${path} and keep each position`, options: { path, keepInnermost: 1 } }]
        : []),
      { title: `Flatten ${path}`, options: { path } },
    ]);
  // Values of several types, or GeoJSON's, mean nothing without their keys.
  for (const elementType of paths.some(isGeoJson) ? [] : (["number", "string", "boolean"] as const)) {
    const options = { ...KEEP_ONLY_VALUES.options, elementType, onMismatch: "error" as const };
    if (!((yield* tryOut(trial, { title: "", options })) instanceof Failure)) return [...fixes, KEEP_ONLY_VALUES];
  }
  return fixes;
}

function* pastSkip(reason: KeptReason, trial: Trial, request: Request): Steps<Fix[]> {
  const iterable = ITERABLES.find((each) => each.reason === reason);
  if (iterable) return [flattenToo([iterable], request.rules)];
  if (reason === "objectsKept") return yield* pastObjects(trial, request);
  if (reason === "innerPaths") return [{ title: "Split the keys of nested objects", options: { innerPaths: "split" } }];
  return reason === "partOfText" ? [SPLIT_AS_WRITTEN] : [];
}

/** The data that was meant is probably further inside the document. */
function* pastOneValue({ operation }: Trial, request: Request): Steps<Fix[]> {
  const question = operation.makes === "newText" ? yield* operation.questions()[0](request) : undefined;
  const paths = (question?.answers ?? []).filter(({ options: { path = "$" } }) => path !== "$");
  return [
    ...paths
      .slice(0, MAX_PATHS_TRIED)
      .map(({ description, options }) => ({ title: `Take ${options.path} (${description})`, options })),
    ...(operation.rules.includes("rows")
      ? [{ title: "Give each property a row", options: { rows: "members" as const } }]
      : []),
  ];
}

function* pastFailure(failure: Failure, { operation }: Trial, request: Request): Steps<Fix[]> {
  const { source, path } = request;
  const fixes = [...failure.fixes];
  const isUnread = failure.code === "syntax" || failure.foundNothing;
  if (isUnread && request.language === "json" && BEGINS_LIKE_YAML.test(source.slice(0, 1000)))
    fixes.unshift({ title: "Read as YAML", options: { language: "yaml" } });
  if (!failure.foundNothing) return fixes;
  if (path === undefined)
    return languageEntry(request.language)?.language?.objects?.areArrays ? [...fixes, KEEP_ONLY_VALUES] : fixes;
  // Another path would take what a filter was written to leave out, and `$` would take everything.
  if (hasFilter(parsePath(path))) return fixes;
  const others = (yield* existingPaths(request, operation.noun)).filter((other) => other !== "$");
  const paths = nearest(path, others).slice(0, MAX_PATHS_TRIED);
  return [...fixes, ...paths.map((other) => ({ title: `Take ${other}`, options: { path: other } }))];
}

function* candidatesFor(problem: Problem, trial: Trial): Steps<Fix[]> {
  const request = trial.requests[problem.input ?? 0];
  if (problem instanceof Failure) return yield* pastFailure(problem, trial, request);
  const { topic } = problem;
  switch (topic.code) {
    case "skipped":
      return yield* pastSkip(topic.reason, trial, request);
    case "oneValue":
      return yield* pastOneValue(trial, request);
    case "type":
      return topic.problem === "isKept" ? [{ title: "Update the type", options: { declaredTypes: "update" } }] : [];
    case "usedInPlace":
    case "idleCall":
      return request.rules.flatCalls === "keep" ? [{ title: "Remove the call", options: { flatCalls: "remove" } }] : [];
    case "callStays":
      return topic.reason === "callHasWork" || topic.reason === "librariesDiffer"
        ? [fixTo("expressions", "spread")]
        : [];
    case "expressions":
      return [fixTo("expressions", "spread")];
    case "pagesOfRows":
      return [{ title: "Give each inner array a row", options: { path: topic.path } }];
    case "numberedColumns":
      return [explodingFix(topic)];
    case "parallelArrays":
      return [ZIP_ARRAYS];
    default:
      return [];
  }
}

/** A fix helps if the run then succeeds, with another result that has less of the same problem. */
function helps(problem: Problem, before: Result | undefined, after: Outcome | Failure): boolean {
  if (after instanceof Failure) return false;
  const countIn = (report: Report): number =>
    findingsOf(report).reduce((sum, each) => sum + (codeOf(each) === codeOf(problem) ? each.count : 0), 0);
  return !before || (after.text !== before.text && countIn(after.report) < countIn(before.report));
}

/** It runs the operation once for each fix that may help. */
export function* fixesThatHelp(problem: Problem, trial: Trial): Steps<Fix[]> {
  const fixes: Fix[] = [];
  for (const fix of yield* candidatesFor(problem, trial))
    if (helps(problem, trial.outcome, yield* tryOut(trial, fix))) fixes.push(fix);
  return fixes;
}
