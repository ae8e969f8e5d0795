import { summaryOf, type Diagnostic } from "../engine/core";
import { LIBRARY_TERMS, placesOf, type Failure, type FailureCode, type Fix, type Problem } from "../engine/model";
import { fixesFor, type Trial } from "../engine/queries/fixes";
import { LineIndex, runAtOnce } from "../engine/support";

/** Gives an object a property that is worked out when it is first read. */
export function withLazy<Key extends string, Value, Target extends object>(
  target: Target,
  key: Key,
  compute: () => Value,
): Target & Record<Key, Value> {
  const settle = (value: Value): Value => {
    Object.defineProperty(target, key, { value, writable: true });
    return value;
  };
  const accessors = { get: (): Value => settle(compute()), set: settle, enumerable: true, configurable: true };
  return Object.defineProperty(target, key, accessors) as Target & Record<Key, Value>;
}

export function diagnosticOf(problem: Problem, lines: LineIndex, trial: Trial | undefined): Diagnostic {
  const placed = withLazy(summaryOf(problem, LIBRARY_TERMS, lines), "places", () => placesOf(problem, lines));
  return withLazy(placed, "fixes", () => fixesOf(problem, trial));
}

/** They are copied, since some are shared constants. Options that were too bad for a run have no trial. */
function fixesOf(problem: Problem, trial: Trial | undefined): Fix[] {
  return trial ? (JSON.parse(JSON.stringify(runAtOnce(fixesFor(problem, trial)))) as Fix[]) : [];
}

/** Why nothing was flattened. The message gives the cause alone; the place is in the other fields. */
export class FlattenError extends Error {
  override readonly name: string = "FlattenError";
  /** Counted from 1, where the error has a place. */
  readonly line?: number;
  /** Counted from 1 in UTF-16 units, where the error has a place. */
  readonly column?: number;
  /** The same place as a UTF-16 offset. */
  readonly offset?: number;
  diagnostic: Diagnostic;

  constructor(
    readonly code: FailureCode,
    message: string,
    at?: { source: string; offset: number },
  ) {
    super(message);
    const places = at ? [{ start: at.offset, end: at.offset, ...new LineIndex(at.source).placeOf(at.offset) }] : [];
    this.diagnostic = { code, severity: "error", message, count: 1, places, fixes: [] };
    [this.line, this.column, this.offset] = [places.at(0)?.line, places.at(0)?.column, at?.offset];
  }
}

export function publicError(failure: Failure, trial?: Trial): FlattenError {
  const error = new FlattenError(failure.code, failure.message, failure.at);
  error.diagnostic = diagnosticOf(failure, new LineIndex(failure.at?.source ?? ""), trial);
  return error;
}
