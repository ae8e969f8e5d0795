import type { ElementCounts } from "../parse/language";
import { holdsElements } from "../tree/kinds";
import { NO_NODE, type Outline } from "../tree/outline";

/** Why a type cannot follow its literal. */
export class Unclear {
  readonly warning: string;

  constructor(reason: string) {
    this.warning = `the type needs a look (${reason})`;
  }
}

export const NOT_SPELLED_OUT: Unclear = new Unclear("it is an alias, or does not show its levels");
export const HAS_COMMENT: Unclear = new Unclear("it has a comment inside");
export const IS_AROUND: Unclear = new Unclear("it is declared for a value around the array");

/** Why no one type covers the elements, unless it is the type of everything. */
export function whyNoOneType({ shallowest, deepest, hasForeignElements }: ElementCounts): Unclear | undefined {
  if (hasForeignElements) return new Unclear("elements come from something other than a list");
  return shallowest === deepest ? undefined : new Unclear("elements come from different levels");
}

/** The outermost container that holds a node as data. */
export function outermostAround(outline: Outline, node: number): number {
  for (let parent = outline.parentOf(node); parent !== NO_NODE && holdsElements(outline.kind(parent));) {
    node = parent;
    parent = outline.parentOf(node);
  }
  return node;
}
