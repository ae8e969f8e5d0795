import { angleEndPast } from "../../lex/angles";
import { read } from "../../parse";
import { searchTokens } from "../../parse/candidates";
import type { Language } from "../../parse/language";
import { findSyntaxProblem } from "../../parse/operators";
import type { Syntax } from "../../parse/syntax";
import { findConverting } from "./conversions";
import { describeJava, javaContainerStart } from "./describe";
import { areTypeArguments, JAVA_OPERATORS } from "./expressions";
import { fixUp } from "./fix-up";
import { JAVA_LEXICON } from "./lexicon";
import { identity, readsAsJson, stringParts } from "./values";

const SYNTAX: Syntax = {
  lexicon: JAVA_LEXICON,
  spelling: { stringParts, identity, readsAsJson },
  containerStart: javaContainerStart,
  describe: describeJava,
  search: searchTokens,
  tokenPastComma: (item, { tokens }) =>
    angleEndPast(item, tokens, (opening, closing) => areTypeArguments(opening, closing, tokens)),
  check: (element, context) => findSyntaxProblem(element, JAVA_OPERATORS, context),
};

export const java: Language = {
  read: (request) => read(request, SYNTAX),
  // An initializer takes its type from what stands before it.
  readsLiteralsAlone: false,
  defaultIndent: "    ",
  declaresTypes: true,
  findConverting,
  fixUp,
};
