import type { PathInOutline } from "../jsonpath/dead-end";
import { matchPath, type LeftOut } from "../jsonpath/matches";
import { inTextOrder } from "../jsonpath/node-list";
import { parsePath } from "../jsonpath/parse";
import { checkCount } from "../model";
import type { Steps } from "../support";
import { NO_NODE } from "../tree";
import { mergeTargets } from "./merge";
import type { Roots } from "./roots";
import type { Target } from "./target";
import type { Search } from "./target-rule";

export { noMatchError, noteLeftOut } from "../jsonpath/matches";

/** The targets that a JSONPath picks, and what it reached in each outline. */
export function* pickTargets(
  path: string,
  all: readonly Roots[],
  { rule, budget }: Search,
): Steps<{ targets: Target[]; tried: (PathInOutline & LeftOut)[] }> {
  const tried: (PathInOutline & LeftOut)[] = [];
  const segments = parsePath(path);
  const targets: Target[] = [];
  for (const { nodes: roots, language, outline, document, enclosure } of all) {
    const matches = yield* matchPath(outline, segments, roots, (kind) => rule.accepts(kind));
    tried.push({ ...matches, outline });
    // Millions of neighbours in data are one run of the array around them, and not a target each.
    const joins = rule.inParent !== undefined && language.data !== undefined;
    for (const node of inTextOrder(matches.nodes)) {
      if (budget.isUsedUp()) yield;
      const run = joins ? targets.at(-1)?.runs?.at(-1) : undefined;
      const parent = joins ? outline.parentOf(node) : NO_NODE;
      if (run?.after === node && targets.at(-1)?.node === parent) run.after = outline.skip(node);
      else if (parent !== NO_NODE) targets.push({ language, outline, node: parent, runs: [outline.through(node)] });
      else targets.push(language.data ? { language, outline, node } : { language, outline, node, document, enclosure });
      checkCount("targets", targets.length);
    }
  }
  if (!rule.inParent) return { targets, tried };
  return { targets: mergeTargets(targets.flatMap((match) => rule.inParent?.(match) ?? [])), tried };
}
