import type { KeptReason, Rules } from "../../model";
import { isContainer, isList, Kind, NO_NODE, type Outline } from "../../tree";
import { isSpread, whyNoPaths } from "../paths/objects";

// Which values are split into several columns, and which are one cell.

function hasOddKey(outline: Outline, node: number): boolean {
  return (
    outline.kind(node) === Kind.Object && [...outline.keysOf(node)].some((key) => outline.kind(key) === Kind.Unknown)
  );
}

/**
 * Why a container stays in one cell, if it does.
 * @param isRow it is a record, or lies on the way to what is exploded. That may be any list whose text shows its
 * elements.
 */
export function whyOneCell(outline: Outline, node: number, key: number, isRow: boolean): KeptReason | undefined {
  if (outline.isPlainData && outline.details.size === 0 && outline.kind(node) !== Kind.Tuple) return undefined;
  const details = outline.detailsOf(node);
  const reason = details?.keptBecause;
  if (key !== NO_NODE && outline.detailsOf(outline.parentOf(key))?.keptBecause && outline.coreText(key) === "<<")
    return "hasMergeKey";
  // A merge key is a column of its own. An anchor only names a value, and nothing in a table refers to it.
  if (reason === "hasMergeKey" || (reason === "hasAnchor" && isRow))
    return hasOddKey(outline, node) ? "unsupportedKey" : undefined;
  if (!isRow || !isList(outline.kind(node))) return whyNoPaths(outline, node, key);
  return isSpread(outline, node) || outline.some(outline.contentsOf(node), (child) => isSpread(outline, child))
    ? "hasSpreadOrHole"
    : reason;
}

/** Whether the rule `join` makes one cell of a value. */
export function isJoined(outline: Outline, node: number, { join }: Pick<Rules, "join">): boolean {
  if (join === "" || !isList(outline.kind(node))) return false;
  const hasContainer = outline.some(outline.contentsOf(node), (child) => isContainer(outline.kind(child)));
  return !hasContainer && whyOneCell(outline, node, NO_NODE, true) === undefined;
}
