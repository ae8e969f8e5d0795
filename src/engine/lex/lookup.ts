import { Char, oncePer, standsAt, type Offset } from "../support";
import { TokenKind, type AnyKind } from "../tree";
import type { Lexicon, TokenRule } from "./lexicon";

/** What a token that begins with some character can be. */
export const enum Start {
  Operator,
  Name,
  Digit,
  /** A sign or a dot, which may begin a number. */
  Sign,
  Quote,
  Opener,
  Closer,
  Comma,
  Colon,
  /** One of the lexicon's token rules, or else what the character begins without them. */
  TokenRule,
}

export interface Word {
  text: string;
  kind: AnyKind;
  isInfix: boolean;
  isHeader: boolean;
}

export const ASCII_SIZE = 128;

const COMMON_STARTS: readonly (readonly [string, Start])[] = [
  ["abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", Start.Name],
  ["0123456789", Start.Digit],
  ["+-.", Start.Sign],
  ["[({", Start.Opener],
  ["])}", Start.Closer],
  [",", Start.Comma],
  [":", Start.Colon],
];

/** A lexicon's table, arranged by first character. It is built when the lexicon is first used. */
export class Lookup {
  readonly starts: Uint8Array;
  readonly startsWithoutRules: Uint8Array = new Uint8Array(ASCII_SIZE);
  readonly isInName: Uint8Array;
  /** The kind of the string or the group that a character opens. */
  readonly kinds: Uint8Array = new Uint8Array(ASCII_SIZE).fill(TokenKind.Group);
  readonly tokenRules: TokenRule[][] = Array.from({ length: ASCII_SIZE }, () => []);
  readonly words: Word[][] = Array.from({ length: ASCII_SIZE }, () => []);

  constructor(lexicon: Lexicon) {
    const { quotes, containers, nameMarks = "", keywords = [], infixKeywords = [], headerKeywords = [] } = lexicon;
    const own: [string, Start][] = [
      [nameMarks, Start.Name],
      [Object.keys(quotes).join(""), Start.Quote],
    ];
    for (const [chars, start] of [...COMMON_STARTS, ...own]) {
      for (const char of chars) this.startsWithoutRules[char.charCodeAt(0)] = start;
    }
    this.isInName = this.startsWithoutRules.map((start) => Number(start === Start.Name || start === Start.Digit));
    for (const [char, kind] of Object.entries({ ...quotes, ...containers })) this.kinds[char.charCodeAt(0)] = kind;

    this.starts = this.startsWithoutRules.slice();
    for (const rule of lexicon.tokenRules) {
      for (const char of rule.first) {
        this.starts[char.charCodeAt(0)] = Start.TokenRule;
        this.tokenRules[char.charCodeAt(0)].push(rule);
      }
    }

    for (const text of [...Object.keys(lexicon.words), ...keywords, ...infixKeywords, ...headerKeywords]) {
      const kind = Object.hasOwn(lexicon.words, text) ? lexicon.words[text] : TokenKind.Keyword;
      const word = { text, kind, isInfix: infixKeywords.includes(text), isHeader: headerKeywords.includes(text) };
      this.words[text.charCodeAt(0)].push(word);
    }
  }

  endsValue(char: Char): boolean {
    return char <= Char.Space || char === Char.Comma || (char < ASCII_SIZE && this.starts[char] === Start.Closer);
  }

  /** The word for a value that the text has at `start`, such as `true`. A longer name may begin with it. */
  valueAt(source: string, start: Offset): Word | undefined {
    const first = source.charCodeAt(start);
    if (!(first < ASCII_SIZE)) return undefined;
    for (const word of this.words[first])
      if (word.kind !== TokenKind.Keyword && standsAt(word.text, source, start)) return word;
    return undefined;
  }

  wordAt(source: string, start: Offset, end: Offset): Word | undefined {
    const first = source.charCodeAt(start);
    if (first >= ASCII_SIZE) return undefined;
    const words = this.words[first];
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      if (word.text.length === end - start && standsAt(word.text, source, start)) return word;
    }
    return undefined;
  }
}

export const lookupOf = oncePer<Lexicon, Lookup>((lexicon) => new Lookup(lexicon));
