import { unitsOf, type StringPart, type StringUnit } from "../../tree";
import { standIn, unescapeCommon } from "../escapes";

// PHP's and Ruby's strings. In single quotes, only a backslash and the quote are escaped. Double quotes have more
// escapes, and may have code in them.

export interface DoubleQuotes {
  /** Matches one escape, at its `lastIndex`. */
  escape: RegExp;
  /** The letters that stand for a control character. */
  letters: Readonly<Record<string, string>>;
  /** Matches where code begins, in a string without its escapes. */
  code: RegExp;
  /** Matches each character that a new string must escape, so that no code begins. */
  beginsCode: RegExp;
}

/** A backslash that escapes nothing is a literal backslash. When it is split off by itself, it needs an escape. */
const LONE_BACKSLASH: StringUnit = { spelling: "\\\\", value: "\\" };
const IN_SINGLE_QUOTES = /\\[\\']?/y;
const MAX_ASCII = 0x7f;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function unescape(spelling: string, letters: DoubleQuotes["letters"]): StringUnit {
  if (spelling === "\\") return LONE_BACKSLASH;
  if (/^\\(?:[cCM]|u\{.* )/.test(spelling)) return standIn(spelling);
  const unit = unescapeCommon(spelling, letters);
  // Past ASCII, such an escape is one byte of a character.
  const isByte = /^\\[x0-7]/.test(spelling) && unit.value.charCodeAt(0) > MAX_ASCII;
  return isByte || /\p{Surrogate}/u.test(unit.value) ? standIn(spelling) : unit;
}

export class QuotedStrings {
  constructor(private readonly double: DoubleQuotes) {}

  partsOf(text: string): StringPart[] {
    const { escape, letters } = this.double;
    const [mark] = text;
    return [
      {
        body: text.slice(1, -1),
        escape: mark === "'" ? IN_SINGLE_QUOTES : escape,
        unescape: (spelling) => unescape(spelling, letters),
        quote: (spelling) => mark + spelling + mark,
      },
    ];
  }

  /** Whether a string's text gives all of its value. */
  showsValue(text: string): boolean {
    if (text[0] === "'") return true;
    if (text[0] !== '"' || this.double.code.test(text.replace(/\\[^]/g, "\\"))) return false;
    return !text.includes("\\") || [...unitsOf(this.partsOf(text))].every(({ isStandIn }) => !isStandIn);
  }

  /** A string for a value, in these quotes unless it needs an escape that only double quotes have. */
  write(value: string, quote: string): string {
    if (quote === "'" && !/\p{Cc}/u.test(value)) return `'${value.replace(/'|\\(?=['\\]|$)/g, "\\$&")}'`;
    const body = value
      .replace(/["\\]/g, "\\$&")
      .replace(this.double.beginsCode, "\\$&")
      .replace(/\p{Cc}/gu, (char) => SHORT_ESCAPES[char] ?? `\\u{${char.charCodeAt(0).toString(16)}}`);
    return `"${body}"`;
  }
}
