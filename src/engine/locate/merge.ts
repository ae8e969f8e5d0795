import { groupBy } from "../support";
import type { Run } from "../tree";
import { runsOf, spansOf, type Target } from "./target";

/** Joins the runs that overlap or meet. A run of all the children is the literal itself. */
function joinRuns(ofOneLiteral: readonly Target[]): Target {
  const [[target], runs] = [ofOneLiteral, ofOneLiteral.flatMap(runsOf)];
  const joined: Run[] = [];
  for (const run of runs.sort((one, other) => one.first - other.first)) {
    const last = joined.at(-1);
    if (last && run.first <= last.after) last.after = Math.max(last.after, run.after);
    else joined.push({ ...run });
  }
  const { first, after } = target.outline.contentsOf(target.node);
  const isWhole = joined[0].first === first && joined[0].after === after;
  return { ...target, runs: isWhole ? undefined : joined };
}

/** One target for each literal, with all the runs that were selected in it. */
function gatherRuns(targets: readonly Target[]): Target[] {
  // Each code block has its own outline, so a literal is identified by its offset.
  const partial = groupBy(
    targets.filter(({ runs }) => runs),
    ({ outline, node }) => outline.insideOf(node).start,
  );
  return [...targets.filter(({ runs }) => !runs), ...Array.from(partial.values(), joinRuns)];
}

/** Puts targets in the order of the text, and leaves out each that lies inside another. */
export function mergeTargets(targets: readonly Target[]): Target[] {
  const placed = gatherRuns(targets)
    .flatMap((target) => spansOf(target).map((span) => ({ ...span, target })))
    .sort((one, other) => one.start - other.start || other.end - one.end);
  const outermost = new Set<Target>();
  let covered = 0;
  for (const { start, end, target } of placed) {
    if (start < covered) continue;
    outermost.add(target);
    covered = end;
  }
  return [...outermost];
}
