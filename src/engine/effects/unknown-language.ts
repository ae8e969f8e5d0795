import { guessEnclosure } from "../locate/enclosure";
import { warn } from "../model";
import type { AffectedName } from "../parse/naming";
import { excerpt, lineStart, type Span, type Steps } from "../support";
import type { Findings } from "./in-code";
import { indexWords, wordOf } from "./uses";

/** `grid = `, `grid: Matrix = ` or `grid <- `, at the start of a line or after one word. */
const ASSIGNED_NAME = /^(\s*(?:\w+\s+)?)([\p{ID_Start}_][\p{ID_Continue}]*)\s*(?::[^=]+)?(?::?=|<-)\s*$/u;
const MAX_LINE_LENGTH = 200;

/** In a language that has no description, only a literal that is alone, or in a comment or a string, is harmless. */
export function* findEffectsInUnknownCode(source: string, literals: readonly Span[], findings: Findings): Steps<void> {
  const names = new Map<string, AffectedName>();
  const trimmedLength = source.trim().length;
  for (const { start, end } of literals) {
    if (trimmedLength === end - start || guessEnclosure(source, start)) continue;
    const from = lineStart(source, start, Math.max(0, start - MAX_LINE_LENGTH));
    const [, lead = "", name] = ASSIGNED_NAME.exec(source.slice(from, start)) ?? [];
    const at = name ? { start: from + lead.length, end: from + lead.length + name.length } : { start, end };
    warn(findings.report, { code: "unknownLanguage", name: name && excerpt(name) }, at);
    if (!name) continue;
    const affected = names.get(name) ?? { name, assignedAt: [], uses: [] };
    affected.assignedAt.push(at);
    names.set(name, affected);
  }
  if (names.size === 0) return;
  const places = yield* indexWords(source, { start: 0, end: source.length }, names.keys(), findings.budget);
  for (const { name, assignedAt } of names.values()) {
    const own = new Set(assignedAt.map(({ start }) => start));
    const starts = places.get(wordOf(name))?.filter((start) => !own.has(start) && !guessEnclosure(source, start)) ?? [];
    findings.names.push({ name, assignedAt, uses: starts.map((start) => ({ start, end: start + name.length })) });
  }
}
