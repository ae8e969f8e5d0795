import { ADVICE, isRecord, withRulesAs } from "../engine";
import { flagOf } from "./flags";

// The engine's messages name rules as the library takes them, and may ask for a selection. The shell has flags for
// both.

const SHELL_ADVICE: Readonly<Record<keyof typeof ADVICE, string>> = {
  selectAnyway: "",
  selectExactly: "",
  selectOne: "The whole input must be one.",
  selectPart: "",
  placeCursor: "Check the place that --line gives.",
  cursorInBlock: "",
  readAsPlainText: "If this is console output, use --language plaintext.",
};

/** An argument as this system's shell takes it. */
export function shellQuoted(text: string): string {
  if (/^[\w.,/=-]+$/.test(text)) return text;
  return process.platform === "win32"
    ? `"${text.replaceAll('"', '\\"')}"`
    : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** A rule with a value, as a flag. */
export function asFlag(name: string, value: unknown): string {
  const items = isRecord(value) ? Object.entries(value).map((entry) => entry.join("=")) : [value].flat();
  return `--${flagOf(name)} ${shellQuoted(items.join())}`;
}

export function inShellTerms(message: string): string {
  for (const [name, advice] of Object.entries(SHELL_ADVICE))
    message = message.replace(` ${ADVICE[name as keyof typeof ADVICE]}`, advice && ` ${advice}`);
  return withRulesAs(message, { name: (rule) => `--${flagOf(rule)}`, withValue: asFlag });
}
