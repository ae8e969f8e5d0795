import type { Offset, Span, Steps } from "../support";
import { compose, LIBRARY_TERMS, READ_AS_CONSOLE_OUTPUT, type Fix, type Words } from "./terms";

export type FailureCode = "syntax" | "no-array" | "type" | "null" | "key" | "limit" | "option" | "internal";

/** Why nothing was done. Its words give the cause alone, without the place. */
export class Failure extends Error {
  /** Set if the text was not searched, as its language needs an exact selection. */
  isUnsearched?: boolean;
  /** If several texts were read as one input: which of them it is in, counted from 0. */
  input?: number;
  /** If it has several places: how many, and the first hundred. */
  places?: { count: number; spans: readonly Span[] };
  /** Nothing is wrong with the text, and only the user can choose among the fixes. */
  isQuestion?: boolean;

  constructor(
    readonly code: FailureCode,
    readonly words: Words,
    readonly at?: { source: string; offset: Offset },
    /** What may get past it. Each is tried before it is offered. */
    readonly fixes: readonly Fix[] = [],
  ) {
    super(compose(words, LIBRARY_TERMS));
  }

  get offset(): Offset | undefined {
    return this.at?.offset;
  }

  get spans(): readonly Span[] {
    return this.places?.spans ?? (this.at ? [{ start: this.at.offset, end: this.at.offset }] : []);
  }

  get isConsoleOutput(): boolean {
    return this.fixes.includes(READ_AS_CONSOLE_OUTPUT);
  }

  /** The text was read and searched, and has no target there. */
  get foundNothing(): boolean {
    return this.code === "no-array" && !this.isConsoleOutput;
  }

  /** The same failure, with another sentence. */
  followedBy(more: Words, fixes: readonly Fix[] = []): Failure {
    const words: Words = (terms) => compose(this.words, terms) + compose(more, terms);
    const longer = new Failure(this.code, words, this.at, [...this.fixes, ...fixes]);
    return Object.assign(longer, { isUnsearched: this.isUnsearched, input: this.input });
  }
}

/** Returns a `Failure` instead of throwing it. */
export function* attempt<Result>(steps: Steps<Result>): Steps<Result | Failure> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}
