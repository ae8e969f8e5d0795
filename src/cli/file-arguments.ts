import { existsSync, statSync } from "node:fs";
import { describeFileError } from "./files";
import { expandGlob, isGlob, matcherFor, realPathOf } from "./globs";
import { shellQuoted } from "./terms";
import { UsageError } from "./usage-error";

/** What the arguments that are not flags stand for. */
export interface FileArguments {
  /** Each real file once, under the first name that it was given. `undefined` stands for standard input. */
  files: (string | undefined)[];
  /** The names that lead to no file, and the folders that could not be searched, each with the cause. */
  badNames: Map<string, string>;
}

function isExclusion(argument: string): boolean {
  return argument.length > 1 && argument.startsWith("!") && !existsSync(argument);
}

function whyNotAFile(name: string): string | undefined {
  try {
    if (!statSync(name).isDirectory()) return undefined;
  } catch (error) {
    return describeFileError(error);
  }
  const glob = shellQuoted(`${name.replace(/[\\/]+$/, "")}/**/*.json`);
  return `This is a folder. Name the files in it with a glob, such as ${glob}.`;
}

/** Expands the globs, and leaves out what any `!name` or `!glob` stands for, wherever among them that is given. */
export function resolveFileArguments(args: readonly string[]): FileArguments {
  if (args.length === 0) return { files: [undefined], badNames: new Map() };
  const exclusions = args.filter(isExclusion).map((argument) => matcherFor(argument.slice(1)));
  const isExcluded = (path: string): boolean => exclusions.some((matches) => matches(path));
  const included = args.filter((argument) => !isExclusion(argument));
  if (included.length === 0) throw new UsageError(`${args[0]} only leaves files out. Name the files to take too.`);
  const byRealPath = new Map<string, string | undefined>();
  const badNames = new Map<string, string>();
  const take = (name: string): void => {
    const cause = whyNotAFile(name);
    if (cause) badNames.set(name, cause);
    else if (!byRealPath.has(realPathOf(name))) byRealPath.set(realPathOf(name), name);
  };
  for (const argument of included) {
    if (argument === "-") byRealPath.set(argument, undefined);
    else if (!isGlob(argument)) [argument].filter((name) => !isExcluded(name)).forEach(take);
    else {
      const { files, unreadable } = expandGlob(argument, isExcluded);
      const taken = files.filter((name) => !isExcluded(name));
      for (const [folder, error] of unreadable)
        badNames.set(folder, `This folder cannot be searched. ${describeFileError(error)}`);
      if (taken.length === 0 && unreadable.size === 0)
        badNames.set(argument, `No file matches this pattern${exclusions.length > 0 ? " and is not left out" : ""}.`);
      taken.forEach(take);
    }
  }
  if (byRealPath.size + badNames.size === 0) badNames.set(included[0], "Every file that was named is left out.");
  return { files: [...byRealPath.values()], badNames };
}
