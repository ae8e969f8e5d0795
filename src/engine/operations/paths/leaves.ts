import { showValue, type KeptReason } from "../../model";
import { requoted, type Steps } from "../../support";
import { isContainer, keyName, Kind, NO_NODE } from "../../tree";
import { setsPrototype } from "../flatten/members";
import { areIndexes, isBraces, keyError, whyKeysAreUnknown, type ObjectRewrite } from "./objects";

/** A path, as what it stands for and as it is spelled between quotes. */
interface Path {
  name: string;
  spelling: string;
}

/** One key or index of a path. */
interface Step extends Path {
  /** It is written as it will be, in the same quotes. */
  isPlain: boolean;
  /** No separator stands before it. */
  isBracketed: boolean;
}

/** A container whose values are being visited. */
interface Level extends Path {
  next: number;
  after: number;
  /** The keys so far. Absent in an array. */
  keys?: Set<string>;
  count: number;
  /** The opening quote, the path and a separator, once a key has needed them. */
  prefix?: string;
}

interface Leaf {
  path: () => Path;
  /** What takes the place of the key's opening quote, if the key can stay as it is written. */
  prefix: string | undefined;
  /** `NO_NODE` for an array's element. */
  key: number;
  value: number;
  isNested: boolean;
}

/** Visits the values of one object that get a path each. */
export class Leaves {
  /** A key holds what would read as more than one step, so two paths may be alike. */
  isAmbiguous: boolean = false;
  readonly kept: Map<number, KeptReason> = new Map();
  private readonly separator: Path;
  private readonly maxLevel: number;

  constructor(
    private readonly object: ObjectRewrite,
    private readonly quote: string,
  ) {
    const { separator, depth } = object.rules;
    this.separator = { name: separator, spelling: requoted(JSON.stringify(separator).slice(1, -1), quote) };
    this.maxLevel = depth === "all" ? Infinity : depth;
  }

  *visit(take: (leaf: Leaf) => void): Steps<void> {
    const { outline, node, budget } = this.object;
    const levels = [this.levelOf(node, { name: "", spelling: "" })];
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      if (level.next >= level.after) {
        if (levels.length > 1 && level.keys) this.noteNumberedKeys(level.keys);
        levels.pop();
        continue;
      }
      if (budget.isUsedUp(10)) yield;
      const key = level.keys ? level.next : NO_NODE;
      const value = level.keys ? key + 1 : level.next;
      level.next = outline.skip(value);
      const opens = this.opens(value, key, levels.length);
      const parent = level;
      const isNested = levels.length > 1;
      const step = level.keys ? this.keyStep(level.keys, key, opens) : this.indexStep(level);
      const path = (): Path => (isNested ? this.joined(parent, step) : step);
      if (opens) levels.push(this.levelOf(value, path()));
      else take({ path, prefix: step.isPlain && isNested ? this.prefixOf(level) : undefined, key, value, isNested });
    }
  }

  private levelOf(node: number, { name, spelling }: Path): Level {
    const { outline } = this.object;
    const keys = outline.kind(node) === Kind.Object ? new Set<string>() : undefined;
    return { name, spelling, next: node + 1, after: outline.skip(node), keys, count: 0, prefix: undefined };
  }

  private opens(value: number, key: number, level: number): boolean {
    const { outline, rules } = this.object;
    const kind = outline.kind(value);
    if (!isContainer(kind) || outline.isEmpty(value) || (kind !== Kind.Object && rules.indexes === "keep"))
      return false;
    const reason = level > this.maxLevel ? "depth" : this.whyWhole(value, key);
    if (reason) this.kept.set(value, reason);
    return reason === undefined;
  }

  private whyWhole(value: number, key: number): KeptReason | undefined {
    const { outline } = this.object;
    const { prototypeKey } = outline.spelling;
    if (prototypeKey && key !== NO_NODE && keyName(outline, key) === prototypeKey) return "isPrototype";
    if (isBraces(outline, value)) {
      const reason = whyKeysAreUnknown(outline, value);
      if (reason || !prototypeKey) return reason;
      return setsPrototype(outline, value, outline.childrenOf(value)) ? "setsPrototype" : undefined;
    }
    if (outline.source[outline.coreOf(value).start] !== "[") return "hasNoPaths";
    const hasNoIndex = (child: number): boolean =>
      outline.kind(child) === Kind.Hole || outline.detailsOf(child)?.isSpread === true;
    return outline.base && outline.childrenOf(value).some(hasNoIndex) ? "hasNoIndexes" : undefined;
  }

  private prefixOf(level: Level): string {
    return (level.prefix ??= this.quote + level.spelling + this.separator.spelling);
  }

  private joined(parent: Path, step: Step): Path {
    const { name, spelling } = step.isBracketed ? { name: "", spelling: "" } : this.separator;
    return { name: parent.name + name + step.name, spelling: parent.spelling + spelling + step.spelling };
  }

  private keyStep(keys: Set<string>, key: number, isParent: boolean): Step {
    const { object, separator } = this;
    const { outline, rules } = object;
    const text = outline.coreText(key);
    // Most keys stand for themselves, in the quotes that the path will have.
    const isPlain = text[0] === this.quote && !text.includes("\\");
    const name = isPlain ? text.slice(1, -1) : (keyName(outline, key) ?? text);
    const known = keys.size;
    if (keys.add(name).size === known)
      throw keyError(object, key, `The key ${showValue(name)} is in this object twice.`);
    const readsAsIndex = rules.indexes === "brackets" && name.endsWith("]") && /\[(?:0|[1-9]\d*)\]$/.test(name);
    // With a separator of several characters, a key's end and the separator's start can form one too.
    const found = (isParent ? name + separator.name : name).indexOf(separator.name);
    if (readsAsIndex || (found >= 0 && found < name.length)) this.isAmbiguous = true;
    const spelling = isPlain ? name : this.spellingOf(key, text, name);
    return { name, spelling, isPlain, isBracketed: false };
  }

  private spellingOf(key: number, text: string, name: string): string {
    if (this.object.outline.kind(key) === Kind.String) return requoted(text.slice(1, -1), this.quote);
    return text.includes("\\") ? text : name;
  }

  private indexStep(level: Level): Step {
    const index = level.count++;
    if (index === 0 && /[\d[\]]/.test(this.separator.name)) this.isAmbiguous = true;
    const isBracketed = this.object.rules.indexes === "brackets";
    const name = isBracketed ? `[${index}]` : String(index);
    return { name, spelling: name, isPlain: false, isBracketed };
  }

  private noteNumberedKeys(keys: ReadonlySet<string>): void {
    if (this.object.rules.indexes === "separator" && areIndexes(keys)) this.isAmbiguous = true;
  }
}
