import type { TargetRule } from "../../locate/target-rule";
import { Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import type { Request } from "../operation";
import { hasDottedKeys, isBraces } from "./objects";

/** A cursor means its object, and climbs through objects until it meets anything else. */
export function objectTargets({ rules: { collections } }: Request): TargetRule {
  return {
    noun: "object",
    collections,
    addsMarks: true,
    takesMembers: true,
    accepts: (kind) => kind === Kind.Object,
    climb(outline, node): NodeId {
      const isOpen = (each: NodeId): boolean => isBraces(outline, each) && !outline.detailsOf(each)?.keptBecause;
      while (isOpen(outline.parentOf(node))) node = outline.parentOf(node);
      return node;
    },
  };
}

/** If that object has no dotted keys, the innermost one around the cursor that has some. */
export function dottedKeyTargets(request: Request): TargetRule {
  const rule = objectTargets(request);
  const splits = (outline: Outline, node: NodeId): boolean =>
    isBraces(outline, node) && hasDottedKeys(outline, node, request.rules);
  return {
    ...rule,
    climb(outline, innermost): NodeId {
      const own = rule.climb(outline, innermost);
      if (splits(outline, own)) return own;
      let node = innermost;
      while (node !== NO_NODE && !splits(outline, node)) node = outline.parentOf(node);
      // With `innerPaths: "split"`, everything below the cursor's own object is included.
      return node === NO_NODE || (node > own && request.rules.innerPaths === "split") ? own : node;
    },
  };
}
