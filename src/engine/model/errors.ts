import { placeOf, type Steps } from "../support";

export type FlattenErrorCode = "syntax" | "no-array" | "type" | "null" | "key" | "limit" | "option" | "internal";

/** Why nothing was flattened. The message gives the cause alone; the place is in the other fields. */
export class FlattenError extends Error {
  override readonly name: string = "FlattenError";
  /** Counted from 1, where the syntax error has a place. */
  readonly line?: number;
  /** Counted from 1 in UTF-16 units, where the syntax error has a place. */
  readonly column?: number;
  /** The same place as a UTF-16 offset. */
  readonly offset?: number;
  /** Set if the text is console output, which the language `plaintext` would read. */
  isPrintout?: boolean;
  /** Set if the text was not searched, as its language needs an exact selection. */
  isUnsearched?: boolean;
  /** Set if `clashes: "keep"` would get past this error. */
  hasClashes?: boolean;
  /** If several texts were read as one input: which of them has the syntax error, counted from 0. */
  input?: number;

  constructor(
    readonly code: FlattenErrorCode,
    message: string,
    at?: { source: string; offset: number },
  ) {
    super(message);
    if (!at) return;
    const { line, column } = placeOf(at.source, at.offset);
    this.line = line;
    this.column = column;
    this.offset = at.offset;
  }
}

/** Returns a `FlattenError` instead of throwing it. */
export function* attempt<Result>(steps: Steps<Result>): Steps<Result | FlattenError> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof FlattenError) return error;
    throw error;
  }
}
