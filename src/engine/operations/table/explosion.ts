import { firstValue, nextValue } from "../../jsonpath/members";
import { parsePath } from "../../jsonpath/parse";
import { picksMany, type JsonPath } from "../../jsonpath/syntax";
import { Failure, showValue } from "../../model";
import { StepBudget, type Steps } from "../../support";
import { isContainer, isList, NO_NODE, type Outline } from "../../tree";
import type { FollowedInRecords } from "./record-paths";

const enum Mark {
  /** It lies on the way to something that is exploded. */
  OnTheWay = 1,
  /** Each of its values gets a row. */
  AllGetRows = 2,
  /** Those of its values get a row that are marked `GetsRow`. */
  SomeGetRows = 4,
  GetsRow = 8,
  /** The path ends here. */
  IsLast = 16,
  HoldsMatch = 32,
  Exploded = AllGetRows | SomeGetRows,
}

/** The rule `explode`. Nothing if it is empty. */
export function parseExplode(explode: string): JsonPath | undefined {
  const path = explode === "" ? undefined : parsePath(explode);
  if (path?.length !== 0) return path;
  const message = `explode must lead to an array inside a record, as order.items or boxes[*].items do, and ${showValue(explode)} does not.`;
  throw new Failure("option", message);
}

/** The containers of one outline whose values get a row each: what `explode` matches, and the arrays on its way. */
export class Explosion {
  private readonly marks: Uint8Array;

  constructor(private readonly outline: Outline) {
    this.marks = new Uint8Array(outline.size);
  }

  *add({ path, reached }: FollowedInRecords): Steps<void> {
    const { outline, marks } = this;
    const budget = new StepBudget();
    const { nodes: matches, roots } = reached[path.length];
    const needsParents = path.some((segment) => segment.isDeep || picksMany(segment));
    const lastPicksMany = path.length > 0 && picksMany(path[path.length - 1]);
    for (let index = 0; index < matches.length; index++) {
      const match = matches[index];
      if (budget.isUsedUp(4)) yield;
      if (isList(outline.kind(match))) marks[match] |= Mark.AllGetRows | Mark.IsLast;
      else if (lastPicksMany) marks[outline.parentOf(match)] |= Mark.IsLast;
      else continue;
      if (needsParents) this.markWayTo(match, roots[index]);
    }
    for (const [level, segment] of path.entries()) {
      for (const node of reached[level].nodes) {
        if (budget.isUsedUp()) yield;
        if (!isContainer(outline.kind(node)) || segment.isDeep) continue;
        marks[node] |= Mark.OnTheWay;
        // An object's values get rows only if the path goes on to find something in them.
        if (picksMany(segment) && (isList(outline.kind(node)) || marks[node] & Mark.HoldsMatch))
          marks[node] |= Mark.SomeGetRows;
      }
      if (picksMany(segment)) for (const node of reached[level + 1].nodes) marks[node] |= Mark.GetsRow;
      if (segment.isDeep) this.explodeArraysAbove(reached[level + 1].nodes, new Set(reached[level].nodes));
    }
  }

  explodes(node: number): boolean {
    return (this.marks[node] & Mark.Exploded) !== 0;
  }

  isOnTheWay(node: number): boolean {
    return (this.marks[node] & (Mark.OnTheWay | Mark.HoldsMatch)) !== 0;
  }

  isLast(node: number): boolean {
    return (this.marks[node] & Mark.IsLast) !== 0;
  }

  /** The first value of an exploded container that gets a row, or else the next one after `previous`. */
  nextWithRow(container: number, previous: number = NO_NODE): number {
    const { outline, marks } = this;
    let value = previous === NO_NODE ? firstValue(outline, container) : nextValue(outline, container, previous);
    while (value !== NO_NODE && !(marks[container] & Mark.AllGetRows) && !(marks[value] & Mark.GetsRow))
      value = nextValue(outline, container, value);
    return value;
  }

  /** The innermost value around a node that gets a row of its own, or else the record. */
  rowAround(node: number, record: number): number {
    while (node !== record && !this.explodes(this.outline.parentOf(node))) node = this.outline.parentOf(node);
    return node;
  }

  private markWayTo(node: number, record: number): void {
    const { outline, marks } = this;
    while (node !== record && !(marks[(node = outline.parentOf(node))] & Mark.HoldsMatch))
      marks[node] |= Mark.HoldsMatch;
  }

  /** `..` passes through arrays as `[*]` would. */
  private explodeArraysAbove(nodes: Int32Array, tops: Set<number>): void {
    const { outline, marks } = this;
    const passed = new Set<number>();
    for (let node of nodes)
      while (!passed.has((node = outline.parentOf(node)))) {
        passed.add(node);
        if (isList(outline.kind(node)) && marks[node] & Mark.HoldsMatch) marks[node] |= Mark.AllGetRows;
        if (tops.has(node)) break;
      }
  }
}
