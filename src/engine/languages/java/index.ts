import { angleEndPast } from "../../lex/angles";
import { searchTokens } from "../../parse/candidates";
import { called } from "../../parse/containers";
import type { Container } from "../../parse/grammar";
import { withoutParentheses } from "../../parse/items";
import type { Language } from "../../parse/language";
import { findSyntaxProblem } from "../../parse/operators";
import { Kind } from "../../tree";
import { bracedBlocks } from "../common/braced-blocks";
import { C_LIKE_NAMING, IMPORT_LINE, isWrittenPrivate, MODULE_MARK } from "../common/naming";
import { creationStart, describeCall, describeSized, isBareInitializer, rejectSize } from "./describe";
import { areTypeArguments, JAVA_OPERATORS, operatorsOf } from "./expressions";
import { JAVA_LEXICON } from "./lexicon";
import { identity, readsAsJson, stringParts } from "./scalars";
import { JAVA_TYPES } from "./types";
import { castSoleArgument } from "./varargs";

const FACTORY = { bracket: "(", type: "elementArgument", describe: describeCall } as const;

const isCreation: Container["when"] = (group, { tokens }, first) => creationStart(group, tokens) === first;

/** A call to one of these names, with its package or without. */
function inUtil(...names: string[]): RegExp {
  return called(...names.map((name) => name.replace(/^(?:new )?/, "$&(?:java.util.(?:stream.)?)?")));
}

export const java: Language = {
  name: "Java",
  ids: { java: [".java"] },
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
  naming: {
    ...C_LIKE_NAMING,
    blocksIn: bracedBlocks({
      classes: /^(?:class|interface|enum|record|new)$/,
      hasUnmarkedFunctions: true,
      lambdaArrow: "->",
      types: JAVA_TYPES,
    }),
    // With no modifier, an interface's constant is public, and a field is its package's.
    visibility: {
      isPrivate: isWrittenPrivate(/\bprivate\b/, /\b(?:extends|implements|new)\b/),
      snippets: {
        moduleMark: MODULE_MARK,
        isMarkedPublic: ({ head, classHead = "" }) =>
          /\b(?:public|protected)\b|^@/.test(head) || /\binterface\b/.test(classHead),
      },
    },
    imports: IMPORT_LINE,
  },
  flattening: { fixUp: castSoleArgument },
  writing: {
    listBrackets: ["{", "}"],
  },
};
