import { findingsOf, type Finding } from "../model";
import type { Edited } from "../operations/operation";
import type { AffectedName } from "../parse/naming";
import { spanMover } from "../print/edits";
import type { Span } from "../support";

/** An edit's findings and the names that it affects, at their places in the new text. */
export function afterEdit(
  source: string,
  { report, affected, edits, rewrittenUses = [] }: Edited,
): { findings: Finding[]; affected: AffectedName[]; rewritten: Span[] } {
  const findings = findingsOf(report);
  const names = affected.flatMap(({ assignedAt, uses }) => assignedAt.concat(uses));
  const move = spanMover(
    names.concat(
      rewrittenUses,
      findings.flatMap(({ spans }) => spans),
    ),
    source,
    edits,
  );
  return {
    rewritten: rewrittenUses.map(move),
    findings: findings.map((finding) => ({ ...finding, spans: finding.spans.map(move) })),
    affected: affected.map(({ name, assignedAt, uses }) => ({
      name,
      assignedAt: assignedAt.map(move),
      uses: uses.map(move),
    })),
  };
}
