import { exactValue } from "../../languages/numbers";
import { warn, type Report } from "../../model";
import { isContainer, isNumber, isPrimitive, Kind, primitiveIdentity, type Outline } from "../../tree";

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$.\s]*$/u;

/** V8 holds no more in one set. */
const MAX_SET_SIZE = 2 ** 24 - 1;

/** Tells which elements of one target equal an earlier one. */
export class Repeats {
  private readonly seen: Set<string>[] = [new Set()];

  constructor(
    private readonly outline: Outline,
    /** A `set` counts numbers as its language does. A `strict` one throws on a repeat, so any sure one must go. */
    readonly mode: "exact" | "set" | "strict",
    private readonly report: Report,
  ) {}

  isRepeat(node: number, kind: Kind, text: string): boolean {
    if (isPrimitive(kind)) return this.wasSeen(this.identityOf(kind, text));
    if (this.mode !== "strict" || !this.wasSeen(`~${text.replace(/("(?:[^"\\]|\\.)*"|'.')|\s+/g, "$1")}`)) return false;
    if (this.equalsItsLikes(node)) return true;
    // Each `new` gives another object, which as a rule equals no other.
    if (!/^(?:new\b|\{)/.test(text)) warn(this.report, { code: "setMayThrow" });
    return false;
  }

  private identityOf(kind: Kind, text: string): string {
    const identity = primitiveIdentity(this.outline.spelling, kind, text);
    if (this.mode !== "exact" || !isNumber(kind)) return identity;
    // The language's own identity is exact unless it has rounded.
    const isShort = text.length < 16 && !/e/i.test(text);
    return isShort || exactValue(text) === exactValue(identity) ? identity : `${identity}=${exactValue(text)}`;
  }

  private wasSeen(identity: string): boolean {
    const { seen } = this;
    if (seen.some((set) => set.has(identity))) return true;
    if (seen[0].add(identity).size === MAX_SET_SIZE) seen.unshift(new Set());
    return false;
  }

  /** Whether it is made of primitives, names and collections that compare by content. */
  private equalsItsLikes(element: number): boolean {
    const { outline } = this;
    for (let node = element; node < outline.skip(element); node++) {
      const kind = outline.kind(node);
      const text = outline.coreText(node);
      const isByContent = isContainer(kind) && kind !== Kind.Collection && !/^[^(]*(?:\{|Stream)/.test(text);
      if (!isPrimitive(kind) && !isByContent && !NAME.test(text)) return false;
    }
    return true;
  }
}
