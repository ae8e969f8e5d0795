import { followPath, type FollowedPath } from "../../jsonpath/evaluate";
import { noteNested, notePassedOver } from "../../jsonpath/matches";
import { inTextOrder } from "../../jsonpath/node-list";
import type { JsonPath } from "../../jsonpath/syntax";
import { warn, type Report, type Rules } from "../../model";
import { excerpt, type Steps } from "../../support";
import { NO_NODE, type NodeId, type Outline } from "../../tree";
import type { Values } from "../input-values";
import { reportMisses, type FollowedInText } from "../pages/misses";
import { isOneColumn, mayBeOneColumn, PickedNodes } from "./column-matches";
import { Explosion } from "./explosion";
import { MatchesByRow } from "./matches-by-row";
import type { Picks } from "./picks";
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

/**
 * Under `rows: "members"`, a value that is not an object stands in the column `value`, and paths call it that.
 * @param explosion its arrays have no index in their columns' names, so a path may leave that out too
 */
function* followInRecords(
  outline: Outline,
  path: JsonPath,
  { nodes, keys }: Records,
  explosion?: Explosion,
): Steps<FollowedPath[]> {
  const passesThrough = explosion && ((array: NodeId): boolean => explosion.explodes(array));
  const follow = (segments: JsonPath, roots: readonly NodeId[]): Steps<FollowedPath> =>
    followPath(outline, segments, inTextOrder(roots), passesThrough);
  const [{ selectors, isDeep }, ...rest] = path;
  const beginsWithValue = !isDeep && selectors[0].is === "name" && selectors[0].name === "value";
  const isBare = (node: NodeId, index: number): boolean =>
    keys !== undefined && keys[index] !== NO_NODE && !outline.isObject(node);
  if (!beginsWithValue || !nodes.some(isBare)) return [yield* follow(path, nodes)];
  const objects = nodes.filter((node, index) => !isBare(node, index));
  return [yield* follow(path, objects), yield* follow(rest, nodes.filter(isBare))];
}

export function* planExplosion(parts: readonly PartPlan[], path: JsonPath, rules: Rules, report: Report): Steps<void> {
  const all: FollowedInText[] = [];
  for (const part of parts) {
    const { outline, input } = part.values;
    part.explosion = new Explosion(outline, rules.keepInnermost);
    for (const followed of yield* followInRecords(outline, path, part.records)) {
      yield* part.explosion.add(followed);
      all.push({ ...followed, outline, input, roleOf: () => "value" });
    }
  }
  if (parts.every(({ explosion }) => !explosion?.hasMatch))
    warn(report, { code: "nothingExploded", name: excerpt(rules.explode) }, undefined);
  else for (const followed of all) yield* reportMisses([followed], rules.explode, report, true);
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
      for (const each of followed) notePassedOver(outline, each.passedOver, reportOn(part));
      if (mayBeOne) byPart.push(yield* MatchesByRow.of(outline, followed, part.explosion, join !== ""));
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
