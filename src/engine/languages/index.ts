import type { FindBlocks, Language } from "../parse/language";
import { findFences } from "./embedded/fences";
import { findAstroScripts, findScripts } from "./embedded/scripts";
import { java } from "./java";
import { javaScript, typeScript, typeScriptReact } from "./javascript";
import { json, jsonLines } from "./json";
import { printout } from "./printout";
import { python } from "./python";
import { languageOfRow } from "./table";
import { C, CPP, CSHARP, GO, PHP, RUBY, RUST, TOML, YAML } from "./table/rows";

export interface LanguageEntry {
  /** Absent for a document that only has code in blocks. */
  language?: Language;
  findBlocks?: FindBlocks;
  /** The file name endings that stand for it. */
  extensions: readonly string[];
}

/** By VS Code's language id. */
export const LANGUAGES: ReadonlyMap<string, LanguageEntry> = new Map<string, LanguageEntry>([
  ["json", { language: json, extensions: [".json", ".geojson", ".topojson"] }],
  ["jsonc", { language: json, extensions: [".jsonc"] }],
  ["json5", { language: json, extensions: [".json5"] }],
  ["jsonl", { language: jsonLines, extensions: [".jsonl", ".ndjson"] }],
  ["plaintext", { language: printout, extensions: [".txt"] }],
  ["log", { language: printout, extensions: [".log"] }],
  ["javascript", { language: javaScript, extensions: [".js", ".mjs", ".cjs"] }],
  ["javascriptreact", { language: javaScript, extensions: [".jsx"] }],
  ["typescript", { language: typeScript, extensions: [".ts", ".mts", ".cts"] }],
  ["typescriptreact", { language: typeScriptReact, extensions: [".tsx"] }],
  ["python", { language: python, extensions: [".py", ".pyi", ".pyw"] }],
  ["java", { language: java, extensions: [".java"] }],
  ["vue", { findBlocks: findScripts, extensions: [".vue"] }],
  ["svelte", { findBlocks: findScripts, extensions: [".svelte"] }],
  ["astro", { findBlocks: findAstroScripts, extensions: [".astro"] }],
  ["html", { findBlocks: findScripts, extensions: [".html", ".htm"] }],
  ["markdown", { findBlocks: findFences, extensions: [".md", ".markdown"] }],
  ["c", { language: languageOfRow(C), extensions: [".c", ".h"] }],
  ["cpp", { language: languageOfRow(CPP), extensions: [".cpp", ".cc", ".cxx", ".hpp", ".hh"] }],
  ["csharp", { language: languageOfRow(CSHARP), extensions: [".cs"] }],
  ["go", { language: languageOfRow(GO), extensions: [".go"] }],
  ["rust", { language: languageOfRow(RUST), extensions: [".rs"] }],
  ["php", { language: languageOfRow(PHP), extensions: [".php"] }],
  ["ruby", { language: languageOfRow(RUBY), extensions: [".rb"] }],
  ["toml", { language: languageOfRow(TOML), extensions: [".toml"] }],
  ["yaml", { language: languageOfRow(YAML), extensions: [".yaml", ".yml"] }],
]);

/** Reads an exact selection in any other language. */
export const FALLBACK_LANGUAGE: Language = javaScript;

const NICKNAMES: ReadonlyMap<string, string> = new Map([
  ["c#", "csharp"],
  ["c++", "cpp"],
  ["console", "plaintext"],
  ["golang", "go"],
  ["node", "javascript"],
  ["output", "plaintext"],
  ["plain", "plaintext"],
  ["py3", "python"],
  ["pycon", "plaintext"],
  ["python3", "python"],
  ["text", "plaintext"],
]);

/** The id that an id, a file name ending or a nickname stands for. */
export function languageIdOf(name: string): string | undefined {
  const word = name.toLowerCase().replace(/^\./, "");
  if (LANGUAGES.has(word)) return word;
  return NICKNAMES.get(word) ?? [...LANGUAGES].find(([, { extensions }]) => extensions.includes(`.${word}`))?.[0];
}
