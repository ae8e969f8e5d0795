import {
  arraysBesideCursors,
  Failure,
  lineEnd,
  LineIndex,
  runAtOnce,
  showValue,
  whichFindTargets,
  type Candidate,
  type Operation,
  type Request,
  type Span,
} from "../engine/core";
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

function linesAt(source: string, cursors: readonly Cursor[]): Span[] {
  const lines = new LineIndex(source);
  const last = lines.placeOf(source.length).line;
  return cursors.map(({ line }) => {
    if (line > last) throw new UsageError(`--line ${line} is past the end of the text, which is on line ${last}.`);
    const start = lines.offsetOf(line - 1, 0);
    return { start, end: lineEnd(source, start) };
  });
}

function cursorAt(offset: number): Span {
  return { start: offset, end: offset };
}

/** The editor would ask which one is meant. */
function chooseAmong(candidates: readonly Candidate[], source: string): Failure {
  const flags = candidates.slice(0, MAX_ARRAYS_NAMED).map(({ span, excerpt }) => {
    const { line, column } = new LineIndex(source).placeOf(span.start);
    return `--line ${line}:${column} for ${excerpt}`;
  });
  const error = new Failure("no-array", `This line has several arrays. Use ${flags.join(", or ")}.`, {
    source,
    offset: candidates[0].span.start,
  });
  error.isUnsearched = true;
  return error;
}

function movedToArrays(request: Request): Span[] {
  const beside = runAtOnce(arraysBesideCursors(request));
  return request.selections.map((cursor, index) => {
    const candidates = beside.get(index) ?? [];
    if (candidates.length > 1) throw chooseAmong(candidates, request.source);
    return candidates.at(0)?.cursor ?? cursor;
  });
}

/** For each cursor, the first place on its line that is in an object: the cursor, or else just inside a bracket. */
function movedToObjects(request: Request, cursors: readonly Cursor[], lines: readonly Span[]): Span[] {
  const tried = request.selections.map((own, index) => {
    const { start, end } = lines[index];
    const text = cursors[index].column === undefined ? request.source.slice(start, end) : "";
    const brackets = Array.from(text.matchAll(/[[({]/g), (found) => cursorAt(start + found.index + 1));
    return [own, ...brackets.slice(0, MAX_BRACKETS)];
  });
  const selections = tried.flat();
  const findsTarget = runAtOnce(whichFindTargets({ ...request, selections }, "object"));
  const inObjects = new Set(selections.filter((_place, index) => findsTarget[index]));
  return tried.map((places) => places.find((place) => inObjects.has(place)) ?? places[0]);
}

/**
 * Cursors as the editor has them. Without a column, one stands where its line's text begins, and may look along the
 * line.
 */
export function selectionsAt(cursors: readonly Cursor[], request: Request, { noun }: Operation): Span[] {
  const lines = linesAt(request.source, cursors);
  const selections = lines.map(({ start, end }, index) => {
    const column = cursors[index].column ?? request.source.slice(start, end).search(/\S|$/) + 1;
    return cursorAt(Math.min(start + column - 1, end));
  });
  const atCursors = { ...request, selections };
  return noun === "array" ? movedToArrays(atCursors) : movedToObjects(atCursors, cursors, lines);
}
