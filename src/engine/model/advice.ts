import { RULE_NAMES } from "./rules";

/**
 * Sentences in error messages that ask for a cursor, a selection or a language. They are listed here so that the
 * command line and the editor can replace them with their own.
 */
export const ADVICE = {
  selectAnyway: "To flatten it anyway, select it exactly.",
  selectExactly: "Select it exactly.",
  selectOne: "Select exactly one, from its opening to its closing bracket.",
  selectPart: "Select a part without it.",
  placeCursor: "Put the cursor in one, or select it.",
  cursorInBlock: "In a code block, a cursor is enough.",
  readAsPlainText: 'If this is console output, use language: "plaintext".',
} as const;

const NAME = `(${RULE_NAMES.join("|")})`;
const STRING = String.raw`"[^"\\\p{Cc}]*"`;
const VALUE = String.raw`(${STRING}|[1-9]\d*|\[${STRING}\]|\{${STRING}:${STRING}\})`;
/** A message suggests a rule as the library takes it: `use keys: "quoted"`. */
const SUGGESTED_RULE = new RegExp(String.raw`(?<=\b(?:[Uu]se|or) )${NAME}: ${VALUE}`, "gu");
/** A message states a rule: `the rule nulls is "error"`. */
const STATED_RULE = new RegExp(String.raw`\b[Tt]he rule ${NAME}(?= (?:is "|does not |must be ))`, "gu");

/** How one place, such as the shell, writes a rule. */
export interface RuleTerms {
  name(rule: string): string;
  withValue(rule: string, value: unknown): string;
}

/** Spells the rules that a message names in the terms of the place where it is shown. */
export function withRulesAs(message: string, terms: RuleTerms): string {
  return message
    .replace(SUGGESTED_RULE, (_all, name, value) => terms.withValue(String(name), JSON.parse(String(value))))
    .replace(STATED_RULE, (_all, name) => terms.name(String(name)));
}
