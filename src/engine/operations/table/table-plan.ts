import type { FollowedPath } from "../../jsonpath/evaluate";
import { noteNested, notePassedOver } from "../../jsonpath/matches";
import { reportMisses } from "../../jsonpath/misses";
import type { JsonPath } from "../../jsonpath/syntax";
import type { Report, Rules } from "../../model";
import { sortedIncludes, type Steps } from "../../support";
import type { NodeId } from "../../tree";
import type { Values } from "../input-values";
import { isOneColumn, mayBeOneColumn, PickedNodes } from "./column-matches";
import { Explosion } from "./explosion";
import { MatchesByRow } from "./matches-by-row";
import type { Picks } from "./picks";
import { followInRecords } from "./record-paths";
import type { Records } from "./records";

/** The records of one outline, with what the paths in `explode` and `columns` match there. */
export interface PartPlan {
  values: Values;
  records: Records;
  explosion?: Explosion;
  picked?: PickedNodes;
  /** The entries of `columns` that are one column each. */
  joined: { entry: number; matches: MatchesByRow }[];
}

export function* planExplosion(part: PartPlan, path: JsonPath, rules: Rules, report: Report): Steps<void> {
  const { outline, nodes, origin } = part.values;
  const roleOf = (record: NodeId): "whole" | "value" =>
    origin === "text" && sortedIncludes(nodes, record) ? "whole" : "value";
  part.explosion = new Explosion(outline);
  for (const followed of yield* followInRecords(outline, path, part.records)) {
    yield* part.explosion.add(followed);
    yield* reportMisses({ ...followed, outline, text: rules.explode, roleOf }, report, "hasOneRow");
  }
}

/** Follows each entry of `columns` that is more than plain keys and indexes. */
export function* planColumns(parts: readonly PartPlan[], picks: Picks, { join }: Rules, report: Report): Steps<void> {
  const reportOn = ({ values }: PartPlan): Report => ({ ...report, input: values.input });
  for (const { entry, path } of picks.patterns) {
    const [all, byPart]: [FollowedPath[][], MatchesByRow[]] = [[], []];
    const mayBeOne = mayBeOneColumn(path, join);
    for (const part of parts) {
      const { outline } = part.values;
      const followed = yield* followInRecords(outline, path, part.records, part.explosion);
      all.push(followed);
      for (const each of followed) notePassedOver(outline, each, reportOn(part));
      if (mayBeOne) byPart.push(yield* MatchesByRow.of(outline, followed, part.explosion));
    }
    if (all.flat().every(({ reached }) => reached[reached.length - 1].nodes.length === 0)) continue;
    const isOne = mayBeOne && isOneColumn(path, join, byPart);
    picks.noteFound(entry, isOne);
    for (const [index, part] of parts.entries()) {
      const { outline } = part.values;
      if (isOne) {
        noteNested(outline, byPart[index].nested, reportOn(part));
        part.joined.push({ entry, matches: byPart[index] });
      } else
        for (const followed of all[index])
          (part.picked ??= new PickedNodes(outline, picks.entries.length)).add(entry, followed);
    }
  }
}
