import {
  attempt,
  FlattenError,
  offsetFinder,
  placeOf,
  runAtOnce,
  showValue,
  suggestTargets,
  type Candidate,
  type Operation,
  type Request,
  type Span,
} from "../engine";
import { UsageError } from "./usage-error";

/** What `--line` gives. Both count from 1. */
export interface Cursor {
  line: number;
  column?: number;
}

const MAX_ARRAYS_NAMED = 5;
/** How many brackets of a line are tried in search of an object. */
const MAX_BRACKETS = 20;

export function parseCursor(text: string): Cursor {
  const [, line, column] = /^([1-9]\d*)(?::([1-9]\d*))?$/.exec(text) ?? [];
  if (!line) throw new UsageError(`--line takes a line or LINE:COLUMN, counted from 1, not ${showValue(text)}.`);
  return { line: Number(line), column: column ? Number(column) : undefined };
}

function lineAt(source: string, { line }: Cursor): Span {
  const start = offsetFinder(source)(line - 1, 0);
  const last = placeOf(source, source.length).line;
  if (line > last) throw new UsageError(`--line ${line} is past the end of the text, which is on line ${last}.`);
  const length = source.slice(start).search(/[\r\n]|$/);
  return { start, end: start + length };
}

/** The editor would ask which one is meant. */
function chooseAmong(candidates: readonly Candidate[], source: string): FlattenError {
  const flags = candidates.slice(0, MAX_ARRAYS_NAMED).map(({ span, excerpt }) => {
    const { line, column } = placeOf(source, span.start);
    return `--line ${line}:${column} for ${excerpt}`;
  });
  const error = new FlattenError("no-array", `This line has several arrays. Use ${flags.join(", or ")}.`, {
    source,
    offset: candidates[0].span.start,
  });
  error.isUnsearched = true;
  return error;
}

function arrayNear(request: Request, operation: Operation): Span | undefined {
  const found = runAtOnce(suggestTargets(request, operation.makes === "edits"));
  if (found.at !== "nearby") return undefined;
  if (found.candidates.length > 1) throw chooseAmong(found.candidates, request.source);
  return found.candidates[0].cursor;
}

/** The first place on a line where an operation finds its target: the cursor, or else just inside a bracket. */
function objectNear(request: Request, operation: Operation, { start, end }: Span): Span | undefined {
  const brackets = Array.from(request.source.slice(start, end).matchAll(/[[({]/g), ({ index }) => start + index + 1);
  const places = [...request.selections, ...brackets.slice(0, MAX_BRACKETS).map((at) => ({ start: at, end: at }))];
  return places.find((place) => {
    const outcome = runAtOnce(attempt<unknown>(operation.run({ ...request, selections: [place] })));
    return !(outcome instanceof FlattenError && outcome.code === "no-array");
  });
}

/**
 * A cursor as the editor has it. Without a column it stands where the line's text begins, and may look along the line.
 */
export function selectionAt(cursor: Cursor, request: Request, operation: Operation): Span {
  const line = lineAt(request.source, cursor);
  const column = cursor.column ?? request.source.slice(line.start, line.end).search(/\S|$/) + 1;
  const offset = Math.min(line.start + column - 1, line.end);
  const own = { start: offset, end: offset };
  const atCursor = { ...request, selections: [own] };
  if (operation.noun === "array") return arrayNear(atCursor, operation) ?? own;
  return (cursor.column === undefined ? objectNear(atCursor, operation, line) : undefined) ?? own;
}
