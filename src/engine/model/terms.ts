import type { Span } from "../support";
import { RULES, type RuleName, type Rules } from "./rules";

/** Sentences that ask for a cursor, a selection or another operation, which each host has its own way to give. */
export type Advice =
  "selectAnyway" | "selectExactly" | "selectOne" | "selectPart" | "placeCursor" | "cursorInBlock" | "useToPaths";

/** How a host names things: the library, the command line or the editor. A message asks while it is composed. */
export interface Terms {
  rule(name: RuleName, inSentence?: "atStart"): string;
  /** Each begins with a space, or is empty. */
  advice: Readonly<Record<Advice, string>>;
}

/** A message, or the way to compose it for a host. */
export type Words = string | ((terms: Terms) => string);

export function compose(words: Words, terms: Terms): string {
  return typeof words === "string" ? words : words(terms);
}

export const LIBRARY_TERMS: Terms = {
  rule: (name, inSentence) => `${inSentence ? "The" : "the"} rule ${name}`,
  advice: {
    selectAnyway: " To flatten it anyway, select it exactly.",
    selectExactly: " Select it exactly.",
    selectOne: " Select exactly one, from its opening to its closing bracket.",
    selectPart: " Select a part without it.",
    placeCursor: " Put the cursor in one, or select it.",
    cursorInBlock: " In a code block, a cursor is enough.",
    useToPaths: " To flatten an object to dotted keys, call toPaths.",
  },
};

/** What a run can be given besides its text. */
export interface Options extends Partial<Rules> {
  language?: string;
  selections?: readonly Span[];
  path?: string;
}

/** Something to try: the same run again, with these options added. */
export interface Fix {
  /** It begins with a verb. */
  title: string;
  options: Options;
}

/** The fix that gives a rule one of its named values, under that value's own title. */
export function fixTo<Name extends RuleName>(name: Name, value: Rules[Name] & string): Fix {
  return { title: RULES[name].choices[value], options: { [name]: value } };
}

export const JOIN_AS_WRITTEN: Fix = {
  title: "Join the keys as they are, which Spring and i18n libraries expect",
  options: { keys: "asWritten" },
};
export const QUOTE_KEYS: Fix = {
  title: "Quote the keys, so that unflattening tells them apart",
  options: { keys: "quoted" },
};
export const KEEP_CLASHES: Fix = { title: "Keep those keys dotted", options: { clashes: "keep" } };
export const READ_AS_CONSOLE_OUTPUT: Fix = { title: "Read as console output", options: { language: "plaintext" } };
