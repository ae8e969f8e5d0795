import { Char } from "../support/text";
import { Kind } from "../tree/kinds";
import type { Dialect, Form } from "./lexicon";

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
  /** One of the dialect's forms, or else what the character begins without them. */
  Form,
}

export interface Word {
  text: string;
  kind: Kind;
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

const lookups: WeakMap<Dialect, Lookup> = new WeakMap();

/** A dialect's table, arranged by first character. It is built when the dialect is first used. */
export class Lookup {
  readonly starts: Uint8Array;
  readonly startsWithoutForms: Uint8Array = new Uint8Array(ASCII_SIZE);
  readonly isInName: Uint8Array;
  /** The kind of the string or the group that a character opens. */
  readonly kinds: Uint8Array = new Uint8Array(ASCII_SIZE).fill(Kind.Group);
  readonly forms: Form[][] = Array.from({ length: ASCII_SIZE }, () => []);
  readonly words: Word[][] = Array.from({ length: ASCII_SIZE }, () => []);

  static of(dialect: Dialect): Lookup {
    const lookup = lookups.get(dialect) ?? new Lookup(dialect);
    lookups.set(dialect, lookup);
    return lookup;
  }

  private constructor(dialect: Dialect) {
    const { quotes, containers, nameMarks = "", keywords = [], infixKeywords = [], headerKeywords = [] } = dialect;
    const own: [string, Start][] = [
      [nameMarks, Start.Name],
      [Object.keys(quotes).join(""), Start.Quote],
    ];
    for (const [chars, start] of [...COMMON_STARTS, ...own]) {
      for (const char of chars) this.startsWithoutForms[char.charCodeAt(0)] = start;
    }
    this.isInName = this.startsWithoutForms.map((start) => Number(start === Start.Name || start === Start.Digit));
    for (const [char, kind] of Object.entries({ ...quotes, ...containers })) this.kinds[char.charCodeAt(0)] = kind;

    this.starts = this.startsWithoutForms.slice();
    for (const form of dialect.forms) {
      for (const char of form.first) {
        this.starts[char.charCodeAt(0)] = Start.Form;
        this.forms[char.charCodeAt(0)].push(form);
      }
    }

    for (const text of [...Object.keys(dialect.words), ...keywords, ...infixKeywords, ...headerKeywords]) {
      const kind = Object.hasOwn(dialect.words, text) ? dialect.words[text] : Kind.Keyword;
      const word = { text, kind, isInfix: infixKeywords.includes(text), isHeader: headerKeywords.includes(text) };
      this.words[text.charCodeAt(0)].push(word);
    }
  }

  endsNumber(char: Char): boolean {
    return char <= Char.Space || char === Char.Comma || (char < ASCII_SIZE && this.starts[char] === Start.Closer);
  }

  wordAt(source: string, start: number, end: number): Word | undefined {
    const first = source.charCodeAt(start);
    if (first >= ASCII_SIZE) return undefined;
    const words = this.words[first];
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      if (word.text.length === end - start && source.startsWith(word.text, start)) return word;
    }
    return undefined;
  }
}
