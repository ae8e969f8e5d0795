import type { KeptReason } from "../../model/reasons";
import type { ElementCounts, FixUp, FixUpRequest, Flattening } from "../../parse/language";
import { StepBudget, type Steps } from "../../support/steps";
import type { Span } from "../../support/text";
import type { Outline } from "../../tree/outline";
import { NOT_SPELLED_OUT, Unclear, whyNoOneType } from "../declared-types";
import type { HeadTypes, Row } from "./row";

/** How far before a literal its declaration is wanted. */
const DECLARATION_LENGTH = 200;

function headOf(outline: Outline, node: number): Span {
  return { start: outline.starts[node], end: outline.insideOf(node).start - 1 };
}

function baseOf(type: string, types: HeadTypes): string {
  for (let inner = types.elementOf(type); inner !== undefined; inner = types.elementOf(type)) type = inner;
  return type;
}

/** `[]int64{1}` holds an `int64`. In a list of another type, its `1` would be an `int`. */
export function* findConvertingHeads(
  { types }: Row,
  { outline, node }: Flattening,
): Steps<ReadonlyMap<number, KeptReason>> {
  const reasons = new Map<number, KeptReason>();
  const type = outline.detailsOf(node)?.type;
  if (!types || type === undefined) return reasons;
  const base = baseOf(type, types);
  const budget = new StepBudget();
  for (const [inner, details] of outline.details) {
    if (budget.isUsedUp(4)) yield;
    const own = inner > node && details.type !== undefined ? (types.elementOf(details.type) ?? "") : "";
    if (own !== base && types.converting.test(own)) reasons.set(inner, "mayConvert");
  }
  return reasons;
}

function followHead(
  types: HeadTypes,
  head: string,
  counts: ElementCounts,
): { head: string; element: string } | Unclear {
  let [parent, element] = [head, types.elementOf(head) ?? ""];
  for (let level = 0; level < counts.deepest && !types.anything.test(element); level++) {
    const inner = types.elementOf(element);
    if (inner === undefined) return NOT_SPELLED_OUT;
    [parent, element] = [element, inner];
  }
  const unclear = parent === head && types.anything.test(element) ? undefined : whyNoOneType(counts);
  return unclear ?? { head: types.withElements(head, element, counts.count, parent), element };
}

/** A type inside the selection follows. One outside it is the user's. */
export function* fixUpRow(row: Row, { outline, node, updatesTypes, countElements }: FixUpRequest): Steps<FixUp> {
  const { types, infersType, needsCommaAtLineEnd, commentsNeedBlank } = row;
  const { source } = outline;
  const span = headOf(outline, node);
  const before = source.slice(Math.max(0, span.start - DECLARATION_LENGTH), span.start);
  const mayBeDeclared = updatesTypes && infersType !== undefined && /\S/.test(before) && !infersType.test(before);
  const warnings = mayBeDeclared ? [new Unclear("isOutsideSelection").warning] : [];
  if (!types || outline.detailsOf(node)?.type === undefined) return { warnings, commentsNeedBlank };
  const counts = yield* countElements();
  const followed = counts.hasChanged ? followHead(types, source.slice(span.start, span.end), counts) : undefined;
  if (!followed) return { needsCommaAtLineEnd };
  const element = followed instanceof Unclear ? types.elementOf(source.slice(span.start, span.end)) : followed.element;
  const respell = (inner: number): string | undefined => {
    const type = source[outline.starts[inner]] === "{" ? outline.detailsOf(inner)?.type : undefined;
    if (type === undefined || type === element || !types.prefixFor) return undefined;
    return types.prefixFor(type) + outline.coreText(inner);
  };
  if (followed instanceof Unclear) return { warnings: [followed.warning], respell, needsCommaAtLineEnd };
  return { edits: [{ ...span, text: followed.head }], warnings, respell, needsCommaAtLineEnd };
}
