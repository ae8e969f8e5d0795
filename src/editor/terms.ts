import { LIBRARY_TERMS, type Terms } from "../engine";

/** The editor has a setting for each rule, and shows each fix as a button or in a list. */
export const EDITOR_TERMS: Terms = {
  rule: (name) => `flatten.${name}`,
  advice: { ...LIBRARY_TERMS.advice, useToPaths: " For an object, run Flatten Object to Dotted Keys." },
  namingFix: () => "",
};
