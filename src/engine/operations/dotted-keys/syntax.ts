import type { Rules } from "../../model";
import { matchAt, type Offset, type Span } from "../../support";

// How a dotted key is split, and which keys must be quoted to round-trip.

export type KeyRules = Pick<Rules, "separator" | "indexes">;

/** One part of a dotted key, with its offsets there, brackets included. */
export interface KeyPart extends Span {
  name: string;
  form: "bare" | "quoted" | "index";
}

/** A key is all of a dotted key, has more parts after it, or ends it. */
export type PartPosition = "alone" | "parent" | "last";

const INDEX = /\[(?:0|[1-9]\d*)\]/y;
const QUOTED = /\[(?:"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*')\]/y;
const WHITE_SPACE = /\s/;

/** Whether the separator at `offset` separates two parts. The dot that ends a sentence does not. */
function separatesAt(dotted: string, offset: Offset, separator: string): boolean {
  const end = offset + separator.length;
  if (!dotted.startsWith(separator, offset) || WHITE_SPACE.test(dotted.charAt(end))) return false;
  if (separator !== ".") return true;
  const isBesideAnother = dotted[end] === "." || dotted[offset - 1] === ".";
  return end < dotted.length && !(isBesideAnother && dotted.slice(Math.max(0, offset - 2), end + 2).includes("..."));
}

/** The indexes and quoted keys that follow each other from `start`. */
function bracketedParts(dotted: string, start: Offset, indexes: Rules["indexes"]): KeyPart[] {
  const parts: KeyPart[] = [];
  for (;;) {
    // If the separator could be confused with an index, even the notation without brackets uses them after a quoted
    // key.
    const readsIndexes = indexes === "brackets" || (indexes === "separator" && parts.length > 0);
    const index = readsIndexes ? matchAt(INDEX, dotted, start) : undefined;
    const text = index ?? matchAt(QUOTED, dotted, start);
    if (text === undefined) return parts;
    const name = index?.slice(1, -1) ?? text.slice(2, -2).replace(/\\([^])/g, "$1");
    parts.push({ name, form: index ? "index" : "quoted", start, end: (start += text.length) });
  }
}

function closersIn(dotted: string): Map<Offset, Offset> {
  const closers = new Map<Offset, Offset>();
  const open: Offset[] = [];
  for (const { index, 0: bracket } of dotted.matchAll(/[[\]]/g)) {
    if (bracket === "[") open.push(index);
    else closers.set(open.pop() ?? -1, index);
  }
  return closers;
}

/** Splits a dotted key. Each offset is searched once, so that a key of a million parts takes linear time. */
class PartReader {
  private readonly parts: KeyPart[] = [];
  /** The next separator and the next `[` from `position` on, or else the key's length. */
  private separatorAt: Offset = -1;
  private bracketAt: Offset = -1;
  private closers: Map<Offset, Offset> | undefined = undefined;
  private position: Offset = 0;
  /** Where the current part begins. */
  private start: Offset = 0;

  constructor(
    private readonly dotted: string,
    private readonly rules: KeyRules,
  ) {}

  read(): KeyPart[] {
    const { dotted } = this;
    while (this.start <= dotted.length) {
      if (this.separatorAt < this.position) this.separatorAt = this.next(this.rules.separator);
      if (this.bracketAt < this.position) this.bracketAt = this.next("[");
      const isAtBracket = this.bracketAt < dotted.length && this.bracketAt <= this.separatorAt;
      if (!isAtBracket || !this.readBrackets()) this.readUpToSeparator();
    }
    return this.parts;
  }

  /**
   * `a[0]["b.c"]` are parts if a separator or the end follows. Returns false if the bracket begins the separator
   * itself.
   */
  private readBrackets(): boolean {
    const { dotted, bracketAt } = this;
    const bracketed = bracketedParts(dotted, bracketAt, this.rules.indexes);
    const end = bracketed.at(-1)?.end;
    if (end === undefined && bracketAt === this.separatorAt) return false;
    // Nothing is split inside other brackets, as in `level[org.shop]`.
    if (end === undefined) this.position = ((this.closers ??= closersIn(dotted)).get(bracketAt) ?? bracketAt) + 1;
    else if (!this.endsPart(end)) this.position = end;
    else {
      if (bracketAt > this.start || bracketed[0].form === "index") this.addBare(bracketAt);
      for (const part of bracketed) this.parts.push(part);
      this.start = this.position = end + this.rules.separator.length;
    }
    return true;
  }

  private readUpToSeparator(): void {
    const { separatorAt } = this;
    if (!this.endsPart(separatorAt)) this.position = separatorAt + 1;
    else {
      this.addBare(separatorAt);
      this.start = this.position = separatorAt + this.rules.separator.length;
    }
  }

  private endsPart(offset: Offset): boolean {
    return offset === this.dotted.length || separatesAt(this.dotted, offset, this.rules.separator);
  }

  private addBare(end: Offset): void {
    this.parts.push({ name: this.dotted.slice(this.start, end), form: "bare", start: this.start, end });
  }

  private next(text: string): Offset {
    const found = this.dotted.indexOf(text, this.position);
    return found < 0 ? this.dotted.length : found;
  }
}

export function partsOfKey(dotted: string, rules: KeyRules): KeyPart[] {
  return new PartReader(dotted, rules).read();
}

export function beginsWithIndex(parts: readonly KeyPart[]): boolean {
  return parts[0].end === 0 && parts.at(1)?.form === "index";
}

/** Whether a key splits into more than itself. */
export function readsAsDotted(key: string, rules: KeyRules): boolean {
  if (!key.includes(rules.separator) && !key.includes("[")) return false;
  const parts = partsOfKey(key, rules);
  return parts.length > 1 || parts[0].form === "quoted";
}

/** Whether a separator can be mistaken for part of a bracket or an index, so that only keys without it are safe. */
function isConfusable({ separator, indexes }: KeyRules): boolean {
  return /[[\]]/.test(separator) || (indexes === "separator" && /\d/.test(separator));
}

/** Whether an unquoted key in a dotted key might be read as something else, here or by lodash. */
function mayBeMisread(key: string, rules: KeyRules, position: PartPosition): boolean {
  const { separator } = rules;
  if (position === "alone") return readsAsDotted(key, rules);
  // With a separator of several characters, a key's end and the separator's start can form one too.
  const found = (position === "parent" && separator.length > 1 ? key + separator : key).indexOf(separator);
  return (found >= 0 && found < key.length) || /^$|^\s|[[\]]/.test(key);
}

/** Spells the parts of dotted keys, for objects and for the columns of tables alike. */
export class PartSpelling {
  readonly quotesKeys: boolean;
  readonly bracketsIndexes: boolean;
  private readonly isConfusable: boolean;

  constructor(private readonly rules: KeyRules & Pick<Rules, "keys">) {
    this.isConfusable = isConfusable(rules);
    this.quotesKeys = rules.keys === "quoted";
    this.bracketsIndexes = rules.indexes !== "separator" || (this.isConfusable && this.quotesKeys);
  }

  /**
   * Whether a key without quotes might be read as something else.
   * @param isNumbered the keys of its object would be taken for an array's indexes
   */
  isAmbiguous(key: string, position: PartPosition, isNumbered: boolean): boolean {
    return isNumbered || (this.isConfusable && position !== "alone") || mayBeMisread(key, this.rules, position);
  }

  /**
   * The name of a column.
   * @param prefix the name of the slot around it, as a parent. Absent directly in the record.
   */
  nameOf(prefix: string | undefined, part: string | number, isNumbered: boolean, isParent: boolean): string {
    const bare = (): string => (prefix === undefined ? String(part) : `${prefix}${this.rules.separator}${part}`);
    if (typeof part === "number") return this.bracketsIndexes ? (prefix ?? "") + this.index(part) : bare();
    const position = isParent ? "parent" : prefix === undefined ? "alone" : "last";
    return this.quotesKeys && this.isAmbiguous(part, position, isNumbered)
      ? (prefix ?? "") + this.quoted(part)
      : bare();
  }

  quoted(key: string): string {
    return `["${key.replace(/["\\]/g, "\\$&")}"]`;
  }

  index(index: number): string {
    return this.bracketsIndexes ? `[${index}]` : String(index);
  }
}
