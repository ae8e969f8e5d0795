import { noMatchError } from "../../jsonpath/matches";
import { addPlace, Failure, findingOf, warn, type Report, type Warning } from "../../model";
import { isConsoleOutput } from "../../parse/language";
import type { Steps } from "../../support";
import { inText, type Values } from "../input-values";
import type { Request } from "../operation";
import { failedPages, holdsRecords, type Given } from "./failed-pages";
import { outside, reportMisses, type FollowedInText } from "./misses";

// The one place that says what a page is, for the report and for the editor's questions alike.

/** Leaves the failed pages among some out of the values, with a warning at each. */
function* leaveOutFailed(all: Values[], pagesOf: (values: Values) => Given["nodes"], report: Report): Steps<boolean> {
  const failed = yield* failedPages(all.map((values) => ({ outline: values.outline, nodes: pagesOf(values) })));
  for (const [index, values] of all.entries()) {
    const { outline, input, followed } = values;
    if (failed[index].length === 0) continue;
    const leftOut = Int32Array.from([...(followed?.leftOut ?? []), ...failed[index]]).sort();
    for (const node of failed[index]) {
      const topic: Warning = outline.isObject(node)
        ? { code: "objectAmongPages" }
        : { code: "pagesWithoutMatch", path: "", outcome: "hasNoRecords" };
      addPlace(findingOf({ ...report, input }, "warning", topic), outline.spanOf(node));
    }
    const kept = new Set(outside(outline, Int32Array.from(values.nodes).sort(), leftOut));
    const nodes = values.nodes.filter((node) => kept.has(node));
    all[index] = { ...values, nodes, hasGaps: true, followed: followed && { ...followed, leftOut } };
  }
  return failed.some(({ length }) => length > 0);
}

/** The pages are the values themselves, the lists that a last wildcard opens, or the elements of a lone array. */
function* withoutFailedPages(found: readonly Values[], report: Report): Steps<Values[]> {
  const all = [...found];
  const [{ outline, nodes, followed, origin }] = all;
  const last = followed?.path.at(-1);
  if (last && !last.isDeep && last.selectors[0].is === "wildcard")
    yield* leaveOutFailed(all, (values) => values.followed?.reached.at(-2)?.nodes ?? [], report);
  if (all.length > 1 || nodes.length !== 1 || origin === "elements" || !outline.isList(nodes[0])) {
    yield* leaveOutFailed(all, (values) => values.nodes, report);
    return all;
  }
  const hasPages = outline.some(outline.contentsOf(nodes[0]), (child) => holdsRecords(outline, child));
  const elements: Values[] = hasPages ? [{ ...all[0], nodes: outline.childrenOf(nodes[0]), origin: "elements" }] : [];
  return (yield* leaveOutFailed(elements, (values) => values.nodes, report)) ? elements : all;
}

function followedIn(all: readonly Values[]): FollowedInText[] {
  return all.flatMap(({ followed }) => followed ?? []);
}

/**
 * The values of all the texts. What gives nothing is reported.
 * @param wantsRecords whether the pages are opened, so that anything else among them would pass for a record
 */
export function* readPages(
  requests: readonly Request[],
  report: Report,
  find: (request: Request) => Steps<Values[]>,
  wantsRecords: boolean,
): Steps<Values[]> {
  let all: Values[] = [];
  for (const [input, request] of requests.entries()) {
    const found = yield* inText(input, requests, report, find(request));
    all.push(...found);
    const hasInput = ({ followed, nodes }: Values): boolean =>
      nodes.length > 0 || followed?.reached[0].nodes.some((root) => followed.roleOf(root) !== "none") === true;
    if (!found.some(hasInput) && requests.length > 1)
      warn(report, { code: "pagesWithoutMatch", path: "", outcome: "isEmptyFile" }, { start: 0, end: 0 });
  }
  const [{ path }] = requests;
  if (all.every(({ nodes }) => nodes.length === 0)) {
    if (path === undefined) throw new Failure("no-array", "There is no value in this text.");
    const sources = requests.map(({ source }) => source);
    throw noMatchError(path, "value", report, sources, followedIn(all));
  }
  // A log has labels in brackets among its values.
  if (wantsRecords && !(path === undefined && isConsoleOutput(all[0].language)))
    all = yield* withoutFailedPages(all, report);
  if (path !== undefined) yield* reportMisses(followedIn(all), path, report);
  return all.filter(({ nodes }) => nodes.length > 0);
}
