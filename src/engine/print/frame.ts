import type { Rules } from "../model";
import type { Span } from "../support";
import type { Outline } from "../tree";

/** The text that is rewritten: the inside of a literal, or a run of its elements. */
export interface Frame extends Span {
  outline: Outline;
  /** The literal. */
  node: number;
  isPartial: boolean;
  layout: Rules["layout"];
  /** How far edits before the frame move it along its line. */
  shift: number;
  /** For a frame that is in no literal: what each of its lines begins with. */
  indent?: string;
  commentsNeedBlank?: boolean;
  keepsSplices?: boolean;
  separator(): string;
  respell?(node: number): string | undefined;
}
