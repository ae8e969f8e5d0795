import { withRulesAs } from "../engine";

/** The engine's messages name rules as the library takes them. The editor has a setting for each. */
export function inEditorTerms(message: string): string {
  return withRulesAs(message, {
    name: (rule) => `flatten.${rule}`,
    withValue: (rule, value) => `the setting flatten.${rule}: ${JSON.stringify(value)}`,
  });
}
