import { LANGUAGES, RULE_NAMES, RULES, type Rule, type RuleName } from "../engine";
import { FLAGGED_OPERATIONS, flagOf } from "./flags";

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
  return `  --${flagOf(name)} ${value}\n      ${summary}\n      Default: ${form === "table" || form === "texts" || fallback === "" ? "none" : String(fallback)}`;
}

export function helpText(): string {
  const ids = [...LANGUAGES.keys()].join(" ").replace(/(.{1,76})(?: |$)/g, "\n                    $1");
  const operations = FLAGGED_OPERATIONS.map(({ name, help }) => `  --${flagOf(name).padEnd(16)}${help}`);
  return `Usage: flatten-array [FILE] [options] [rules]
       flatten-array FILE... --write|--check [options] [rules]
       flatten-array FILE... --gather|--to-table [options] [rules]

Flattens every outermost array in FILE, or in standard input, and prints the whole new text.
Elements and comments come out as they were written.

  --write           Replace each FILE, and print nothing.
  --check           Write nothing, and name each FILE that would change.
  --diff            Write nothing, and print a unified diff of each FILE.
  --line N[:COLUMN] Take only what a cursor there means.
  --path PATH       In JSON and YAML, take only what PATH leads to, as in 'features[*].geometry.coordinates'.
${operations.join("\n")}
  --bom             Begin a table with the byte-order mark that Excel needs for UTF-8.
  --encoding NAME   Read and write utf-16le, utf-16be, or a code page such as windows-1252 or gbk.
  --language ID     Taken from the file's name if absent, and json for standard input.
                    A file name ending, such as py, or one of:${ids}
  -h, --help        Show this help.
  --version         Show the version.

Rules:
${RULE_NAMES.map(ruleHelp).join("\n")}

Exit status: 0 on success, 1 on bad input or if --check finds a change, 2 on a bad call.

Example:
  echo '[1, [2, [3]]]' | flatten-array --depth 1`;
}
