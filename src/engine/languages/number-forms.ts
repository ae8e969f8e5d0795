import type { Lexicon } from "../lex/lexicon";
import { Kind } from "../tree";

/** How a language spells its numbers, without their sign. */
export interface NumberForms {
  integer: string;
  /** Any other number. */
  decimal: string;
  /** The digit separator, as in `1_000`. */
  separator: "_" | "'";
}

// In these sources, `_` stands for the separator.
export const WHOLE = String.raw`\d[\d_]*`;
export const IN_ANY_BASE = String.raw`(?:0[xX][\da-fA-F_]+|0[bB][01_]+|0[oO][0-7_]+|${WHOLE})`;
export const FRACTION = String.raw`(?:${WHOLE}(?:\.[\d_]*)?|\.${WHOLE})(?:[eE][+-]?[\d_]+)?`;
export const HEX_FRACTION = String.raw`0[xX][\da-fA-F_.]+[pP][+-]?[\d_]+`;

/** All that begins like a number is one token. If the language has no such number, its type is not known. */
export function numbersOf({ integer, decimal, separator }: NumberForms): Pick<Lexicon, "number" | "numberKind"> {
  const [isInteger, isDecimal] = [integer, decimal].map(
    (form) => new RegExp(`^[+-]?(?:${form.replaceAll("_", separator)})$`),
  );
  const parted = separator === "'" ? String.raw`'[\da-fA-F]|` : "";
  return {
    number: new RegExp(String.raw`[+-]?\.?\d(?:[eEpP][+-]\d|${parted}\w|\.(?![.A-Za-z_]{2}))*`, "y"),
    numberKind: (text) => (isInteger.test(text) ? Kind.Integer : isDecimal.test(text) ? Kind.Decimal : Kind.Unknown),
  };
}

const TYPES_BY_SUFFIX: readonly (readonly [suffix: RegExp, type: RegExp])[] = [
  [/(?:ul+|l+u)$/i, /^(?:ulong|UInt64|long)$/],
  [/u$/i, /^(?:uint|UInt32|unsigned)$/],
  [/l$/i, /^(?:long|Int64)$/],
  [/^(?!-?0x).*f$/i, /^(?:float|Single)$/],
  [/m$/i, /^[dD]ecimal$/],
];

/** Matches the names of a number's own type in C, C++ and C#. */
export function typesOfNumber(kind: Kind, text: string): RegExp {
  const plain = kind === Kind.Integer ? /^(?:int|Int32)$/ : /^[dD]ouble$/;
  return TYPES_BY_SUFFIX.find(([suffix]) => suffix.test(text))?.[1] ?? plain;
}
