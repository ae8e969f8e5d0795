import { extname } from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { LANGUAGES, resolveRules, RULE_NAMES, RULES, type Rule, type RuleName, type Rules } from "../engine";

export class UsageError extends Error {}

export interface Call {
  /** Absent for standard input. */
  file?: string;
  language: string;
  writes: boolean;
  rules: Rules;
}

type Flags = Record<string, string | boolean | (string | boolean)[] | undefined>;

function flagOf(name: RuleName): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function parseFlags(args: string[]): { values: Flags; positionals: string[] } {
  const options: ParseArgsConfig["options"] = {
    language: { type: "string" },
    write: { type: "boolean" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean" },
  };
  for (const name of RULE_NAMES) options[flagOf(name)] = { type: "string", multiple: true };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional[^]*/, "."));
  }
}

/** What cannot be read stays text, so that the rule's own check refuses it with the allowed values. */
function valueOf({ form }: Rule<unknown>, texts: string[]): unknown {
  const last = texts[texts.length - 1];
  if (form === "choice" || form === "text") return last;
  if (form === "count") return /^\d+$/.test(last) ? Number(last) : last;
  try {
    if (/^\s*[[{]/.test(last)) return JSON.parse(last);
  } catch {
    return last;
  }
  const items = texts.flatMap((text) => text.match(/[^,\s]+/g) ?? []);
  if (form === "list") return items;
  return items.every((item) => item.includes("=")) ? Object.fromEntries(items.map((item) => item.split("="))) : last;
}

function languageOf(file: string | undefined): string {
  if (file === undefined) return "json";
  const extension = extname(file).toLowerCase();
  for (const [id, { extensions }] of LANGUAGES) {
    if (extensions.includes(extension)) return id;
  }
  throw new UsageError(
    `The name ${file} does not show a language. Give one with --language: ${[...LANGUAGES.keys()].join(", ")}.`,
  );
}

export function parseCall(args: string[]): Call | "help" | "version" {
  const { values, positionals } = parseFlags(args);
  if (values.help) return "help";
  if (values.version) return "version";
  if (positionals.length > 1) throw new UsageError("Give one file at a time.");
  const file = positionals[0] === "-" ? undefined : positionals.at(0);
  if (values.write && file === undefined) throw new UsageError("--write needs a file.");
  const given = RULE_NAMES.map<[RuleName, unknown]>((name) => {
    const texts = values[flagOf(name)] as string[] | undefined;
    return [name, texts && valueOf(RULES[name], texts)];
  });
  const rules = resolveRules(Object.fromEntries(given));
  return {
    file,
    language: (values.language as string | undefined) ?? languageOf(file),
    writes: values.write === true,
    rules,
  };
}

function ruleHelp(name: RuleName): string {
  const { form, choices, summary, default: fallback }: Rule<unknown> = RULES[name];
  const names = Object.keys(choices).join("|");
  const value = {
    count: names ? `N|${names}` : "N",
    choice: names,
    text: "TEXT",
    list: `${names},...`,
    table: `NAME=${names},...`,
  }[form];
  return `  --${flagOf(name)} ${value}\n      ${summary}\n      Default: ${form === "table" ? "none" : String(fallback)}`;
}

export function helpText(): string {
  return `Usage: flatten-array [FILE] [--language ID] [--write] [rules]

Flattens every outermost array in FILE, or in standard input, and prints the whole new text.
Elements and comments come out as they were written.

  --language ID   Taken from the file's name if absent, and json for standard input. One of:
                  ${[...LANGUAGES.keys()].join(" ")}
  --write         Replace FILE, and print nothing.
  -h, --help      Show this help.
  --version       Show the version.

Rules:
${RULE_NAMES.map(ruleHelp).join("\n")}

Exit status: 0 on success, 1 on bad input, 2 on a bad call.

Example:
  echo '[1, [2, [3]]]' | flatten-array --depth 1`;
}
