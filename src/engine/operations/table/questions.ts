import { isGeoJson, pathToAllLike } from "../../jsonpath/spelling";
import { findFields, type Field } from "../../jsonpath/survey";
import { topLevelOf } from "../../locate/roots";
import { emptyReport } from "../../model";
import { counted, type Steps } from "../../support";
import { outermostAround } from "../../types/enclosing-value";
import { meansWholeText, type Values } from "../input-values";
import type { Answer, Question, Request } from "../operation";
import { objectPages } from "../pages/failed-pages";
import { RecordLister } from "./records";
import { EACH_POSITION, rowForEach } from "./shapes";
import { findTableValues } from "./table-values";

const MAX_ARRAYS_LISTED = 50;

const WHICH_ARRAY = "Which array holds the rows?";

function answerFor({ path, elements, records, spans }: Field, title: string = path): Answer {
  const description = counted(elements, records > 0 ? "record" : "element");
  return { title, description, spans, options: { path }, holdsRecords: records > 0 };
}

/** The array at a cursor may be only one record's, or one page's. A table of it alone would look complete. */
function* partOrWhole({ language, outline, nodes: [list] }: Values): Steps<Question | undefined> {
  if (!language.objects || !outline.isList(list)) return undefined;
  const root = outermostAround(outline, list);
  const path = pathToAllLike(outline, list);
  const fields =
    root === list && !language.data ? [] : yield* findFields(outline, language.data ? topLevelOf(outline) : [root]);
  const alike = fields.find((field) => field.path === path);
  if (!alike || (alike.count < 2 && !path.includes("[*]"))) return undefined;
  const outer = fields.filter(
    (field) => field.records > 0 && path.startsWith(`${field.path === "$" ? "" : field.path}[*]`),
  );
  const own = {
    title: "Only the array at the cursor",
    description: counted(outline.countChildren(list), "row"),
    spans: [outline.spanOf(list)],
    options: {},
  };
  const answers = [
    own,
    ...(alike.count > 1 ? [answerFor(alike, `All of ${path}`)] : []),
    ...outer
      .reverse()
      .map((field) => answerFor(field, `The outer records${field.path === "$" ? "" : ` in ${field.path}`}`)),
  ];
  return answers.length > 1 ? { text: WHICH_ARRAY, answers, takesPath: true } : undefined;
}

/** Objects that are a whole document, or its pages, probably have their records deeper inside. */
export function* whichRecords(request: Request): Steps<Question | undefined> {
  const { rows, children, explode } = request.rules;
  if (!meansWholeText(request) || rows !== "records") return undefined;
  const [values] = yield* findTableValues([request]);
  const [{ start, end }] = request.selections;
  if (values.origin !== "text" && values.nodes.length === 1 && start === end) return yield* partOrWhole(values);
  const pages = values.origin === "text" ? objectPages(values) : undefined;
  if (!pages) return undefined;
  const hasPages = values.nodes.length > 1;
  if (hasPages && explode !== "") return undefined;
  const fields = (yield* findFields(values.outline, pages)).filter(
    // Arrays of scalars under different keys are different columns, and must not be stacked.
    ({ path, elements, records }) =>
      (hasPages ? records : elements) > 0 && !path.endsWith("[*]") && (!path.endsWith("*") || records === elements),
  );
  if (fields.length === 0 || fields.some(({ path }) => path === children)) return undefined;
  const ordered = [...new Set([...fields.filter(({ records }) => records > 0), ...fields])].slice(0, MAX_ARRAYS_LISTED);
  const whole = hasPages
    ? { title: "A row for each whole value", description: counted(values.nodes.length, "row") }
    : { title: "The whole document", description: "1 row" };
  const answers = [...ordered.map((field) => answerFor(field)), { ...whole, spans: [], options: {} }];
  return { text: WHICH_ARRAY, answers, takesPath: true };
}

/** The arrays inside the records, at any depth. */
export function* arraysInRecords(request: Request): Steps<{ fields: Field[]; arrays: Field[]; recordCount: number }> {
  const [values] = request.rules.rows === "paths" ? [] : yield* findTableValues([request]);
  if (!values) return { fields: [], arrays: [], recordCount: 0 };
  const lister = new RecordLister({ ...request.rules, children: "" }, emptyReport());
  const { nodes: records } = yield* lister.recordsOf(values);
  const fields = yield* findFields(values.outline, records);
  const arrays = fields.filter(({ path, elements }) => elements > 0 && !/^\$$|^\[\*|\*\]?$/.test(path));
  return { fields, arrays, recordCount: records.length };
}

export function* whatToExplode(request: Request): Steps<Question | undefined> {
  const { rules } = request;
  if (rules.explode !== "" || rules.children !== "") return undefined;
  const { arrays: all, fields, recordCount } = yield* arraysInRecords(request);
  const arrays = all.filter(({ path }) => !path.includes("[*]")).slice(0, MAX_ARRAYS_LISTED);
  if (arrays.length === 0) return undefined;
  const answers = arrays.map(({ path, elements, arrays: count, spans }) => ({
    ...rowForEach(path),
    description: `${counted(elements, "element")} in ${counted(count, "record")}`,
    spans,
  }));
  const positions = fields.filter(({ path }) => isGeoJson(path)).flatMap(({ spans }) => spans);
  const ofGeoJson =
    positions.length > 0 ? [{ ...EACH_POSITION, description: "in every geometry", spans: positions }] : [];
  const plain = { title: "A row for each record", description: counted(recordCount, "row"), spans: [], options: {} };
  return {
    text: "The records hold arrays. What should get a row?",
    rule: "explode",
    answers: [plain, ...ofGeoJson, ...answers],
  };
}
