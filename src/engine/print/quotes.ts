import { Kind, type Outline, type Run } from "../tree";

/** The quote that the run's other strings have. */
export function firstQuote(outline: Outline, { first, after }: Run): string {
  for (let node = first; node < after; node++) {
    const quote = outline.kind(node) === Kind.String ? outline.source[outline.coreOf(node).start] : "";
    if (quote === "'" || quote === '"') return quote;
  }
  return outline.defaultQuote;
}
