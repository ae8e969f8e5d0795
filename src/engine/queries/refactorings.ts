import { attempt, Failure } from "../model";
import { prepare } from "../operations/flatten";
import type { Request } from "../operations/operation";
import { innerArrayAt } from "../operations/unwrap";
import type { Steps } from "../support";
import { isList } from "../tree";
import type { Flattener } from "../operations/flatten/flattener";
import type { Locator } from "../locate";
import { checksNumbers } from "../operations/flatten/filter";

function* wouldChange(request: Request, flattener: Flattener, locator: Locator): Steps<boolean> {
  const targets = yield* locator.targets();
  // Only the layout itself can tell whether a flat array is laid out that way already.
  if (request.rules.layout !== "preserve")
    return (yield* flattener.flatten({ ...request, isForCopy: true }, targets)).edits.size > 0;
  let changes = false;
  for (const target of targets) changes = (yield* flattener.visit(target)).hasChanged || changes;
  return changes;
}

/**
 * Whether flattening would make an edit, and what could be unwrapped. The text is parsed once for both.
 * @param isAsked without the user's own request, only what is nested is read
 */
export function* refactoringsAt(
  request: Request,
  isAsked: boolean,
): Steps<{ flattens: boolean; inner?: "spread" | "array" }> {
  const { strings, nulls, layout } = request.rules;
  const keepsFlat = strings === "keep" && nulls === "keep" && !checksNumbers(request.rules) && layout === "preserve";
  const { flattener, locator } = prepare(request, { accepts: isList, onlyNested: keepsFlat && !isAsked });
  const flattens = (yield* attempt(wouldChange(request, flattener, locator))) === true;
  const inner = flattens || isAsked ? yield* attempt(innerArrayAt(request, locator)) : undefined;
  return { flattens, inner: inner instanceof Failure ? undefined : inner };
}
