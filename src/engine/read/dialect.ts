import type { Kind } from "../model/kinds";

export interface Word {
  text: string;
  kind: Kind;
}

/** How a language spells plain data: numbers, quoted strings, a few words, and brackets. */
export interface Dialect {
  /** `#` comments, tuples and sets; otherwise slash comments and bare keys. */
  isPythonic: boolean;
  words: readonly Word[];
  /** Matches a number, with its sign, at its `lastIndex`. */
  number: RegExp;
  numberKind(text: string): Kind;
}

export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

export function kindOfWord({ words }: Dialect, word: string | undefined): Kind | undefined {
  return words.find(({ text }) => text === word)?.kind;
}
