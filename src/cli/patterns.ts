import { existsSync } from "node:fs";
import { sep } from "node:path";
import type * as Tinyglobby from "tinyglobby";

const WILDCARD = /[*?]|\{[^{}]*,.*\}/;
const RANGE = /\[[!^]?(?:\w-\w)+\]/;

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

/** The files that an argument stands for. Windows shells leave a glob as it is. One that matches none stays a name. */
export function expandPattern(argument: string): string[] {
  if (!isGlob(argument)) return [argument];
  const segments = argument.replaceAll(sep, "/").split("/");
  // A list in braces may reach over several segments.
  const first = segments.findIndex((segment) => /[*?{]/.test(segment) || RANGE.test(segment));
  const folder = segments
    .slice(0, first)
    .map((segment) => `${segment}/`)
    .join("");
  const rest = segments.slice(first);
  const pattern = rest.map(escaped).join("/");
  const skipsPackages = rest.includes("**") && !pattern.includes("node_modules");
  const { globSync } = require("tinyglobby") as typeof Tinyglobby;
  const files = globSync(pattern, {
    cwd: folder || undefined,
    ignore: skipsPackages ? ["**/node_modules/**"] : [],
    caseSensitiveMatch: process.platform !== "win32",
    expandDirectories: false,
  });
  return files.length > 0 ? files.sort().map((file) => folder + file) : [argument];
}
