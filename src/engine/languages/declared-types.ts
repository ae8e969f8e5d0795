import type { TypeProblem, Warning } from "../model/warnings";
import type { ElementCounts } from "../parse/language";
import { holdsElements } from "../tree/kinds";
import { NO_NODE, type Outline } from "../tree/outline";

/** Why a type cannot follow its literal. */
export class Unclear {
  readonly warning: Warning;

  constructor(problem: TypeProblem) {
    this.warning = { code: "type", problem };
  }
}

export const NOT_SPELLED_OUT: Unclear = new Unclear("notSpelledOut");
export const HAS_COMMENT: Unclear = new Unclear("hasComment");
export const IS_AROUND: Unclear = new Unclear("isAround");

/** Why no one type covers the elements, unless it is the type of everything. */
export function whyNoOneType({ shallowest, deepest, hasForeignElements }: ElementCounts): Unclear | undefined {
  if (hasForeignElements) return new Unclear("foreignElements");
  return shallowest === deepest ? undefined : new Unclear("mixedLevels");
}

/** The outermost container that holds a node as data. */
export function outermostAround(outline: Outline, node: number): number {
  for (let parent = outline.parentOf(node); parent !== NO_NODE && holdsElements(outline.kind(parent));) {
    node = parent;
    parent = outline.parentOf(node);
  }
  return node;
}
