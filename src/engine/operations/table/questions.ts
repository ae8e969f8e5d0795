import { findFields, type Field } from "../../locate/fields";
import { emptyReport } from "../../model";
import { counted, type Steps } from "../../support";
import { Kind } from "../../tree";
import type { Question, Request } from "../operation";
import { meansWholeText } from "../values";
import { RecordLister } from "./records";
import { findTableValues } from "./table-values";

const MAX_ARRAYS_LISTED = 50;

/** A document that is one object probably has its records deeper inside. */
export function* whichRecords(request: Request): Steps<Question | undefined> {
  const { rows, children } = request.rules;
  if (!meansWholeText(request) || rows !== "records") return undefined;
  const [values] = yield* findTableValues(request);
  if (values?.origin !== "text" || values.nodes.length > 1 || values.outline.kind(values.nodes[0]) !== Kind.Object)
    return undefined;
  const fields = (yield* findFields(values.outline, values.nodes)).filter(
    // Arrays of scalars under different keys are different columns, and must not be stacked.
    ({ path, elements, records }) =>
      elements > 0 && !path.endsWith("[*]") && (!path.endsWith("*") || records === elements),
  );
  if (fields.length === 0 || fields.some(({ path }) => path === children)) return undefined;
  const ordered = [...new Set([...fields.filter(({ records }) => records > 0), ...fields])].slice(0, MAX_ARRAYS_LISTED);
  const answers = ordered.map(({ path, elements, records, spans }) => ({
    title: path,
    description: counted(elements, records > 0 ? "record" : "element"),
    spans,
    options: { path },
    holdsRecords: records > 0,
  }));
  return {
    text: "Which array holds the rows?",
    answers: [...answers, { title: "The whole document", description: "1 row", spans: [], options: {} }],
  };
}

/** The arrays inside the records, at any depth. */
export function* arraysInRecords(request: Request): Steps<{ arrays: Field[]; recordCount: number }> {
  const [values] = request.rules.rows === "paths" ? [] : yield* findTableValues(request);
  if (!values) return { arrays: [], recordCount: 0 };
  const lister = new RecordLister({ ...request.rules, children: "" }, emptyReport());
  const records = Array.from(lister.recordsOf(values), ({ node }) => node);
  const fields = yield* findFields(values.outline, records);
  const arrays = fields.filter(({ path, elements }) => elements > 0 && !/^\$$|^\[\*|\*\]?$/.test(path));
  return { arrays, recordCount: records.length };
}

export function* whatToExplode(request: Request): Steps<Question | undefined> {
  const { rules } = request;
  if (rules.explode !== "" || rules.children !== "") return undefined;
  const { arrays: all, recordCount } = yield* arraysInRecords(request);
  const arrays = all.filter(({ path }) => !path.includes("[*]")).slice(0, MAX_ARRAYS_LISTED);
  if (arrays.length === 0) return undefined;
  const answers = arrays.map(({ path, elements, arrays: count, spans }) => ({
    title: `A row for each of ${path}`,
    description: `${counted(elements, "element")} in ${counted(count, "record")}`,
    spans,
    options: { explode: path },
  }));
  const plain = { title: "A row for each record", description: counted(recordCount, "row"), spans: [], options: {} };
  return { text: "The records hold arrays. What should get a row?", rule: "explode", answers: [plain, ...answers] };
}
