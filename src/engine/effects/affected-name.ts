import type { Span } from "../support";

/** A name whose value an edit changes. All places are in the text before the edit. */
export interface AffectedName {
  name: string;
  /** Each place where it receives a changed value. A language server finds its uses from the first. */
  assignedAt: Span[];
  uses: Span[];
}
