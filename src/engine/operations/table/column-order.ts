import { warn, type Report } from "../../model";
import { excerpt } from "../../support";
import { NO_COLUMN, rejectTooManyColumns, type Columns, type Slot } from "./columns";

/** A column of the finished table. */
export interface Heading {
  name: string;
  /** Its index in `Columns.all`, or `NO_COLUMN` if no record has it. */
  column: number;
}

function inOrderSeen({ all }: Columns): Heading[] {
  const isEarlier = (one: Heading, other: Heading): number =>
    all[one.column].record - all[other.column].record || all[one.column].node - all[other.column].node;
  return all.map(({ name }, column) => ({ name, column })).sort(isEarlier);
}

/** Every slot, each directly before those inside it. */
function slotsUnder(root: Slot): Slot[] {
  const slots: Slot[] = [];
  const pending = [root];
  for (let slot = pending.pop(); slot; slot = pending.pop()) {
    slots.push(slot);
    for (const child of [...slot.children.values()].reverse()) pending.push(child);
  }
  return slots;
}

function inOrderPicked({ all, root, picks }: Columns, report: Report): Heading[] {
  const ranked = new Map<number | string, Heading & { rank: number }>();
  for (const { column, children, pick, pickOfValues } of slotsUnder(root)) {
    // A column `who` would only mark the records in which `who.name` is missing.
    if (column === NO_COLUMN || ranked.has(column) || (!all[column].hasValue && children.size > 0)) continue;
    ranked.set(column, { name: all[column].name, column, rank: picks.rankOf(Math.min(pick, pickOfValues)) });
  }
  for (const { name, rank } of picks.missing) {
    warn(report, { code: "noSuchColumn", name: excerpt(name) }, undefined);
    if (!ranked.has(name)) ranked.set(name, { name, column: NO_COLUMN, rank });
  }
  rejectTooManyColumns(ranked.size);
  return [...ranked.values()].sort((one, other) => one.rank - other.rank);
}

/** With no header, only its position tells what a column is. */
function inOrderOfIndexes({ all, root }: Columns): Heading[] {
  const columns = new Set(slotsUnder(root).map(({ column }) => column));
  return [...columns].filter((column) => column !== NO_COLUMN).map((column) => ({ name: all[column].name, column }));
}

export function headingsOf(columns: Columns, hasHeader: boolean, report: Report): Heading[] {
  if (columns.picks.entries.length > 0) return inOrderPicked(columns, report);
  return hasHeader ? inOrderSeen(columns) : inOrderOfIndexes(columns);
}
