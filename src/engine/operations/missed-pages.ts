import { parsePath } from "../locate/path";
import type { Target } from "../locate/target";
import { addPlace, findingOf, type Report } from "../model";
import { isConsoleOutput } from "../parse/language";
import { excerpt, firstIndex } from "../support";
import { isList, Kind } from "../tree";
import type { Request } from "./operation";

// {"items": [1]}  {"message": "Rate limit exceeded"}  →  the path items finds nothing on line 2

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

export function warnOfPagesWithoutMatch(matches: Matches, { path }: Request, report: Report): void {
  if (path === undefined) return;
  const { outline, nodes } = matches;
  const hasMatch = (page: number): boolean =>
    nodes[firstIndex(nodes.length, (index) => nodes[index] >= page)] < outline.skip(page);
  const pages = pagesOf(matches, path).filter((page) => !hasMatch(page));
  const spans = pages.length === 0 && nodes.length === 0 ? [outline.span] : pages.map((page) => outline.spanOf(page));
  if (spans.length === 0) return;
  const finding = findingOf(report, "warning", { code: "pagesWithoutMatch", path: excerpt(path) });
  for (const span of spans) addPlace(finding, span);
}
