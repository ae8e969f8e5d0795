import { isGeoJson } from "../jsonpath/spelling";
import type { Field } from "../jsonpath/survey";
import { attempt, emptyReport, Failure, firstFinding, sizeText, type Options, type Rules } from "../model";
import { withOptions, type Answer, type Request } from "../operations/operation";
import { TO_TABLE } from "../operations/table";
import { arraysInRecords, whichRecords } from "../operations/table/questions";
import { findTable } from "../operations/table/run";
import { EACH_POSITION, parallelArraysIn, rowForEach } from "../operations/table/shapes";
import { findTableValues } from "../operations/table/table-values";
import type { Steps } from "../support";
import type { Choice } from "./choices";

const MAX_ARRAYS_LISTED = 12;
const MAX_LENGTH_TRIED = 2_000_000;

const KEY = String.raw`(?:(?!\$$)[^.[\]*]+|\["(?:[^"\\]|\\.)*"\])`;
const ONE_KEY = new RegExp(`^${KEY}$`);
const KEY_IN_LIST = new RegExp(String.raw`^(${KEY})\[\*\]\.?${KEY}$`);
/** The survey of a record names no more keys than this, so a list of more might leave some out. */
const MAX_KEYS_NAMED = 99;

/** The names of a table's columns, found without writing it. */
export function* columnNames(request: Request): Steps<string[]> {
  return (yield* findTable([request], emptyReport())).names;
}

function* sizeOf(request: Request): Steps<string> {
  const report = emptyReport();
  yield* findTable([request], report);
  return sizeText(report, "array");
}

/** The answers to which array holds the rows. Those with a path are other arrays, those of records first. */
function* arraysInDocument(request: Request): Steps<Answer[]> {
  return (yield* whichRecords(withOptions(request, { rows: "records" })))?.answers ?? [];
}

/** Where the list of choices begins: at the first array of records, if the document is one object that has one. */
export function* firstTableOptions(request: Request): Steps<Options> {
  const first = request.rules.rows === "records" ? (yield* arraysInDocument(request)).at(0) : undefined;
  return first?.holdsRecords ? first.options : {};
}

function* rowChoices(request: Request, current: Request): Steps<Choice[]> {
  const choice = (title: string, rows: Rules["rows"], path: string | undefined = request.path): Choice => {
    // Columns that were chosen for the current rows would find nothing in others.
    const { columns } = rows === current.rules.rows && path === current.path ? current.rules : request.rules;
    return {
      group: "Rows",
      title,
      options: { rows, path, explode: "", ...(columns !== current.rules.columns && { columns }) },
    };
  };
  const [values] = yield* findTableValues([withOptions(request, { rows: "records" })]);
  const isOneObject = values.nodes.length === 1 && values.outline.isObject(values.nodes[0]);
  const arrays = (yield* arraysInDocument(request)).flatMap(({ options }) => options.path ?? []);
  const ofArrays = arrays
    .slice(0, MAX_ARRAYS_LISTED)
    .map((path) => choice(`A row for each element of ${path}`, "records", path));
  if (!isOneObject) return [choice("A row for each record", "records"), ...ofArrays];
  const canZip = parallelArraysIn(values.outline, values.nodes[0]) !== undefined;
  return [
    ...ofArrays,
    ...(canZip ? [choice("A column for each array", "zipped")] : []),
    choice("A row for each value, with its dotted key", "paths"),
    choice("A row for each property", "members"),
    choice("One row for the whole object", "records"),
  ];
}

function* arrayChoices(request: Request): Steps<Choice[]> {
  const found = yield* attempt(arraysInRecords(request));
  const { arrays, fields } = found instanceof Failure ? { arrays: [], fields: [] } : found;
  const group = "Arrays inside the records";
  const exploding = arrays.slice(0, MAX_ARRAYS_LISTED).map<Choice>(({ path }) => ({ group, ...rowForEach(path) }));
  const trees = arrays.filter(
    ({ path }) => /^\w+$/.test(path) && arrays.some((inner) => inner.path === `${path}[*].${path}`),
  );
  const listing = trees.map<Choice>(({ path }) => ({
    group,
    title: `A row for each node of the tree in ${path}`,
    options: { children: path, explode: "" },
  }));
  const hasLists = arrays.some(({ path, records }) => records === 0 && path !== request.rules.explode);
  const joining = (hasLists ? [", ", "; "] : []).map<Choice>((join) => ({
    group: "Lists",
    title: `A list in one cell, as in a${join}b`,
    options: { join },
  }));
  const positions: Choice[] = fields.some(({ path }) => isGeoJson(path)) ? [{ group, ...EACH_POSITION }] : [];
  return [...listing, ...positions, ...exploding, ...joining, ...fieldChoices(fields, request.rules)];
}

/** `labels[*].name` in one cell, in the place of all the columns of `labels`. */
function fieldChoices(fields: readonly Field[], { columns, explode, join, rows, children }: Rules): Choice[] {
  // Other kinds of row have columns of their own.
  if (rows !== "records" || children !== "") return [];
  const isChosen = columns.some((entry) => entry !== "*");
  const own = isChosen ? columns : fields.map(({ path }) => path).filter((path) => ONE_KEY.test(path));
  if (own.length > MAX_KEYS_NAMED) return [];
  const choices = fields.flatMap<Choice>(({ path, arrays, objects }) => {
    const list = KEY_IN_LIST.exec(path)?.[1];
    if (list === undefined || list === explode || !own.includes(list) || arrays + objects > 0) return [];
    const options = { columns: own.map((entry) => (entry === list ? path : entry)), join: join || ", " };
    return { group: "Lists", title: `Only ${path}, in one cell`, options };
  });
  return choices.slice(0, MAX_ARRAYS_LISTED);
}

const DELIMITERS: Readonly<Record<string, string>> = { ",": "commas", ";": "semicolons", "\t": "tabs" };

function* spreadsheetChoices(request: Request): Steps<Choice[]> {
  const { delimiter, formulas } = request.rules;
  const group = "Spreadsheet";
  const choices = Object.entries(DELIMITERS).flatMap<Choice>(([other, name]) =>
    other === delimiter ? [] : { group, title: `Separate the cells with ${name}`, options: { delimiter: other } },
  );
  if (formulas === "keep")
    return [...choices, { group, title: "Escape text that looks like a formula", options: { formulas: "escape" } }];
  const table = request.source.length <= MAX_LENGTH_TRIED ? yield* attempt(TO_TABLE.run(request)) : undefined;
  if (table instanceof Failure || (table && !firstFinding(table.report, "formulas"))) return choices;
  return [...choices, { group, title: "Leave text such as +47 900 unescaped", options: { formulas: "keep" } }];
}

/**
 * The choices that matter for a document, each with the size of the table that it gives on top of those that are
 * `pinned`.
 */
export function* listTableChoices(request: Request, pinned: Options): Steps<Choice[]> {
  const current = withOptions(request, pinned);
  const choices = [
    ...(yield* rowChoices(request, current)),
    ...(yield* arrayChoices(current)),
    ...(yield* spreadsheetChoices(current)),
  ];
  if (request.source.length <= MAX_LENGTH_TRIED)
    for (const choice of choices) choice.result = yield* attempt(sizeOf(withOptions(current, choice.options)));
  return choices;
}
