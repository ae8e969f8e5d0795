import { valuesOf } from "../../locate/path";
import { noteKept } from "../../model/report";
import type { Steps } from "../../support/steps";
import { keyName } from "../../tree/strings";
import { assignComments } from "./member-comments";
import { isBraces, punctuationOf, type ObjectJob } from "./objects";
import { gatherPaths } from "./tree";
import { TreePrinter } from "./tree-printer";

// {"a.b[0]": 1}  →  {"a": {"b": [1]}}

/** A value moves as text, so the paths among its own keys stay. That is never silent. */
function* noteInnerPaths({ outline, node, rules, report, pace }: ObjectJob): Steps<void> {
  for (let inner = node + 1; inner < outline.nexts[node]; inner++) {
    if (pace.isDue()) yield;
    if (!isBraces(outline, inner)) continue;
    const holdsPath = [...valuesOf(outline, inner)].some(([, key]) => keyName(outline, key)?.includes(rules.separator));
    if (holdsPath) noteKept(report, "its own keys are split only if it is selected exactly", outline.spanOf(inner));
  }
}

/** The new inside of an object, unless it stays as it is. */
export function* objectFromPaths(job: ObjectJob): Steps<string | undefined> {
  const punctuation = punctuationOf(job.outline, job.node);
  const { root, hasChanged } = yield* gatherPaths(job, punctuation.quote);
  yield* noteInnerPaths(job);
  if (!hasChanged && (job.rules.layout === "preserve" || root.children?.size === 0)) return undefined;
  return yield* new TreePrinter(job, punctuation, yield* assignComments(job)).print(root);
}
