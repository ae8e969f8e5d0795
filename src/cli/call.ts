import { extname } from "node:path";
import {
  checkPath,
  FLATTEN,
  languageIdOf,
  languageIdOfFile,
  LANGUAGES,
  probablyMeant,
  resolveRules,
  RULE_NAMES,
  RULES,
  showValue,
  type Operation,
  type Rule,
  type RuleName,
  type Rules,
} from "../engine/core";
import { parseCursor, type Cursor } from "./cursors";
import { resolveFileArguments, type FileArguments } from "./file-arguments";
import { FLAGGED_OPERATIONS, flagOf, ignoredFlags, parseFlags, type Flags } from "./flags";
import { UsageError } from "./usage-error";
import { isEncodingName } from "./encoding";
import { isSameFile } from "./files";

const REPORT_FORMS = ["text", "json", "none"] as const;

export interface Call extends FileArguments {
  /** The language as the user named it. */
  language?: string;
  encoding?: string;
  path?: string;
  cursors: Cursor[];
  operation: Operation;
  output: "print" | "write" | "names" | "diff";
  /** The file that takes what would be printed. */
  outputFile?: string;
  report: (typeof REPORT_FORMS)[number];
  /** The exit status says whether anything would change. */
  isCheck: boolean;
  /** A new text begins with a byte-order mark. */
  hasBom: boolean;
  rules: Rules;
  /** Warnings about flags that have no effect. */
  warnings: string[];
}

/** Splits at the commas outside brackets and quotes. An apostrophe in a name is no quote. */
function splitAtCommas(text: string): string[] {
  const names = [""];
  let depth = 0;
  for (let at = 0; at < text.length;) {
    const mayBeString = depth > 0 || names[names.length - 1].trim() === "";
    const part = (mayBeString && /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/.exec(text.slice(at))?.[0]) || text[at];
    if (part === "[" && text.includes("]", at)) depth++;
    if (part === "]" && depth > 0) depth--;
    if (part === "," && depth === 0) names.push("");
    else names[names.length - 1] += part;
    at += part.length;
  }
  return names.map((name) => name.trim().replace(/^(["'])(.*,.*)\1$/, "$2"));
}

/** `id,name`, or a JSON list where a name has a comma in it. */
function namesIn(text: string): unknown[] {
  if (!/^\s*\[\s*(?:"(?:[^"\\]|\\.)*"\s*(?:,\s*"(?:[^"\\]|\\.)*"\s*)*)?\]\s*$/.test(text)) return splitAtCommas(text);
  try {
    return JSON.parse(text) as string[];
  } catch {
    return [text];
  }
}

/** A value that cannot be parsed stays text, so that the rule's own check rejects it and lists the allowed values. */
function valueOf({ form }: Rule<unknown>, texts: string[]): unknown {
  const last = texts[texts.length - 1];
  if (form === "choice" || form === "text") return last;
  if (form === "texts") return texts.flatMap(namesIn);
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
  const id = file === undefined ? "json" : languageIdOfFile(file);
  if (id !== undefined) return id;
  const meant = languageLike(extname(file ?? "").slice(1)) ?? "json";
  throw new UsageError(`The name ${file} does not show a language. Give one, as in --language ${meant}.`);
}

function languageLike(name: string): string | undefined {
  const names = [...LANGUAGES].flatMap(([id, { extensions }]) => [id, ...extensions.map((each) => each.slice(1))]);
  return languageIdOf((name.length > 3 && probablyMeant(name, names)) || "");
}

function unknownLanguageWarnings(language: string | undefined): string[] {
  if (language === undefined || languageIdOf(language) !== undefined) return [];
  const meant = languageLike(language);
  return [
    `The language ${showValue(language)} is not known, so the text must be one literal, and is read as JavaScript.` +
      (meant ? ` Did you mean ${meant}?` : ""),
  ];
}

function reportFormOf(values: Flags): Call["report"] {
  const given = values.report?.at(-1) ?? "text";
  const form = REPORT_FORMS.find((each) => each === given);
  if (form) return form;
  throw new UsageError(`--report takes text, json or none, not ${showValue(given)}.`);
}

function rejectBoth(values: Flags, ...flags: string[]): void {
  const [one, other] = flags.filter((flag) => values[flag]);
  if (other) throw new UsageError(`Give --${one} or --${other}, not both.`);
}

/** Fails on flags that do not go together, or not with these files. */
function checkCombination(
  values: Flags,
  { operation, files, badNames, output }: Pick<Call, "operation" | "files" | "badNames" | "output">,
): void {
  rejectBoth(values, ...FLAGGED_OPERATIONS.map(({ name }) => flagOf(name)));
  rejectBoth(values, "write", "check");
  rejectBoth(values, "write", "diff");
  for (const flag of ["write", "check", "diff"]) rejectBoth(values, "output", flag);
  const isEdit = operation.makes === "edits";
  const editFlag = ["write", "check", "diff"].find((flag) => values[flag]);
  if (editFlag && !isEdit)
    throw new UsageError(`--${flagOf(operation.name)} prints a new text, so it takes no --${editFlag}.`);
  if (values.bom && isEdit)
    throw new UsageError("--bom is for a new text, such as a table. An edited file keeps its own mark.");
  const hasSeveralFiles = files.length + badNames.size > 1;
  if (hasSeveralFiles && values.line) throw new UsageError("--line takes one file.");
  if (hasSeveralFiles && output === "print" && isEdit)
    throw new UsageError("Several files need --write, --diff or --check.");
  if (values.write && files.includes(undefined)) throw new UsageError("--write needs a file.");
}

function rulesOf(values: Flags): Rules {
  const given = RULE_NAMES.map<[RuleName, unknown]>((name) => {
    const texts = values[flagOf(name)]?.map(String);
    return [name, texts && valueOf(RULES[name], texts)];
  });
  return resolveRules(Object.fromEntries(given));
}

export function parseCall(args: string[]): Call | "help" | "version" {
  const { values, positionals } = parseFlags(args);
  if (values.help) return "help";
  if (values.version) return "version";
  const operation = FLAGGED_OPERATIONS.find(({ name }) => values[flagOf(name)]) ?? FLATTEN;
  const output = values.write ? "write" : values.diff ? "diff" : values.check ? "names" : "print";
  const { files, badNames } = resolveFileArguments(positionals);
  checkCombination(values, { operation, files, badNames, output });
  const [language, encoding, path, outputFile] = ["language", "encoding", "path", "output"].map((flag) =>
    values[flag]?.at(-1)?.toString(),
  );
  if (outputFile !== undefined && files.some((file) => isSameFile(file, outputFile)))
    throw new UsageError(`--output ${outputFile} is also an input, which it would replace. Choose another name.`);
  if (encoding !== undefined && !isEncodingName(encoding))
    throw new UsageError(
      `There is no encoding ${showValue(encoding)}. Try one such as windows-1252, shift_jis or gbk.`,
    );
  return {
    files,
    badNames,
    language,
    encoding,
    path: checkPath(path),
    cursors: values.line?.map((text) => parseCursor(String(text))) ?? [],
    operation,
    output,
    outputFile,
    report: reportFormOf(values),
    isCheck: values.check !== undefined,
    hasBom: values.bom !== undefined,
    rules: rulesOf(values),
    warnings: [...ignoredFlags(values, operation), ...unknownLanguageWarnings(language)],
  };
}
