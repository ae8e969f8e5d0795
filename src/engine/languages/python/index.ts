import { called } from "../../parse/containers";
import type { ParseContext } from "../../parse/grammar";
import type { Language } from "../../parse/language";
import type { Naming } from "../../parse/naming";
import { OBJECTS_AS_IN_JSON } from "../../parse/object-syntax";
import { findSyntaxProblem, marks, rowsWithoutComma, type Operators } from "../../parse/operators";
import { Flag, isText, Kind, NO_NODE, TokenKind, type TokenId, type TokenRun } from "../../tree";
import { indentedBlocks } from "../common/indented-blocks";
import { COMMON_NAMING } from "../common/naming";
import { PYTHON_FLAT_CALLS } from "./calls";
import {
  describeDict,
  describeImportedArray,
  describeKeywordCall,
  describePython,
  isSet,
  searchExpression,
  unwrap,
} from "./describe";
import { findConvertingArrays, keepValid } from "./flattening";
import { PYTHON_LEXICON } from "./lexicon";
import { identity, readsAsJson, stringParts } from "./scalars";
import { searchStatements } from "./statements";
import { isAnnotated, PYTHON_TYPES } from "./types";

const OPERATORS: Operators = {
  // `in` and `for` also follow `not` and `async`.
  prefix: marks("+ - ~ * ** not await in for"),
  infix: marks("+ - * / // % ** @ & | ^ << >> < > <= >= == != := and or not in is if else for async"),
  keywordMark: "=",
  unchecked: marks("lambda yield"),
  adjoins: (previous, token, tokens) => isText(tokens.kind(previous)) && isText(tokens.kind(token)),
};

/** A lambda's parameters reach up to its colon. */
function tokenPastComma(item: TokenRun, { tokens }: ParseContext): TokenId {
  let lambdas = 0;
  for (let token = item.first; token !== NO_NODE; token = tokens.nextSibling(token)) {
    if (tokens.kind(token) === TokenKind.Keyword && tokens.is(token, "lambda")) lambdas++;
    if (lambdas > 0 && tokens.has(token, Flag.Colon) && --lambdas === 0 && token >= item.after) return token;
    if (lambdas === 0 && tokens.skip(token) >= item.after) break;
  }
  return NO_NODE;
}

const PYTHON_NAMING: Naming = {
  ...COMMON_NAMING,
  blocksIn: indentedBlocks({ functionWord: "def", classWords: ["class"] }),
  // Its `if` is also found inside expressions.
  control: undefined,
  declares: (name, tokens) => tokens.has(name, Flag.Colon) && isAnnotated(name, tokens),
  localByAssignment: /^/,
  takesOuterName: /\b(?:global|nonlocal)\s[\w\s,]*$/,
  assignsLists: true,
};

export const python: Language = {
  name: "Python",
  grammar: {
    lexicon: PYTHON_LEXICON,
    scalars: { stringParts, identity, readsAsJson, comparesContents: true, comparesNumbersByValue: true },
    containers: [
      { bracket: "[", kind: Kind.Array },
      { bracket: "(", kind: Kind.Tuple },
      { bracket: "{", kind: Kind.Set, when: isSet },
      { bracket: "{", kind: Kind.Object, describe: describeDict },
      { head: called("list", "deque", "collections.deque"), bracket: "(", kind: Kind.Array, takes: "literal" },
      { head: called("tuple"), bracket: "(", kind: Kind.Tuple, takes: "literal" },
      { head: called("set", "frozenset"), bracket: "(", kind: Kind.Set, takes: "literal" },
      {
        head: called("np.array", "numpy.array", "torch.tensor"),
        bracket: "(",
        kind: Kind.TypedArray,
        takes: "literal",
      },
      {
        head: called("array", "tensor"),
        bracket: "(",
        kind: Kind.TypedArray,
        takes: "literal",
        describe: describeImportedArray,
      },
      {
        head: called("dict", "OrderedDict", "collections.OrderedDict"),
        bracket: "(",
        kind: Kind.Object,
        takes: "pairs",
      },
    ],
    userContainer: { describe: describeKeywordCall },
    spreadMark: "*",
    // The braces in an f-string hold code.
    containerStart: (group, { tokens }) =>
      tokens.kind(tokens.parentOf(group)) === Kind.Template ? NO_NODE : undefined,
    unwrap,
    describe: describePython,
    isFunction: ({ first }, tokens) => tokens.is(first, "lambda"),
    search: searchExpression,
    searchText: searchStatements,
    tokenPastComma,
    check: (element, context) =>
      rowsWithoutComma(element, context.tokens) ?? findSyntaxProblem(element, OPERATORS, context),
  },
  types: PYTHON_TYPES,
  indexing: { safe: "numbers", takesCommas: true, removes: /\bdel\b/ },
  naming: PYTHON_NAMING,
  objects: OBJECTS_AS_IN_JSON,
  flattening: {
    calls: PYTHON_FLAT_CALLS,
    setsAreUnordered: true,
    findConverting: findConvertingArrays,
    *fixUp(request, { edits = [], warnings }) {
      const own = yield* keepValid(request);
      return { ...own, edits: [...edits, ...(own.edits ?? [])], warnings };
    },
  },
  writing: { defaultIndent: "    " },
};
