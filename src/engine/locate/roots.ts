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
  const groups: Roots[] = [];
  for (const target of eachTarget(targets)) {
    const { language, outline, document, enclosure } = target;
    const nodes = selectedNodes(target);
    const last = groups.at(-1);
    if (last?.outline !== outline) groups.push({ language, outline, document, enclosure, nodes });
    else for (const each of nodes) last.nodes.push(each);
  }
  return groups;
}

export function topLevelOf(outline: Outline): NodeId[] {
  return [...outline.nodesOf(outline.all)];
}
