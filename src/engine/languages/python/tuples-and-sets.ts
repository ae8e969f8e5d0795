import { hasLineBreak, type Edit, type Span, type Steps } from "../../support";
import { Kind } from "../../tree";
import type { FixUp, FixUpRequest } from "../../types/flattening";

function surround({ start, end }: Span, before: string, after: string, replaced: number): Edit[] {
  return [
    { start, end: start + replaced, text: before },
    { start: end - replaced, end, text: after },
  ];
}

/** A tuple of one needs a comma, an empty set needs `set()`, and a tuple needs parentheses to span lines. */
export function* keepValid(request: FixUpRequest): Steps<FixUp> {
  const { outline, node } = request;
  const kind = outline.kind(node);
  const core = outline.coreOf(node);
  const isBare = outline.detailsOf(node)?.isBare ?? false;
  const { start } = outline.insideOf(node);
  const opener = outline.source[start - 1];
  if (kind === Kind.Set && opener === "{" && start === core.start + 1) {
    return (yield* request.countElements()).count === 0 ? { edits: surround(core, "set(", ")", 1) } : {};
  }
  const isCall = /\w\s*$/.test(outline.source.slice(Math.max(core.start, start - 80), start - 1));
  if (!isBare && (opener !== "(" || isCall)) return {};
  const { count } = yield* request.countElements();
  const text = outline.coreText(node);
  const needsParentheses = isBare && (count === 0 || request.addsLines || hasLineBreak(text) || text.includes(":="));
  return { needsTrailingComma: count === 1, edits: needsParentheses ? surround(core, "(", ")", 0) : [] };
}
