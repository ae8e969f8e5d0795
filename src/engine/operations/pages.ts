import { addPlace, findingOf, type Report } from "../model";
import { isConsoleOutput } from "../parse/language";
import { isList, Kind } from "../tree";
import type { Values } from "./input-values";

// [{"id": 1}]  {"message": "Rate limit exceeded"}  [{"id": 3}]  →  the object on line 2 is no page

/** The values themselves or, for one array, its elements. */
function pagesIn(parts: readonly Values[]): readonly Values[] {
  const [{ outline, nodes }] = parts;
  const isOneArray = parts.length === 1 && nodes.length === 1 && isList(outline.kind(nodes[0]));
  if (!isOneArray) return parts;
  const has = (accepts: (kind: Kind) => boolean): boolean =>
    outline.some(outline.contentsOf(nodes[0]), (child) => accepts(outline.kind(child)));
  return has(isList) && has((kind) => kind === Kind.Object)
    ? [{ ...parts[0], nodes: outline.childrenOf(nodes[0]), origin: "elements" }]
    : [];
}

/** An object among pages that are arrays is probably an error, and would be taken for a record. */
export function warnOfObjectsAmongPages(parts: readonly Values[], report: Report): void {
  // A log has labels in brackets among its values.
  const pages = isConsoleOutput(parts[0].language) ? [] : pagesIn(parts);
  let [arrays, objects, holdRecords] = [0, 0, false];
  for (const { outline, nodes } of pages)
    for (const node of nodes) {
      const kind = outline.kind(node);
      if (kind === Kind.Object) objects++;
      else if (isList(kind)) arrays++;
      else if (kind !== Kind.Null) return;
      holdRecords ||= isList(kind) && !outline.isEmpty(node) && outline.kind(node + 1) === Kind.Object;
    }
  // The documents of a YAML file need not be alike.
  const areWhole = pages.every(({ origin, language }) => origin === "text" && language.data?.topLevel !== "documents");
  if (objects === 0 || arrays === 0 || !(areWhole || holdRecords || arrays > objects)) return;
  for (const { outline, nodes, input } of pages)
    for (const node of nodes.filter((each) => outline.kind(each) === Kind.Object))
      addPlace(findingOf({ ...report, input }, "warning", { code: "objectAmongPages" }), outline.spanOf(node));
}
