import { commaIn } from "../../print/commas";
import { blanksAt, hasLineBreak, skipBlanksBack, sortedIncludes } from "../../support";
import {
  Flag,
  isContainer,
  isPackedRows,
  Kind,
  NO_NODE,
  separatorOfGrids,
  separatorOfRows,
  type NodeId,
  type Outline,
  type Run,
} from "../../tree";
import { ALL_CHILDREN, Kept, type Contents, type Opener } from "./opener";

/** Siblings that are being searched. If only some of them are elements, `members` lists those, in order. */
interface Siblings {
  outer: Siblings | undefined;
  node: NodeId;
  after: NodeId;
  previous: NodeId;
  level: number;
  members: Int32Array | undefined;
}

export const DEFAULT_SEPARATOR = ", ";

function separatorBetween(outline: Outline, one: NodeId, other: NodeId): string | undefined {
  const { source } = outline;
  const start = outline.ends[one];
  const end = outline.starts[other];
  const comma = outline.kind(other) === Kind.Hole ? -1 : commaIn(outline, start, end);
  if (comma < 0 || hasLineBreak(source.slice(start, end))) return undefined;
  const before = outline.kind(one) === Kind.Hole ? "" : source.slice(skipBlanksBack(source, comma), comma);
  return `${before},${blanksAt(source, comma + 1)}`;
}

function isGiven(node: NodeId, members: Int32Array | undefined): boolean {
  return !members || sortedIncludes(members, node);
}

function contentsToSearch(
  outline: Outline,
  node: NodeId,
  level: number,
  opener: Opener,
): Exclude<Contents, Kept> | undefined {
  // The properties of a tree's parent show how its children will be separated.
  if (outline.isObject(node) && opener.rules.children !== "") return ALL_CHILDREN;
  const contents = opener.contentsAt(outline, node, level);
  return contents instanceof Kept ? undefined : contents;
}

/** A container that the reader's fast path took in one piece has no nodes inside. */
function separatorInPacked(outline: Outline, node: NodeId): string | undefined {
  if (outline.isEmpty(node) && outline.has(node, Flag.Grid)) return separatorOfGrids(outline.coreText(node));
  return isPackedRows(outline.flags[node]) ? separatorOfRows(outline.coreText(node)) : undefined;
}

/**
 * The first comma, with its spaces, between two elements on one line, in the run or in a container that is flattened.
 */
export function findSeparator(outline: Outline, run: Run, opener: Opener): string | undefined {
  let open: Siblings | undefined = {
    outer: undefined,
    node: run.first,
    after: run.after,
    previous: NO_NODE,
    level: 0,
    members: undefined,
  };
  while (open) {
    const { node, previous, level, members }: Siblings = open;
    if (node >= open.after) {
      open = open.outer;
      continue;
    }
    const separator = previous === NO_NODE ? undefined : separatorBetween(outline, previous, node);
    if (separator !== undefined) return separator;
    const after = outline.skip(node);
    const outer: Siblings | undefined = after < open.after ? open : open.outer;
    open.previous = node;
    open.node = after;
    const kind = outline.kind(node);
    if (kind === Kind.Pair) open = { outer, node: node + 1, after, previous: NO_NODE, level, members };
    const contents: Exclude<Contents, Kept> | undefined =
      isContainer(kind) && isGiven(node, members) ? contentsToSearch(outline, node, level, opener) : undefined;
    if (!contents) continue;
    const own = separatorInPacked(outline, node);
    if (own !== undefined) return own;
    const inner = outline.isSpread(node) ? level : level + 1;
    const opened = contents === ALL_CHILDREN ? undefined : Int32Array.from(contents).sort();
    open = { outer, node: node + 1, after, previous: NO_NODE, level: inner, members: opened };
  }
  return undefined;
}
