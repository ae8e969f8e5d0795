import type { Kind } from "../tree";

/**
 * One row of a language's table of the calls that flatten an array at run time. Its patterns match a call's text with
 * `@` in the literal's place and no needless white space, as in `_.flatten(@)`. Long arguments show as `…`.
 */
export interface FlatCall {
  /** Matches the call in every form. That alone declines an edit. */
  anyForm: RegExp;
  /** The first that matches is carried out. */
  plainForms?: readonly PlainForm[];
}

/** A form of a call that the flattened literal can replace. */
export interface PlainForm {
  /** Its group `depth` is a number, or else a word for all levels. Its group `stays` is a constructor that stays. */
  text: RegExp;
  /** How many levels it removes, if the text gives no depth. */
  depth: number;
  /** How the literal must begin, up to its first element. */
  literal: RegExp;
  /** What the result stands between, if not the literal's own brackets. */
  brackets?: readonly [open: string, close: string];
  /** The literal is one of the rows, and the call's arguments are all of them. */
  takesRows?: boolean;
  /** The kinds of container that it flattens. */
  opens: readonly Kind[];
  /** Any other element stays, or makes it throw, so that a name must be a list. In a grid, all are equally deep. */
  others: "stay" | "spread" | "throw" | "grid";
  /** Matches an element that is plainly no array, though its kind does not show that. */
  scalar?: RegExp;
  /** Where the language has types, its result has one that a literal may lack. */
  givesType?: boolean;
  /** A hole vanishes, as it does when the text is flattened. */
  dropsHoles?: boolean;
  /** It can be removed from after a line comment, since the line above does not need it to go on. */
  mayFollowComment?: boolean;
  /** Matches the import of the library's names. No other statement may declare them. */
  imported?: RegExp;
  /** The form counts only in a file that has that import. */
  needsImport?: boolean;
  /** Another library of that name removes all levels, so the result must be the same then. */
  mayGoDeeper?: boolean;
}
