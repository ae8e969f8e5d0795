import type { Noun, Rules } from "../model";
import type { Wanted } from "../parse/parser";
import type { Span, Steps } from "../support";
import type { Outline } from "../tree";

export interface SelectedText {
  source: string;
  /** A VS Code language id. */
  language: string;
  selections: readonly Span[];
  /** Picks the targets of a JSON text, in place of the selections. */
  path?: string;
  /** A selection of whole properties of an object means those, and no others. */
  members?: boolean;
}

/** What an operation takes for its targets. */
export interface TargetRule extends Wanted {
  noun: Noun;
  collections: Rules["collections"];
  /** The operation may add line breaks or quotes, so it must know what encloses each target. */
  addsMarks: boolean;
  /** Selected properties of an object are a target by themselves. */
  takesMembers?: boolean;
  /** A scalar that is selected exactly is a target too. */
  takesScalars?: boolean;
  /** The operation may change a type that is declared for a target, so even an exact selection needs its document. */
  updatesTypes?: boolean;
  /** Precomputes, in steps, what would make `climb` slow. */
  prepare?(outline: Outline): Steps<void>;
  /** The target that a cursor means, given the innermost accepted node around it. */
  climb(outline: Outline, node: number): number;
}
