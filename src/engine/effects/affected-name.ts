import type { Span } from "../support";

/** A name whose value an edit changes. All places are in the text before the edit. */
export interface AffectedName {
  name: string;
  /** Where it receives the value. A language server finds its uses from there. */
  at: Span;
  /** Where it is declared, if that is elsewhere in this text. */
  declaredAt?: Span;
  uses: Span[];
  /** Only one member of it changes, so not all its uses matter. */
  isInPart?: boolean;
}
