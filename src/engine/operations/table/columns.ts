import type { PathStep } from "../../locate/path";
import { FlattenError, type Rules } from "../../model";
import { isConfusable, mayBeMisread, quotedStep } from "../paths/path-syntax";

/** The most that a spreadsheet opens. */
const MAX_COLUMNS = 16_384;
const NO_COLUMN = -1;

/** One path in the records, with those that go on from it. */
export class PathNode {
  column: number = NO_COLUMN;
  /** As the last key that led here was written. */
  spelling: string = "";
  /** What followed it in the last record, and came first inside it. Records mostly have their keys in one order. */
  next: PathNode | undefined = undefined;
  first: PathNode | undefined = undefined;
  /** How many steps of `explode` lead here, or else -1. */
  explodeSteps: number = -1;
  /** The start of the paths inside it. */
  prefix: string | undefined = undefined;
  private keys: Map<string, PathNode> | undefined = undefined;
  private elements: PathNode[] | undefined = undefined;

  constructor(
    readonly parent: PathNode | undefined,
    /** A key, or an index. */
    readonly step: string | number,
    /** Its key would be taken for an index. */
    readonly isNumbered: boolean = false,
  ) {}

  member(key: string, isNumbered: boolean, explode: readonly PathStep[]): PathNode {
    const keys = (this.keys ??= new Map<string, PathNode>());
    const name = `${Number(isNumbered)}${key}`;
    let node = keys.get(name);
    if (!node) keys.set(name, (node = this.child(key, isNumbered, explode)));
    return node;
  }

  element(index: number, explode: readonly PathStep[]): PathNode {
    return ((this.elements ??= [])[index] ??= this.child(index, false, explode));
  }

  private child(step: string | number, isNumbered: boolean, explode: readonly PathStep[]): PathNode {
    const node = new PathNode(this, step, isNumbered);
    const due = this.explodeSteps < 0 ? undefined : explode.at(this.explodeSteps);
    if (due && (due.key ?? due.index) === step) node.explodeSteps = this.explodeSteps + 1;
    return node;
  }
}

/** The columns of a table, in the order first seen. Paths that are written alike share one. */
export class Columns {
  readonly names: string[] = [];
  readonly root: PathNode = new PathNode(undefined, "");
  private readonly byName: Map<string, number> = new Map();

  constructor(private readonly rules: Rules) {}

  of(path: PathNode): number {
    if (path.column !== NO_COLUMN) return path.column;
    const name = this.nameOf(path, path.parent?.parent ? "last" : "alone");
    path.column = this.byName.get(name) ?? this.names.push(name) - 1;
    this.byName.set(name, path.column);
    if (this.names.length <= MAX_COLUMNS) return path.column;
    throw new FlattenError(
      "limit",
      'The table would have more than 16,384 columns, which no spreadsheet opens. Try indexes: "keep", a smaller depth, or explode on the longest array.',
    );
  }

  /** Gives a path the start that those inside it have. Its parent has one already. */
  open(path: PathNode): void {
    path.prefix ??= this.nameOf(path, "parent");
  }

  private nameOf({ parent, step, isNumbered }: PathNode, place: "alone" | "parent" | "last"): string {
    const { rules } = this;
    if (!parent) return "";
    const bracketsAll = rules.keys === "quoted" && isConfusable(rules);
    const bare = parent.parent ? `${parent.prefix}${rules.separator}${step}` : String(step);
    if (typeof step === "number")
      return rules.indexes === "separator" && !bracketsAll ? bare : `${parent.prefix}[${step}]`;
    const isQuoted =
      rules.keys === "quoted" && (isNumbered || (bracketsAll && place !== "alone") || mayBeMisread(step, rules, place));
    return isQuoted ? `${parent.prefix}${quotedStep(step)}` : bare;
  }
}
