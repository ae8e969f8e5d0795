import { extname } from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";
import {
  checkPath,
  FLATTEN,
  languageIdOf,
  LANGUAGES,
  OPERATIONS,
  resolveRules,
  RULE_NAMES,
  RULES,
  showValue,
  type Operation,
  type Rule,
  type RuleName,
  type Rules,
} from "../engine";
import { isEncodingName } from "./code-pages";
import { expandPattern } from "./patterns";

export class UsageError extends Error {}

export interface Call {
  /** `undefined` stands for standard input. */
  files: (string | undefined)[];
  /** As it was given. */
  language?: string;
  encoding?: string;
  path?: string;
  operation: Operation;
  output: "print" | "write" | "check";
  /** A new text begins with a byte-order mark. */
  hasBom: boolean;
  rules: Rules;
}

type Flags = Record<string, string | boolean | (string | boolean)[] | undefined>;

export const FLAGGED_OPERATIONS: readonly Operation[] = OPERATIONS.filter(({ help }) => help !== undefined);

export function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function parseFlags(args: string[]): { values: Flags; positionals: string[] } {
  const options: ParseArgsConfig["options"] = {
    language: { type: "string" },
    encoding: { type: "string" },
    path: { type: "string" },
    write: { type: "boolean" },
    check: { type: "boolean" },
    bom: { type: "boolean" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean" },
  };
  for (const { name } of FLAGGED_OPERATIONS) options[flagOf(name)] = { type: "boolean" };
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
  // A tab is hard to type in a shell.
  if (form === "character") return last === "\\t" ? "\t" : last;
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

export function languageOf({ language }: Call, file: string | undefined): string {
  if (language !== undefined) return languageIdOf(language) ?? language;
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
  if (values.write && values.check) throw new UsageError("Give --write or --check, not both.");
  const [operation = FLATTEN, other] = FLAGGED_OPERATIONS.filter(({ name }) => values[flagOf(name)]);
  if (other) throw new UsageError(`Give --${flagOf(operation.name)} or --${flagOf(other.name)}, not both.`);
  const output = values.write ? "write" : values.check ? "check" : "print";
  if (output !== "print" && operation.makes === "newText")
    throw new UsageError(`--${flagOf(operation.name)} prints a new text, so it takes no --${output}.`);
  const files = (positionals.length === 0 ? ["-"] : positionals.flatMap(expandPattern)).map((file) =>
    file === "-" ? undefined : file,
  );
  if (values.bom && operation.makes !== "newText")
    throw new UsageError("--bom is for a new text, such as a table. An edited file keeps its own mark.");
  if (files.length > 1 && output === "print" && operation.makes === "edits")
    throw new UsageError("Several files need --write or --check.");
  if (values.write && files.includes(undefined)) throw new UsageError("--write needs a file.");
  const { language, encoding, path } = values as Record<string, string | undefined>;
  if (encoding !== undefined && !isEncodingName(encoding))
    throw new UsageError(
      `There is no encoding ${showValue(encoding)}. Try one such as windows-1252, shift_jis or gbk.`,
    );
  checkPath(path);
  const given = RULE_NAMES.map<[RuleName, unknown]>((name) => {
    const texts = values[flagOf(name)] as string[] | undefined;
    return [name, texts && valueOf(RULES[name], texts)];
  });
  const rules = resolveRules(Object.fromEntries(given));
  return { files, language, encoding, path, operation, output, hasBom: values.bom === true, rules };
}
