import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type Picomatch from "picomatch";
import type * as Tinyglobby from "tinyglobby";

const WILDCARD = /[*?]|\{[^{}]*,.*\}/;
const RANGE = /\[[!^]?(?:\w-\w)+\]/;
const IGNORES_CASE = process.platform === "win32";

export function isGlob(argument: string): boolean {
  return WILDCARD.test(argument) && !existsSync(argument);
}

/**
 * Folder names such as `Copy (2)` and `[id]` are literal. Brackets are a character class only beside a wildcard, or as
 * in `[0-9]`.
 */
function escaped(segment: string): string {
  return segment.replace(WILDCARD.test(segment) || RANGE.test(segment) ? /[()|+@]|^!/g : /[()|+@[\]]|^!/g, "\\$&");
}

/** The folder that a glob names before its first wildcard, with its slash, and the rest as a pattern. */
function splitGlob(glob: string): { folder: string; pattern: string } {
  const segments = glob.replaceAll(sep, "/").split("/");
  // A list in braces may reach over several segments.
  const first = segments.findIndex((segment) => /[*?{]/.test(segment) || RANGE.test(segment));
  return {
    folder: segments.slice(0, first).reduce((folder, segment) => `${folder}${segment}/`, ""),
    pattern: segments.slice(first).map(escaped).join("/"),
  };
}

/** A path as seen from a folder, with forward slashes, unless it lies outside. */
export function pathWithin(folder: string, path: string): string | undefined {
  const within = relative(folder, path).replaceAll(sep, "/");
  return /^\.\.(?:\/|$)/.test(within) || isAbsolute(within) ? undefined : within;
}

/** A pipe, such as the shell's `<(…)`, has no real path. */
export function realPathOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}

/** Tells whether a path is, or lies in, something that a name or a glob stands for, through whichever links. */
export function matcherFor(nameOrGlob: string): (path: string) => boolean {
  if (!isGlob(nameOrGlob)) {
    const real = realPathOf(nameOrGlob);
    return (path) => (pathWithin(nameOrGlob, path) ?? pathWithin(real, realPathOf(path))) !== undefined;
  }
  const { folder, pattern } = splitGlob(nameOrGlob);
  const picomatch = require("picomatch") as typeof Picomatch;
  const matches = picomatch(pattern.replace(/\/$/, ""), { dot: true, nocase: IGNORES_CASE, posix: true });
  const matchesIn = (base: string, path: string): boolean => {
    for (let within = pathWithin(base, path); within && within !== "."; within = dirname(within))
      if (matches(within)) return true;
    return pattern === "**" && pathWithin(base, path) === "";
  };
  const realFolder = realPathOf(resolve(folder));
  // A wildcard may stand for a link too, as in `*/vendor.json`. Past `**`, links are not followed.
  const linked = pattern.startsWith("**") ? [] : expandGlob(nameOrGlob, () => false).files.map(realPathOf);
  const realFiles = new Set(linked);
  return (path) => {
    const real = realPathOf(path);
    return matchesIn(folder, path) || matchesIn(realFolder, real) || realFiles.has(real);
  };
}

function isLinkToFolder(entry: Dirent, folder: string): boolean {
  try {
    return entry.isSymbolicLink() && statSync(join(folder, entry.name)).isDirectory();
  } catch {
    return false;
  }
}

export interface GlobMatches {
  files: string[];
  /** The folders that could not be listed, each with its error. */
  unreadable: Map<string, unknown>;
}

/** The files that a glob stands for. `page2` comes before `page10`. Windows' shells leave a glob as it is. */
export function expandGlob(glob: string, isExcluded: (path: string) => boolean): GlobMatches {
  const { folder, pattern } = splitGlob(glob);
  const globstarLevel = pattern.split("/").findIndex((segment) => segment.includes("**"));
  const unreadable = new Map<string, unknown>();
  // The library would pass over an unreadable folder in silence, and follow every link.
  const listFolder = (path: string): Dirent[] => {
    const names = pathWithin(folder, path)?.split("/").filter(Boolean) ?? [];
    const followsLinks = globstarLevel < 0 || names.length < globstarLevel;
    if (isExcluded(path)) return [];
    try {
      return readdirSync(path, { withFileTypes: true }).filter((entry) => followsLinks || !isLinkToFolder(entry, path));
    } catch (error) {
      const isAbsent = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
      if (!isAbsent) unreadable.set(folder + names.join("/") || ".", error);
      return [];
    }
  };
  const { globSync } = require("tinyglobby") as typeof Tinyglobby;
  const files = globSync(pattern, {
    cwd: resolve(folder),
    ignore: globstarLevel >= 0 && !pattern.includes("node_modules") ? ["**/node_modules/**"] : [],
    caseSensitiveMatch: !IGNORES_CASE,
    expandDirectories: false,
    fs: { readdirSync: listFolder as unknown as typeof readdirSync },
  });
  const padded = (file: string): string => `${file.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${file}`;
  const sorted = files
    .map((file) => ({ file, key: padded(file) }))
    .sort((one, other) => (one.key < other.key ? -1 : 1));
  return { files: sorted.map(({ file }) => folder + file), unreadable };
}
