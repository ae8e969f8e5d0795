import type { Wanted } from "../parse/parser";
import type { Span, StepBudget } from "../support";
import type { TargetRule } from "./target-rule";

/** What is wanted in a text, and where. */
export interface Search {
  source: string;
  selections: readonly Span[];
  rule: TargetRule;
  wanted: Wanted;
  budget: StepBudget;
  /** How many levels down a path may lead. */
  pathLength?: number;
}
