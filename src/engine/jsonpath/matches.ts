import { addNewPlace, addPlace, Failure, findingOf, reasonText, showValue, type Report } from "../model";
import { inSteps, type Steps } from "../support";
import { NO_NODE, type Kind, type NodeId, type Outline } from "../tree";
import { type PathInOutline, whyNoMatch } from "./dead-end";
import { followPath, type FollowedPath } from "./evaluate";
import { sortedCopy } from "./node-list";
import { hasDeepSegment, type JsonPath } from "./syntax";

// Which of a path's matches an operation gets, and what is said of those that it does not.

export interface Matches extends FollowedPath {
  /** None holds another. With `..` they are in the order of the text, and otherwise in the path's. */
  nodes: NodeId[];
  /** The matches that are left out, since they lie inside others. */
  nested: NodeId[];
}

export function liesInside(outline: Outline, node: NodeId, other: NodeId): boolean {
  return other !== NO_NODE && node > other && node < outline.skip(other);
}

export function* matchPath(
  outline: Outline,
  path: JsonPath,
  roots: ArrayLike<NodeId>,
  accepts?: (kind: Kind) => boolean,
): Steps<Matches> {
  const matches: Matches = { ...(yield* followPath(outline, path, roots)), nodes: [], nested: [] };
  const isDeep = hasDeepSegment(path);
  const { nodes: all } = matches.reached[path.length];
  let last = NO_NODE;
  yield* inSteps(isDeep ? sortedCopy(all) : all, 1, (some) => {
    for (let index = 0; index < some.length; index++) {
      const node = some[index];
      if (accepts && !accepts(outline.kind(node))) continue;
      if (isDeep && liesInside(outline, node, last)) matches.nested.push(node);
      else matches.nodes.push((last = node));
    }
  });
  return matches;
}

export function noteNested(outline: Outline, nested: readonly NodeId[], report: Report): void {
  if (nested.length === 0) return;
  const finding = findingOf(report, "note", { code: "nestedMatch" });
  for (const node of nested) addPlace(finding, outline.spanOf(node));
}

export function notePassedOver(outline: Outline, passedOver: LeftOut["passedOver"], report: Report): void {
  for (const [node, reason] of [...passedOver].sort(([one], [other]) => one - other))
    addNewPlace(findingOf(report, "note", { code: "passedOver", reason }), outline.spanOf(node));
}

/** What a path reached, and an operation does not get. */
export type LeftOut = Pick<Matches, "nested" | "passedOver">;

export function noteLeftOut(outline: Outline, leftOut: LeftOut, report: Report): void {
  noteNested(outline, leftOut.nested, report);
  notePassedOver(outline, leftOut.passedOver, report);
}

/**
 * The error for a path that matches nothing. If it passed over a value, that is the likely cause.
 * @param sources the texts that the report is about
 */
export function noMatchError(
  path: string,
  wanted: string,
  report: Report,
  sources: readonly string[],
  tried: readonly PathInOutline[],
): Failure {
  const message = `The path ${showValue(path)} matches no ${wanted}.`;
  for (const { topic, spans, input } of report.findings.values()) {
    if (topic.code !== "passedOver") continue;
    const error = new Failure(
      "no-array",
      (terms) => `${message} It cannot look into this value, because ${reasonText(topic.reason, terms)}.`,
      { source: sources[input], offset: spans[0].start },
    );
    return Object.assign(error, sources.length > 1 && { input });
  }
  return new Failure("no-array", `${message} ${whyNoMatch(tried, wanted)}`.trimEnd());
}
