import { angleEndPast } from "../../lex/angles";
import { BLOCK_COMMENT, LINE_COMMENT, quoted } from "../../lex/bodies";
import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { searchTokens } from "../../parse/candidates";
import { called } from "../../parse/containers";
import type { Container } from "../../parse/grammar";
import { withoutParentheses } from "../../parse/items";
import type { Language } from "../../parse/language";
import { findSyntaxProblem } from "../../parse/operators";
import { Kind, numberKind, TokenKind } from "../../tree";
import { bracedBlocks } from "../common/braced-blocks";
import { C_LIKE_NAMING } from "../common/naming";
import { creationStart, describeCall, describeSized, isBareInitializer, rejectSize } from "./describe";
import { areTypeArguments, JAVA_OPERATORS, operatorsOf } from "./expressions";
import { ESCAPE_SOURCE, identity, readsAsJson, stringParts } from "./scalars";
import { JAVA_STRICT_CONTAINERS } from "./strict-containers";
import { JAVA_TYPES } from "./types";
import { castSoleArgument } from "./varargs";

/** A string or a character in which a Unicode escape stands for a backslash or for its quote. */
function withEscapedMarks(quote: string, is: Kind): TokenRule {
  const closer = String.raw`${quote}|\\u+00${quote.charCodeAt(0).toString(16)}`;
  const hasOne = String.raw`(?=[^${quote}\r\n]{0,999}\\u+00(?:5[cC]|2[27]))`;
  const body = String.raw`(?:(?!${closer})(?:${ESCAPE_SOURCE}|[^\\\r\n])){0,9999}`;
  return { first: quote, opener: new RegExp(`${quote}${hasOne}${body}(?:${closer})`, "y"), is };
}

const JAVA_LEXICON: Lexicon = {
  containers: { "{": Kind.Array },
  literalClosers: "]",
  quotes: { '"': Kind.String, "'": Kind.Character },
  tokenRules: [
    LINE_COMMENT,
    BLOCK_COMMENT,
    quoted('"""', Kind.String, { closer: '"""', hasEscapes: true }),
    withEscapedMarks('"', Kind.String),
    withEscapedMarks("'", Kind.Character),
    { first: ":", opener: "::", is: TokenKind.Operator },
  ],
  words: { true: Kind.Boolean, false: Kind.Boolean, null: Kind.Null },
  keywords: ["case", "default", "instanceof", "new", "return", "throw"],
  // The backslash begins an escape in a name.
  nameMarks: "$\\",
  number:
    /[+-]?(?:0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?[\d_]+)?|0[bB][01_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?[\d_]+)?)[lLfFdD]?(?![\w$])/y,
  numberKind,
  // `>` stands alone, as it may close nested type arguments.
  operator: /->|\.\.\.|\+\+|--|&&|\|\||<<=?|[-+*/%&|^<>=!]=/y,
  postfixes: ["++", "--"],
  hasTypedLiterals: true,
};

const FACTORY = { bracket: "(", type: "elementArgument", describe: describeCall } as const;

const isCreation: Container["when"] = (group, { tokens }, first) => creationStart(group, tokens) === first;

/** A call to one of these names, with its package or without. */
function inUtil(...names: string[]): RegExp {
  return called(...names.map((name) => name.replace(/^(?:new )?/, "$&(?:java.util.(?:stream.)?)?")));
}

export const java: Language = {
  name: "Java",
  grammar: {
    lexicon: JAVA_LEXICON,
    scalars: { stringParts, identity, readsAsJson, comparesContents: true },
    containers: [
      { bracket: "{", kind: Kind.Array, when: (group, { tokens }) => group > 0 || isBareInitializer(group, tokens) },
      { head: /^new\b/, bracket: "{", kind: Kind.Array, type: "head", when: isCreation, describe: rejectSize },
      { head: /^new\b/, bracket: "[", kind: Kind.Unknown, when: isCreation, describe: describeSized },
      { ...FACTORY, head: inUtil("List.of"), kind: Kind.Array, rejectsNull: true },
      { ...FACTORY, head: inUtil("Arrays.asList", "Stream.of"), kind: Kind.Array },
      { ...FACTORY, head: inUtil("Set.of"), kind: Kind.Set, rejectsNull: true, rejectsRepeats: true },
      { ...FACTORY, head: inUtil("Map.of"), kind: Kind.Object },
      { ...FACTORY, head: inUtil("new ArrayList"), kind: Kind.Array, takes: "literal" },
      { ...FACTORY, head: inUtil("new HashSet"), kind: Kind.Set, takes: "literal" },
    ],
    userContainer: FACTORY,
    callsTakeTypeArguments: true,
    exactSelection: "inContext",
    containerStart(group, { tokens }) {
      if (tokens.opener(group) !== "{") return undefined;
      return isBareInitializer(group, tokens) ? group : creationStart(group, tokens);
    },
    unwrap: withoutParentheses,
    isFunction: (core, tokens) => /^(?:->|::)$/.test(operatorsOf(core, tokens)[0] ?? ""),
    search: searchTokens,
    tokenPastComma: (item, { tokens }) =>
      angleEndPast(item, tokens, (opening, closing) => areTypeArguments(opening, closing, tokens)),
    check: (element, context) => findSyntaxProblem(element, JAVA_OPERATORS, context),
  },
  types: JAVA_TYPES,
  indexing: { safe: "any" },
  naming: {
    ...C_LIKE_NAMING,
    blocksIn: bracedBlocks({
      classes: /^(?:class|interface|enum|record|new)$/,
      hasUnmarkedFunctions: true,
      lambdaArrow: "->",
    }),
  },
  flattening: {
    calls: [
      {
        anyForm: /^(?:@|Arrays\.stream\(@\))(?:\.stream\(\))?\.flatMap/,
      },
    ],
    fixUp: castSoleArgument,
    strictContainers: JAVA_STRICT_CONTAINERS,
  },
  writing: {
    listBrackets: ["{", "}"],
  },
};
