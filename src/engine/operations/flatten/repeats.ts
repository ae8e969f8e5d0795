import { warn, type Report } from "../../model";
import type { StrictContainers } from "../../parse/language";
import { Char, hasLeadingZero, isDigit, type Offset } from "../../support";
import {
  exactValue,
  isNumber,
  isPrimitive,
  Kind,
  primitiveIdentity,
  stringValue,
  type NodeId,
  type Outline,
} from "../../tree";

/** The most that one `Set` holds in V8. */
const MAX_SET_SIZE = 2 ** 24 - 1;
/** With no more digits than this, two numbers that differ are different doubles. */
const MAX_EXACT_DIGITS = 15;

class Seen<Value> {
  private latest: Set<Value> = new Set();
  private readonly full: Set<Value>[] = [];

  /** Returns whether it was there already. */
  add(value: Value): boolean {
    if (this.full.length > 0 && this.full.some((set) => set.has(value))) return true;
    const { size } = this.latest;
    if (this.latest.add(value).size === size) return true;
    if (size + 1 < MAX_SET_SIZE) return false;
    this.full.push(this.latest);
    this.latest = new Set();
    return false;
  }
}

/** The value of a number that is a few decimal digits, with perhaps a sign and a point. Any other gives `NaN`. */
function shortNumberAt(source: string, start: Offset, end: Offset): number {
  const first = source.charCodeAt(start) === Char.Minus ? start + 1 : start;
  // A leading zero may make it octal.
  if (hasLeadingZero(source, start) || end - first > MAX_EXACT_DIGITS) return NaN;
  let digits = 0;
  let scale = 0;
  for (let index = first; index < end; index++) {
    const char: Char = source.charCodeAt(index);
    if (char === Char.Dot && scale === 0) scale = 1;
    else if (!isDigit(char)) return NaN;
    else {
      digits = digits * 10 + char - Char.Zero;
      scale *= 10;
    }
  }
  return (first > start ? -digits : digits) / (scale || 1);
}

/** Tells which elements of one target equal an earlier one. */
export class Repeats {
  private readonly numbers: Seen<number> = new Seen();
  private readonly strings: Seen<string> = new Seen();
  private readonly others: Seen<string> = new Seen();

  constructor(
    private outline: Outline,
    /**
     * `set` compares numbers as its language does. `strict` is a set that throws on a duplicate, so every certain one
     * must go.
     */
    readonly mode: "exact" | "set" | "strict",
    private readonly report: Report,
    private readonly strictContainers?: StrictContainers,
  ) {}

  /** Goes on with the elements of another text in the same language. */
  over(outline: Outline): this {
    this.outline = outline;
    return this;
  }

  /** @param made the element's text, if it is not the node's own */
  isRepeat(node: NodeId, kind: Kind, made?: string): boolean {
    const { outline } = this;
    const { source, spelling, starts, ends } = outline;
    const isByValue = spelling.comparesNumbersByValue === true && made === undefined && isNumber(kind);
    const value = isByValue ? shortNumberAt(source, starts[node], ends[node]) : NaN;
    if (!Number.isNaN(value)) return this.numbers.add(value);
    const text = made ?? outline.coreText(node);
    const otherReading = spelling.otherReading?.(kind, text);
    if (otherReading !== undefined)
      return this.others.add(`${primitiveIdentity(spelling, kind, text)} ${otherReading}`);
    const string = kind === Kind.String ? stringValue(spelling, text) : undefined;
    if (string !== undefined) return this.strings.add(string);
    if (isPrimitive(kind)) {
      const identity = this.identityOf(kind, text);
      const isNumeral = spelling.comparesNumbersByValue && String(Number(identity)) === identity;
      return isNumeral ? this.numbers.add(Number(identity)) : this.others.add(identity);
    }
    if (this.mode !== "strict" || !this.others.add(`~${text.replace(/("(?:[^"\\]|\\.)*"|'.')|\s+/g, "$1")}`))
      return false;
    const isEqual = this.strictContainers?.equalsItsTwin(outline, node);
    if (isEqual === undefined) warn(this.report, { code: "setMayThrow" }, outline.spanOf(node));
    return isEqual === true;
  }

  private identityOf(kind: Kind, text: string): string {
    const identity = primitiveIdentity(this.outline.spelling, kind, text);
    if (this.mode !== "exact" || !isNumber(kind)) return identity;
    // The language's own identity is exact unless it has rounded.
    const isShort = text.length < 16 && !/e/i.test(text);
    return isShort || exactValue(text) === exactValue(identity) ? identity : `${identity}=${exactValue(text)}`;
  }
}
