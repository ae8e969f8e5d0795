import type { TargetRule } from "../../locate/target-rule";
import type { Rules } from "../../model";
import { firstIndex, type Steps } from "../../support";
import { isContainer, isList, Kind, NO_NODE, type NodeId, type Outline } from "../../tree";
import { childrenKeyOf } from "./members";
import { ALL_CHILDREN, Kept, type Contents, type Opener } from "./opener";

/** Arrays, tuples and sets are the targets. A cursor means the outermost one that would flatten the array it is in. */
export class FlattenTargets implements TargetRule {
  readonly noun: TargetRule["noun"] = "array";
  readonly collections: Rules["collections"];
  readonly addsMarks: boolean;
  readonly updatesTypes: boolean;
  readonly flatCalls: Rules["flatCalls"];
  /** Many cursors climb through the same containers. */
  private readonly contents: Map<Outline, Map<NodeId, Contents>> = new Map();

  constructor(private readonly opener: Opener) {
    this.collections = opener.rules.collections;
    const { layout, objects, strings } = opener.rules;
    this.addsMarks = layout === "onePerLine" || objects !== "keep" || strings !== "keep";
    this.updatesTypes = opener.rules.declaredTypes === "update";
    this.flatCalls = opener.rules.flatCalls;
  }

  accepts(kind: Kind): boolean {
    return isList(kind);
  }

  prepare(outline: Outline): Steps<void> {
    return this.opener.prepare(outline);
  }

  climb(outline: Outline, literal: NodeId): NodeId {
    for (let node = literal, isInTree = false; isInTree || !(this.contentsOf(outline, node) instanceof Kept);) {
      let parent = outline.parentOf(node);
      if (parent !== NO_NODE && outline.kind(parent) === Kind.Pair) parent = outline.parentOf(parent);
      if (parent === NO_NODE || !isContainer(outline.kind(parent))) break;
      const { children } = this.opener.rules;
      isInTree = children !== "" && outline.isObject(parent) && childrenKeyOf(outline, parent, children) === node - 1;
      if (outline.isList(parent)) literal = parent;
      else if (!isInTree && !this.gives(outline, parent, node)) break;
      node = parent;
    }
    return literal;
  }

  private gives(outline: Outline, object: NodeId, member: NodeId): boolean {
    const contents = this.contentsOf(outline, object);
    if (contents instanceof Kept || contents === ALL_CHILDREN) return false;
    const likely = firstIndex(contents.length, (index) => contents[index] >= member);
    return contents[likely] === member || contents.includes(member);
  }

  private contentsOf(outline: Outline, node: NodeId): Contents {
    const known = this.contents.get(outline) ?? new Map<NodeId, Contents>();
    const contents = known.get(node) ?? this.opener.contentsOf(outline, node);
    if (contents !== ALL_CHILDREN) this.contents.set(outline, known.set(node, contents));
    return contents;
  }
}
