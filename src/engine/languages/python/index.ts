import { read } from "../../parse";
import type { Language } from "../../parse/language";
import { findOddity, marks, rowsWithoutComma, type Operators } from "../../parse/operators";
import type { Reading, Syntax } from "../../parse/syntax";
import { Flag } from "../../tree/flags";
import { isText, Kind } from "../../tree/kinds";
import { NO_NODE, type Run } from "../../tree/outline";
import type { Spelling } from "../../tree/scalar-spelling";
import { findConvertingArrays } from "./conversions";
import { describePython, pythonContainerStart, searchExpression } from "./describe";
import { fixUp } from "./fix-up";
import { PYTHON_DIALECT } from "./lexicon";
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
function reachOf(item: Run, { tokens }: Reading): number {
  let lambdas = 0;
  for (let token = item.first; token !== NO_NODE; token = tokens.nextSibling(token)) {
    if (tokens.kind(token) === Kind.Keyword && tokens.is(token, "lambda")) lambdas++;
    if (lambdas > 0 && tokens.has(token, Flag.Colon) && --lambdas === 0 && token >= item.after) return token;
    if (lambdas === 0 && tokens.nexts[token] >= item.after) break;
  }
  return NO_NODE;
}

const PYTHON_SPELLING: Spelling = { stringParts, identity, readsAsJson };

const SYNTAX: Syntax = {
  dialect: PYTHON_DIALECT,
  spelling: PYTHON_SPELLING,
  containerStart: pythonContainerStart,
  describe: describePython,
  search: searchExpression,
  searchText: searchStatements,
  reachOf,
  check: (element, reading) => rowsWithoutComma(element, reading.tokens) ?? findOddity(element, OPERATORS, reading),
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
