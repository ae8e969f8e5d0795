import { BLOCK_COMMENT, LINE_COMMENT, quoted } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Language, ParseContext } from "../parse/language";
import { Kind } from "../tree";
import { FRACTION, HEX_FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";
import { C_QUOTES, plainLexicon, selectedExactly } from "./presets";

const TOKEN_RULES: readonly TokenRule[] = [LINE_COMMENT, BLOCK_COMMENT, quoted("`", Kind.Template, { closer: "`" })];

/** Whether all that stands before some braces is a type. Braces in one are a struct's or an interface's. */
function followsType(group: number, { tokens }: ParseContext, first: number): boolean {
  const opensBody = (token: number): boolean => /^(?:struct|interface)$/.test(tokens.text(tokens.before(token)));
  const isOther = (token: number): boolean =>
    tokens.opener(token) === "{" ? !opensBody(token) : !/^[*<-]?$/.test(tokens.mark(token));
  return tokens.skip(first) < group && !opensBody(group) && !tokens.some({ first, after: group }, isOther);
}

const NUMBERS: NumberForms = {
  integer: IN_ANY_BASE,
  decimal: `(?:${FRACTION}|${HEX_FRACTION}|${IN_ANY_BASE})i?`,
  separator: "_",
};

export const go: Language = {
  ...selectedExactly({ infersType: /(?::=|\bvar\s+\w+\s*=)\s*$/ }),
  name: "Go",
  ids: { go: [".go"] },
  nicknames: ["golang"],
  lexicon: plainLexicon("", ["nil"], C_QUOTES, TOKEN_RULES, NUMBERS),
  containers: [
    { head: /^\[/, bracket: "{", kind: Kind.Array, type: "head", when: followsType },
    { bracket: "{", kind: Kind.Array, needsArrayType: true },
    { bracket: "{", kind: Kind.Object, keptBecause: "hasFields" },
  ],
  types: {
    anything: /^(?:any|interface\s*\{\s*\})$/,
    argumentBracket: "[",
    arrays: "[]T",
    converting: /^(?:u?int\d+|uint|uintptr|float\d+|complex\d+|byte|rune)$/,
    literalTypes: {
      [Kind.Integer]: /^int$/,
      [Kind.Decimal]: /^float64$/,
      [Kind.Character]: /^rune$/,
      [Kind.String]: /^string$/,
      [Kind.Template]: /^string$/,
      [Kind.Boolean]: /^bool$/,
      [Kind.Null]: /^error$/,
    },
    fillsWithZeros: true,
    headFor: (_type, text) => text.replace(/^\*/, "&"),
  },
  keys: { mark: ":" },
  needsCommaAtLineEnd: true,
};
