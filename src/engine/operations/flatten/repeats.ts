import { isContainer, isPrimitive, Kind } from "../../model/kinds";
import type { Outline } from "../../model/outline";
import { warn, type Report } from "../../model/report";
import { primitiveIdentity } from "../../read/strings";

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$.\s]*$/u;

/** Tells which elements of one target equal an earlier one. */
export class Repeats {
  private readonly seen: Set<string> = new Set();

  constructor(
    private readonly outline: Outline,
    /** The target throws on a repeat, so whatever is sure to be one must go. */
    private readonly isStrict: boolean,
    private readonly report: Report,
  ) {}

  isRepeat(node: number, kind: Kind, text: string): boolean {
    if (isPrimitive(kind)) return this.wasSeen(primitiveIdentity(this.outline.spelling, kind, text));
    if (!this.isStrict || !this.wasSeen(`~${text.replace(/("(?:[^"\\]|\\.)*"|'.')|\s+/g, "$1")}`)) return false;
    if (this.equalsItsLikes(node)) return true;
    // Each `new` gives another object, which as a rule equals no other.
    if (!/^(?:new\b|\{)/.test(text)) warn(this.report, "the set needs a look (it throws if two alike are equal)");
    return false;
  }

  private wasSeen(identity: string): boolean {
    const known = this.seen.size;
    return this.seen.add(identity).size === known;
  }

  /** Whether it is made of primitives, names and collections that compare by content. */
  private equalsItsLikes(element: number): boolean {
    const { outline } = this;
    for (let node = element; node < outline.nexts[element]; node++) {
      const kind = outline.kind(node);
      const text = outline.coreText(node);
      const isByContent = isContainer(kind) && kind !== Kind.Collection && !/^[^(]*(?:\{|Stream)/.test(text);
      if (!isPrimitive(kind) && !isByContent && !NAME.test(text)) return false;
    }
    return true;
  }
}
