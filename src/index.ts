import { usesIn } from "./engine/effects";
import { checkPath } from "./engine/locate/path";
import {
  FlattenError,
  isRecord,
  phraseText,
  reasonText,
  resolveRules,
  showValue,
  warningPhrase,
  withinSetLimit,
  type Counts,
  type KeptFor,
  type Rules,
} from "./engine/model";
import type { KeptReason as KeptCode } from "./engine/model/reasons";
import type { WarningCode } from "./engine/model/warnings";
import { FLATTEN } from "./engine/operations/flatten";
import { GATHER } from "./engine/operations/gather";
import type { Operation, Outcome } from "./engine/operations/operation";
import { FROM_PATHS, TO_PATHS } from "./engine/operations/paths";
import { TO_TABLE } from "./engine/operations/table";
import type { EditList } from "./engine/print/edit-list";
import { moveNames } from "./engine/print/edits";
import { runAtOnce, type Edit, type Span } from "./engine/support";

export { FlattenError, type FlattenErrorCode } from "./engine/model/errors";
export type { CollectionForm, IterableKind, Rules } from "./engine/model/rules";
export type { KeptCode, WarningCode };
export type { Edit, Span } from "./engine/support/text";

/** The containers that were left unflattened for one reason. */
export interface KeptGroup extends KeptFor<string> {
  /** The reason as a stable code. Match this, since the words of `reason` may change. */
  code: KeptCode;
}

/** A warning, with a stable code to match. */
export interface WarningDetail {
  code: WarningCode;
  message: string;
}

/** What an operation did. */
export interface Report extends Counts {
  kept: KeptGroup[];
  /** What the edit may break, and input that was skipped. Each appears once. */
  warnings: string[];
  /** The same warnings in the same order, each with its code. */
  warningDetails: WarningDetail[];
}

export interface FlattenOptions extends Partial<Rules> {
  /** A VS Code language id. `"json"` if absent. */
  language?: string;
  /** Selections, in UTF-16 offsets. An empty one is a cursor. The whole text if absent. */
  selections?: readonly Span[];
  /**
   * A JSONPath that picks the targets in JSON or YAML, in place of `selections`, as in
   * `features[*].geometry.coordinates`.
   */
  path?: string;
  /** For dotted keys: a selection of whole properties changes only those. */
  members?: boolean;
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
    throw new FlattenError(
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

function withEdits(result: FlattenResult, list: EditList): FlattenResult {
  if (list.size <= MAX_EAGER_EDITS) return { ...result, edits: list.toArray() };
  let edits: Edit[] | undefined;
  return Object.defineProperty(result, "edits", {
    get: () => (edits ??= list.toArray()),
    set: (value: Edit[]) => (edits = value),
  });
}

function run(operation: Operation, source: string, options: FlattenOptions): FlattenResult {
  if (typeof source !== "string")
    throw new FlattenError("option", `The source must be a string, not ${showValue(source)}.`);
  if (!isRecord(options)) throw new FlattenError("option", `The options must be an object, not ${showValue(options)}.`);
  const {
    language = "json",
    selections = [{ start: 0, end: source.length }],
    path,
    members = false,
    ...given
  } = options;
  if (typeof members !== "boolean")
    throw new FlattenError("option", `members must be true or false, not ${showValue(members)}.`);
  if (typeof language !== "string")
    throw new FlattenError("option", `language must be a VS Code language id, not ${showValue(language)}.`);
  const place = {
    source,
    language,
    members,
    path: checkPath(path),
    selections: checkSelections(selections, source.length),
  };
  const outcome = runAtOnce<Outcome>(withinSetLimit<Outcome>(operation.run({ ...place, rules: resolveRules(given) })));
  const { kept, warnings, ...counts } = outcome.report;
  const warningDetails = Array.from(warnings.values(), (warning) => ({
    code: warning.code,
    message: phraseText(warningPhrase(warning)),
  }));
  const result: FlattenResult = {
    text: outcome.text,
    edits: [],
    uses: "edits" in outcome ? moveNames(usesIn(outcome.effects), source, outcome.edits) : [],
    ...counts,
    kept: kept.map((group) => ({ ...group, code: group.reason, reason: reasonText(group.reason) })),
    warnings: warningDetails.map(({ message }) => message),
    warningDetails,
  };
  return "edits" in outcome ? withEdits(result, outcome.edits) : result;
}

/**
 * Flattens the array literals in a text. Elements and comments are moved as they were written, and nothing is run.
 * @throws {FlattenError} if any target cannot be flattened, or an option is bad.
 */
export function flatten(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(FLATTEN, source, options);
}

/**
 * Flattens the objects in a text to dotted keys: `{"a": {"b": [1]}}` becomes `{"a.b[0]": 1}`.
 * @throws {FlattenError} with the code `key` if two values would get the same key.
 */
export function toPaths(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(TO_PATHS, source, options);
}

/**
 * Unflattens dotted keys: `{"a.b[0]": 1}` becomes `{"a": {"b": [1]}}`.
 * @throws {FlattenError} with the code `key` if the keys do not make one tree.
 */
export function fromPaths(source: string, options: FlattenOptions = {}): FlattenResult {
  return run(FROM_PATHS, source, options);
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
