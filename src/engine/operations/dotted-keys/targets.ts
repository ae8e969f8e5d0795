import { isBraces, objectTargets } from "../../locate/objects";
import type { TargetRule } from "../../locate/target-rule";
import { NO_NODE, type NodeId, type Outline } from "../../tree";
import type { Request } from "../operation";
import { hasDottedKeys } from "./objects";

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
