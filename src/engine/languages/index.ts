import { isConsoleOutput, type KnownLanguage, type Language } from "../parse/language";
import { c, cpp } from "./c";
import { consoleOutput } from "./console-output";
import { cSharp } from "./csharp";
import { dart } from "./dart";
import type { FindBlocks } from "./embedded/blocks";
import { findMarkdownBlocks } from "./embedded/markdown";
import { findAstroScripts, findScripts } from "./embedded/scripts";
import { go } from "./go";
import { java } from "./java";
import { javaScript, typeScript, typeScriptReact } from "./javascript";
import { json, jsonLines } from "./json";
import { kotlin } from "./kotlin";
import { lua } from "./lua";
import { php } from "./php";
import { python } from "./python";
import { ruby } from "./ruby";
import { rust } from "./rust";
import { swift } from "./swift";
import { toml } from "./toml";
import { unknownLanguage } from "./unknown";
import { yaml } from "./yaml";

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
}

const DESCRIPTIONS: readonly KnownLanguage[] = [
  json,
  jsonLines,
  consoleOutput,
  javaScript,
  typeScript,
  typeScriptReact,
  python,
  java,
  c,
  cpp,
  cSharp,
  go,
  rust,
  php,
  ruby,
  toml,
  yaml,
  kotlin,
  swift,
  dart,
  lua,
];

/** The languages that read a text which is not in its document's own language. */
export const STAND_INS: Readonly<Record<"forUnknown" | "forConsoleOutput" | "forJsonInStrings", Language>> = {
  forUnknown: unknownLanguage,
  forConsoleOutput: consoleOutput,
  forJsonInStrings: json,
};

/** By VS Code's language id. */
export const LANGUAGES: ReadonlyMap<string, LanguageEntry> = new Map<string, LanguageEntry>([
  ...DESCRIPTIONS.flatMap((language) =>
    Object.entries(language.ids).map<[string, LanguageEntry]>(([id, extensions]) => [id, { language, extensions }]),
  ),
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
  const isMeant = ([, { language, extensions }]: [string, LanguageEntry]): boolean =>
    extensions.includes(`.${word}`) || language?.nicknames?.includes(word) === true;
  return [...LANGUAGES].find(isMeant)?.[0] ?? (/^yaml-|-yaml$/.test(word) ? "yaml" : undefined);
}

export function languageEntry(name: string): LanguageEntry | undefined {
  return LANGUAGES.get(languageIdOf(name) ?? "");
}

/** The id that a file's extension stands for. */
export function languageIdOfFile(path: string): string | undefined {
  const extension = /(?<=[^\\/])\.[^.\\/]+$/.exec(path)?.[0].toLowerCase() ?? "";
  return [...LANGUAGES].find(([, { extensions }]) => extensions.includes(extension))?.[0];
}

/** Says where the keys of objects are read, for a language in which they are not. */
export function whereKeysAreRead({ name }: Pick<KnownLanguage, "name">): string {
  const withObjects = DESCRIPTIONS.filter(
    (language) => language.objects && !language.data?.arrayLanguage && !isConsoleOutput(language),
  );
  const names = [...new Set(withObjects.map((language) => language.name))];
  return `The keys of objects are read in ${names.slice(0, -1).join(", ")} and ${names.at(-1)}, but not in ${name}.`;
}
