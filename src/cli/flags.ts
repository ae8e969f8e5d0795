import { parseArgs, type ParseArgsConfig } from "node:util";
import {
  FLATTEN,
  LANGUAGES,
  OPERATIONS,
  probablyMeant,
  RULE_NAMES,
  RULES,
  showValue,
  type Operation,
  type RuleName,
} from "../engine/core";
import { UsageError } from "./usage-error";

/** Every value that was given for each flag. A flag that takes none has `true`. */
export type Flags = Readonly<Record<string, (string | boolean)[] | undefined>>;

/** Flattening arrays needs no flag. */
export const FLAGGED_OPERATIONS: readonly Operation[] = OPERATIONS.filter((operation) => operation !== FLATTEN);

export function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The flags that are no rule and no operation, as the help shows them. A word after one stands for its value. */
export const GENERAL_FLAGS: readonly (readonly [flag: string, summary: string])[] = [
  ["--write", "Replace each FILE with its result. Only warnings and errors are printed."],
  ["--diff", "Print a unified diff of each FILE, and write nothing."],
  ["--check", "Name each FILE that would change, write nothing, and exit with 1 if there is one."],
  ["--output FILE", "Write the result to this file, which must not be an input, and do not print it."],
  ["--line N[:COLUMN]", "Work only on what a cursor there would mean. May be given more than once."],
  ["--path JSONPATH", "Work only on what this matches, such as 'features[*].geometry.coordinates' or 'pages[-1]'."],
  [
    "--language ID",
    `By default, the file's extension decides, and standard input is json. Give an extension such as py, or one of: ${[...LANGUAGES.keys()].join(", ")}.`,
  ],
  [
    "--encoding NAME",
    "For a FILE with no byte-order mark: its encoding if not UTF-8, such as utf-16le or windows-1252.",
  ],
  [
    "--report text|json|none",
    "How standard error gives warnings and notes: a line for each place, as JSON Lines, or not at all.",
  ],
  ["--bom", "Begin a table with the byte-order mark that Excel needs to read UTF-8."],
  ["-h, --help", "Show this help."],
  ["--version", "Show the version."],
];

const GENERAL_NAMES = GENERAL_FLAGS.map(([flag]) => flag.replace(/^.*?--/, "").split(" "));
const WITH_VALUE = [...GENERAL_NAMES.flatMap(([name, value]) => (value ? name : [])), ...RULE_NAMES.map(flagOf)];
const WITHOUT_VALUE = [
  ...GENERAL_NAMES.flatMap(([name, value]) => (value ? [] : name)),
  ...FLAGGED_OPERATIONS.map(({ name }) => flagOf(name)),
];

/** What other tools call our flags. */
const OTHER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:unflat|nest|undot|expand)/, "--from-paths"],
  [/^(?:dot|flatten-obj|flatten-keys)/, "--to-paths"],
  [/^(?:to-)?tsv$/, String.raw`--to-table --delimiter '\t'`],
  [/^(?:to-)?csv$/, "--to-table"],
  [/^(?:uniq|dedup|distinct)/, "--repeats drop"],
  [/^(?:dry-?run|preview|n)$/, "--diff"],
  [/^(?:in-?place|fix|overwrite|[iw])$/, "--write"],
  [/^(?:o|out|out-?file)$/, "--output FILE"],
  [/^(?:concat|merge|slurp)$/, "--gather"],
  [/^(?:unwind|unnest)$/, "--explode PATH"],
  [/^(?:max-?depth|levels?|d)$/, "--depth N"],
  [/^(?:compact|(?:drop|no|skip)-nulls?)$/, "--nulls drop"],
];

function flagMeantBy(unknown: string): string | undefined {
  const name = unknown.replace(/^-+/, "");
  const letters = (flag: string): string => flag.toLowerCase().replace(/[-_]/g, "");
  const flags = [...WITH_VALUE, ...WITHOUT_VALUE];
  const alike =
    probablyMeant(name, flags) ?? flags.find((flag) => name.length > 2 && letters(flag).includes(letters(name)));
  return OTHER_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? (alike && `--${alike}`);
}

export function parseFlags(args: string[]): { values: Flags; positionals: string[] } {
  const options: ParseArgsConfig["options"] = {};
  for (const name of WITH_VALUE) options[name] = { type: "string", multiple: true };
  for (const name of WITHOUT_VALUE)
    options[name] = { type: "boolean", multiple: true, ...(name === "help" && { short: "h" }) };
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const unknown = tokens.find((token) => token.kind === "option" && !Object.hasOwn(options, token.name));
  if (unknown?.kind === "option") {
    const meant = flagMeantBy(unknown.rawName);
    throw new UsageError(`There is no flag ${unknown.rawName}.${meant ? ` Did you mean ${meant}?` : ""}`);
  }
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { values: values as Flags, positionals };
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Whether a rule's values add up. Of any other flag that is given twice, the last counts. */
function addsUp(name: RuleName): boolean {
  return ["list", "table", "texts"].includes(RULES[name].form);
}

/** A warning for each flag that was given and has no effect. */
export function ignoredFlags(values: Flags, operation: Operation): string[] {
  const doer = operation === FLATTEN ? "flattening arrays" : `--${flagOf(operation.name)}`;
  const unread = RULE_NAMES.filter((name) => values[flagOf(name)] && !operation.rules.includes(name)).map((name) => {
    const readers = FLAGGED_OPERATIONS.filter(({ rules }) => rules.includes(name)).map(
      (each) => `--${flagOf(each.name)}`,
    );
    const others = FLATTEN.rules.includes(name) ? ["flattening arrays", ...readers] : readers;
    return `--${flagOf(name)} has no effect with ${doer}. It is for ${others.join(" or ")}.`;
  });
  const ownRules = operation.rules.filter((name) => !addsUp(name)).map(flagOf);
  const single = ["language", "encoding", "path", "output", ...ownRules];
  const repeated = single.filter((flag) => new Set(values[flag]).size > 1);
  return [
    ...unread,
    ...repeated.map(
      (flag) => `--${flag} was given more than once. Only the last, ${showValue(values[flag]?.at(-1))}, counts.`,
    ),
  ];
}
