import { read } from "../../parse";
import type { Language } from "../../parse/language";
import { findSyntaxProblem, marks, rowsWithoutComma, type Operators } from "../../parse/operators";
import type { ParseContext, Syntax } from "../../parse/syntax";
import { Flag } from "../../tree/flags";
import { isText, TokenKind } from "../../tree/kinds";
import { NO_NODE, type Run } from "../../tree/outline";
import type { ScalarSpelling } from "../../tree/scalar-spelling";
import { findConvertingArrays } from "./conversions";
import { describePython, pythonContainerStart, searchExpression } from "./describe";
import { fixUp } from "./fix-up";
import { PYTHON_LEXICON } from "./lexicon";
import { searchStatements } from "./statements";
import { identity, readsAsJson, stringParts } from "./values";

const OPERATORS: Operators = {
  // `in` and `for` also follow `not` and `async`.
  prefix: marks("+ - ~ * ** not await in for"),
  infix: marks("+ - * / // % ** @ & | ^ << >> < > <= >= == != := = and or not in is if else for async"),
  unchecked: marks("lambda yield"),
  adjoins: (previous, token, tokens) => isText(tokens.kind(previous)) && isText(tokens.kind(token)),
};

/** A lambda's parameters reach up to its colon. */
function tokenPastComma(item: Run, { tokens }: ParseContext): number {
  let lambdas = 0;
  for (let token = item.first; token !== NO_NODE; token = tokens.nextSibling(token)) {
    if (tokens.kind(token) === TokenKind.Keyword && tokens.is(token, "lambda")) lambdas++;
    if (lambdas > 0 && tokens.has(token, Flag.Colon) && --lambdas === 0 && token >= item.after) return token;
    if (lambdas === 0 && tokens.skip(token) >= item.after) break;
  }
  return NO_NODE;
}

const PYTHON_SPELLING: ScalarSpelling = { stringParts, identity, readsAsJson };

const SYNTAX: Syntax = {
  lexicon: PYTHON_LEXICON,
  spelling: PYTHON_SPELLING,
  containerStart: pythonContainerStart,
  describe: describePython,
  search: searchExpression,
  searchText: searchStatements,
  tokenPastComma,
  check: (element, context) =>
    rowsWithoutComma(element, context.tokens) ?? findSyntaxProblem(element, OPERATORS, context),
};

export const python: Language = {
  read: (request) => read(request, SYNTAX),
  readsLiteralsAlone: true,
  hasObjects: true,
  defaultIndent: "    ",
  declaresTypes: true,
  findConverting: findConvertingArrays,
  fixUp,
};
