import { raw, whole } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import { tokensOf } from "../lex/tokens";
import type { KeptReason } from "../model";
import type { ParseContext } from "../parse/grammar";
import type { Language } from "../parse/language";
import { STEP_SIZE, type Steps } from "../support";
import { isText, Kind, NO_NODE, TokenKind, type NodeId, type Outline, type TokenId, type TokenRun } from "../tree";
import type { FixUp, FixUpRequest, Flattening } from "../types/flattening";
import { indentedBlocks } from "./common/indented-blocks";
import { afterWord, COMMON_NAMING } from "./common/naming";
import { plainLexicon } from "./common/plain-lexicon";
import { plainGrammar } from "./common/presets";
import { FRACTION, HEX_FRACTION, type NumberForms } from "./number-forms";

const TOKEN_RULES: readonly TokenRule[] = [
  { ...raw("-", /--\[(=*)\[/y, (marks) => `]${marks}]`), is: "comment" },
  whole("-", /--[^\r\n]*/y, "comment"),
  whole("#", /(?<=^\ufeff?)#![^\r\n]*/y, "comment"),
  raw("[", /\[(=*)\[/y, (marks) => `]${marks}]`),
  // Only `\z` and a backslash carry a string past its line.
  whole(`"'`, /(["'])(?=(?:(?!\1)[^\\\r\n]|\\[^z]){0,9999}\\z)(?:\\z\s*|\\\r?[^]|(?!\1)[^\\\r\n])*\1/y),
  whole(";", /;/y, "comma"),
  whole(".", /\.\.\./y, Kind.Unknown),
  whole(".", /\.\./y, TokenKind.Operator),
];

const NUMBERS: NumberForms = {
  integer: String.raw`0[xX][\da-fA-F]+|\d+`,
  decimal: String.raw`${FRACTION}|${HEX_FRACTION}|0[xX][\da-fA-F]*\.[\da-fA-F]*`,
  separator: "_",
};
const BLOCK_WORDS: Readonly<Record<string, number>> = { function: 1, if: 1, do: 1, repeat: 1, end: -1, until: -1 };

/** A function's body has commas but no brackets. */
function tokenPastComma(item: TokenRun, { tokens }: ParseContext): TokenId {
  let depth = 0;
  for (
    let token = item.first;
    token !== NO_NODE && (token < item.after || depth > 0);
    token = tokens.nextSibling(token)
  ) {
    const isWord = tokens.isEmpty(token) && Object.hasOwn(BLOCK_WORDS, tokens.text(token));
    if (isWord && (depth += BLOCK_WORDS[tokens.text(token)]) === 0 && token >= item.after) return token;
  }
  return NO_NODE;
}

/** A call or `...` gives all its values at the end of a table, and only its first anywhere else. */
function givesMany(outline: Outline, node: NodeId): boolean {
  if (node === NO_NODE || outline.kind(node) !== Kind.Unknown) return false;
  const tokens = tokensOf(outline);
  const run = tokens.runIn(outline.spanOf(node));
  if (tokens.isSingle(run)) return tokens.is(run.first, "...");
  const last = tokens.lastOf(run);
  const isArguments = /[({]/.test(tokens.opener(last) ?? "") || isText(tokens.kind(last));
  return isArguments && !tokens.some(run, (token) => !tokens.isOperand(token) && !tokens.is(token, ":"));
}

function lastElementOf(outline: Outline, table: NodeId): NodeId {
  return outline.isEmpty(table) ? NO_NODE : outline.lastOf(outline.contentsOf(table));
}

function* findRowsEndingInCalls({ outline, node }: Flattening): Steps<ReadonlyMap<NodeId, KeptReason>> {
  const reasons = new Map<NodeId, KeptReason>();
  for (let row = node + 1; row < outline.skip(node); row++) {
    if (row % STEP_SIZE === 0) yield;
    const isAtEnd = outline.skip(row) === outline.skip(node);
    if (outline.isList(row) && !isAtEnd && givesMany(outline, lastElementOf(outline, row)))
      reasons.set(row, "manyResults");
  }
  return reasons;
}

/** A call that becomes the last element gets parentheses, which keep it to one value. */
function* keepToOneValue({ outline, node, countElements }: FixUpRequest): Steps<FixUp> {
  const { last } = yield* countElements();
  if (!givesMany(outline, last) || outline.skip(last) === outline.skip(node)) return {};
  return { respell: (element) => (element === last ? `(${outline.coreText(last)})` : undefined) };
}

export const lua: Language = {
  name: "Lua",
  grammar: {
    ...plainGrammar(),
    lexicon: plainLexicon({
      arrays: "{",
      nulls: ["nil"],
      quotes: { '"': Kind.String, "'": Kind.String },
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "return local in and or not then else",
    }),
    containers: [{ bracket: "{", kind: Kind.Array }],
    keys: { start: /\w+\s*=(?!=)|\[(?!=*\[)/y },
    tokenPastComma,
  },
  indexing: { first: 1, safe: "numbers" },
  naming: {
    ...COMMON_NAMING,
    blocksIn: indentedBlocks({ functionWord: "function", classWords: [], end: "end" }),
    callsWithoutParentheses: true,
    declares: afterWord(/^local$/),
    assignsLists: true,
  },
  flattening: {
    findConverting: findRowsEndingInCalls,
    fixUp: keepToOneValue,
  },
  writing: {
    defaultIndent: "  ",
    listBrackets: ["{", "}"],
  },
};
