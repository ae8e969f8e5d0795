import { checkCount } from "../model";
import { firstIndex } from "../support";
import type { Kind, NodeId, Outline } from "../tree";

/** Some nodes, in the order that a path gives them. */
export class NodeList {
  size: number = 0;
  /** Whether the segment that gave these nodes may have found nothing in one of the nodes before it. */
  hasDeadEnds: boolean = false;
  private allNodes: Int32Array;
  private allRoots: Int32Array;

  constructor(expectedSize: number = 0) {
    this.allNodes = new Int32Array(Math.max(4, expectedSize));
    this.allRoots = new Int32Array(this.allNodes.length);
  }

  /** Each node is its own root. */
  static ofRoots(roots: ArrayLike<NodeId>): NodeList {
    const list = new NodeList(roots.length);
    list.allNodes.set(roots);
    list.allRoots.set(roots);
    list.size = roots.length;
    return list;
  }

  get nodes(): Int32Array {
    return this.allNodes.subarray(0, this.size);
  }

  /** For each node, the value that the path began at. */
  get roots(): Int32Array {
    return this.allRoots.subarray(0, this.size);
  }

  hasKind(outline: Outline, kind: Kind): boolean {
    const { allNodes, size } = this;
    for (let index = 0; index < size; index++) if (outline.kind(allNodes[index]) === kind) return true;
    return false;
  }

  add(node: NodeId, root: NodeId): void {
    this.makeRoomFor(1);
    this.allNodes[this.size] = node;
    this.allRoots[this.size++] = root;
  }

  /** Where to write some more nodes and their roots, from `size` on. The caller raises `size`. */
  withRoomFor(count: number): { nodes: Int32Array; roots: Int32Array } {
    this.makeRoomFor(count);
    return { nodes: this.allNodes, roots: this.allRoots };
  }

  private makeRoomFor(count: number): void {
    if (this.size + count <= this.allNodes.length) return;
    checkCount("listedValues", this.size);
    const { nodes, roots } = this;
    const capacity = this.size * 2 + count;
    (this.allNodes = new Int32Array(capacity)).set(nodes);
    (this.allRoots = new Int32Array(capacity)).set(roots);
  }
}

/** Whether a node is, or holds, one of some nodes that are in the order of the text. */
export function holdsAny(outline: Outline, node: NodeId, nodes: Int32Array): boolean {
  return nodes[firstIndex(nodes.length, (index) => nodes[index] >= node)] < outline.skip(node);
}

function isAscending(nodes: Int32Array): boolean {
  for (let index = 1; index < nodes.length; index++) if (nodes[index] <= nodes[index - 1]) return false;
  return true;
}

/** A copy of some nodes in the order of the text. Mostly they are in that order already. */
export function sortedCopy(nodes: Int32Array): Int32Array {
  return isAscending(nodes) ? nodes.slice() : nodes.slice().sort();
}

/** Some nodes in the order of the text, each once. A union may give them in any order, and twice. */
export function inTextOrder(nodes: readonly NodeId[]): Int32Array {
  const sorted = new Int32Array(nodes);
  if (isAscending(sorted)) return sorted;
  sorted.sort();
  return sorted.filter((node, index) => node !== sorted[index - 1]);
}
