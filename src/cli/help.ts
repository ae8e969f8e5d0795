import {
  FLATTEN,
  OPERATIONS,
  RULE_GROUPS,
  RULE_NAMES,
  RULES,
  type Operation,
  type Rule,
  type RuleGroup,
  type RuleName,
} from "../engine/core";
import { flagOf, GENERAL_FLAGS } from "./flags";

const INDENT = "      ";
/** As many words as fit in 80 columns after the indentation. */
const LINE = /(\S.{0,73})(?: |$)/g;

function entry(flag: string, summary: string): string {
  return `  ${flag}${summary.replace(LINE, `\n${INDENT}$1`)}`;
}

function operationHelp(operation: Operation): string {
  const { summary, example } = operation.help;
  const flag = operation === FLATTEN ? undefined : `--${flagOf(operation.name)}`;
  const command = ["flatten-array", flag, example.flags].filter((word) => word !== undefined).join(" ");
  const lines = [`$ echo '${example.input}' | ${command}`, ...example.output.split("\n")];
  return [entry(flag ?? "(no flag)", summary), ...lines].join(`\n${INDENT}  `);
}

function ruleHelp(name: RuleName): string {
  const { form, choices, summary, default: fallback }: Rule<unknown> = RULES[name];
  const names = Object.keys(choices).join("|");
  const value = {
    count: names ? `N|${names}` : "N",
    choice: names,
    text: "TEXT",
    texts: "NAME,...",
    character: "CHARACTER",
    list: `${names},...`,
    table: `NAME=${names},...`,
  }[form];
  const hasDefault = form !== "table" && form !== "texts" && fallback !== "";
  const shown = form === "text" || form === "character" ? JSON.stringify(fallback) : String(fallback);
  return entry(`--${flagOf(name)} ${value}`, summary) + (hasDefault ? `\n${INDENT}Default: ${shown}` : "");
}

function groupHelp(group: RuleGroup): string {
  const operations = OPERATIONS.filter(({ help }) => help.group === group).map(operationHelp);
  const rules = RULE_NAMES.filter((name) => RULES[name].group === group).map(ruleHelp);
  return `${group}:\n${operations.join("\n")}\n\n${rules.join("\n")}`;
}

export function helpText(): string {
  return `Usage: flatten-array [FILE] [flags]
       flatten-array FILE... --write|--diff|--check [flags]
       flatten-array FILE... --gather|--to-table [flags]

Flattens the arrays in FILE, or in standard input, and prints the whole new text.
Elements and comments come out as they were written. A FILE may be a glob,
and '!GLOB' leaves files out.

${RULE_GROUPS.map(groupHelp).join("\n\n")}

Input and Output:
${GENERAL_FLAGS.map(([flag, summary]) => entry(flag, summary)).join("\n")}

Exit status: 0 on success, 1 on bad input or if --check finds a change,
2 on a bad flag.`;
}
