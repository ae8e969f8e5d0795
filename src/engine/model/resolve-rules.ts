import { excerpt, probablyMeant } from "../support";
import { Failure } from "./failure";
import { RULE_NAMES, RULES, type Rule, type RuleName, type Rules } from "./rules";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function isAllowed({ form, choices, default: fallback }: Rule<unknown>, value: unknown): boolean {
  const isChoice = (item: unknown): boolean => typeof item === "string" && Object.hasOwn(choices, item);
  return {
    count: isChoice(value) || (Number.isInteger(value) && (value as number) >= 0),
    choice: isChoice(value),
    list: Array.isArray(value) && Array.from(value).every(isChoice),
    table: isRecord(value) && Object.values(value).every(isChoice),
    text: typeof value === "string" && (value !== "" || fallback === ""),
    texts: Array.isArray(value) && Array.from(value).every((item) => typeof item === "string"),
    character: typeof value === "string" && /^[^"\r\n]$/u.test(value),
  }[form];
}

function describeAllowed({ form, choices, default: fallback }: Rule<unknown>): string {
  const names = Object.keys(choices).map((name) => `"${name}"`);
  return {
    count: [...names, "a whole number from 0"].join(" or "),
    choice: `one of ${names.join(", ")}`,
    list: `a list of any of ${names.join(", ")}`,
    table: `an object that maps each name to ${names.join(" or ")}`,
    text: fallback === "" ? "some text" : "some text that is not empty",
    texts: "a list of strings",
    character: "one character, other than a double quote or a line break",
  }[form];
}

/** A value from outside, as a message shows it. */
export function showValue(value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  try {
    return excerpt(JSON.stringify(value) ?? typeof value);
  } catch {
    return "that value";
  }
}

/** Fills in the defaults, and rejects an unknown name or a bad value. */
export function resolveRules(given: Readonly<Record<string, unknown>>): Rules {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(RULES, name));
  if (unknown !== undefined) {
    const meant = probablyMeant(unknown, RULE_NAMES);
    const help = meant ? `Did you mean ${meant}?` : `The rules are ${RULE_NAMES.join(", ")}.`;
    throw new Failure("option", `There is no rule ${showValue(unknown)}. ${help}`);
  }
  const entries = RULE_NAMES.map<[RuleName, unknown]>((name) => {
    const rule: Rule<unknown> = RULES[name];
    const value = given[name] === undefined ? rule.default : given[name];
    if (isAllowed(rule, value)) return [name, value];
    throw new Failure(
      "option",
      (terms) => `${terms.rule(name, "atStart")} must be ${describeAllowed(rule)}, not ${showValue(value)}.`,
    );
  });
  return Object.fromEntries(entries) as unknown as Rules;
}
