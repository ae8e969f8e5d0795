import { parsePath, type PathStep } from "../../locate/path";
import { FlattenError, noteKept, showValue, type KeptReason, type Report, type Rules } from "../../model";
import { IntList, standsAt, type StepBudget, type Steps } from "../../support";
import { isContainer, isList, keyName, Kind, NO_NODE, type Outline } from "../../tree";
import { hasNumberedKeys, whyNoPaths } from "../paths/objects";
import { Columns, type PathNode } from "./columns";

/** The cells of some records of one outline. A cell is a column and a node, so an empty one takes no memory. */
export interface Cells {
  outline: Outline;
  columns: IntList;
  nodes: IntList;
  /** Six numbers a row: the cells before the exploded array, those of one element of it, and those after it. */
  rows: IntList;
}

/** A container whose values are being visited. */
interface Level {
  path: PathNode;
  next: number;
  after: number;
  /** How many values were visited. */
  count: number;
  level: number;
  form: "object" | "numbered" | "array" | "exploded";
  previous: PathNode | undefined;
}

function parseExplode(explode: string): PathStep[] {
  const steps = explode === "" ? [] : parsePath(explode);
  if (
    explode === "" ||
    (steps.length > 0 && steps.every(({ key, index, isDeep }) => !isDeep && (key ?? index) !== undefined))
  )
    return steps;
  throw new FlattenError(
    "option",
    `explode must be the path of one array inside a record, such as order.items, not ${showValue(explode)}.`,
  );
}

/** A row may be any list whose text shows its elements. Further in, only what has paths opens. */
function whyNoCells(outline: Outline, node: number, key: number, isRow: boolean): KeptReason | undefined {
  if (outline.isPlainData && outline.details.size === 0 && outline.kind(node) !== Kind.Tuple) return undefined;
  // An anchor names a value and does not change it, and nothing in a table refers to it.
  if (outline.detailsOf(node)?.keptBecause === "hasAnchor" && isRow && !hasOddKeys(outline, node)) return undefined;
  if (!isRow || !isList(outline.kind(node))) return whyNoPaths(outline, node, key);
  const details = outline.detailsOf(node);
  return details?.isSpread ||
    outline.some(outline.contentsOf(node), (child) => outline.detailsOf(child)?.isSpread === true)
    ? "hasNoIndexes"
    : details?.keptBecause;
}

function hasOddKeys(outline: Outline, node: number): boolean {
  return (
    outline.kind(node) === Kind.Object &&
    [...outline.keysOf(node)].some((key) => outline.kind(key) === Kind.Unknown || outline.coreText(key) === "<<")
  );
}

/** Gives each value of a record its column. */
export class CellFinder {
  readonly columns: Columns;
  hasHeader: boolean = false;
  hasExploded: boolean = false;
  private readonly explode: readonly PathStep[];
  private readonly maxLevel: number;
  /** For each column, the last cell in it, counted over all outlines. */
  private readonly lastCells: number[] = [];
  private cellCount: number = 0;
  /** The first cell of the record, of its exploded array, and of the element that is being visited. */
  private recordStart: number = 0;
  private explodedStart: number = 0;
  private elementStart: number = 0;
  private readonly levels: Level[] = [];
  /** Where the cells of each exploded element begin, and where the last one's end. */
  private readonly bounds: number[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly report: Report,
    private readonly budget: StepBudget,
  ) {
    this.columns = new Columns(rules);
    this.explode = parseExplode(rules.explode);
    this.columns.root.explodeSteps = this.explode.length > 0 ? 0 : -1;
    this.maxLevel = rules.depth === "all" ? Infinity : rules.depth;
  }

  *cellsOf(outline: Outline, records: Iterable<number>): Steps<Cells> {
    const cells: Cells = { outline, columns: new IntList(), nodes: new IntList(), rows: new IntList() };
    const { levels, bounds, budget } = this;
    for (const record of records) {
      const first = cells.nodes.size;
      this.recordStart = this.explodedStart = this.elementStart = this.cellCount;
      if (bounds.length > 0) bounds.length = 0;
      this.visit(cells, record, NO_NODE, this.columns.root, undefined);
      while (levels.length > 0) {
        if (budget.isUsedUp(2)) yield;
        this.advance(cells, levels[levels.length - 1]);
      }
      if (budget.isUsedUp()) yield;
      this.addRows(cells, first, bounds);
    }
    return cells;
  }

  private advance(cells: Cells, level: Level): void {
    const { outline } = cells;
    const { form, next } = level;
    if (form === "exploded") {
      if (this.bounds.push(cells.nodes.size) === 1) this.explodedStart = this.cellCount;
      this.elementStart = next < level.after ? this.cellCount : this.explodedStart;
    }
    if (next >= level.after) return void this.levels.pop();
    const key = form === "object" || form === "numbered" ? next : NO_NODE;
    const value = key === NO_NODE ? next : key + 1;
    level.next = outline.skip(value);
    const path =
      key !== NO_NODE
        ? this.memberPath(outline, level, key)
        : form === "array"
          ? level.path.element(level.count++, this.explode)
          : level.path;
    this.visit(cells, value, key, path, level);
  }

  private visit(cells: Cells, node: number, key: number, path: PathNode, around: Level | undefined): void {
    const { outline } = cells;
    const form = isContainer(outline.kind(node)) ? this.formOf(outline, node, key, path, around) : undefined;
    if (!form) return this.addCell(cells, node, key, path);
    this.columns.open(path);
    this.hasHeader ||= !around && form === "object";
    this.hasExploded ||= form === "exploded";
    const level = (around?.level ?? 0) + Number(form !== "exploded");
    this.levels.push({ path, next: node + 1, after: outline.skip(node), count: 0, level, form, previous: undefined });
  }

  /** How a container opens, if it does. */
  private formOf(
    outline: Outline,
    node: number,
    key: number,
    path: PathNode,
    around: Level | undefined,
  ): Level["form"] | undefined {
    const { rules, explode } = this;
    const isObject = outline.kind(node) === Kind.Object;
    const isExploded =
      !isObject && path.explodeSteps === explode.length && around?.form !== "exploded" && this.bounds.length === 0;
    // A record, and the way to what is exploded, open whatever the rules say.
    const mustOpen = !around || isExploded || (path.explodeSteps >= 0 && path.explodeSteps < explode.length);
    if (around && !isExploded && (outline.isEmpty(node) || (!mustOpen && !isObject && rules.indexes === "keep")))
      return undefined;
    const reason = !mustOpen && around.level > this.maxLevel ? "depth" : whyNoCells(outline, node, key, mustOpen);
    if (reason) return void noteKept(this.report, reason, outline.spanOf(node));
    if (!isObject) return isExploded ? "exploded" : "array";
    return around && rules.indexes === "separator" && rules.keys === "quoted" && hasNumberedKeys(outline, node)
      ? "numbered"
      : "object";
  }

  private addCell({ outline, columns, nodes }: Cells, node: number, key: number, path: PathNode): void {
    const kind = outline.kind(node);
    if (!path.parent && (kind === Kind.Null || kind === Kind.Hole)) return;
    const reason = kind === Kind.Unknown ? outline.detailsOf(node)?.keptBecause : undefined;
    if (reason) noteKept(this.report, reason, outline.spanOf(node));
    const column = this.columns.of(path);
    const last = this.lastCells[column] ?? -1;
    // The elements of an exploded array share their columns with each other, but not with the rest of the record.
    if (last >= this.elementStart || (last >= this.recordStart && last < this.explodedStart)) {
      const message = `Two members of this record would be in the column ${showValue(this.columns.names[column])}. If their keys differ, the rule keys can quote them.`;
      throw new FlattenError("key", message, {
        source: outline.source,
        offset: outline.starts[key === NO_NODE ? node : key],
      });
    }
    this.lastCells[column] = this.cellCount++;
    columns.push(column);
    nodes.push(node);
  }

  private addRows({ rows, nodes }: Cells, first: number, bounds: readonly number[]): void {
    const start = bounds.length > 0 ? bounds[0] : nodes.size;
    const end = bounds.length > 0 ? bounds[bounds.length - 1] : start;
    for (let index = 0; index < Math.max(1, bounds.length - 1); index++) {
      rows.push(first);
      rows.push(start);
      rows.push(bounds.length > 1 ? bounds[index] : start);
      rows.push(bounds.length > 1 ? bounds[index + 1] : start);
      rows.push(end);
      rows.push(nodes.size);
      this.report.elements++;
    }
  }

  private memberPath(outline: Outline, level: Level, key: number): PathNode {
    const { source, starts, ends } = outline;
    const { previous } = level;
    const likely = previous ? previous.next : level.path.first;
    const isNumbered = level.form === "numbered";
    const isLikely =
      likely?.spelling.length === ends[key] - starts[key] &&
      likely.isNumbered === isNumbered &&
      standsAt(likely.spelling, source, starts[key]);
    if (isLikely) return (level.previous = likely);
    const path = level.path.member(keyName(outline, key) ?? outline.coreText(key), isNumbered, this.explode);
    path.spelling = source.slice(starts[key], ends[key]);
    if (previous) previous.next = path;
    else level.path.first = path;
    return (level.previous = path);
  }
}
