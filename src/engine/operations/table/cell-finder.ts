import { Failure, showValue, type Report, type Rules } from "../../model";
import { standsAt, type StepBudget, type Steps } from "../../support";
import { isContainer, keyName, Kind, NO_NODE, type Outline } from "../../tree";
import type { Values } from "../values";
import { Cells, NO_GROUP } from "./cells";
import { Columns, NO_COLUMN, OFF_THE_WAY, type Place } from "./columns";
import { parseExplode, type ExplodePath } from "./explode";
import { Picks } from "./picks";
import type { TableRecord } from "./records";
import { collisionAt, noteIfSkipped, splitOf, type Split } from "./splitting";

/** A container whose values are being visited. */
interface Level {
  place: Place;
  next: number;
  after: number;
  /** How many containers are around its values, as the rule `depth` counts them. */
  depth: number;
  form: Split;
  /** How many of its elements were visited. */
  count: number;
  /** The place of the last property that was visited. */
  previous: Place | undefined;
}

/** An array whose elements get a row each, once the rest of its group has been visited. */
interface Exploded {
  group: number;
  place: Place;
  next: number;
  after: number;
  depth: number;
}

/** Gives each value of a record its column. */
export class CellFinder {
  readonly columns: Columns;
  /** The columns `key` and `_level`. The node of a cell there is a key, and a level itself. */
  keyColumn: number = NO_COLUMN;
  levelColumn: number = NO_COLUMN;
  hasHeader: boolean = false;
  hasExploded: boolean = false;
  private readonly explode: ExplodePath;
  private recordCount: number = 0;
  /** The key under which the record has its children, which are records of their own. */
  private childrenKey: number = NO_NODE;
  private readonly levels: Level[] = [];
  /** One for each group around the current one, and perhaps one that the current group has met. */
  private readonly exploded: Exploded[] = [];
  private group: number = NO_GROUP;
  /** For each group from the record's to the current one, a number that no other group has. */
  private readonly groupIds: number[] = [];
  private groupCount: number = 0;
  /** For each column, the id of the last group that has a cell in it. */
  private readonly lastGroupIds: number[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly report: Report,
    private readonly budget: StepBudget,
  ) {
    this.explode = parseExplode(rules.explode);
    this.columns = new Columns(rules, this.explode, new Picks(rules.columns));
  }

  *cellsOf({ outline, language, nodes, input }: Values, records: Iterable<TableRecord>): Steps<Cells> {
    const cells = new Cells(
      outline,
      language,
      input,
      nodes.reduce((sum, node) => sum + outline.skip(node) - node, 0),
    );
    const { levels, exploded, budget } = this;
    for (const record of records) {
      this.beginRecord(cells, record);
      do {
        while (levels.length > 0) if (this.visitSome(cells)) yield;
        if (budget.isUsedUp(2)) yield;
        const own = exploded.length === this.groupIds.length ? exploded[exploded.length - 1] : undefined;
        if (!own || own.next >= own.after) cells.rows.push(this.group);
      } while (this.beginNextElement(cells));
    }
    this.report.elements += cells.rows.size;
    return cells;
  }

  private beginGroup(cells: Cells, parent: number): void {
    this.group = cells.addGroup(parent);
    while (this.groupIds.length > this.exploded.length) this.groupIds.pop();
    this.groupIds.push(++this.groupCount);
  }

  private beginRecord(cells: Cells, { node, key, level, childrenKey = NO_NODE }: TableRecord): void {
    const { columns } = this;
    const kind = cells.outline.kind(node);
    this.recordCount++;
    this.childrenKey = childrenKey;
    this.beginGroup(cells, NO_GROUP);
    if (level !== undefined) this.levelColumn = this.addOwnCell(cells, "_level", level);
    if (key !== undefined) this.keyColumn = this.addOwnCell(cells, "key", key);
    if (kind === Kind.Null || kind === Kind.Hole) return;
    if (key !== undefined && kind !== Kind.Object)
      this.visit(cells, node, NO_NODE, columns.inside(columns.root, "value"), 1);
    else this.visit(cells, node, NO_NODE, columns.root, 0);
  }

  /** Adds a cell that tells about the record, before all of the record's own. Returns its column. */
  private addOwnCell(cells: Cells, name: string, value: number): number {
    const { columns } = this;
    const place = columns.inside(columns.root, name);
    const column = place.column === NO_COLUMN ? columns.add(place, 0, 0) : place.column;
    this.hasHeader = true;
    if (column === NO_COLUMN) return column;
    columns.all[column].hasValue = true;
    this.lastGroupIds[column] = this.groupCount;
    cells.add(column, value);
    return column;
  }

  /** Returns whether the record has another element that gets a row. */
  private beginNextElement(cells: Cells): boolean {
    const { exploded } = this;
    while (exploded.length > 0) {
      const array = exploded[exploded.length - 1];
      const element = array.next;
      if (element < array.after) {
        array.next = cells.outline.skip(element);
        this.beginGroup(cells, array.group);
        this.visit(cells, element, NO_NODE, array.place, array.depth);
        return true;
      }
      exploded.pop();
    }
    return false;
  }

  /**
   * Visits the innermost container's values, up to its end or a container in it. Returns whether the step should end.
   */
  private visitSome(cells: Cells): boolean {
    const { outline } = cells;
    const { levels, budget } = this;
    const height = levels.length;
    const level = levels[height - 1];
    const isArray = level.form === "array";
    while (level.next < level.after) {
      const key = isArray ? NO_NODE : level.next;
      const value = isArray ? level.next : key + 1;
      level.next = outline.skip(value);
      if (!isArray && key === this.childrenKey) continue;
      this.visit(
        cells,
        value,
        key,
        isArray ? this.placeOfElement(level) : this.placeOfKey(cells, level, key),
        level.depth,
      );
      if (budget.isUsedUp(2)) return true;
      if (levels.length > height) return false;
    }
    levels.pop();
    return false;
  }

  /** @param depth how many containers were split on the way to it */
  private visit(cells: Cells, node: number, key: number, place: Place, depth: number): void {
    const { outline } = cells;
    const form = isContainer(outline.kind(node)) ? this.formOf(outline, node, key, place, depth) : undefined;
    if (!form) return this.addCell(cells, node, key, place);
    const next = node + 1;
    const after = outline.skip(node);
    if (form === "exploded") {
      this.hasExploded ||= this.groupIds.length === this.explode.arraysAt.length;
      this.exploded.push({ group: this.group, place, next, after, depth });
    } else {
      this.hasHeader ||= depth === 0 && form === "object";
      this.levels.push({ place, next, after, depth: depth + 1, form, count: 0, previous: undefined });
    }
  }

  /** How a container is split, if it is. */
  private formOf(
    outline: Outline,
    node: number,
    key: number,
    place: Place,
    depth: number,
  ): Split | "exploded" | undefined {
    const isExploded = outline.kind(node) !== Kind.Object && this.isDueToExplode(place);
    // A record, and the containers on the way to an exploded array, are split whatever the rules say.
    const isRow =
      depth === 0 ||
      isExploded ||
      (place.explodeSteps !== OFF_THE_WAY && place.explodeSteps < this.explode.steps.length);
    if (depth > 0 && !isExploded && outline.isEmpty(node)) return undefined;
    if (!isRow && !this.columns.mayTakeInside(place)) return undefined;
    const split = splitOf(outline, { node, key, depth, isRow }, this.rules, this.report);
    return split && isExploded ? "exploded" : split;
  }

  /** A group explodes one array at most: the next one that the rule names. */
  private isDueToExplode({ explodeSteps }: Place): boolean {
    const around = this.groupIds.length - 1;
    return (
      explodeSteps !== OFF_THE_WAY && this.exploded.length === around && explodeSteps === this.explode.arraysAt[around]
    );
  }

  private addCell(cells: Cells, node: number, key: number, place: Place): void {
    const { outline } = cells;
    const { columns, lastGroupIds, groupIds } = this;
    const column = place.column === NO_COLUMN ? columns.add(place, this.recordCount, node) : place.column;
    if (column === NO_COLUMN) return;
    const kind = outline.kind(node);
    if (kind === Kind.Unknown) noteIfSkipped(outline, node, this.report);
    const last = column < lastGroupIds.length ? lastGroupIds[column] : 0;
    if (last >= groupIds[0] && groupIds.includes(last))
      throw this.collision(outline, key === NO_NODE ? node : key, column);
    lastGroupIds[column] = this.groupCount;
    columns.all[column].hasValue ||= isContainer(kind) ? !outline.isEmpty(node) : kind !== Kind.Null;
    cells.add(column, node);
  }

  private collision(outline: Outline, node: number, column: number): Failure {
    const { name } = this.columns.all[column];
    if (column !== this.keyColumn && column !== this.levelColumn) return collisionAt(outline, node, name);
    const message = `This record has a property ${showValue(name)}, and the table needs that column for itself. Rename the property first.`;
    return new Failure("key", message, { source: outline.source, offset: outline.starts[node] });
  }

  private placeOfElement(level: Level): Place {
    return this.columns.inside(level.place, level.count++);
  }

  private placeOfKey({ outline, input }: Cells, level: Level, key: number): Place {
    const { source, starts, ends } = outline;
    const { previous } = level;
    const likely = previous ? previous.likelyNext : level.place.likelyFirst;
    const isNumbered = level.form === "numbered";
    const isLikely =
      likely?.isNumbered === isNumbered &&
      likely.keyText.length === ends[key] - starts[key] &&
      standsAt(likely.keyText, source, starts[key]);
    if (isLikely) return (level.previous = likely);
    const place = this.columns.inside(level.place, keyName(outline, key) ?? outline.coreText(key), isNumbered);
    place.firstKey ??= { input, span: outline.spanOf(key) };
    place.keyText = source.slice(starts[key], ends[key]);
    if (previous) previous.likelyNext = place;
    else level.place.likelyFirst = place;
    return (level.previous = place);
  }
}
