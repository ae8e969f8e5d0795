import { isRecord, type Options, type Terms } from "../engine/core";
import { flagOf } from "./flags";

/** The shell has flags for rules, and no cursor or selection. */
export const SHELL_TERMS: Terms = {
  rule: (name) => `--${flagOf(name)}`,
  advice: {
    selectAnyway: "",
    selectExactly: "",
    selectOne: " The whole input must be one.",
    selectPart: "",
    placeCursor: " Check the place that --line gives.",
    cursorInBlock: "",
    useToPaths: " To flatten an object to dotted keys, use --to-paths.",
  },
};

/** An argument as this system's shell takes it. */
export function shellQuoted(text: string): string {
  if (/^[\w.,/=-]+$/.test(text)) return text;
  return process.platform === "win32"
    ? `"${text.replaceAll('"', '\\"')}"`
    : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

export function asFlags(options: Options): string {
  const flags = Object.entries(options).map(([name, value]) => {
    const items = isRecord(value) ? Object.entries(value).map((entry) => entry.join("=")) : [value].flat();
    const text = shellQuoted(items.join());
    return `--${flagOf(name)}${text.startsWith("-") ? "=" : " "}${text}`;
  });
  return flags.join(" ");
}
