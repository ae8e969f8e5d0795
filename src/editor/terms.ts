import { LIBRARY_TERMS, type Terms } from "../engine";

/** The editor has a setting for each rule, and shows each fix as a button or in a list. */
export const EDITOR_TERMS: Terms = {
  rule: (name) => `flatten.${name}`,
  advice: { ...LIBRARY_TERMS.advice, useToPaths: " For an object, run Flatten Object to Dotted Keys." },
};

/** VS Code makes links of `[a](b)` and icons of `$(a)`. An invisible character between the two halves prevents both. */
export function asPlainText(text: string): string {
  return text.replace(/([\]$])\(/g, "$1\u200b(");
}
