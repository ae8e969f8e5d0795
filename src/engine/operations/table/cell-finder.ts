import { firstValue, nextValue } from "../../jsonpath/members";
import { Failure, showValue, warn, type Report, type Rules } from "../../model";
import { standsAt, type StepBudget, type Steps } from "../../support";
import { isContainer, isList, keyName, Kind, NO_NODE, type Outline } from "../../tree";
import { Cells, NO_GROUP } from "./cells";
import { Columns, NO_COLUMN, type Place } from "./columns";
import { NOT_PICKED, Picks } from "./picks";
import type { TableRecord } from "./records";
import { collisionAt, noteIfSkipped, splitOf, type Split } from "./splitting";
import type { PartPlan } from "./table-plan";

/** A container whose values are being visited. */
interface Level {
  place: Place;
  next: number;
  after: number;
  /** How many containers are around its values, as the rule `depth` counts them. */
  depth: number;
  /** The first entry of the rule `columns` whose path has matched it, or a container around it. */
  pick: number;
  form: Split;
  /** How many of its elements were visited. */
  count: number;
  /** The place of the last property that was visited. */
  previous: Place | undefined;
}

/** A container whose values get a row each. `next` is the next of them, or `NO_NODE`. */
type RowSource = Pick<Level, "place" | "next" | "depth" | "pick"> & { container: number };

/** What gets rows once the rest of its group has been visited: one exploded container, or the arrays that are zipped. */
interface Exploded {
  group: number;
  sources: RowSource[];
}

function hasNext({ sources }: Exploded): boolean {
  return sources.some(({ next }) => next !== NO_NODE);
}

/** Gives each value of a record its column. */
export class CellFinder {
  readonly columns: Columns;
  /** The columns `key` and `_level`. The node of a cell there is a key, and a level itself. */
  keyColumn: number = NO_COLUMN;
  levelColumn: number = NO_COLUMN;
  hasHeader: boolean = false;
  hasExploded: boolean = false;
  private readonly zips: boolean;
  private plan: Omit<PartPlan, "values" | "records"> = { joined: [] };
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
    this.zips = rules.rows === "zipped";
    this.columns = new Columns(rules, new Picks(rules.columns));
  }

  *cellsOf({ values, records, explosion, picked, joined }: PartPlan): Steps<Cells> {
    const { outline, language, nodes, input } = values;
    this.plan = { explosion, picked, joined };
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
        if (own && this.zips) this.warnIfUnequal(outline, own, record.node);
        if (!own || (!hasNext(own) && !this.zips)) cells.rows.push(this.group);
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
    this.addJoinedCells(cells, node);
    if (key !== undefined && kind !== Kind.Object)
      this.visit(cells, node, NO_NODE, columns.inside(columns.root, "value"), 1, NOT_PICKED);
    else this.visit(cells, node, NO_NODE, columns.root, 0, NOT_PICKED);
  }

  /** Adds the cells of the entries of `columns` that are one column, for a record or an exploded value. */
  private addJoinedCells(cells: Cells, row: number): void {
    const { columns } = this;
    for (const { entry, byRow } of this.plan.joined) {
      const nodes = byRow.get(row);
      if (!nodes) continue;
      const place = columns.ofEntry(entry);
      const column = place.column === NO_COLUMN ? columns.add(place, 0, 0) : place.column;
      columns.all[column].hasValue = true;
      cells.add(column, nodes.length === 1 ? nodes[0] : cells.outline.size + cells.joined.push(nodes) - 1);
    }
  }

  private warnIfUnequal(outline: Outline, { sources }: Exploded, record: number): void {
    const lengths = new Set(sources.map(({ container }) => outline.countChildren(container)));
    if (lengths.size > 1) warn(this.report, { code: "unequalLengths" }, outline.spanOf(record));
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
      const innermost = exploded[exploded.length - 1];
      if (hasNext(innermost)) {
        this.beginGroup(cells, innermost.group);
        for (const source of innermost.sources) if (source.next !== NO_NODE) this.visitNext(cells, source);
        return true;
      }
      exploded.pop();
    }
    return false;
  }

  private visitNext(cells: Cells, source: RowSource): void {
    const { outline } = cells;
    const { container, next: value, place, depth, pick } = source;
    source.next = this.plan.explosion?.nextWithRow(container, value) ?? nextValue(outline, container, value);
    // The keys of an object that is exploded get a column.
    if (outline.kind(container) === Kind.Object)
      this.addCell(cells, value - 1, NO_NODE, this.columns.inside(place, "*"), pick);
    this.addJoinedCells(cells, value);
    this.visit(cells, value, NO_NODE, place, depth, pick);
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
        level.pick,
      );
      if (budget.isUsedUp(2)) return true;
      if (levels.length > height) return false;
    }
    levels.pop();
    return false;
  }

  /** @param depth how many containers were split on the way to it */
  private visit(cells: Cells, node: number, key: number, place: Place, depth: number, pickAround: number): void {
    const { outline } = cells;
    const { picked, explosion } = this.plan;
    const pick = picked ? Math.min(pickAround, picked.entryOf(node)) : pickAround;
    const form = isContainer(outline.kind(node)) ? this.formOf(outline, node, key, place, depth, pick) : undefined;
    if (!form) return this.addCell(cells, node, key, place, pick);
    if (form !== "exploded") {
      this.hasHeader ||= depth === 0 && form === "object";
      const after = outline.skip(node);
      this.levels.push({ place, next: node + 1, after, depth: depth + 1, pick, form, count: 0, previous: undefined });
      return;
    }
    this.hasExploded ||= explosion?.isLast(node) === true;
    this.hasHeader ||= outline.kind(node) === Kind.Object;
    const source = {
      container: node,
      next: explosion?.nextWithRow(node) ?? firstValue(outline, node),
      place,
      depth,
      pick,
    };
    if (this.zips && source.next === NO_NODE && place.column === NO_COLUMN)
      this.columns.add(place, this.recordCount, node);
    if (this.zips && this.exploded.length > 0) this.exploded[0].sources.push(source);
    else this.exploded.push({ group: this.group, sources: [source] });
  }

  /** How a container is split, if it is. */
  private formOf(
    outline: Outline,
    node: number,
    key: number,
    place: Place,
    depth: number,
    pick: number,
  ): Split | "exploded" | undefined {
    const { picked, explosion } = this.plan;
    const isExploded = this.isDueToExplode(outline, node);
    if (depth > 0 && !isExploded && outline.isEmpty(node)) return undefined;
    const isTaken = pick !== NOT_PICKED || this.columns.picks.takes(place.pick);
    // A record, and the containers on the way to an exploded array or a picked value, are split whatever the rules say.
    const isRow =
      depth === 0 ||
      isExploded ||
      explosion?.isOnTheWay(node) === true ||
      (!isTaken && picked?.mayHoldOne(node) === true);
    if (!isRow && !isTaken && !this.columns.mayTakeInside(place)) return undefined;
    const split = splitOf(outline, { node, key, depth, isRow }, this.rules, this.report);
    return split && isExploded ? "exploded" : split;
  }

  /** A group explodes one container at most. Only a record's own arrays are zipped. */
  private isDueToExplode(outline: Outline, node: number): boolean {
    const groupsAround = this.groupIds.length - 1;
    if (this.zips) return groupsAround === 0 && isList(outline.kind(node));
    return this.exploded.length === groupsAround && this.plan.explosion?.explodes(node) === true;
  }

  private addCell(cells: Cells, node: number, key: number, place: Place, pick: number): void {
    const { outline } = cells;
    const { columns, lastGroupIds, groupIds } = this;
    if (pick < place.pickOfValues) place.pickOfValues = pick;
    // A filter may have picked another record's value in this place.
    if (place.pickOfValues !== NOT_PICKED && !columns.picks.takes(Math.min(pick, place.pick))) return;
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
