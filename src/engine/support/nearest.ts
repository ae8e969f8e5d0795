import type * as Levenshtein from "fastest-levenshtein";

function distanceOf(one: string, other: string): number {
  return (require("fastest-levenshtein") as typeof Levenshtein).distance(one.toLowerCase(), other.toLowerCase());
}

/** Some words, those first that contain the given one or are spelled most like it. */
export function nearest(given: string, words: readonly string[]): string[] {
  const distances = new Map(words.map((word) => [word, word.includes(given) ? 0 : distanceOf(given, word)]));
  return words.toSorted((one, other) => (distances.get(one) ?? 0) - (distances.get(other) ?? 0));
}

/** The word that a mistyped one was probably meant to be. */
export function probablyMeant(given: string, words: readonly string[]): string | undefined {
  const alike = words.filter((word) => distanceOf(given, word) <= Math.ceil(given.length / 3));
  // Two swapped letters count as two mistakes, so of two words that are as near, the one of that length is likelier.
  const costOf = (word: string): number => distanceOf(given, word) + (word.length === given.length ? 0 : 0.5);
  return alike.toSorted((one, other) => costOf(one) - costOf(other)).at(0);
}
