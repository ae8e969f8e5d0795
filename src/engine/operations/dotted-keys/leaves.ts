import { showValue, type KeptReason } from "../../model";
import { requoted, type Steps } from "../../support";
import { isContainer, keyName, Kind, NO_NODE, unitsOf, type NodeId, type StringUnit } from "../../tree";
import { hasNumberedKeys, keyError, whyNoDottedKeys, type ObjectRewrite } from "./objects";
import { beginsWithIndex, partsOfKey, PartSpelling } from "./syntax";
import { isAlwaysText, mayBeText } from "./text-dots";

/** A dotted key: its value, and its spelling between quotes. A `KeyWriter` needs only the value. */
export interface SpelledKey {
  name: string;
  spelling: string;
}

/** One key or index in a dotted key. */
interface LeafPart extends SpelledKey {
  /** The key or the index itself. */
  own: string;
  /** The key, or the element that has the index. */
  node: NodeId;
  isIndex: boolean;
  /** No separator is before it. */
  isBracketed: boolean;
  isAsWritten?: boolean;
  /** It is not quoted, and unflattening might read it as something else. */
  isDoubtful: boolean;
}

/** A container whose values are being visited. */
interface Level extends SpelledKey {
  /** The opening quote, its spelling and the separator, which begin each key in it. */
  start: string;
  /** The part that leads to it. */
  part: LeafPart | undefined;
  isDoubtful: boolean;
  next: NodeId;
  after: NodeId;
  /** The keys so far. Absent in an array. */
  keys?: Set<string>;
  /** Its keys would be taken for an array's indexes. */
  isNumbered: boolean;
  count: number;
}

export interface Leaf {
  dotted: () => SpelledKey;
  /** `NO_NODE` for an array's element. */
  key: NodeId;
  value: NodeId;
  /** Its dotted key differs from its old key. */
  isRenamed: boolean;
  /** If the dotted key ends as the old key is written: all that comes before that. */
  start: string | undefined;
}

/** Between dots, any other key reads as itself. One test spares most keys several. */
const MAY_BE_ODD = /^(?:www)?$|[\s.[\]\\@/]/;
const MAX_PARTS_REREAD = 1_000_000;

/** Visits the values of one object that each get a dotted key. */
export class Leaves {
  /** Under `keys: "safe"`, the joined keys that would not round-trip. */
  readonly misreadKeys: Set<NodeId> = new Set();
  /** Some key may read as several, so two dotted keys may be the same. */
  mayCollide: boolean = false;
  readonly kept: Map<NodeId, KeptReason> = new Map();
  private partsReread: number = 0;
  private readonly separator: SpelledKey;
  private readonly maxLevel: number;
  private readonly partSpelling: PartSpelling;
  private readonly spellsKeys: boolean;

  constructor(
    private readonly object: ObjectRewrite,
    private readonly quote: string,
  ) {
    const { separator, depth } = object.rules;
    this.separator = { name: separator, spelling: requoted(JSON.stringify(separator).slice(1, -1), quote) };
    this.maxLevel = depth === "all" ? Infinity : depth;
    this.partSpelling = new PartSpelling(object.rules);
    this.spellsKeys = object.language.objects?.keyWriter === undefined;
  }

  *visit(take: (leaf: Leaf) => void): Steps<void> {
    const { outline, node, run, budget } = this.object;
    const levels = [this.levelOf(node, { name: "", spelling: "" })];
    // A spread would be slow for many small objects.
    levels[0].next = run.first;
    levels[0].after = run.after;
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      if (level.next >= level.after) {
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
      const part = level.keys ? this.keyPart(level, level.keys, key, opens) : this.indexPart(level, value);
      const dotted = (): SpelledKey => (isNested ? this.joined(parent, part) : part);
      const isDoubtful = level.isDoubtful || part.isDoubtful;
      if (opens) {
        levels.push(this.levelOf(value, dotted(), part, isDoubtful));
        continue;
      }
      this.mayCollide ||= isDoubtful;
      if (isDoubtful && isNested && this.looksForMisreadKeys(levels.length)) {
        const misread = this.firstMisread(dotted().name, [...levels.flatMap((each) => each.part ?? []), part]);
        if (misread !== NO_NODE) this.misreadKeys.add(misread);
      }
      const start = part.isAsWritten ? level.start : undefined;
      take({ dotted, key, value, isRenamed: isNested || part.isBracketed, start });
    }
  }

  /** Each look costs a key's whole length, so past the first such key there is a limit. */
  private looksForMisreadKeys(partCount: number): boolean {
    if (this.object.rules.keys !== "safe") return false;
    return this.misreadKeys.size === 0 || (this.partsReread += partCount) < MAX_PARTS_REREAD;
  }

  /** The first key in a dotted key that unflattening would not recover, or else `NO_NODE`. */
  private firstMisread(dotted: string, parts: readonly LeafPart[]): NodeId {
    const read = partsOfKey(dotted, this.object.rules);
    if (beginsWithIndex(read)) return parts[0].node;
    const held = read.findIndex((_part, index) => isAlwaysText(dotted, read, index));
    const differs = ({ own, isIndex, isBracketed }: LeafPart, index: number): boolean =>
      read.at(index)?.name !== own || (read[index].form === "index") !== (isIndex && isBracketed);
    const first = parts.findIndex(differs);
    if (first < 0 && read.length === parts.length) return held < 0 ? NO_NODE : parts[held].node;
    // A separator before a space does not split, so a key that begins with a space merges with the part before it.
    const from = first < 0 ? parts.length - 1 : first;
    return (
      parts.slice(from).find(({ isDoubtful }) => isDoubtful) ??
      parts.findLast(({ isDoubtful }) => isDoubtful) ??
      parts[from]
    ).node;
  }

  private levelOf(node: NodeId, { name, spelling }: SpelledKey, part?: LeafPart, isDoubtful: boolean = false): Level {
    const { outline, rules } = this.object;
    const keys = outline.isObject(node) ? new Set<string>() : undefined;
    const isNumbered = Boolean(part && keys) && rules.indexes === "separator" && hasNumberedKeys(outline, node);
    if (isNumbered && rules.keys === "safe") this.misreadKeys.add(node + 1);
    return {
      name,
      spelling,
      start: this.quote + spelling + this.separator.spelling,
      part,
      isDoubtful,
      next: node + 1,
      after: outline.skip(node),
      keys,
      isNumbered,
      count: 0,
    };
  }

  private opens(value: NodeId, key: NodeId, level: number): boolean {
    const { outline, rules } = this.object;
    const kind = outline.kind(value);
    if (outline.whyKept(value) === "isAlias") this.kept.set(value, "isAlias");
    if (!isContainer(kind) || outline.isEmpty(value) || (kind !== Kind.Object && rules.indexes === "keep"))
      return false;
    const reason = level > this.maxLevel ? "depth" : whyNoDottedKeys(outline, value, key);
    if (reason) this.kept.set(value, reason);
    return reason === undefined;
  }

  private joined(parent: Level, part: LeafPart): SpelledKey {
    const { name, spelling } = part.isBracketed ? { name: "", spelling: "" } : this.separator;
    return { name: parent.name + name + part.name, spelling: parent.spelling + spelling + part.spelling };
  }

  private keyPart(level: Level, keys: Set<string>, key: NodeId, isParent: boolean): LeafPart {
    const { object } = this;
    const { outline } = object;
    const text = outline.coreText(key);
    // Most keys have no escapes, and are already in the quotes that the dotted key will have.
    const isPlain = text[0] === this.quote && !text.includes("\\") && this.spellsKeys;
    const own = isPlain ? text.slice(1, -1) : (keyName(outline, key) ?? text);
    const known = keys.size;
    if (keys.add(own).size === known) throw keyError(object, key, `The key ${showValue(own)} is in this object twice.`);
    const position = isParent ? "parent" : level.part ? "last" : "alone";
    const isOrdinary = this.separator.name === "." && !level.isNumbered && !MAY_BE_ODD.test(own);
    const isDoubtful =
      !isOrdinary &&
      (this.partSpelling.isAmbiguous(own, position, level.isNumbered) ||
        (position !== "alone" && mayBeText(own, object.rules)));
    if (isDoubtful && this.partSpelling.quotesKeys)
      return {
        name: this.partSpelling.quoted(own),
        spelling: this.quotedSpelling(key, text, own),
        own,
        node: key,
        isIndex: false,
        isBracketed: true,
        isDoubtful: false,
      };
    const spelling = isPlain ? own : this.spellingOf(key, text, own);
    return {
      name: own,
      spelling,
      own,
      node: key,
      isIndex: false,
      isBracketed: false,
      isDoubtful,
      isAsWritten: isPlain,
    };
  }

  private spellingOf(key: NodeId, text: string, name: string): string {
    if (!this.spellsKeys) return "";
    if (this.object.outline.kind(key) === Kind.String) return requoted(text.slice(1, -1), this.quote);
    return text.includes("\\") ? text : name;
  }

  private quotedSpelling(key: NodeId, text: string, name: string): string {
    const { outline } = this.object;
    if (!this.spellsKeys) return "";
    const escaped = ({ spelling, value }: StringUnit): string => (/^["\\]$/.test(value) ? `\\\\${spelling}` : spelling);
    const body =
      outline.kind(key) === Kind.String
        ? Array.from(unitsOf(outline.spelling.stringParts(text)), escaped).join("")
        : name;
    return requoted(`["${body}"]`, this.quote);
  }

  private indexPart(level: Level, node: NodeId): LeafPart {
    const name = this.partSpelling.index(level.count);
    const [own, isBracketed] = [String(level.count++), this.partSpelling.bracketsIndexes];
    return { name, spelling: name, own, node, isIndex: true, isBracketed, isDoubtful: false };
  }
}
