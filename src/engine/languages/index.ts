import type { Language } from "../model/language";
import { java } from "./java";
import { javaScript, typeScript, typeScriptReact } from "./javascript";
import { json, jsonLines } from "./json";
import { printout } from "./printout";
import { python } from "./python";

/** By VS Code's language id, with the file name endings that stand for it. */
export const LANGUAGES: ReadonlyMap<string, { language: Language; extensions: readonly string[] }> = new Map([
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
]);

/** Reads an exact selection in any other language. */
export const FALLBACK_LANGUAGE: Language = javaScript;
