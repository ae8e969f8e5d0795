import type { Rules } from "../model";
import { matchAt } from "../support";
import { Kind, type NodeId, type Outline } from "../tree";
import type { TargetRule } from "./target-rule";

export function listsItsEntries(outline: Outline, node: NodeId): boolean {
  const { source, spelling } = outline;
  const { start } = outline.coreOf(node);
  if (spelling.literalStart) return matchAt(spelling.literalStart, source, start) !== undefined;
  return source[start] === (outline.isObject(node) ? "{" : "[");
}

/** Whether a node is an object literal, and not a call that makes a map. */
export function isBraces(outline: Outline, node: NodeId): boolean {
  return outline.isObject(node) && listsItsEntries(outline, node);
}

/** A cursor means its object, and climbs through objects until it meets anything else. */
export function objectTargets({ rules: { collections } }: { rules: Rules }): TargetRule {
  return {
    noun: "object",
    collections,
    addsMarks: true,
    takesMembers: true,
    accepts: (kind) => kind === Kind.Object,
    climb(outline, node): NodeId {
      const isOpen = (each: NodeId): boolean => isBraces(outline, each) && !outline.whyKept(each);
      while (isOpen(outline.parentOf(node))) node = outline.parentOf(node);
      return node;
    },
  };
}
