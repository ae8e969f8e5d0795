import type { FollowedPath } from "../../jsonpath/evaluate";
import { liesInside } from "../../jsonpath/matches";
import { NodeList, sortedCopy, holdsAny } from "../../jsonpath/node-list";
import { hasDeepSegment, picksMany } from "../../jsonpath/syntax";
import { inSteps, IntList, StepBudget, type Steps } from "../../support";
import { NO_NODE, type NodeId, type Outline } from "../../tree";
import type { Explosion } from "./explosion";

/** The values of a path's last wildcard or filter in which the rest of it finds nothing. */
function gapsIn(outline: Outline, { path, reached }: FollowedPath, explosion: Explosion | undefined): NodeList {
  const gaps = new NodeList();
  const level = path.findLastIndex(picksMany) + 1;
  const keepsOrder = path.every(({ isDeep, selectors: [first, other] }) => !isDeep && !other && first.is !== "slice");
  if (level === 0 || !keepsOrder || !reached.slice(level + 1).some(({ hasDeadEnds }) => hasDeadEnds)) return gaps;
  const [{ nodes, roots }, matches] = [reached[level], sortedCopy(reached[path.length].nodes)];
  for (const [index, node] of nodes.entries())
    if (!holdsAny(outline, node, matches) && !explosion?.explodes(node)) gaps.add(node, roots[index]);
  return gaps;
}

/**
 * What one entry of the rule `columns` matches in one outline. A row is here the record or the exploded value that has
 * a match, and a match is an index into flat lists that are sorted by row.
 */
export class MatchesByRow {
  /** Some row has more than one. */
  hasSeveral: boolean = false;
  /** Some lie in an exploded value. */
  areExploded: boolean = false;
  /** Those that are left out, since they lie inside others. */
  readonly nested: NodeId[] = [];
  /** The elements of a list that lack the field. Each holds its position, so that joined fields stay in step. */
  private gaps: ReadonlySet<NodeId> = new Set();
  private readonly rows: IntList;
  private readonly nodes: IntList;
  /** Rows are mostly asked for in order, so the next one is looked for here first. */
  private likelyNext: number = 0;

  private constructor(expected: number) {
    this.rows = new IntList(expected);
    this.nodes = new IntList(expected);
  }

  static *of(
    outline: Outline,
    followed: readonly FollowedPath[],
    explosion: Explosion | undefined,
    joins: boolean,
  ): Steps<MatchesByRow> {
    const gaps = joins ? followed.map((each) => gapsIn(outline, each, explosion)) : [];
    const lists = [...followed.map(({ path, reached }) => reached[path.length]), ...gaps];
    const matches = new MatchesByRow(lists[0].size);
    const isDeep = hasDeepSegment(followed[0].path);
    matches.gaps = new Set(gaps.flatMap(({ nodes }) => [...nodes]));
    let isInOrder = !isDeep && matches.gaps.size === 0;
    for (const { nodes, roots } of lists)
      yield* inSteps(nodes, 2, (some, first) => {
        for (let index = 0; index < some.length; index++) {
          const record = roots[first + index];
          const row = explosion ? explosion.rowAround(some[index], record) : record;
          matches.areExploded ||= row !== record;
          isInOrder &&= row >= matches.lastRow;
          matches.add(row, some[index]);
        }
      });
    return isInOrder ? matches : yield* matches.sorted(outline, isDeep);
  }

  /** A gap is `NO_NODE`. A row with nothing but gaps has no match. */
  nodesIn(row: NodeId): NodeId[] {
    const { rows, likelyNext } = this;
    const isLikely =
      (likelyNext === 0 || rows.at(likelyNext - 1) < row) && (likelyNext === rows.size || rows.at(likelyNext) >= row);
    const first = isLikely ? likelyNext : rows.indexFrom(row);
    let after = first;
    while (after < rows.size && rows.at(after) === row) after++;
    this.likelyNext = after;
    // A list that grows would keep spare room for each row of the table.
    const nodes = new Array<NodeId>(after - first);
    for (let match = first; match < after; match++) nodes[match - first] = this.nodes.at(match);
    if (this.gaps.size === 0) return nodes;
    return nodes.every((node) => this.gaps.has(node))
      ? []
      : nodes.map((node) => (this.gaps.has(node) ? NO_NODE : node));
  }

  private get lastRow(): NodeId {
    return this.rows.size === 0 ? NO_NODE : this.rows.at(this.rows.size - 1);
  }

  private add(row: NodeId, node: NodeId): void {
    this.hasSeveral ||= row === this.lastRow;
    this.rows.push(row);
    this.nodes.push(node);
  }

  /** After `..`, a row's matches are in the order of the text, and otherwise in the path's. */
  private *sorted(outline: Outline, isDeep: boolean): Steps<MatchesByRow> {
    const { rows, nodes } = this;
    const order = Array.from({ length: rows.size }, (_unset, match) => match);
    const isByText = isDeep || this.gaps.size > 0;
    order.sort((one, other) => rows.at(one) - rows.at(other) || (isByText ? nodes.at(one) - nodes.at(other) : 0));
    const sorted = new MatchesByRow(rows.size);
    sorted.areExploded = this.areExploded;
    sorted.gaps = this.gaps;
    const budget = new StepBudget();
    let last = NO_NODE;
    for (const match of order) {
      if (budget.isUsedUp()) yield;
      const [row, node] = [rows.at(match), nodes.at(match)];
      if (isDeep && row === sorted.lastRow && liesInside(outline, node, last)) sorted.nested.push(node);
      else sorted.add(row, (last = node));
    }
    return sorted;
  }
}
