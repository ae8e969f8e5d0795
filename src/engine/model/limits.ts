export const MAX_INPUT_SIZE = 256 * 1024 * 1024;

/** V8 holds no string past about 536 million characters. */
export const MAX_OUTPUT_LENGTH = 500_000_000;

export const MAX_DEPTH = 1_000_000;

export const OUTPUT_TOO_LONG =
  "The result would be longer than 500 million characters, the most that one string can hold.";

export const INPUT_TOO_LARGE = "The input is larger than 256 MB, the limit.";
