import { ADVICE, withRulesAs } from "../engine";

/** The engine's messages name rules as the library takes them. The editor has a setting for each. */
export function inEditorTerms(message: string): string {
  const advised = message.replace(ADVICE.readAsPlainText, "If this is console output, read it as plain text.");
  return withRulesAs(advised, {
    name: (rule) => `flatten.${rule}`,
    withValue: (rule, value) => `the setting flatten.${rule}: ${JSON.stringify(value)}`,
  });
}
