import { counted, type Steps } from "../support";
import { Failure } from "./failure";

export const MAX_INPUT_SIZE = 256 * 1024 * 1024;

export const MAX_DEPTH = 1_000_000;

export const INPUT_TOO_LARGE = "The input is larger than 256 MB, the limit.";

/** How many of each thing an input may have. Each takes memory of its own, and this many fit in a 4 GB heap. */
const COUNT_LIMITS = {
  targets: [10_000_000, "separate arrays or objects to change"],
  targetsInCode: [2_000_000, "separate arrays or objects to change in code"],
  wrappedElements: [5_000_000, "elements with parentheses, casts or constructors"],
  listedValues: [50_000_000, "values in one container or on one JSONPath"],
  reorderedMatches: [500_000, "matches that a JSONPath takes out of order"],
  decodedElements: [10_000_000, "elements in one JSON string"],
  holes: [20_000_000, "commas with no element before them"],
  syntaxErrors: [20_000_000, "syntax errors"],
  uses: [5_000_000, "uses of the changed names"],
  unflattenedKeys: [8_000_000, "keys in one unflattened object"],
  keyRows: [16_000_000, "values that would each get a row"],
  tablePlaces: [2_000_000, "different keys and indexes in its records"],
  tagsAndLines: [4_000_000, "tags and lines"],
  codeBlocks: [200_000, "code blocks or scripts"],
} as const;

export function checkCount(what: keyof typeof COUNT_LIMITS, count: number): void {
  const limit = COUNT_LIMITS[what];
  if (count > limit[0])
    throw new Failure("limit", `The input has more than ${counted(limit[0], "", limit[1])}, the limit.`);
}

/** V8 holds no string past about 536 million characters. */
export function rejectTooLong(length: number): void {
  if (length <= 500_000_000) return;
  throw new Failure(
    "limit",
    "The result would be longer than 500 million characters, the most that one string can hold.",
  );
}

/** Turns the error of a `Set` or a `Map` that is full into ours. */
export function* withinSetLimit<Result>(steps: Steps<Result>): Steps<Result> {
  try {
    return yield* steps;
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("maximum size exceeded"))) throw error;
    throw new Failure("limit", "An object or a set has more than 16 million keys or elements, the limit.");
  }
}
