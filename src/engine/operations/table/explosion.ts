import type { FollowedPath } from "../../jsonpath/evaluate";
import { firstValue, nextValue } from "../../jsonpath/members";
import type { NodeList } from "../../jsonpath/node-list";
import { parsePath } from "../../jsonpath/parse";
import { picksMany, type JsonPath } from "../../jsonpath/syntax";
import { Failure, resolveRules, showValue } from "../../model";
import { StepBudget, type Steps } from "../../support";
import { NO_NODE, type NodeId, type Outline } from "../../tree";
import { Opener } from "../flatten/opener";
import { holdsRecords } from "../pages/failed-pages";

const enum Mark {
  /** It lies on the way to something that is exploded. */
  OnTheWay = 1,
  /** Each of its values gets a row. */
  AllGetRows = 2,
  /** Those of its values get a row that are marked `GetsRow`. */
  SomeGetRows = 4,
  GetsRow = 8,
  HoldsMatch = 16,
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
  /** Whether the path has led to anything that gets rows. */
  hasMatch: boolean = false;
  private readonly marks: Uint8Array;
  private readonly opener: Opener = new Opener(resolveRules({}));

  constructor(
    private readonly outline: Outline,
    private readonly keepInnermost: number,
  ) {
    this.marks = new Uint8Array(outline.size);
  }

  *add({ path, reached }: FollowedPath): Steps<void> {
    const { outline } = this;
    const matches = reached[path.length];
    const isObject = (node: NodeId): boolean => outline.isObject(node);
    // An array on the way is exploded in any case. Only `..` and an object's values depend on what lies further in.
    const needsWay = path.some(
      (segment, level) => segment.isDeep || (picksMany(segment) && reached[level].nodes.some(isObject)),
    );
    this.markMatches(matches, path.length > 0 && picksMany(path[path.length - 1]), needsWay);
    for (const [level, segment] of path.entries()) {
      yield;
      const [containers, picked] = [reached[level].nodes, reached[level + 1].nodes];
      if (segment.isDeep) yield* this.explodeArraysAbove(picked, containers);
      else if (!picksMany(segment)) this.markAll(containers, Mark.OnTheWay);
      else if (segment.selectors[0].is === "wildcard") this.markExploded(containers, Mark.AllGetRows);
      else {
        this.markExploded(containers, Mark.SomeGetRows);
        this.markAll(picked, Mark.GetsRow);
      }
    }
  }

  explodes(node: NodeId): boolean {
    return (this.marks[node] & Mark.Exploded) !== 0;
  }

  isOnTheWay(node: NodeId): boolean {
    return (this.marks[node] & (Mark.OnTheWay | Mark.HoldsMatch)) !== 0;
  }

  /** The first value of an exploded container that gets a row, or else the next one after `previous`. */
  nextWithRow(container: NodeId, previous: NodeId = NO_NODE): NodeId {
    const { outline, marks } = this;
    let value = previous === NO_NODE ? firstValue(outline, container) : nextValue(outline, container, previous);
    if (marks[container] & Mark.AllGetRows) return value;
    while (value !== NO_NODE && !(marks[value] & Mark.GetsRow)) value = nextValue(outline, container, value);
    return value;
  }

  /** The innermost value around a node that gets a row of its own, or else the record. */
  rowAround(node: NodeId, record: NodeId): NodeId {
    while (node !== record && !this.explodes(this.outline.parentOf(node))) node = this.outline.parentOf(node);
    return node;
  }

  private markMatches({ nodes, roots }: NodeList, lastPicksMany: boolean, needsWay: boolean): void {
    const { outline } = this;
    for (let index = 0; index < nodes.length; index++) {
      const match = nodes[index];
      if (outline.isList(match)) this.markLevels(match);
      else if (!lastPicksMany) continue;
      this.hasMatch = true;
      if (needsWay) this.markWayTo(match, roots[index]);
    }
  }

  /** An array's elements get rows. Under `keepInnermost`, those of each level above the kept ones do. */
  private markLevels(array: NodeId): void {
    const { outline, marks, keepInnermost } = this;
    if (keepInnermost === 0) return void (marks[array] |= Mark.AllGetRows);
    const lists = [array];
    for (const list of lists) {
      for (const row of outline.rowsOf(list)) lists.push(row);
      const height = this.opener.heightOf(outline, list);
      // Records get their rows in any case, and an empty array needs no column.
      const isKept = height <= keepInnermost && !outline.isEmpty(list) && !holdsRecords(outline, list);
      marks[list] |= isKept ? Mark.OnTheWay : Mark.AllGetRows;
    }
  }

  private markAll(nodes: Int32Array, mark: Mark): void {
    for (let index = 0; index < nodes.length; index++) this.marks[nodes[index]] |= mark;
  }

  /** An object's values get rows only if the path goes on to find something in them. */
  private markExploded(nodes: Int32Array, mark: Mark): void {
    const { outline, marks } = this;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      marks[node] |= outline.isList(node) || marks[node] & Mark.HoldsMatch ? Mark.OnTheWay | mark : Mark.OnTheWay;
    }
  }

  private markWayTo(node: NodeId, record: NodeId): void {
    const { outline, marks } = this;
    while (node !== record && !(marks[(node = outline.parentOf(node))] & Mark.HoldsMatch))
      marks[node] |= Mark.HoldsMatch;
  }

  /** `..` passes through arrays as `[*]` would. */
  private *explodeArraysAbove(nodes: Int32Array, tops: Int32Array): Steps<void> {
    const { outline, marks } = this;
    const budget = new StepBudget();
    const [isTop, isPassed] = [new Uint8Array(outline.size), new Uint8Array(outline.size)];
    for (const top of tops) isTop[top] = 1;
    for (let node of nodes)
      while (!isPassed[(node = outline.parentOf(node))]) {
        if (budget.isUsedUp()) yield;
        isPassed[node] = 1;
        if (outline.isList(node) && marks[node] & Mark.HoldsMatch) marks[node] |= Mark.AllGetRows;
        if (isTop[node]) break;
      }
  }
}
