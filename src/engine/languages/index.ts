import { isConsoleOutput, type KnownLanguage, type Language } from "../parse/language";
import type * as C from "./c";
import { consoleOutput } from "./console-output";
import type * as CSharp from "./csharp";
import type * as Dart from "./dart";
import type { FindBlocks } from "./embedded/blocks";
import { findMarkdownBlocks } from "./embedded/markdown";
import { findAstroScripts, findScripts } from "./embedded/scripts";
import type * as Go from "./go";
import type * as Java from "./java";
import { javaScript, typeScript, typeScriptReact } from "./javascript";
import { json, jsonLines } from "./json";
import type * as Kotlin from "./kotlin";
import type * as Lua from "./lua";
import type * as Php from "./php";
import type * as Python from "./python";
import type * as Ruby from "./ruby";
import type * as Rust from "./rust";
import type * as Swift from "./swift";
import type * as Toml from "./toml";
import { unknownLanguage } from "./unknown";
import type * as Yaml from "./yaml";

export type { CodeBlock } from "./embedded/blocks";

export interface LanguageEntry {
  /** Absent for a document that only has code in blocks. */
  language?: KnownLanguage;
  /** What messages call a document that has no language of its own. */
  name?: string;
  findBlocks?: FindBlocks;
  /** What its blocks are: the scripts of a page, whose markup may use their names, or examples among prose. */
  holds?: "scripts" | "examples";
  /** Its file extensions. */
  extensions: readonly string[];
  /** What else Markdown's code blocks call it. */
  nicknames?: readonly string[];
}

/** What a language is called stands here, since most descriptions are loaded on first use. */
interface Row extends Pick<LanguageEntry, "nicknames"> {
  load: () => KnownLanguage;
  /** VS Code's ids for it, each with the file extensions that stand for it. */
  ids: Readonly<Record<string, readonly string[]>>;
}

const ROWS: readonly Row[] = [
  { load: () => json, ids: { json: [".json", ".geojson", ".topojson"], jsonc: [".jsonc"], json5: [".json5"] } },
  { load: () => jsonLines, ids: { jsonl: [".jsonl", ".ndjson"] } },
  {
    load: () => consoleOutput,
    ids: { plaintext: [".txt"], log: [".log"] },
    nicknames: ["console", "output", "plain", "pycon", "text"],
  },
  {
    load: () => javaScript,
    ids: { javascript: [".js", ".mjs", ".cjs"], javascriptreact: [".jsx"] },
    nicknames: ["node"],
  },
  { load: () => typeScript, ids: { typescript: [".ts", ".mts", ".cts"] } },
  { load: () => typeScriptReact, ids: { typescriptreact: [".tsx"] } },
  {
    load: () => (require("./python") as typeof Python).python,
    ids: { python: [".py", ".pyi", ".pyw"] },
    nicknames: ["py3", "python3"],
  },
  { load: () => (require("./java") as typeof Java).java, ids: { java: [".java"] } },
  { load: () => (require("./c") as typeof C).c, ids: { c: [".c", ".h"] } },
  {
    load: () => (require("./c") as typeof C).cpp,
    ids: { cpp: [".cpp", ".cc", ".cxx", ".hpp", ".hh", ".ino"] },
    nicknames: ["c++"],
  },
  { load: () => (require("./csharp") as typeof CSharp).cSharp, ids: { csharp: [".cs"] }, nicknames: ["c#"] },
  { load: () => (require("./go") as typeof Go).go, ids: { go: [".go"] }, nicknames: ["golang"] },
  { load: () => (require("./rust") as typeof Rust).rust, ids: { rust: [".rs"] } },
  { load: () => (require("./php") as typeof Php).php, ids: { php: [".php"] } },
  { load: () => (require("./ruby") as typeof Ruby).ruby, ids: { ruby: [".rb"] } },
  { load: () => (require("./toml") as typeof Toml).toml, ids: { toml: [".toml"] } },
  {
    load: () => (require("./yaml") as typeof Yaml).yaml,
    // Other extensions give YAML files ids of their own.
    ids: {
      yaml: [".yaml", ".yml"],
      dockercompose: [],
      "github-actions-workflow": [],
      "spring-boot-properties-yaml": [],
      "azure-pipelines": [],
      ansible: [],
      helm: [],
      "home-assistant": [],
    },
  },
  { load: () => (require("./kotlin") as typeof Kotlin).kotlin, ids: { kotlin: [".kt", ".kts"], kotlinscript: [] } },
  { load: () => (require("./swift") as typeof Swift).swift, ids: { swift: [".swift"] } },
  { load: () => (require("./dart") as typeof Dart).dart, ids: { dart: [".dart"] } },
  { load: () => (require("./lua") as typeof Lua).lua, ids: { lua: [".lua"] } },
];

function entryFor({ load, nicknames }: Row, extensions: readonly string[]): LanguageEntry {
  let loaded: KnownLanguage | undefined;
  return {
    extensions,
    nicknames,
    get language(): KnownLanguage {
      return (loaded ??= load());
    },
  };
}

/** The languages that read a text which is not in its document's own language. */
export const STAND_INS: Readonly<Record<"forUnknown" | "forConsoleOutput" | "forJsonInStrings", Language>> = {
  forUnknown: unknownLanguage,
  forConsoleOutput: consoleOutput,
  forJsonInStrings: json,
};

/** By VS Code's language id. */
export const LANGUAGES: ReadonlyMap<string, LanguageEntry> = new Map<string, LanguageEntry>([
  ...ROWS.flatMap((row) => Object.entries(row.ids).map(([id, extensions]) => [id, entryFor(row, extensions)] as const)),
  ["vue", { name: "Vue", findBlocks: findScripts, holds: "scripts", extensions: [".vue"] }],
  ["svelte", { name: "Svelte", findBlocks: findScripts, holds: "scripts", extensions: [".svelte"] }],
  ["astro", { name: "Astro", findBlocks: findAstroScripts, holds: "scripts", extensions: [".astro"] }],
  ["html", { name: "HTML", findBlocks: findScripts, holds: "scripts", extensions: [".html", ".htm"] }],
  [
    "markdown",
    { name: "Markdown", findBlocks: findMarkdownBlocks, holds: "examples", extensions: [".md", ".markdown"] },
  ],
]);

/** The id that an id in any letter case, a file extension or a nickname stands for. */
export function languageIdOf(name: string): string | undefined {
  const word = name.toLowerCase().replace(/^\./, "");
  if (LANGUAGES.has(word)) return word;
  const isMeant = ([, { extensions, nicknames }]: [string, LanguageEntry]): boolean =>
    extensions.includes(`.${word}`) || nicknames?.includes(word) === true;
  return [...LANGUAGES].find(isMeant)?.[0] ?? (/^yaml-|-yaml$/.test(word) ? "yaml" : undefined);
}

export function languageEntry(name: string): LanguageEntry | undefined {
  return LANGUAGES.get(languageIdOf(name) ?? "");
}

/** The first of a language's ids, which has its file extensions. */
export function mainIdOf(language: KnownLanguage): string {
  return [...LANGUAGES].find(([, entry]) => entry.language === language)?.[0] ?? "javascript";
}

/** The id that a file's extension stands for. */
export function languageIdOfFile(path: string): string | undefined {
  const extension = /(?<=[^\\/])\.[^.\\/]+$/.exec(path)?.[0].toLowerCase() ?? "";
  return [...LANGUAGES].find(([, { extensions }]) => extensions.includes(extension))?.[0];
}

/** Says where the keys of objects are read, for a language in which they are not. */
export function whereKeysAreRead({ name }: Pick<KnownLanguage, "name">): string {
  const withObjects = ROWS.map(({ load }) => load()).filter(
    (language) => language.objects && !language.data?.arrayLanguage && !isConsoleOutput(language),
  );
  const names = [...new Set(withObjects.map((language) => language.name))];
  return `The keys of objects are read in ${names.slice(0, -1).join(", ")} and ${names.at(-1)}, but not in ${name}.`;
}
