import { FlattenError, MAX_OUTPUT_LENGTH, OUTPUT_TOO_LONG, type Rules } from "../../model";
import { StepSpelling } from "../paths/path-syntax";
import type { ExplodePath } from "./explode";
import { NOT_PICKED, type Picks } from "./picks";

/** The most columns that a spreadsheet can open. */
const MAX_COLUMNS = 16_384;
export const NO_COLUMN = -1;
/** The place is not on the way to what is exploded. */
export const OFF_THE_WAY = -1;

/** One place in the records, such as `address.city`, with the places inside it. */
export class Place {
  /** Its column, once a record has had a value here. */
  column: number = NO_COLUMN;
  /** The first entry of the rule `columns` that picks it or a place around it. */
  pick: number = NOT_PICKED;
  /** How many steps of `explode` lead here. */
  explodeSteps: number = OFF_THE_WAY;
  /** The start of the names inside it. */
  prefix: string | undefined = undefined;
  /** In the order first seen. */
  readonly children: Map<string | number, Place> = new Map();

  // Records mostly have their keys in the same order, so the next key is guessed, and compared without decoding it.
  keyText: string = "";
  likelyFirst: Place | undefined = undefined;
  likelyNext: Place | undefined = undefined;

  constructor(
    readonly parent: Place | undefined,
    /** A key, or an index. */
    readonly step: string | number,
    /** Its key would be taken for an index. */
    readonly isNumbered: boolean = false,
  ) {}
}

export interface Column {
  name: string;
  /** Where it was first seen: in which record, and at which node. */
  record: number;
  node: number;
  /** It holds more than nulls, `[]` and `{}`. */
  hasValue: boolean;
}

export function rejectTooManyColumns(count: number): void {
  if (count <= MAX_COLUMNS) return;
  const advice = 'Use indexes: "keep", or depth: 1, or explode the longest array, or choose columns.';
  throw new FlattenError(
    "limit",
    `The table would have more than 16,384 columns, which no spreadsheet opens. ${advice}`,
  );
}

/** The places that records have, and their columns. Places whose names are spelled alike share one. */
export class Columns {
  readonly all: Column[] = [];
  readonly root: Place = new Place(undefined, "");
  private readonly byName: Map<string, number> = new Map();
  private readonly spelling: StepSpelling;
  private namesLength: number = 0;

  constructor(
    private readonly rules: Rules,
    private readonly explode: ExplodePath,
    readonly picks: Picks,
  ) {
    this.spelling = new StepSpelling(rules);
    this.root.prefix = "";
    if (explode.steps.length > 0) this.root.explodeSteps = 0;
  }

  inside(parent: Place, step: string | number, isNumbered: boolean = false): Place {
    // A key cannot be both numbered and not, in one map.
    const id = typeof step === "number" ? step : `${Number(isNumbered)}${step}`;
    const known = parent.children.get(id);
    if (known) return known;
    const place = new Place(parent, step, isNumbered);
    parent.children.set(id, place);
    parent.prefix ??= this.nameOf(parent, "parent");
    if (parent.explodeSteps !== OFF_THE_WAY && this.explode.steps[parent.explodeSteps] === step)
      place.explodeSteps = parent.explodeSteps + 1;
    if (this.picks.hasNames) place.pick = Math.min(parent.pick, this.picks.firstFor(place, this.nameOf(place)));
    return place;
  }

  /** Gives a place its column, or `NO_COLUMN` if the rule `columns` leaves it out. */
  add(place: Place, record: number, node: number): number {
    if (!this.picks.takes(place.pick)) return NO_COLUMN;
    const name = this.nameOf(place);
    this.namesLength += name.length;
    if (this.namesLength > MAX_OUTPUT_LENGTH) throw new FlattenError("limit", OUTPUT_TOO_LONG);
    place.column = this.byName.get(name) ?? this.all.push({ name, record, node, hasValue: false }) - 1;
    this.byName.set(name, place.column);
    // Under `rows: "paths"`, these become the rows.
    if (this.rules.rows !== "paths") rejectTooManyColumns(this.all.length);
    return place.column;
  }

  private nameOf({ parent, step, isNumbered }: Place, role?: "parent"): string {
    const { spelling } = this;
    if (!parent) return "";
    const { prefix = "" } = parent;
    const bare = parent.parent ? `${prefix}${this.rules.separator}${step}` : String(step);
    if (typeof step === "number") return spelling.bracketsIndexes ? prefix + spelling.index(step) : bare;
    const isQuoted =
      spelling.quotesKeys && spelling.isAmbiguous(step, role ?? (parent.parent ? "last" : "alone"), isNumbered);
    return isQuoted ? prefix + spelling.quoted(step) : bare;
  }
}
