import { valuesOf } from "../../locate/path";
import { noteKept } from "../../model";
import type { Steps } from "../../support";
import { keyName } from "../../tree";
import { assignComments } from "./member-comments";
import { isBraces, punctuationOf, type ObjectRewrite, type Rewritten } from "./objects";
import { gatherPaths } from "./tree";
import { TreePrinter } from "./tree-printer";

// {"a.b[0]": 1}  →  {"a": {"b": [1]}}

/** A value moves as text, so the paths among its own keys stay. That is never silent. */
function* noteInnerPaths({ outline, node, rules, report, budget }: ObjectRewrite): Steps<void> {
  for (let inner = node + 1; inner < outline.skip(node); inner++) {
    if (budget.isUsedUp()) yield;
    if (!isBraces(outline, inner)) continue;
    const holdsPath = [...valuesOf(outline, inner)].some(([, key]) => keyName(outline, key)?.includes(rules.separator));
    if (holdsPath) noteKept(report, "innerPaths", outline.spanOf(inner));
  }
}

/** The new inside of an object, unless it stays as it is. */
export function* objectFromPaths(object: ObjectRewrite): Steps<Rewritten | undefined> {
  const punctuation = punctuationOf(object.outline, object.node);
  const { root, hasChanged } = yield* gatherPaths(object, punctuation.quote);
  yield* noteInnerPaths(object);
  if (!hasChanged && (object.rules.layout === "preserve" || root.children?.size === 0)) return undefined;
  const text = yield* new TreePrinter(object, punctuation, yield* assignComments(object)).print(root);
  return { text, changesKeys: hasChanged };
}
