import { createScanner } from "jsonc-parser";

/** What a string stands for, if it is spelled as JSON spells one. */
export function jsonStringValue(text: string): string | undefined {
  if (!text.startsWith('"')) return undefined;
  const scanner = createScanner(text);
  scanner.scan();
  return scanner.getTokenError() ? undefined : scanner.getTokenValue();
}
