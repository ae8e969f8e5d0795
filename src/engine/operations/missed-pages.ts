import { parsePath } from "../locate/path";
import type { Target } from "../locate/target";
import { warn, type Report } from "../model";
import { isConsoleOutput } from "../parse/language";
import { excerpt, firstIndex, placeOf } from "../support";
import { isList, Kind } from "../tree";
import type { Request } from "./operation";

// {"items": [1]}  {"message": "Rate limit exceeded"}  →  the path items finds nothing on line 2

const MAX_LINES_NAMED = 10;

type Matches = Pick<Target, "language" | "outline"> & { nodes: readonly number[] };

/** The top-level values or, where a path such as `[*].items` finds arrays of records, the elements that hold those. */
function pagesOf({ language, outline, nodes }: Matches, path: string): number[] {
  const roots = [...outline.nodesOf(outline.all)];
  // A log has labels in brackets among its values.
  if (isConsoleOutput(language)) return roots.filter((root) => outline.kind(root) === Kind.Object);
  const holdsRecords = (node: number): boolean =>
    isList(outline.kind(node)) && !outline.isEmpty(node) && outline.kind(node + 1) === Kind.Object;
  const [first, second] = parsePath(path);
  const isSlurped =
    second?.key !== undefined && !first.isDeep && (first.key ?? first.index) === undefined && nodes.some(holdsRecords);
  return isSlurped ? roots.flatMap((root) => (isList(outline.kind(root)) ? outline.childrenOf(root) : root)) : roots;
}

export function warnOfPagesWithoutMatch(matches: Matches, { path, file }: Request, report: Report): void {
  if (path === undefined) return;
  const { outline, nodes } = matches;
  const hasMatch = (page: number): boolean =>
    nodes[firstIndex(nodes.length, (index) => nodes[index] >= page)] < outline.skip(page);
  const starts = pagesOf(matches, path)
    .filter((page) => !hasMatch(page))
    .map((page) => outline.starts[page]);
  if (starts.length === 0 && nodes.length === 0) starts.push(0);
  if (starts.length === 0) return;
  const lines = starts.slice(0, MAX_LINES_NAMED).map((start) => placeOf(outline.source, start).line);
  const distinct = [...new Set(lines)];
  const count = starts.length - (lines.length - distinct.length);
  warn(report, { code: "pagesWithoutMatch", path: excerpt(path), file, lines: distinct, count });
}
