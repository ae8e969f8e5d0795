import { firstValue, nextValue } from "../../jsonpath/members";
import { Failure, showValue, warn, type Report, type Rules } from "../../model";
import type { StepBudget, Steps } from "../../support";
import { isContainer, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import { Cells, type MadeCell } from "./cells";
import type { PickedNodes } from "./column-matches";
import { NO_COLUMN, type Columns, type Slot } from "./columns";
import type { Explosion } from "./explosion";
import { slotOfKey } from "./key-slots";
import { NOT_PICKED } from "./picks";
import { hasNextRow, type RowGroups, type RowSource } from "./row-groups";
import { collisionAt, noteIfSkipped, Splitter, type Split } from "./splitting";
import type { PartPlan } from "./table-plan";

/** What the records of all the texts add to. */
export interface GrowingTable {
  readonly columns: Columns;
  /** The columns `key` and `_level`, which the table needs for itself. */
  readonly ownColumns: Set<number>;
  readonly groups: RowGroups;
  recordCount: number;
  hasHeader: boolean;
}

/** A container whose values are being visited. Each is used again for the next one as deep, since allocating is slow. */
class OpenContainer {
  form: Split = "array";
  /** Its next element or key, and the node after its last. */
  next: NodeId = 0;
  after: NodeId = 0;
  /** How many containers are around its values, as the rule `depth` counts them. */
  depth: number = 0;
  /** The first entry of the rule `columns` whose path has matched it, or a container around it. */
  pick: number = NOT_PICKED;
  /** How many of its elements were visited. */
  count: number = 0;
  /** The slot of the last property that was visited. */
  previous: Slot | undefined = undefined;
  inner: OpenContainer | undefined = undefined;

  constructor(
    readonly outer: OpenContainer | undefined,
    public slot: Slot,
  ) {}
}

/** Gives each value in the records of one outline its column. */
export class CellFinder {
  private readonly cells: Cells;
  private readonly outline: Outline;
  private readonly columns: Columns;
  private readonly groups: RowGroups;
  private readonly explosion: Explosion | undefined;
  private readonly picked: PickedNodes | undefined;
  private readonly splitter: Splitter;
  private readonly zips: boolean;
  private readonly outermost: OpenContainer;
  /** The innermost container that was open when the last step ended. */
  private open: OpenContainer | undefined = undefined;
  private recordsBegun: number = 0;
  /** The key under which the current record has its children, which are records of their own. */
  private childrenKey: NodeId = NO_NODE;

  constructor(
    private readonly table: GrowingTable,
    private readonly plan: PartPlan,
    rules: Rules,
    private readonly report: Report,
    private readonly budget: StepBudget,
  ) {
    const { outline, language, nodes, input } = plan.values;
    const nodeCount = nodes.reduce((sum, node) => sum + outline.skip(node) - node, 0);
    // In an object, a cell takes two nodes.
    this.cells = new Cells(outline, language, input, nodeCount >> 1);
    this.outline = outline;
    this.columns = table.columns;
    this.groups = table.groups;
    this.explosion = plan.explosion;
    this.picked = plan.picked;
    this.splitter = new Splitter(outline, rules, report);
    this.zips = rules.rows === "zipped";
    this.outermost = new OpenContainer(undefined, table.columns.root);
  }

  *find(): Steps<Cells> {
    while (!this.findSome()) yield;
    this.report.elements += this.cells.rows.size;
    return this.cells;
  }

  /** Does one step's worth. Returns whether that was all. */
  private findSome(): boolean {
    const { nodes } = this.plan.records;
    let { open } = this;
    while (!this.budget.isUsedUp()) {
      if (open) {
        open = open.next < open.after ? this.visitNextIn(open) : open.outer;
        continue;
      }
      const sources = this.recordsBegun > 0 ? this.endGroup(nodes[this.recordsBegun - 1]) : undefined;
      if (sources) open = this.visitNextOf(sources);
      else if (this.recordsBegun < nodes.length) open = this.beginRecord(this.recordsBegun++);
      else return true;
    }
    this.open = open;
    return false;
  }

  private beginRecord(index: number): OpenContainer | undefined {
    const { columns } = this;
    const { nodes, keys, trees } = this.plan.records;
    const node = nodes[index];
    const key = keys ? keys[index] : NO_NODE;
    const kind = this.outline.kind(node);
    this.table.recordCount++;
    this.childrenKey = trees ? trees.childrenKeys[index] : NO_NODE;
    this.groups.beginRecord(this.cells);
    if (trees) this.addOwnCell("_level", { is: "level", level: trees.levels[index] });
    if (key !== NO_NODE) this.addOwnCell("key", { is: "key", key });
    if (kind === Kind.Null || kind === Kind.Hole) return undefined;
    if (this.plan.joined.length > 0) this.addJoinedCells(node);
    return key !== NO_NODE && kind !== Kind.Object
      ? this.visit(node, NO_NODE, columns.inside(columns.root, "value"), 1, NOT_PICKED, undefined)
      : this.visit(node, NO_NODE, columns.root, 0, NOT_PICKED, undefined);
  }

  /**
   * A group with exploded values is part of their rows. Any other is a row by itself.
   * @returns the sources of the record's next row, whose group it begins
   */
  private endGroup(record: NodeId): RowSource | undefined {
    const { groups, cells } = this;
    const sources = groups.ownSources;
    if (sources && this.zips) this.warnIfUnequal(sources, record);
    if (!sources || (!hasNextRow(sources) && !this.zips)) cells.rows.push(groups.current);
    return groups.beginNextRow(cells);
  }

  private warnIfUnequal(sources: RowSource, record: NodeId): void {
    const lengths = new Set<number>();
    for (let source: RowSource | undefined = sources; source; source = source.sibling)
      lengths.add(this.outline.countChildren(source.container));
    if (lengths.size > 1) warn(this.report, { code: "unequalLengths" }, this.outline.spanOf(record));
  }

  /** Begins a row with the next value of each source. */
  private visitNextOf(sources: RowSource): OpenContainer | undefined {
    const { outline } = this;
    let open: OpenContainer | undefined;
    for (let source: RowSource | undefined = sources; source; source = source.sibling) {
      const { container, next: value, slot, depth, pick } = source;
      if (value === NO_NODE) continue;
      source.next = this.explosion?.nextWithRow(container, value) ?? nextValue(outline, container, value);
      // The keys of an object that is exploded get a column.
      if (outline.isObject(container)) this.addCell(value - 1, NO_NODE, this.columns.inside(slot, "*"), pick);
      if (this.plan.joined.length > 0) this.addJoinedCells(value);
      open = this.visit(value, NO_NODE, slot, depth, pick, open);
    }
    return open;
  }

  /** Visits a container's next value. Returns the innermost open container. */
  private visitNextIn(open: OpenContainer): OpenContainer | undefined {
    const key = open.form === "array" ? NO_NODE : open.next++;
    const value = open.next;
    open.next = this.outline.skip(value);
    if (key !== NO_NODE && key === this.childrenKey) return open;
    const slot =
      key === NO_NODE
        ? this.columns.ofElement(open.slot, open.count++)
        : (open.previous = slotOfKey(this.columns, this.cells, open, key));
    return this.visit(value, key, slot, open.depth, open.pick, open);
  }

  /**
   * Makes a cell of a value, or else opens it. Returns the innermost open container.
   * @param depth how many containers were split on the way to it
   */
  private visit(
    node: NodeId,
    key: NodeId,
    slot: Slot,
    depth: number,
    pickAround: number,
    outer: OpenContainer | undefined,
  ): OpenContainer | undefined {
    const { outline, picked } = this;
    const pick = picked ? Math.min(pickAround, picked.entryOf(node)) : pickAround;
    const form = isContainer(outline.kind(node)) ? this.formOf(node, key, slot, depth, pick) : undefined;
    if (form === undefined) this.addCell(node, key, slot, pick);
    else if (form === "exploded") this.explode(node, slot, depth, pick);
    else {
      if (depth === 0 && form === "object") this.table.hasHeader = true;
      const open = outer ? (outer.inner ??= new OpenContainer(outer, slot)) : this.outermost;
      open.slot = slot;
      open.form = form;
      open.next = node + 1;
      open.after = outline.skip(node);
      open.depth = depth + 1;
      open.pick = pick;
      open.count = 0;
      open.previous = undefined;
      return open;
    }
    return outer;
  }

  /** How a container is split, if it is. */
  private formOf(node: NodeId, key: NodeId, slot: Slot, depth: number, pick: number): Split | "exploded" | undefined {
    const { outline, picked, explosion } = this;
    const isExploded = this.isDueToExplode(node);
    if (depth > 0 && !isExploded && outline.isEmpty(node)) return undefined;
    const isTaken = pick !== NOT_PICKED || this.columns.picks.takes(slot.pick);
    // A record, and the containers on the way to an exploded array or a picked value, are split whatever the rules say.
    const isRow =
      depth === 0 ||
      isExploded ||
      explosion?.isOnTheWay(node) === true ||
      (!isTaken && picked?.mayHoldOne(node) === true);
    if (!isRow && !isTaken && !this.columns.mayTakeInside(slot)) return undefined;
    const split = this.splitter.splitOf(node, key, depth, isRow);
    return split && isExploded ? "exploded" : split;
  }

  /** A group explodes one container at most. Only a record's own arrays are zipped. */
  private isDueToExplode(node: NodeId): boolean {
    if (this.zips) return this.groups.isOfRecord && this.outline.isList(node);
    return this.explosion?.explodes(node) === true && this.groups.ownSources === undefined;
  }

  /** Leaves a container's values until the rest of the current group has been visited. */
  private explode(container: NodeId, slot: Slot, depth: number, pick: number): void {
    const { outline, explosion, table } = this;
    const next = explosion?.nextWithRow(container) ?? firstValue(outline, container);
    table.hasHeader ||= outline.isObject(container);
    if (this.zips && next === NO_NODE && slot.column === NO_COLUMN)
      this.columns.add(slot, table.recordCount, container);
    this.groups.addSource({ container, next, slot, depth, pick, sibling: undefined });
  }

  private addCell(node: NodeId, key: NodeId, slot: Slot, pick: number): void {
    const { outline, columns } = this;
    if (pick < slot.pickOfValues) slot.pickOfValues = pick;
    // A filter may have picked another record's value in this slot.
    if (!columns.picks.takes(Math.min(pick, slot.pick))) {
      if (slot.standsInFor !== undefined) this.addStandIn(node, slot.standsInFor);
      return;
    }
    const column = slot.column === NO_COLUMN ? this.addColumn(slot, node, key) : slot.column;
    const kind = outline.kind(node);
    if (kind === Kind.Unknown) noteIfSkipped(outline, node, this.report);
    if (!this.groups.claim(column)) throw this.collision(key === NO_NODE ? node : key, column);
    columns.all[column].hasValue ||= isContainer(kind) ? !outline.isEmpty(node) : kind !== Kind.Null;
    this.cells.addValue(column, node);
  }

  private addColumn(slot: Slot, node: NodeId, key: NodeId): number {
    const column = this.columns.add(slot, this.table.recordCount, node);
    if (this.columns.isSharedBy(slot)) throw this.collision(key === NO_NODE ? node : key, column);
    return column;
  }

  /** Adds the cells of the entries of `columns` that are one column, for a record or an exploded value. */
  private addJoinedCells(row: NodeId): void {
    for (const { entry, matches } of this.plan.joined) {
      const nodes = matches.nodesIn(row);
      if (nodes.length === 0) continue;
      const column = this.filledColumnOf(this.columns.ofEntry(entry));
      this.groups.claim(column);
      if (nodes.length === 1) this.cells.addValue(column, nodes[0]);
      else this.cells.addMade(column, { is: "joined", nodes });
    }
  }

  /** A record may have one value where the others have an array, as `"tags": "a"` under the entry `tags[*]`. */
  private addStandIn(node: NodeId, entry: number): void {
    const column = this.filledColumnOf(this.columns.ofEntry(entry));
    if (this.groups.claim(column)) this.cells.addValue(column, node);
  }

  /** Adds a cell that tells about the record, before all of the record's own. */
  private addOwnCell(name: string, cell: MadeCell): void {
    const column = this.filledColumnOf(this.columns.inside(this.columns.root, name));
    this.table.hasHeader = true;
    if (column === NO_COLUMN) return;
    this.table.ownColumns.add(column);
    this.groups.claim(column);
    this.cells.addMade(column, cell);
  }

  /** The column of a slot that is about to get a value, unless the rule `columns` leaves it out. */
  private filledColumnOf(slot: Slot): number {
    const column = slot.column === NO_COLUMN ? this.columns.add(slot, 0, 0) : slot.column;
    if (column !== NO_COLUMN) this.columns.all[column].hasValue = true;
    return column;
  }

  private collision(node: NodeId, column: number): Failure {
    const { outline } = this;
    const { name } = this.columns.all[column];
    if (!this.table.ownColumns.has(column)) return collisionAt(outline, node, name);
    const message = `This record has a property ${showValue(name)}, and the table needs that column for itself. Rename the property first.`;
    return new Failure("key", message, outline.at(node));
  }
}
