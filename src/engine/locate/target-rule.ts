import type { Noun, Rules } from "../model";
import type { Wanted } from "../parse/language";
import type { Outline } from "../tree";

/** What an operation takes for its targets. */
export interface TargetRule extends Wanted {
  noun: Noun;
  collections: Rules["collections"];
  /** The operation may add line breaks, so it must know which targets stand in a string or a comment. */
  addsLines: boolean;
  /** The operation may change a type that is declared for a target, so even an exact selection needs its document. */
  updatesTypes?: boolean;
  /** The target that a cursor means, given the innermost accepted node around it. */
  climb(outline: Outline, node: number): number;
}
