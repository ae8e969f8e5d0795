import type { Warning } from "../model";
import type { Edit, Span, Steps } from "../support";
import type { NodeId, Outline } from "../tree";
import type { ElementCounts } from "./rewrite";

/** A literal that is about to be flattened. */
export interface Flattening {
  outline: Outline;
  node: NodeId;
  /** It was selected from end to end. */
  isExact?: boolean;
  /** Costs a walk over the target. */
  countElements: () => Steps<ElementCounts>;
}

export interface FixUpRequest extends Flattening {
  /** Only some of the literal's elements are flattened. */
  isPartial: boolean;
  addsLines: boolean;
  updatesTypes: boolean;
}

/** Without a place of its own, a warning is at the literal. */
export type PlacedWarning = Warning & { at?: Span };

/** What keeps a flattened target valid in its language. */
export interface FixUp {
  /** Edits outside the target's elements. */
  edits?: Edit[];
  needsTrailingComma?: boolean;
  warnings?: PlacedWarning[];
  /** The type that the elements will have, if one is written. */
  elementType?: string;
  /** New text for an element that cannot stand as it is. */
  respell?: (node: NodeId) => string | undefined;
  /** Corrects the indentation of the new text between the brackets. */
  reindent?: (inside: string) => string;
}
