import type { Wanted } from "../parse/parser";
import type { Offset, Span, StepBudget } from "../support";
import type { Outline } from "../tree";
import type { TargetRule } from "./target-rule";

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
