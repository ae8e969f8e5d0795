import { valuesOf } from "../../jsonpath/members";
import { isContainer, keyName, type NodeId, type Outline } from "../../tree";
import { partsOfKey, type KeyPart, type KeyRules } from "./syntax";

// Which dots in a key are text, as in `the E.164 format`, `https://shop.example` and `shop\.example`.

const DOMAIN_BEFORE_SLASH = String.raw`(?:com|org|net|io|dev|sh|co|ai|app|edu|gov)\/`;
/** A space, or a sign of an address. */
const TEXT_MARK = new RegExp(String.raw`\s|:\/\/|\w@|(?:^|\.)(?:www(?:\.|$)|${DOMAIN_BEFORE_SLASH})`);
/** The start of a word that is an address from here on. */
const BEGINS_ADDRESS = /(?::\/\/|\w@|(?:^|[\s.])www\b)\S*$/;
/** A first word that ends in a name or begins a message, as in `menu.save as` and `errors.Not found here`. */
const KEY_THEN_WORDS = /^\S*\.(?:\p{Lu}[^\s.]*\.?\s|[^\s.]+\s+\S+$)/u;
/** `e.g. this`, `E.164 format` and `Node.js version` */
const DOTTED_WORD = /^(?:\p{L}\.\p{L}\.|\p{Lu}\.\d|\S*\.(?:[jt]s|json|ya?ml|txt|py|exe|com|org|net|io|sh)\s)/iu;
/** A longer key is searched for an address only this far back from each dot. */
const MAX_LOOKBACK = 500;

/** Whether a key, or a part of one, needs a closer look. */
export function mayBeText(key: string, { separator }: KeyRules): boolean {
  return key.includes("\\") || (separator === "." && TEXT_MARK.test(key));
}

/** Whether a separator, and no bracket, stands between a part and the next. */
function isBeforeSeparator(parts: readonly KeyPart[], index: number): boolean {
  return parts[index].form === "bare" && parts.at(index + 1)?.form === "bare";
}

/** Whether the separator after a part is text, whatever the other keys are. */
export function isAlwaysText(dotted: string, parts: readonly KeyPart[], index: number): boolean {
  if (!isBeforeSeparator(parts, index)) return false;
  const { end, name } = parts[index];
  if (name.endsWith("\\")) return true;
  if (dotted[end] !== ".") return false;
  const next = parts[index + 1].name;
  const isInNumber = /\d$/.test(name) && /^\d/.test(next) && /\s/.test(name + next);
  return isInNumber || BEGINS_ADDRESS.test(bareTextBefore(dotted, parts, index));
}

/** The text up to a part's end, as far back as no brackets are in it. */
function bareTextBefore(dotted: string, parts: readonly KeyPart[], index: number): string {
  const { end } = parts[index];
  while (index > 0 && parts[index - 1].form === "bare" && end - parts[index].start < MAX_LOOKBACK) index--;
  return dotted.slice(Math.max(parts[index].start, end - MAX_LOOKBACK), end);
}

/** Tells the dots that are text from those that separate, by the key itself and by the other keys of its object. */
export class TextDots {
  /** The starts of keys that are plainly parents. */
  private readonly parents: Set<string> = new Set();

  constructor(
    outline: Outline,
    object: NodeId,
    private readonly rules: KeyRules,
  ) {
    const nextWords = new Map<string, string>();
    for (const value of valuesOf(outline, object)) {
      const dotted = keyName(outline, value - 1) ?? "";
      const parts = partsOfKey(dotted, rules);
      const doubt = this.doubtIn(parts);
      if (isContainer(outline.kind(value))) this.parents.add(dotted);
      for (const [index, { end }] of parts.slice(0, -1).entries()) {
        if (end > MAX_LOOKBACK) break;
        const start = dotted.slice(0, end);
        if (!doubt || !isBeforeSeparator(parts, index)) this.parents.add(start);
        else if (doubt === "sentence") this.compare(start, parts[index + 1].name, nextWords);
      }
    }
  }

  /** The parts of a key, joined again wherever a dot between two is text. */
  rejoined(dotted: string, parts: readonly KeyPart[]): KeyPart[] {
    const isDoubtful = this.doubtIn(parts) !== undefined;
    const firstSpace = KEY_THEN_WORDS.test(dotted) && !DOTTED_WORD.test(dotted) ? dotted.search(/\s/) : -1;
    const isText = (index: number): boolean => {
      const { end } = parts[index];
      if (isAlwaysText(dotted, parts, index)) return true;
      return (
        isDoubtful && isBeforeSeparator(parts, index) && end > firstSpace && !this.parents.has(dotted.slice(0, end))
      );
    };
    const joined = [parts[0]];
    for (let index = 1; index < parts.length; index++) {
      const [{ start }, { end }] = [joined[joined.length - 1], parts[index]];
      if (isText(index - 1)) joined[joined.length - 1] = { name: dotted.slice(start, end), form: "bare", start, end };
      else joined.push(parts[index]);
    }
    return joined;
  }

  /** Why the key alone does not show where it splits. A URL is no cause, since its scheme shows where it begins. */
  private doubtIn(parts: readonly KeyPart[]): "sentence" | "address" | undefined {
    const bare = this.rules.separator === "." ? parts.filter(({ form }) => form === "bare") : [];
    if (bare.some(({ name }) => /\s\S/.test(name))) return "sentence";
    const text = bare.map(({ name }) => name).join(".");
    return TEXT_MARK.test(text.replace(/:\/\/.*|\s/g, "")) ? "address" : undefined;
  }

  /** Two sentences may begin alike, as with `Install Node.js first` and `Install Node.js 20`. Two names part at the dot. */
  private compare(start: string, next: string, nextWords: Map<string, string>): void {
    const word = /^[\p{L}\p{N}]*/u.exec(next)?.[0] ?? "";
    const other = nextWords.get(start);
    if (other === undefined) nextWords.set(start, word);
    else if (other !== word || /^\p{Lu}\p{Ll}/u.test(word)) this.parents.add(start);
  }
}
