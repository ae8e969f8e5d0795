import type { Noun, Rules } from "../model";
import type { Wanted } from "../parse/parser";
import type { Offset, Span, StepBudget, Steps } from "../support";
import type { NodeId, Outline } from "../tree";
import type { Target } from "./target";

export interface SelectedText {
  source: string;
  /** A VS Code language id. */
  language: string;
  selections: readonly Span[];
  /** A JSONPath that picks the targets: in data from the whole text, and in code from the selected literals. */
  path?: string;
  /** Whether the code blocks of a language are searched. By default, all are. */
  takesBlocksOf?(id: string): boolean;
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
  /** A cursor on a flattening call means its literal: always, or under `keep` if no array is around the cursor. */
  flatCalls?: Rules["flatCalls"];
  /** For an operation on the array around the one that was picked: the target there, if there is such an array. */
  inParent?(target: Target): Target | undefined;
  /** Precomputes, in steps, what would make `climb` slow. */
  prepare?(outline: Outline): Steps<void>;
  /** The target that a cursor means, given the innermost accepted node around it. */
  climb(outline: Outline, node: NodeId): NodeId;
}

/** What is wanted in a text, and where. */
export interface Search {
  source: string;
  selections: readonly Span[];
  rule: TargetRule;
  wanted: Wanted;
  budget: StepBudget;
  /** What has been parsed, by where its section begins. */
  outlines: Map<Offset, Outline>;
  /** How many levels down a path may lead. */
  pathLength?: number;
}
