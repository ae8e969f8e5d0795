import type { KeptReason } from "../model";
import { StepBudget, type Steps } from "../support";
import type { NodeId, Outline } from "../tree";
import { ArrayTypes } from "./enclosing-value";
import type { Flattening } from "./flattening";
import { sizeOf } from "./sizes";
import type { TypeSpelling } from "./spelling";

/**
 * The length that a type gives a row: a number, `NaN` if the text does not show which, or nothing if the row has its
 * own.
 * @param level 1 for the literal's own rows
 */
export type RowSizes = (row: NodeId, level: number) => number | undefined;

export interface ZeroFilling {
  /** The rows that are left unflattened. */
  reasons: Map<NodeId, KeptReason>;
  /** The literal was selected exactly, so rows of equal length are flattened though their size is not shown. */
  isUnsure: boolean;
}

export function writtenRowSizes(outline: Outline, spelling: TypeSpelling): RowSizes {
  const types = new ArrayTypes(outline, spelling);
  return (row) => {
    const type = types.of(row);
    return type && sizeOf(type, outline);
  };
}

/** @param lengths those of the rows whose size the file does not show */
function whyUnsure(lengths: ReadonlySet<number>, isExact: boolean | undefined): KeptReason | undefined {
  if (lengths.size > 1 || lengths.has(0)) return "mayBeZeroFilled";
  return lengths.size > 0 && !isExact ? "rowSizeUnknown" : undefined;
}

/** One short row would shift all that follows it, so every sized row of its level is left unflattened. */
export function* findZeroFilled({ outline, node, isExact }: Flattening, sizes: RowSizes): Steps<ZeroFilling> {
  const filling: ZeroFilling = { reasons: new Map(), isUnsure: false };
  const budget = new StepBudget();
  for (let level = 1, parents = [node]; parents.length > 0; level++) {
    const rows = parents.flatMap((parent) => outline.rowsOf(parent));
    const sized: NodeId[] = [];
    const unsureLengths = new Set<number>();
    let isShort = false;
    for (const row of rows) {
      if (budget.isUsedUp(8)) yield;
      const size = sizes(row, level);
      if (size === undefined) continue;
      const { length } = outline.childrenOf(row);
      sized.push(row);
      if (Number.isNaN(size)) unsureLengths.add(length);
      else isShort ||= length !== size;
    }
    const reason = isShort ? "zeroFilled" : whyUnsure(unsureLengths, isExact);
    if (reason) for (const row of sized) filling.reasons.set(row, reason);
    filling.isUnsure ||= !reason && unsureLengths.size > 0;
    parents = rows.filter((row) => !filling.reasons.has(row));
  }
  return filling;
}
