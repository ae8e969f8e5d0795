import type { PathInOutline } from "../jsonpath/dead-end";
import { matchPath, noMatchError, noteLeftOut, type LeftOut } from "../jsonpath/matches";
import { inTextOrder } from "../jsonpath/node-list";
import { parsePath } from "../jsonpath/parse";
import { checkCount, type Failure, type Report } from "../model";
import type { StepBudget, Steps } from "../support";
import { NO_NODE } from "../tree";
import { mergeTargets } from "./merge";
import type { Roots } from "./roots";
import type { Target } from "./target";
import type { TargetRule } from "./target-rule";

/** The targets that a JSONPath picks. */
export class PathTargets {
  private readonly tried: (PathInOutline & LeftOut)[] = [];

  constructor(
    private readonly path: string,
    private readonly rule: TargetRule,
    private readonly budget: StepBudget,
  ) {}

  *find(all: readonly Roots[]): Steps<Target[]> {
    const { rule, budget } = this;
    const segments = parsePath(this.path);
    const targets: Target[] = [];
    for (const { nodes: roots, language, outline, document, enclosure } of all) {
      const matches = yield* matchPath(outline, segments, roots, (kind) => rule.accepts(kind));
      this.tried.push({ ...matches, outline });
      // Millions of neighbours in data are one run of the array around them, and not a target each.
      const joins = rule.inParent !== undefined && language.data !== undefined;
      for (const node of inTextOrder(matches.nodes)) {
        if (budget.isUsedUp()) yield;
        const run = joins ? targets.at(-1)?.runs?.at(-1) : undefined;
        const parent = joins ? outline.parentOf(node) : NO_NODE;
        if (run?.after === node && targets.at(-1)?.node === parent) run.after = outline.skip(node);
        else if (parent !== NO_NODE) targets.push({ language, outline, node: parent, runs: [outline.through(node)] });
        else
          targets.push(language.data ? { language, outline, node } : { language, outline, node, document, enclosure });
        checkCount("targets", targets.length);
      }
    }
    return rule.inParent ? mergeTargets(targets.flatMap((match) => rule.inParent?.(match) ?? [])) : targets;
  }

  reportSkipped(report: Report): void {
    for (const matches of this.tried) noteLeftOut(matches.outline, matches, report);
  }

  noMatch(report: Report, source: string): Failure {
    const { path, rule, tried } = this;
    return noMatchError(path, rule.inParent ? "array inside another" : rule.noun, report, [source], tried);
  }
}
