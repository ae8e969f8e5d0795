import type { Bracket, Lexicon, TokenRule } from "../../lex/lexicon";
import type { Tokens } from "../../lex/tokens";
import { read } from "../../parse";
import type { Language } from "../../parse/language";
import type { Syntax } from "../../parse/syntax";
import { StepBudget, type Steps } from "../../support/steps";
import { Flag } from "../../tree/flags";
import { isNumber, Kind, TokenKind } from "../../tree/kinds";
import { NO_NODE } from "../../tree/outline";
import type { ScalarSpelling } from "../../tree/scalar-spelling";
import { SPELLING } from "../javascript";
import { RowDescriber, tokenPastCommaInRow } from "./describe";
import { findConvertingHeads, fixUpRow } from "./fix-up";
import { whole, type Head, type Row } from "./row";

/** In these languages a colon is only a mark in an element. In a string's code, it may still begin a format. */
const COLON: TokenRule = whole(":", /::?/y, TokenKind.Operator);

/** A string that stands for the same in every one of these languages, and in JavaScript. */
function isPlainString(text: string): boolean {
  return /^'[^'\\\r\n]*'$/.test(text) || /^"[^\\$#\r\n]*"$/.test(text.replace(/\\[nt"\\]/g, ""));
}

const ROW_SPELLING: ScalarSpelling = {
  stringParts: (text) => SPELLING.stringParts(text),
  // `1` and `1.0` may or may not be one value, so only the same spelling is.
  identity: (_kind, text) => text,
  readsAsJson: (kind, text) => isNumber(kind) || kind === Kind.Boolean || (kind === Kind.String && isPlainString(text)),
};

function lexiconOf({ tokenRules, quotes, nulls, brackets }: Row): Lexicon {
  return {
    containers: Object.fromEntries([...brackets].map((bracket) => [bracket, Kind.Array])),
    literalClosers: "])}",
    quotes,
    tokenRules: [...tokenRules, COLON],
    words: { true: Kind.Boolean, false: Kind.Boolean, ...Object.fromEntries(nulls.map((word) => [word, Kind.Null])) },
    // C++ parts digits with an apostrophe.
    number: /[+-]?\.?\d(?:[eEpP][+-]\d|'[\da-fA-F]|\w|\.(?![.A-Za-z_]{2}))*/y,
    numberKind: (text) => (/^[+-]?(?:0[xXbBoO]\w+|[\d_']+(?:[uUlLiz]\w*)?)$/.test(text) ? Kind.Integer : Kind.Decimal),
    operator: /=>|->|&&|\|\||[=!<>]=/y,
    hasTypedLiterals: true,
  };
}

/** Any other string is never split, as only its own language could tell what it holds. */
function* reviewStrings(tokens: Tokens): Steps<void> {
  const budget = new StepBudget();
  for (let token = 0; token < tokens.size; token++) {
    if (budget.isUsedUp()) yield;
    if (tokens.kind(token) === Kind.String && !isPlainString(tokens.text(token))) tokens.kinds[token] = Kind.Template;
  }
}

function syntaxOf(row: Row): Syntax {
  const mayBeList = (opener?: Bracket): boolean =>
    opener !== undefined &&
    (row.brackets.includes(opener) || row.heads?.some(({ bracket }) => bracket === opener) === true);
  return {
    lexicon: lexiconOf(row),
    spelling: ROW_SPELLING,
    review: reviewStrings,
    containerStart(group, { tokens }): number {
      const opener = tokens.opener(group);
      const isAccess =
        opener !== "{" && tokens.has(group, Flag.AfterOperand) && /\S/.test(tokens.source[tokens.starts[group] - 1]);
      if (opener !== "(") return mayBeList(opener) && !isAccess ? group : NO_NODE;
      const isHead = ({ pattern, bracket }: Head): boolean =>
        bracket === opener && pattern.test(tokens.text(group - 1));
      return group > 0 && row.heads?.some(isHead) ? group - 1 : NO_NODE;
    },
    describe: (element, context) => new RowDescriber(row, context).describe(element),
    search: () => [],
    tokenPastComma: (item, { tokens }) => tokenPastCommaInRow(row, item, tokens),
    check: () => undefined,
  };
}

/** The row is first looked at when its language is first used. */
export function languageOfRow(row: Row): Language {
  let syntax: Syntax | undefined;
  return {
    read: (request) => read(request, (syntax ??= syntaxOf(row))),
    readsLiteralsAlone: true,
    needsExactSelection: true,
    defaultIndent: "    ",
    findConverting: (flattening) => findConvertingHeads(row, flattening),
    fixUp: (request) => fixUpRow(row, request),
  };
}
