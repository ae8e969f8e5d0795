import { checkCount, Failure, rejectTooLong, type Rules } from "../../model";
import type { NodeId } from "../../tree";
import { PartSpelling } from "../dotted-keys/syntax";
import type { CellPlace } from "./csv";
import { NOT_PICKED, type PathBranch, type Picks } from "./picks";

/** The most columns that a spreadsheet can open. */
const MAX_COLUMNS = 16_384;
export const NO_COLUMN = -1;

/** One slot in the records, such as `address.city`, with the slots inside it. */
export class Slot {
  /** Its column, once a record has had a value here. */
  column: number = NO_COLUMN;
  /** The first entry of the rule `columns` that picks it or a slot around it. */
  pick: number = NOT_PICKED;
  /** The entries of that rule whose paths lead here or further in. */
  pathBranch: PathBranch | undefined = undefined;
  /** The first entry whose path has matched a value here, or one around it. */
  pickOfValues: number = NOT_PICKED;
  /** If nothing picks it: the entry whose own column takes a value here, in a row where that entry has no match. */
  standsInFor: number | undefined = undefined;
  /** Its name, if that is not made of its parts. */
  ownName: string | undefined = undefined;
  /** Where the key that its name begins with was first seen. */
  firstKey: CellPlace | undefined = undefined;
  /** The start of the names inside it. */
  prefix: string | undefined = undefined;
  /** In the order first seen. */
  readonly children: Map<string | number, Slot> = new Map();
  /** The children that are an array's elements, by their indexes. */
  readonly elements: Slot[] = [];
  /** Whether the rule `columns` may name anything inside it, once that has been asked. */
  mayHoldNamed: boolean | undefined = undefined;

  // For key-slots.ts: its key as last written, and the slots that last followed it and came first in it.
  keyChars: readonly number[] = [];
  likelyFirst: Slot | undefined = undefined;
  likelyNext: Slot | undefined = undefined;

  constructor(
    readonly parent: Slot | undefined,
    /** A key, or an index. */
    readonly part: string | number,
    /** Its key would be taken for an index. */
    readonly isNumbered: boolean = false,
  ) {}
}

export interface Column {
  name: string;
  /** The first slot that got it. */
  slot: Slot;
  /** Where it was first seen: in which record, and at which node. */
  record: number;
  node: NodeId;
  /** The key that its name begins with. */
  firstKey: CellPlace | undefined;
  /** It holds more than nulls, `[]` and `{}`. */
  hasValue: boolean;
}

export function rejectTooManyColumns(count: number): void {
  if (count <= MAX_COLUMNS) return;
  const cause =
    "The table would have more than 16,384 columns, which no spreadsheet opens. Explode the longest array, or choose columns.";
  throw new Failure("limit", cause, undefined, [
    { title: "Leave each array in one cell", options: { indexes: "keep" } },
    { title: "Split only one level", options: { depth: 1 } },
  ]);
}

/** The slots that records have, and their columns. Slots whose names are spelled alike share one. */
export class Columns {
  readonly all: Column[] = [];
  readonly root: Slot = new Slot(undefined, "");
  private readonly byName: Map<string, number> = new Map();
  /** The root has these too, but under a key that would be made anew for each row. */
  private readonly entrySlots: Map<string, Slot> = new Map();
  private readonly names: PartSpelling;
  private namesLength: number = 0;
  private slotCount: number = 0;

  constructor(
    private readonly rules: Rules,
    readonly picks: Picks,
  ) {
    this.names = new PartSpelling(rules);
    this.root.pathBranch = picks.paths;
  }

  inside(parent: Slot, part: string | number, isNumbered: boolean = false): Slot {
    // A key cannot be both numbered and not, in one map.
    const id = typeof part === "number" ? part : `${Number(isNumbered)}${part}`;
    const known = parent.children.get(id);
    if (known) return known;
    const slot = new Slot(parent, part, isNumbered);
    parent.children.set(id, slot);
    if (typeof part === "number") parent.elements[part] = slot;
    slot.firstKey = parent.firstKey;
    this.prefixOf(parent);
    checkCount("tablePlaces", ++this.slotCount);
    if (!this.picks.hasNames) return slot;
    slot.pathBranch = parent.pathBranch?.inside.get(part);
    const name = this.nameOf(slot);
    slot.pick = Math.min(parent.pick, this.picks.firstFor(name, slot.pathBranch));
    slot.standsInFor = this.picks.ownColumnFor(name);
    return slot;
  }

  ofElement(array: Slot, index: number): Slot {
    return index < array.elements.length ? array.elements[index] : this.inside(array, index);
  }

  /** The slot of all that one entry of the rule `columns` matches. */
  ofEntry(entry: number): Slot {
    const ownName = this.picks.entries[entry];
    const known = this.entrySlots.get(ownName);
    if (known) return known;
    const slot = Object.assign(new Slot(this.root, ownName), { ownName, pick: entry });
    this.root.children.set(`=${ownName}`, slot);
    this.entrySlots.set(ownName, slot);
    return slot;
  }

  /** Whether the rule `columns` may name anything inside a slot. */
  mayTakeInside(slot: Slot): boolean {
    return (slot.mayHoldNamed ??= this.picks.mayNameInside(this.prefixOf(slot) ?? "", slot.pathBranch));
  }

  /** Gives a slot its column, or `NO_COLUMN` if the rule `columns` leaves it out. */
  add(slot: Slot, record: number, node: NodeId): number {
    if (!this.picks.takes(Math.min(slot.pick, slot.pickOfValues))) return NO_COLUMN;
    const name = slot.ownName ?? this.nameOf(slot);
    rejectTooLong((this.namesLength += name.length));
    slot.column =
      this.byName.get(name) ??
      this.all.push({ name, slot, record, node, firstKey: slot.firstKey, hasValue: false }) - 1;
    this.byName.set(name, slot.column);
    rejectTooManyColumns(this.all.length);
    return slot.column;
  }

  /** Whether a slot's column is already that of another property, whose keys are spelled alike once they are joined. */
  isSharedBy(slot: Slot): boolean {
    const first = this.all[slot.column].slot;
    return this.rules.keys === "safe" && first !== slot && first.ownName === undefined;
  }

  private nameOf({ parent, part, isNumbered }: Slot, isParent: boolean = false): string {
    return parent ? this.names.nameOf(this.prefixOf(parent), part, isNumbered, isParent) : "";
  }

  /** A slot's parent has its prefix by the time that the slot is split, so this recurses only one level. */
  private prefixOf(slot: Slot): string | undefined {
    return slot.parent && (slot.prefix ??= this.nameOf(slot, true));
  }
}
