import { BLOCK_COMMENT, LINE_COMMENT, quoted, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Tokens } from "../lex/tokens";
import type { ParseContext } from "../parse/grammar";
import type { Language } from "../parse/language";
import { Kind, NO_NODE, TokenKind, type TokenId } from "../tree";
import { readType } from "../types/read";
import type { Declaration, LiteralTypes, TypeSpelling } from "../types/spelling";
import { bracedBlocks } from "./common/braced-blocks";
import { afterWord, COMMON_NAMING } from "./common/naming";
import { C_QUOTES, plainLexicon } from "./common/plain-lexicon";
import { isOwnHead, plainGrammar } from "./common/presets";
import { isArrayType } from "./common/typed-braces";
import { FRACTION, HEX_FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";

const NUMBERS: NumberForms = {
  integer: IN_ANY_BASE,
  decimal: `(?:${FRACTION}|${HEX_FRACTION}|${IN_ANY_BASE})i?`,
  separator: "_",
};

const TOKEN_RULES: readonly TokenRule[] = [
  LINE_COMMENT,
  BLOCK_COMMENT,
  quoted("`", Kind.Template, { closer: "`" }),
  whole(":", /:=/y, TokenKind.Operator),
];

function isTypeBody(group: TokenId, tokens: Tokens): boolean {
  return /^(?:struct|interface)$/.test(tokens.text(tokens.before(group)));
}

/** The first of the tokens on one line before `next` that a type could be made of. */
function typeTokensStart(next: TokenId, tokens: Tokens): TokenId {
  let first = next;
  for (let token = tokens.before(first); token !== NO_NODE && !tokens.startsLine(first); token = tokens.before(first)) {
    const isOfChannel =
      /^[<-]$/.test(tokens.mark(token)) &&
      /chan\s*<-|<-\s*chan/.test(tokens.source.slice(tokens.starts[token] - 6, tokens.ends[token] + 6));
    const isPart =
      tokens.opener(token) === "{"
        ? isTypeBody(token, tokens)
        : tokens.isOperand(token) || tokens.is(token, "*") || isOfChannel;
    if (!isPart) break;
    first = token;
  }
  return first;
}

/** Braces are an array's if all that is before them is an array's type. After `func`, they are a body. */
function literalStart(group: TokenId, { tokens }: ParseContext): TokenId | undefined {
  if (tokens.opener(group) !== "{") return tokens.opener(group) === "(" ? undefined : NO_NODE;
  const first = typeTokensStart(group, tokens);
  return tokens.opensAlone(first, "[") && tokens.skip(first) < group && !isTypeBody(group, tokens) ? first : NO_NODE;
}

/** For `var name Type = value`, also among others in parentheses. */
function declarationOf(sign: TokenId, _last: TokenId, tokens: Tokens): Declaration | undefined {
  const name = tokens.is(sign, "=") ? typeTokensStart(sign, tokens) : sign;
  const word =
    tokens.startsLine(name) && tokens.opener(tokens.parentOf(name)) === "("
      ? tokens.before(tokens.parentOf(name))
      : tokens.before(name);
  if (!tokens.is(word, "var") || name + 1 >= sign) return undefined;
  return { type: readType({ first: name + 1, after: sign }, tokens, TYPES), name };
}
const isAfterVar = afterWord(/^var$/);

/** For `name := …`, `var name`, and the names in `var (…)`. */
function declares(name: TokenId, tokens: Tokens): boolean {
  const isListed = tokens.startsLine(name) && isAfterVar(tokens.parentOf(name), tokens);
  return isListed || tokens.is(name + 1, ":=") || isAfterVar(name, tokens);
}

const LITERAL_TYPES: LiteralTypes = {
  [Kind.Integer]: /^int$/,
  [Kind.Decimal]: /^float64$/,
  [Kind.Character]: /^rune$/,
  [Kind.String]: /^string$/,
  [Kind.Template]: /^string$/,
  [Kind.Boolean]: /^bool$/,
  [Kind.Null]: /^error$/,
};

const TYPES: TypeSpelling = {
  anything: /^(?:any|interface\s*\{\s*\})$/,
  argumentBracket: "[",
  arrays: "[]T",
  converting: /^(?:u?int\d+|uint|uintptr|float\d+|complex\d+|byte|rune)$/,
  typesOfLiteral: (kind) => LITERAL_TYPES[kind],
  fillsWithZeros: true,
  headFor: (_type, text) => text.replace(/^\*/, "&"),
  declarationOf,
  followsValue: (next, tokens) => tokens.startsLine(next),
};

export const go: Language = {
  name: "Go",
  grammar: {
    ...plainGrammar(),
    lexicon: plainLexicon({
      arrays: "",
      nulls: ["nil"],
      quotes: C_QUOTES,
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "return range case if else for switch go defer var",
    }),
    containers: [
      { head: /^\[/, bracket: "{", kind: Kind.Array, type: "head", when: isOwnHead },
      { bracket: "{", kind: Kind.Array, needsType: isArrayType },
      { bracket: "{", kind: Kind.Object, keptBecause: "hasFields" },
    ],
    keys: { mark: ":" },
    containerStart: literalStart,
  },
  types: TYPES,
  flattening: { calls: [{ anyForm: /^slices\.Concat\(@\.\.\.\)|^bytes\.Join\(@,/ }] },
  indexing: { safe: "numbers", hasTightIndexes: true },
  naming: {
    ...COMMON_NAMING,
    blocksIn: bracedBlocks({ functions: /^func$/ }),
    isStaticallyTyped: true,
    declares,
    assignsLists: true,
  },
  writing: {
    listBrackets: ["[]any{", "}"],
    needsCommaAtLineEnd: true,
  },
};
