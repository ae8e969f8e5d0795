import { StepBudget, type Steps } from "../support";
import { isContainer, Kind, NO_NODE, type NodeId, type Outline } from "../tree";
import { keyIs } from "./members";
import { NodeList } from "./node-list";

/** V8 optimises a function soonest if it returns often. */
const VALUES_AT_ONCE = 1024;
/** The work of looking at that many, in the units of `StepBudget`. */
const COST_AT_ONCE = VALUES_AT_ONCE / 4;

/**
 * Fast path for the usual segment, one name or a wildcard, where each object's nodes are a key, its value, the next
 * key, and so on.
 * @param name nothing for a wildcard
 */
export function* scanValues(outline: Outline, containers: NodeList, name: string | undefined): Steps<NodeList> {
  const scan = new Scan(outline, containers, name);
  const budget = new StepBudget();
  while (!scan.pickSome()) if (budget.isUsedUp(COST_AT_ONCE)) yield;
  return scan.found;
}

class Scan {
  readonly found: NodeList;
  /** Which of the containers is being scanned. */
  private index: number = 0;
  /** Its next value, or `NO_NODE` if it is not begun. */
  private next: NodeId = NO_NODE;
  /** How many nodes had been found before it. */
  private sizeBefore: number = 0;

  constructor(
    private readonly outline: Outline,
    private readonly containers: NodeList,
    private readonly name: string | undefined,
  ) {
    this.found = new NodeList(containers.size + Math.min(VALUES_AT_ONCE, outline.size));
  }

  /** Looks at the next values. Returns whether that was all. */
  pickSome(): boolean {
    const { outline, name, found } = this;
    const { kinds, nexts } = outline;
    const { nodes: containers, roots } = this.containers;
    let { index, next, sizeBefore } = this;
    let { size, hasDeadEnds } = found;
    let left = Math.min(VALUES_AT_ONCE, outline.size);
    const room = found.withRoomFor(left);
    for (; index < containers.length && left > 0; index++, left--) {
      const container = containers[index];
      const keyCount = kinds[container] === Kind.Object ? 1 : 0;
      const mayMatch = isContainer(kinds[container]) && (name === undefined || keyCount === 1);
      const after = mayMatch ? nexts[container] : container;
      if (next === NO_NODE) next = container + 1 + keyCount;
      for (; next < after && left > 0; next = nexts[next] + keyCount, left--) {
        if (name !== undefined && !keyIs(outline, next - 1, name)) continue;
        room.nodes[size] = next;
        room.roots[size++] = roots[index];
      }
      if (next < after) break;
      if (size === sizeBefore) hasDeadEnds = true;
      sizeBefore = size;
      next = NO_NODE;
    }
    found.size = size;
    found.hasDeadEnds = hasDeadEnds;
    this.index = index;
    this.next = next;
    this.sizeBefore = sizeBefore;
    return index === containers.length;
  }
}
