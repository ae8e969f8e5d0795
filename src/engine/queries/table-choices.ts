import { attempt, emptyReport, Failure, type Fix, type Options, type Rules } from "../model";
import { withOptions, type Request } from "../operations/operation";
import { findTable } from "../operations/table";
import { arraysInRecords, whichRecords } from "../operations/table/questions";
import { findTableValues } from "../operations/table/table-values";
import type { Steps } from "../support";
import { Kind } from "../tree";

export interface TableChoice extends Fix {
  group: "Rows" | "Arrays inside the records" | "Lists";
  /** Absent where the document is too large to try every choice. */
  result?: { rows: number; columns: number } | Failure;
}

const MAX_ARRAYS_LISTED = 12;
const MAX_LENGTH_TRIED = 2_000_000;

/** The names of a table's columns, found without writing it. */
export function* columnNames(request: Request): Steps<string[]> {
  return (yield* findTable([request], emptyReport())).names;
}

function* sizeOf(request: Request): Steps<{ rows: number; columns: number }> {
  const report = emptyReport();
  const { names } = yield* findTable([request], report);
  return { rows: report.elements, columns: names.length };
}

/** For a document that is one object: the arrays in it that could hold the rows, those of records first. */
function* arraysInDocument(request: Request): Steps<{ path: string; holdsRecords: boolean }[]> {
  const question = yield* whichRecords(withOptions(request, { rows: "records" }));
  return (question?.answers ?? []).flatMap(({ options: { path }, holdsRecords = false }) =>
    path === undefined ? [] : { path, holdsRecords },
  );
}

/** Where the list of choices begins: at the first array of records, if the document is one object that has one. */
export function* firstTableOptions(request: Request): Steps<Options> {
  const first = request.rules.rows === "records" ? (yield* arraysInDocument(request)).at(0) : undefined;
  return first?.holdsRecords ? { path: first.path } : {};
}

function* rowChoices(request: Request): Steps<TableChoice[]> {
  const choice = (title: string, rows: Rules["rows"], path: string | undefined = request.path): TableChoice => ({
    group: "Rows",
    title,
    options: { rows, path, explode: "" },
  });
  const [values] = yield* findTableValues(withOptions(request, { rows: "records" }));
  const isOneObject = values?.nodes.length === 1 && values.outline.kind(values.nodes[0]) === Kind.Object;
  if (!isOneObject) return [choice("A row for each record", "records")];
  const arrays = (yield* arraysInDocument(request)).slice(0, MAX_ARRAYS_LISTED);
  return [
    ...arrays.map(({ path }) => choice(`A row for each element of ${path}`, "records", path)),
    choice("A row for each value, with its dotted key", "paths"),
    choice("A row for each property", "members"),
    choice("One row for the whole object", "records"),
  ];
}

function* arrayChoices(request: Request): Steps<TableChoice[]> {
  const found = yield* attempt(arraysInRecords(request));
  const arrays = found instanceof Failure ? [] : found.arrays;
  const group = "Arrays inside the records";
  const exploding = arrays.slice(0, MAX_ARRAYS_LISTED).map<TableChoice>(({ path }) => ({
    group,
    title: `A row for each of ${path}`,
    options: { explode: path },
  }));
  const trees = arrays.filter(
    ({ path }) => /^\w+$/.test(path) && arrays.some((inner) => inner.path === `${path}[*].${path}`),
  );
  const listing = trees.map<TableChoice>(({ path }) => ({
    group,
    title: `A row for each node of the tree in ${path}`,
    options: { children: path, explode: "" },
  }));
  const hasLists = arrays.some(({ path, records }) => records === 0 && path !== request.rules.explode);
  const joining = (hasLists ? [", ", "; "] : []).map<TableChoice>((join) => ({
    group: "Lists",
    title: `A list in one cell, as in a${join}b`,
    options: { join },
  }));
  return [...listing, ...exploding, ...joining];
}

/**
 * The choices that matter for a document, each with the size of the table that it gives on top of those that are
 * `pinned`.
 */
export function* listTableChoices(request: Request, pinned: Options): Steps<TableChoice[]> {
  const current = withOptions(request, pinned);
  const choices = [...(yield* rowChoices(request)), ...(yield* arrayChoices(current))];
  if (request.source.length <= MAX_LENGTH_TRIED)
    for (const choice of choices) choice.result = yield* attempt(sizeOf(withOptions(current, choice.options)));
  return choices;
}
