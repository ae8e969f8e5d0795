import { checkCount, rejectTooLong, type Report, type Rules } from "../../model";
import { printersOf } from "../../parse/language";
import { IntList, StepBudget, type Steps } from "../../support";
import { isContainer, keyName, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import { PartSpelling } from "../dotted-keys/syntax";
import type { Values } from "../input-values";
import type { CellSource } from "./csv";
import { rejectUnreadObject } from "./records";
import { collisionAt, noteIfSkipped, Splitter, type Split } from "./splitting";

/** A container whose values are being visited. */
interface Level {
  prefix: string | undefined;
  next: NodeId;
  after: NodeId;
  split: Split;
  count: number;
}

/** One file's values, by their row. */
export class FileColumn {
  readonly sources: CellSource[] = [];
  /** How many sources there were when a row got its value. With 0, it has none. */
  readonly sourceCounts: IntList = new IntList();
  readonly nodes: IntList = new IntList();

  valueIn(row: number): { source: CellSource; node: NodeId } | undefined {
    const count = row < this.sourceCounts.size ? this.sourceCounts.at(row) : 0;
    return count === 0 ? undefined : { source: this.sources[count - 1], node: this.nodes.at(row) };
  }
}

/**
 * A row for each dotted key, in the order first seen. A key that one file has twice, in two documents, gets a second
 * row.
 */
export class KeyRows {
  readonly keys: string[] = [];
  private readonly firstRows: Map<string, number> = new Map();
  /** For each row, the next one of the same key, or else 0. */
  private readonly nextRows: IntList = new IntList();
  /** For each key's first row: the last document that had the key, and the row that it got. */
  private readonly lastDocuments: IntList = new IntList();
  private readonly lastRows: IntList = new IntList();
  private documentCount: number = 0;
  private documentsBeforeFile: number = 0;
  private keysLength: number = 0;
  private readonly names: PartSpelling;
  private readonly budget: StepBudget = new StepBudget();

  constructor(
    private readonly rules: Rules,
    private readonly report: Report,
  ) {
    this.names = new PartSpelling(rules);
  }

  *addFile(parts: readonly Values[]): Steps<FileColumn> {
    const column = new FileColumn();
    this.documentsBeforeFile = this.documentCount;
    for (const values of parts) {
      column.sources.push({ outline: values.outline, printers: printersOf(values.language), input: values.input });
      for (const node of values.nodes) {
        rejectUnreadObject(values, node);
        this.documentCount++;
        if (values.outline.kind(node) !== Kind.Null) yield* this.addDocument(values.outline, node, column);
      }
    }
    return column;
  }

  private *addDocument(outline: Outline, root: NodeId, column: FileColumn): Steps<void> {
    const levels: Level[] = [];
    const splitter = new Splitter(outline, this.rules, this.report);
    const visit = (node: NodeId, key: NodeId, nameAs: (isParent: boolean) => string): void => {
      const depth = levels.length;
      const maySplit = isContainer(outline.kind(node)) && (depth === 0 || !outline.isEmpty(node));
      const split = maySplit && splitter.splitOf(node, key, depth, depth === 0);
      if (!split) return this.addValue(outline, node, key, nameAs(false), column);
      // One long array fails at once, and not after millions of its rows.
      if (split === "array") checkCount("keyRows", outline.countChildren(node));
      const prefix = depth === 0 ? undefined : nameAs(true);
      levels.push({ prefix, next: node + 1, after: outline.skip(node), split, count: 0 });
    };
    visit(root, NO_NODE, () => "");
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      if (this.budget.isUsedUp(10)) yield;
      if (level.next >= level.after) {
        levels.pop();
        continue;
      }
      const { prefix, split } = level;
      const key = split === "array" ? NO_NODE : level.next++;
      const value = level.next;
      const part = split === "array" ? level.count++ : (keyName(outline, key) ?? outline.coreText(key));
      level.next = outline.skip(value);
      visit(value, key, (isParent) => this.names.nameOf(prefix, part, split === "numbered", isParent));
    }
  }

  private addValue(outline: Outline, node: NodeId, key: NodeId, name: string, column: FileColumn): void {
    const { lastDocuments, lastRows, nextRows } = this;
    noteIfSkipped(outline, node, this.report);
    let first = this.firstRows.get(name);
    if (first === undefined) this.firstRows.set(name, (first = this.addRow(name)));
    if (lastDocuments.at(first) === this.documentCount) throw collisionAt(outline, key === NO_NODE ? node : key, name);
    const isFirstInFile = lastDocuments.at(first) <= this.documentsBeforeFile;
    const row = isFirstInFile ? first : nextRows.at(lastRows.at(first)) || this.addRow(name);
    if (!isFirstInFile) nextRows.set(lastRows.at(first), row);
    lastDocuments.set(first, this.documentCount);
    lastRows.set(first, row);
    column.sourceCounts.set(row, column.sources.length);
    column.nodes.set(row, node);
  }

  private addRow(name: string): number {
    checkCount("keyRows", this.keys.length + 1);
    rejectTooLong((this.keysLength += name.length));
    for (const list of [this.nextRows, this.lastDocuments, this.lastRows]) list.push(0);
    return this.keys.push(name) - 1;
  }
}
