import { Kind } from "../tree/kinds";
import type { Outline, Run } from "../tree/outline";

/** The quote that the run's other strings have. */
export function firstQuote(outline: Outline, { first, after }: Run): string {
  for (let node = first; node < after; node++) {
    const quote = outline.kind(node) === Kind.String ? outline.source[outline.coreOf(node).start] : "";
    if (quote === "'" || quote === '"') return quote;
  }
  return '"';
}

/** What stands between one kind of quotes, made fit to stand between another. */
export function requoted(body: string, quote: string): string {
  return body.includes(quote) ? body.replace(/\\[^]|["']/g, (found) => (found === quote ? `\\${quote}` : found)) : body;
}
