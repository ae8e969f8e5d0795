import { existsSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
import type * as Tinyglobby from "tinyglobby";

/** The files that an argument stands for. Windows shells leave a pattern as it is. One that matches none stays a name. */
export function expandPattern(argument: string): string[] {
  if (!/[*?[{]/.test(argument) || existsSync(argument)) return [argument];
  const { globSync } = require("tinyglobby") as typeof Tinyglobby;
  const files = globSync(argument.replaceAll(sep, "/"), { absolute: isAbsolute(argument), expandDirectories: false });
  return files.length > 0 ? files.sort() : [argument];
}
