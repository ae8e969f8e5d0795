import { languageEntry } from "../languages";
import { findingsOf, type Finding } from "../model";
import type { Edited } from "../operations/operation";
import type { AffectedName } from "../parse/naming";
import { spanMover } from "../print/edits";
import type { Span } from "../support";

/** An edit's findings and the names that it affects, at their places in the new text. */
export function afterEdit(
  source: string,
  { report, affected, edits }: Edited,
): { findings: Finding[]; affected: AffectedName[] } {
  const findings = findingsOf(report);
  const names = affected.flatMap(({ assignedAt, uses }) => assignedAt.concat(uses));
  const move = spanMover(names.concat(findings.flatMap(({ spans }) => spans)), source, edits);
  return {
    findings: findings.map((finding) => ({ ...finding, spans: finding.spans.map(move) })),
    affected: affected.map(({ name, assignedAt, uses }) => ({
      name,
      assignedAt: assignedAt.map(move),
      uses: uses.map(move),
    })),
  };
}

/** The import statements of a text. A page's scripts import as JavaScript does. */
export function importsIn(text: string, languageId: string): Span[] {
  const entry = languageEntry(languageId);
  const { imports } = (entry?.holds === "scripts" ? languageEntry("javascript") : entry)?.language?.naming ?? {};
  return Array.from(imports ? text.matchAll(imports) : [], ({ index, 0: found }) => ({
    start: index,
    end: index + found.length,
  }));
}
