import { findFields } from "../../locate/fields";
import { counted, type Steps } from "../../support";
import { Kind } from "../../tree";
import type { Question, Request } from "../operation";
import { meansWholeText } from "../values";
import { findTableValues, recordsOf } from "./records";

const MAX_ARRAYS_LISTED = 50;

/** A document that is one object most likely has its records further in. */
export function* whichRecords(request: Request): Steps<Question | undefined> {
  if (!meansWholeText(request)) return undefined;
  const [values] = yield* findTableValues(request);
  if (values?.origin !== "text" || values.nodes.length > 1 || values.outline.kind(values.nodes[0]) !== Kind.Object)
    return undefined;
  const fields = (yield* findFields(values.outline, values.nodes)).filter(
    // Arrays of scalars under different keys are different columns, and must not be stacked.
    ({ path, elements, records }) =>
      elements > 0 && !path.endsWith("[*]") && (!path.endsWith("*") || records === elements),
  );
  if (fields.length === 0) return undefined;
  const ordered = [...new Set([...fields.filter(({ records }) => records > 0), ...fields])].slice(0, MAX_ARRAYS_LISTED);
  const answers = ordered.map(({ path, elements, records, spans }) => ({
    label: path,
    description: counted(elements, records > 0 ? "record" : "element"),
    spans,
    change: { path },
  }));
  return {
    text: "Which array holds the rows?",
    answers: [...answers, { label: "The whole document", description: "1 row", spans: [], change: {} }],
  };
}

export function* whatToExplode(request: Request): Steps<Question | undefined> {
  const { rules } = request;
  const [values] = rules.explode === "" ? yield* findTableValues(request) : [];
  const records = values ? [...recordsOf(values)] : [];
  const fields = values ? yield* findFields(values.outline, records) : [];
  const arrays = fields
    .filter(({ path, elements }) => elements > 0 && path !== "$" && !/\[\*\]|\*$/.test(path))
    .slice(0, MAX_ARRAYS_LISTED);
  if (arrays.length === 0) return undefined;
  const answers = arrays.map(({ path, elements, arrays: count, spans }) => ({
    label: `A row for each of ${path}`,
    description: `${counted(elements, "element")} in ${counted(count, "record")}`,
    spans,
    change: { rules: { ...rules, explode: path } },
  }));
  const plain = { label: "A row for each record", description: counted(records.length, "row"), spans: [], change: {} };
  return { text: "The records hold arrays. What should get a row?", rule: "explode", answers: [plain, ...answers] };
}
