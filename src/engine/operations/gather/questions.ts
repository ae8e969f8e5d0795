import { findFields } from "../../jsonpath/survey";
import { languageEntry } from "../../languages";
import { emptyReport } from "../../model";
import { isConsoleOutput } from "../../parse/language";
import { counted, type Steps } from "../../support";
import type { NodeId } from "../../tree";
import { outermostAround } from "../../types/enclosing-value";
import { findValues, meansWholeText, type Values } from "../input-values";
import type { Question, Request } from "../operation";
import { readPages } from "../pages";
import { objectPages } from "../pages/failed-pages";

const MAX_FIELDS_LISTED = 200;

/** The values whose fields are asked about: a document's only value, pages that are objects, or records in code. */
function* valuesWithFields(request: Request): Steps<Values | undefined> {
  const language = languageEntry(request.language)?.language;
  if (!language?.objects || isConsoleOutput(language) || !meansWholeText(request)) return undefined;
  const report = emptyReport();
  const [values, other] = yield* readPages([request], report, (each) => findValues(each, report), true);
  if (other || values.origin === "elements") return undefined;
  const { outline, nodes } = values;
  const isObject = (node: NodeId): boolean => outline.isObject(node);
  const pages = nodes.length === 1 && !values.hasGaps ? nodes : objectPages(values);
  if (language.data) return pages && { ...values, nodes: pages, hasGaps: pages.length < nodes.length };
  // Gathering records alone would only copy them.
  const [list] = nodes;
  const isOfRecords =
    nodes.length === 1 && !outline.isEmpty(list) && (isObject(list) || outline.childrenOf(list).every(isObject));
  return isOfRecords ? { ...values, nodes: [outermostAround(outline, list)] } : undefined;
}

/** A value that is no array of pages is probably meant for one of its fields. */
export function* whichField(request: Request): Steps<Question | undefined> {
  const values = yield* valuesWithFields(request);
  if (!values) return undefined;
  const { outline, nodes } = values;
  const hasPages = nodes.length > 1 || values.hasGaps === true;
  const all = yield* findFields(outline, nodes, request.selections[0].start);
  // Gathering `items[*]` gives the same as gathering `items`.
  const fields = all.filter(({ path, count, arrays }) => !path.endsWith("[*]") && (count > 1 || arrays > 0));
  // Lines of plain records are no pages.
  if (hasPages && !fields.some(({ arrays }) => arrays > 0)) return undefined;
  const atCursor = fields.findLast(({ holdsCursor, path }) => holdsCursor && path !== "$") ?? [];
  const ofRecords = hasPages ? fields.filter(({ records }) => records > 0) : [];
  const repeated = fields.filter(({ count }) => count > 1);
  const ordered = [...new Set([ofRecords, hasPages ? [] : atCursor, repeated, fields].flat())].slice(
    0,
    MAX_FIELDS_LISTED,
  );
  const answers = ordered.map(({ path, count, arrays, elements, spans }) => {
    const inArrays = `${counted(elements, "element")} in ${counted(arrays, "array")}`;
    const description =
      arrays === 0
        ? counted(count, "value")
        : arrays === count
          ? inArrays
          : `${inArrays}, and ${counted(count - arrays, "other value")}`;
    return { title: path === "$" && hasPages ? "The whole values" : path, description, spans, options: { path } };
  });
  return answers.length === 0
    ? undefined
    : { text: "Which field should be gathered into one array?", answers, takesPath: true };
}
