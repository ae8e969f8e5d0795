import type { Rules } from "../../model";
import { matchAt, type Span } from "../../support";

// How a dotted key is split, and which keys must be quoted to round-trip.

export type PathRules = Pick<Rules, "separator" | "indexes">;

/** One step of a dotted key, with its offsets there, brackets included. */
export interface KeyStep extends Span {
  name: string;
  form: "bare" | "quoted" | "index";
}

/** A key is all of a dotted key, has more steps after it, or ends it. */
export type KeyPlace = "alone" | "parent" | "last";

const INDEX = /\[(?:0|[1-9]\d*)\]/y;
const QUOTED = /\[(?:"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*')\]/y;
const WHITE_SPACE = /\s/;

/** Whether the separator at `offset` separates two steps. The dot that ends a sentence does not. */
export function separatesAt(path: string, offset: number, separator: string): boolean {
  const end = offset + separator.length;
  if (!path.startsWith(separator, offset) || WHITE_SPACE.test(path.charAt(end))) return false;
  if (separator !== ".") return true;
  const isBesideAnother = path[end] === "." || path[offset - 1] === ".";
  return end < path.length && !(isBesideAnother && path.slice(Math.max(0, offset - 2), end + 2).includes("..."));
}

/** The indexes and quoted keys that follow each other from `start`. */
function bracketedSteps(path: string, start: number, indexes: Rules["indexes"]): KeyStep[] {
  const steps: KeyStep[] = [];
  for (;;) {
    // If the separator could be confused with an index, even the notation without brackets uses them after a quoted
    // key.
    const readsIndexes = indexes === "brackets" || (indexes === "separator" && steps.length > 0);
    const index = readsIndexes ? matchAt(INDEX, path, start) : undefined;
    const text = index ?? matchAt(QUOTED, path, start);
    if (text === undefined) return steps;
    const name = index?.slice(1, -1) ?? text.slice(2, -2).replace(/\\([^])/g, "$1");
    steps.push({ name, form: index ? "index" : "quoted", start, end: (start += text.length) });
  }
}

function closersIn(path: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { index, 0: bracket } of path.matchAll(/[[\]]/g)) {
    if (bracket === "[") open.push(index);
    else closers.set(open.pop() ?? -1, index);
  }
  return closers;
}

/** Splits a dotted key. Each place is searched once, so that a key of a million steps takes linear time. */
class StepReader {
  private readonly steps: KeyStep[] = [];
  /** The next separator and the next `[` from `position` on, or else the key's length. */
  private separatorAt: number = -1;
  private bracketAt: number = -1;
  private closers: Map<number, number> | undefined = undefined;
  private position: number;

  /** @param start where the current step begins */
  constructor(
    private readonly path: string,
    private readonly rules: PathRules,
    private start: number,
  ) {
    this.position = start;
  }

  read(): KeyStep[] {
    const { path } = this;
    while (this.start <= path.length) {
      if (this.separatorAt < this.position) this.separatorAt = this.next(this.rules.separator);
      if (this.bracketAt < this.position) this.bracketAt = this.next("[");
      const isAtBracket = this.bracketAt < path.length && this.bracketAt <= this.separatorAt;
      if (!isAtBracket || !this.readBrackets()) this.readUpToSeparator();
    }
    return this.steps;
  }

  /**
   * `a[0]["b.c"]` are steps if a separator or the end follows. Returns false if the bracket begins the separator
   * itself.
   */
  private readBrackets(): boolean {
    const { path, bracketAt } = this;
    const bracketed = bracketedSteps(path, bracketAt, this.rules.indexes);
    const end = bracketed.at(-1)?.end;
    if (end === undefined && bracketAt === this.separatorAt) return false;
    // Nothing is split inside other brackets, as in `level[org.shop]`.
    if (end === undefined) this.position = ((this.closers ??= closersIn(path)).get(bracketAt) ?? bracketAt) + 1;
    else if (!this.endsStep(end)) this.position = end;
    else {
      if (bracketAt > this.start || bracketed[0].form === "index") this.addBare(bracketAt);
      for (const step of bracketed) this.steps.push(step);
      this.start = this.position = end + this.rules.separator.length;
    }
    return true;
  }

  private readUpToSeparator(): void {
    const { separatorAt } = this;
    if (!this.endsStep(separatorAt)) this.position = separatorAt + 1;
    else {
      this.addBare(separatorAt);
      this.start = this.position = separatorAt + this.rules.separator.length;
    }
  }

  private endsStep(offset: number): boolean {
    return offset === this.path.length || separatesAt(this.path, offset, this.rules.separator);
  }

  private addBare(end: number): void {
    this.steps.push({ name: this.path.slice(this.start, end), form: "bare", start: this.start, end });
  }

  private next(text: string): number {
    const found = this.path.indexOf(text, this.position);
    return found < 0 ? this.path.length : found;
  }
}

/** The steps of a dotted key from `from` on. */
export function stepsOf(path: string, rules: PathRules, from: number = 0): KeyStep[] {
  return new StepReader(path, rules, from).read();
}

export function beginsWithIndex(steps: readonly KeyStep[]): boolean {
  return steps[0].end === 0 && steps.at(1)?.form === "index";
}

/** Whether a key splits into more than itself. */
export function readsAsPath(key: string, rules: PathRules): boolean {
  if (!key.includes(rules.separator) && !key.includes("[")) return false;
  const steps = stepsOf(key, rules);
  return steps.length > 1 || steps[0].form === "quoted";
}

/** Whether a separator can be mistaken for part of a bracket or an index, so that only keys without it are safe. */
function isConfusable({ separator, indexes }: PathRules): boolean {
  return /[[\]]/.test(separator) || (indexes === "separator" && /\d/.test(separator));
}

/** Whether an unquoted key in a dotted key might be read as something else, here or by lodash. */
function mayBeMisread(key: string, rules: PathRules, place: KeyPlace): boolean {
  const { separator } = rules;
  if (place === "alone") return readsAsPath(key, rules);
  // With a separator of several characters, a key's end and the separator's start can form one too.
  const found = (place === "parent" && separator.length > 1 ? key + separator : key).indexOf(separator);
  return (found >= 0 && found < key.length) || /^$|^\s|[[\]]/.test(key);
}

/** Spells the steps of dotted keys, for objects and for the columns of tables alike. */
export class StepSpelling {
  readonly quotesKeys: boolean;
  readonly bracketsIndexes: boolean;
  private readonly isConfusable: boolean;

  constructor(private readonly rules: PathRules & Pick<Rules, "keys">) {
    this.isConfusable = isConfusable(rules);
    this.quotesKeys = rules.keys === "quoted";
    this.bracketsIndexes = rules.indexes !== "separator" || (this.isConfusable && this.quotesKeys);
  }

  /**
   * Whether a key without quotes might be read as something else.
   * @param isNumbered the keys of its object would be taken for an array's indexes
   */
  isAmbiguous(key: string, place: KeyPlace, isNumbered: boolean): boolean {
    return isNumbered || (this.isConfusable && place !== "alone") || mayBeMisread(key, this.rules, place);
  }

  quoted(key: string): string {
    return `["${key.replace(/["\\]/g, "\\$&")}"]`;
  }

  index(index: number): string {
    return this.bracketsIndexes ? `[${index}]` : String(index);
  }
}
