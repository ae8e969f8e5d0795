import type { Diagnostic } from "./engine/core";
import { usesOf } from "./engine/effects";
import { checkPath } from "./engine/jsonpath/parse";
import { languageIdOfFile } from "./engine/languages";
import { Failure, findingsOf, isRecord, resolveRules, showValue, type Counts, type Rules } from "./engine/model";
import { FLATTEN_OBJECT, UNFLATTEN_OBJECT } from "./engine/operations/dotted-keys";
import { FLATTEN } from "./engine/operations/flatten";
import { GATHER } from "./engine/operations/gather";
import { runOn, type Operation, type Outcome, type Request } from "./engine/operations/operation";
import { TO_TABLE } from "./engine/operations/table";
import { UNWRAP } from "./engine/operations/unwrap";
import { spanMover } from "./engine/print/edits";
import type { Trial } from "./engine/queries/fixes";
import { LineIndex, runAtOnce, type Edit, type Span } from "./engine/support";
import { diagnosticOf, publicError, withLazy } from "./library/diagnostics";

export type {
  CollectionForm,
  DiagnosticCode,
  FailureCode as FlattenErrorCode,
  Fix,
  IterableKind,
} from "./engine/model";
export { FlattenError } from "./library/diagnostics";
export type { Diagnostic, Edit, Rules, Span };

/** What an operation did. */
export interface Report extends Counts {
  /** The warnings and then the notes, each with its places and fixes. */
  diagnostics: Diagnostic[];
}

export interface FlattenOptions extends Partial<Rules> {
  /** A VS Code language id. If absent, the one that the extension of `file` stands for, or else `"json"`. */
  language?: string;
  /** The file that the text came from, which is not read. Other files may use the names in a saved module. */
  file?: string;
  /** Selections, in UTF-16 offsets. An empty one is a cursor. The whole text if absent. */
  selections?: readonly Span[];
  /**
   * A JSONPath that picks the targets, as in `features[*].geometry.coordinates`. In data it takes the place of
   * `selections`. In code, `$` is the outermost literal at each of them.
   */
  path?: string;
}

export interface FlattenResult extends Report {
  /** The whole new source. From `gather` and `toTable`, the new text alone. */
  text: string;
  /** What changed, in order, at offsets in the original source. Empty if nothing did. */
  edits: Edit[];
  /** Where the changed values are used, in order, at offsets in the new text. */
  uses: Span[];
}

function checkSelections(selections: unknown, length: number): Span[] {
  const isOffset = (value: unknown): value is number =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) <= length;
  const reject = (value: unknown): never => {
    throw new Failure(
      "option",
      `selections must be a list of { start, end } with offsets from 0 to ${length}, not ${showValue(value)}.`,
    );
  };
  if (!Array.isArray(selections)) return reject(selections);
  return Array.from(selections, (selection) => {
    const { start, end } = isRecord(selection) ? selection : reject(selection);
    return isOffset(start) && isOffset(end)
      ? { start: Math.min(start, end), end: Math.max(start, end) }
      : reject(selection);
  });
}

/** With more edits than this, they become objects only when read, as they can outweigh the text ten times. */
const MAX_EAGER_EDITS = 10_000;

function requestOf(source: string, options: FlattenOptions): Request {
  if (typeof source !== "string") throw new Failure("option", `The source must be a string, not ${showValue(source)}.`);
  if (!isRecord(options)) throw new Failure("option", `The options must be an object, not ${showValue(options)}.`);
  const {
    file,
    language = (typeof file === "string" && languageIdOfFile(file)) || "json",
    selections = [{ start: 0, end: source.length }],
    path,
    ...given
  } = options;
  if (file !== undefined && typeof file !== "string")
    throw new Failure("option", `file must be a file's name, not ${showValue(file)}.`);
  if (typeof language !== "string")
    throw new Failure("option", `language must be a VS Code language id, not ${showValue(language)}.`);
  const place = { path: checkPath(path), selections: checkSelections(selections, source.length) };
  return { source, language, file, ...place, rules: resolveRules(given) };
}

function resultOf(outcome: Outcome, trial: Trial): FlattenResult {
  const [{ source }] = trial.requests;
  const { targets, elements, columns, rewrittenUses, dropped, droppedAs } = outcome.report;
  const lines = new LineIndex(source);
  const diagnostics = findingsOf(outcome.report).map((finding) => diagnosticOf(finding, lines, trial));
  const result: FlattenResult = {
    text: outcome.text,
    edits: [],
    uses: [],
    targets,
    elements,
    ...(columns !== undefined && { columns }),
    rewrittenUses,
    dropped,
    droppedAs,
    diagnostics,
  };
  if (!("edits" in outcome)) return result;
  const { edits, affected } = outcome;
  const uses = usesOf(affected);
  result.uses = uses.map(spanMover(uses, source, edits));
  return edits.size <= MAX_EAGER_EDITS
    ? { ...result, edits: edits.toArray() }
    : withLazy(result, "edits", () => edits.toArray());
}

function run(operation: Operation, source: string, options: FlattenOptions): FlattenResult {
  let trial: Trial | undefined;
  try {
    trial = { operation, requests: [requestOf(source, options)] };
    const outcome = runAtOnce(runOn(operation, trial.requests));
    // A result must not keep the outline alive.
    return resultOf(outcome, { ...trial, outcome: { text: outcome.text, report: outcome.report } });
  } catch (error) {
    throw error instanceof Failure ? publicError(error, trial) : error;
  }
}

/**
 * Flattens the array literals in a text. Elements and comments are moved as they were written, and nothing is run.
 * @throws {FlattenError} if any target cannot be flattened, or an option is bad.
 */
export function flatten(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(FLATTEN, source, options);
}

/**
 * Removes the brackets of the innermost array at each cursor, or of each selected one, and of no other.
 * @throws {FlattenError} with the code `no-array` if no array is around it.
 */
export function unwrap(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(UNWRAP, source, options);
}

/**
 * Flattens the objects in a text to dotted keys: `{"a": {"b": [1]}}` becomes `{"a.b[0]": 1}`.
 * @throws {FlattenError} with the code `key` if two values would get the same key.
 */
export function toPaths(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(FLATTEN_OBJECT, source, options);
}

/**
 * Unflattens dotted keys: `{"a.b[0]": 1}` becomes `{"a": {"b": [1]}}`.
 * @throws {FlattenError} with the code `key` if the keys do not make one tree.
 */
export function fromPaths(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(UNFLATTEN_OBJECT, source, options);
}

/**
 * Makes one array of what `path` matches, or else of each top-level value or each selection. `edits` is empty.
 * @throws {FlattenError} if any part of the input cannot be read.
 */
export function gather(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(GATHER, source, options);
}

/**
 * Makes CSV of the records in an array, or of JSON Lines. `elements` counts its rows, and `edits` is empty.
 * @throws {FlattenError} with the code `key` if two properties of a record would be in one column.
 */
export function toTable(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(TO_TABLE, source, options);
}
