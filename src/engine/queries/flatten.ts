import type { Locator } from "../locate";
import { eachTarget, spansOf } from "../locate/target";
import { attempt, Failure } from "../model";
import { FLATTEN, prepare } from "../operations/flatten";
import { checksNumbers } from "../operations/flatten/filter";
import type { Flattener } from "../operations/flatten/flattener";
import { withOptions, type Request, type Result } from "../operations/operation";
import { innerArrayAt } from "../operations/unwrap";
import { applyEditsWithin } from "../print/edits";
import type { Edit, Span, Steps } from "../support";
import { isList, type NodeId } from "../tree";
import { runByBlocks } from "./blocks";

/** Where the resulting elements are now, up to `limit` of them. A string that would be split counts once. */
export function* elementSpans(request: Request, limit: number): Steps<{ spans: Span[]; total: number }> {
  const { flattener, locator } = prepare(withOptions(request, { flatCalls: "keep" }));
  const spans: Span[] = [];
  let total = 0;
  let lastStart = -1;
  for (const target of yield* locator.targets()) {
    const { outline } = target;
    const add = (node: NodeId): void => {
      if (outline.starts[node] !== lastStart && ++total <= limit) spans.push(outline.spanOf(node));
      lastStart = outline.starts[node];
    };
    yield* flattener.visit(target, { add });
  }
  return { spans, total };
}

/** The text of each target once it is flattened, without anything around it. */
export function* flattenedTexts(request: Request): Steps<{ texts: string[]; result: Result }> {
  const forCopy = withOptions({ ...request, isForCopy: true }, { declaredTypes: "keep", flatCalls: "keep" });
  const { edits: list, text, report, targets } = yield* runByBlocks(FLATTEN, forCopy);
  const edits = list.toArray();
  const spans = [...eachTarget(targets)].flatMap(spansOf).sort((one, other) => one.start - other.start);
  let next = 0;
  const texts = spans.map(({ start, end }) => {
    const own: Edit[] = [];
    for (; next < edits.length && edits[next].start <= end; next++) {
      if (edits[next].end >= start) own.push(edits[next]);
    }
    const span = { start: Math.min(start, own.at(0)?.start ?? start), end: Math.max(end, own.at(-1)?.end ?? end) };
    return applyEditsWithin(request.source, own, span);
  });
  return { texts, result: { text, report } };
}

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
