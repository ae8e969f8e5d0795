import { angleEndPast } from "../../lex/angles";
import { read } from "../../parse";
import { searchTokens } from "../../parse/candidates";
import type { Language } from "../../parse/language";
import { findOddity } from "../../parse/operators";
import type { Syntax } from "../../parse/syntax";
import { findConverting } from "./conversions";
import { describeJava, javaContainerStart } from "./describe";
import { areTypeArguments, JAVA_OPERATORS } from "./expressions";
import { fixUp } from "./fix-up";
import { JAVA_DIALECT } from "./lexicon";
import { identity, readsAsJson, stringParts } from "./values";

const SYNTAX: Syntax = {
  dialect: JAVA_DIALECT,
  spelling: { stringParts, identity, readsAsJson },
  containerStart: javaContainerStart,
  describe: describeJava,
  search: searchTokens,
  reachOf: (item, { tokens }) =>
    angleEndPast(item, tokens, (opening, closing) => areTypeArguments(opening, closing, tokens)),
  check: (element, reading) => findOddity(element, JAVA_OPERATORS, reading),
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
