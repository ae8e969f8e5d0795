import { RULE_NAMES } from "./rules";

/**
 * Sentences in error messages that ask for a cursor or a selection. They stand here so that the command line, which has
 * neither, can say its own.
 */
export const ADVICE = {
  selectAnyway: "To flatten it anyway, select it exactly.",
  selectExactly: "Select it exactly.",
  selectOne: "Select exactly one, from its opening to its closing bracket.",
  selectPart: "Select a part without it.",
  placeCursor: "Put the cursor in one, or select it.",
  cursorInBlock: "In a code block, a cursor is enough.",
  readAsPlainText: "If this is console output, read it as plain text.",
} as const;

const STRING = String.raw`"[^"\\\p{Cc}]*"`;
/** A message names a rule with a value as the library takes it: `use keys: "quoted"`. */
const RULE_WITH_VALUE = new RegExp(
  String.raw`(?<=\b(?:[Uu]se|or) )(${RULE_NAMES.join("|")}): (${STRING}|[1-9]\d*|\[${STRING}\]|\{${STRING}:${STRING}\})`,
  "gu",
);

/** Spells the rules that a message names in the terms of the place where it is shown. */
export function withRulesAs(message: string, spell: (name: string, value: unknown) => string): string {
  return message.replace(RULE_WITH_VALUE, (_all, name, value) => spell(String(name), JSON.parse(String(value))));
}
