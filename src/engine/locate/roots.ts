import { groupBy } from "../support";
import { isContainer, type NodeId, type Outline } from "../tree";
import { outermostAround } from "../types/enclosing-value";
import { eachTarget, selectedNodes, type Target } from "./target";
import type { TargetRule } from "./target-rule";

/** The values of one outline that `$` stands for in a JSONPath. */
export interface Roots extends Omit<Target, "node" | "runs" | "others"> {
  nodes: NodeId[];
}

/** In code, `$` is the outermost literal at a cursor. */
export function outermostLiterals({ noun, collections, addsMarks }: TargetRule): TargetRule {
  return { noun, collections, addsMarks, accepts: isContainer, followsPath: true, climb: outermostAround };
}

export function rootsOf(targets: readonly Target[]): Roots[] {
  return Array.from(groupBy(eachTarget(targets), ({ outline }) => outline).values(), (own) => {
    const [{ language, outline, document, enclosure }] = own;
    return { language, outline, document, enclosure, nodes: own.flatMap(selectedNodes) };
  });
}

export function topLevelOf(outline: Outline): NodeId[] {
  return [...outline.nodesOf(outline.all)];
}
