import { checkCount } from "../model";
import { firstIndex, IntList, STEP_SIZE } from "../support";
import type { NodeId, Outline } from "../tree";

/** Some nodes, in the order that a path gives them. */
export class NodeList {
  /** Whether the segment that gave these nodes may have found nothing in one of the nodes before it. */
  hasDeadEnds: boolean = false;
  private readonly nodeList: IntList;
  private readonly rootList: IntList;

  constructor(expectedSize: number = 0) {
    this.nodeList = new IntList(expectedSize);
    this.rootList = new IntList(expectedSize);
  }

  get size(): number {
    return this.nodeList.size;
  }

  get nodes(): Int32Array {
    return this.nodeList.all;
  }

  /** For each node, the value that the path began at. */
  get roots(): Int32Array {
    return this.rootList.all;
  }

  add(node: NodeId, root: NodeId): void {
    if (this.size % STEP_SIZE === 0) checkCount("listedValues", this.size);
    this.nodeList.push(node);
    this.rootList.push(root);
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
  const copy = new Int32Array(nodes);
  return isAscending(copy) ? copy : copy.sort().filter((node, index) => node !== copy[index - 1]);
}
