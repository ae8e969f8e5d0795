import { Failure, JOIN_AS_WRITTEN, noteKept, QUOTE_KEYS, type KeptReason, type Report, type Rules } from "../../model";
import { isContainer, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import { hasNumberedKeys, whyNoDottedKeys } from "../dotted-keys/objects";

// Which values are split into several columns, and which are one cell.

function hasOddKey(outline: Outline, node: NodeId): boolean {
  return outline.isObject(node) && [...outline.keysOf(node)].some((key) => outline.kind(key) === Kind.Unknown);
}

/**
 * Why a container stays in one cell, if it does.
 * @param isRow it is a record, or lies on the way to what is exploded. That may be any list whose text shows its
 * elements.
 */
export function whyOneCell(outline: Outline, node: NodeId, key: NodeId, isRow: boolean): KeptReason | undefined {
  const isJson = outline.isPlainData && outline.details.size === 0 && outline.kind(node) !== Kind.Tuple;
  return isJson ? undefined : whyOneCellByDetails(outline, node, key, isRow);
}

function whyOneCellByDetails(outline: Outline, node: NodeId, key: NodeId, isRow: boolean): KeptReason | undefined {
  const details = outline.detailsOf(node);
  const reason = details?.keptBecause;
  const { mergeKey } = outline.spelling;
  if (mergeKey !== undefined && key !== NO_NODE && outline.coreText(key) === mergeKey) return "hasMergeKey";
  // A merge key is a column of its own. An anchor only names a value, and nothing in a table refers to it.
  if (reason === "hasMergeKey" || (reason === "hasAnchor" && isRow))
    return hasOddKey(outline, node) ? "unsupportedKey" : undefined;
  if (!isRow || !outline.isList(node)) return whyNoDottedKeys(outline, node, key);
  return outline.isSpread(node) || outline.someChild(node, (child) => outline.isSpread(child))
    ? "hasSpreadOrHole"
    : reason;
}

/** Whether the rule `join` makes one cell of a value. */
export function isJoined(outline: Outline, node: NodeId, { join }: Pick<Rules, "join">): boolean {
  if (join === "" || !outline.isList(node)) return false;
  return !outline.holds(node, isContainer) && whyOneCell(outline, node, NO_NODE, true) === undefined;
}

/** How a container is split into cells. The keys of a `numbered` object would be taken for an array's indexes. */
export type Split = "object" | "numbered" | "array";

/** Splits the containers of one outline as the rules say. One that is left whole against them is noted in the report. */
export class Splitter {
  constructor(
    private readonly outline: Outline,
    private readonly rules: Rules,
    private readonly report: Report,
  ) {}

  /**
   * How a container is split, if it is.
   * @param key `NO_NODE` for an array's element
   * @param depth how many containers were split on the way to it
   * @param isRow it is split whatever the rules say, as a record is
   */
  splitOf(node: NodeId, key: NodeId, depth: number, isRow: boolean): Split | undefined {
    const { outline, rules } = this;
    const isArray = !outline.isObject(node);
    if (!isRow && isArray && (rules.indexes === "keep" || isJoined(outline, node, rules))) return undefined;
    const isTooDeep = !isRow && rules.depth !== "all" && depth > rules.depth;
    const reason = isTooDeep ? "depth" : whyOneCell(outline, node, key, isRow);
    if (reason) return void noteKept(this.report, reason, outline.spanOf(node));
    if (isArray) return "array";
    const quotesNumbers = depth > 0 && rules.keys === "quoted" && rules.indexes === "separator";
    return quotesNumbers && hasNumberedKeys(outline, node) ? "numbered" : "object";
  }
}

/** An element such as `[0] * 3` is one cell, though it holds an array. */
export function noteIfSkipped(outline: Outline, node: NodeId, report: Report): void {
  const reason = outline.kind(outline.scalarOf(node)) === Kind.Unknown ? outline.whyKept(node) : undefined;
  if (reason) noteKept(report, reason, outline.spanOf(node));
}

/** Two different properties have the same name, once their keys are joined. */
export function collisionAt(outline: Outline, node: NodeId, name: string): Failure {
  return new Failure("key", `Two properties would share the column ${JSON.stringify(name)}.`, outline.at(node), [
    { ...QUOTE_KEYS, title: "Give each a column, with quotes in its name" },
    { ...JOIN_AS_WRITTEN, title: "Let them share the column" },
  ]);
}
