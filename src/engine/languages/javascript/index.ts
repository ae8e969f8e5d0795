import { called } from "../../parse/containers";
import type { Container, Grammar } from "../../parse/grammar";
import type { Language } from "../../parse/language";
import type { Naming } from "../../parse/naming";
import { OBJECTS_AS_IN_JSON } from "../../parse/object-syntax";
import { Kind, type ScalarSpelling } from "../../tree";
import { bracedBlocks } from "../common/braced-blocks";
import { afterWord, COMMON_NAMING } from "../common/naming";
import { JAVASCRIPT_FLAT_CALLS } from "./calls";
import { withoutCasts } from "./casts";
import { checkElement, tokenPastComma } from "./check";
import { describeMap, describeObject, isFunction, mayBeginStatement } from "./describe";
import { JSDOC_TYPES } from "./jsdoc";
import { JSX_LEXICON, TYPESCRIPT_LEXICON } from "./lexicon";
import { Role } from "./roles";
import { bareKeyName, identity, stringParts } from "./scalars";
import { ValueSearch } from "./search";
import type { ParserPlugins } from "./skeleton";
import { convertsElement, TYPED_ARRAY, TYPESCRIPT_TYPES } from "./types";

export const JAVASCRIPT_SCALARS: ScalarSpelling = {
  stringParts,
  identity,
  bareKeyName,
  comparesNumbersByValue: true,
  // As a key, it would set the prototype.
  readsAsJson: (_kind, text) => text !== '"__proto__"',
  prototypeKey: "__proto__",
};

/** A JavaScript file may be annotated for Flow. */
export const JAVASCRIPT_PLUGINS: ParserPlugins = [["decorators"], [["flow", { all: true }], "decorators-legacy"]];

const TYPESCRIPT_PLUGINS: ParserPlugins = [
  ["typescript", "decorators-legacy"],
  ["typescript", "decorators"],
];

const TAKES_PAIRS = called(
  ..."Map WeakMap Headers URLSearchParams Object.fromEntries".split(" ").map((name) => `new? ${name}`),
);

function containersWith(plugins: ParserPlugins): Container[] {
  return [
    { bracket: "[", kind: Kind.Array, holes: "vanish" },
    { bracket: "{", kind: Kind.Object, describe: ({ group }, context) => describeObject(group, plugins, context) },
    { head: called("Array.of"), bracket: "(", kind: Kind.Array, type: "elementArgument" },
    {
      head: called("Array.from"),
      bracket: "(",
      kind: Kind.Array,
      takes: "literal",
      holes: "fill",
      type: "elementArgument",
    },
    { head: called("Object.freeze"), bracket: "(", kind: Kind.Array, takes: "literal", type: "ownArgument" },
    { head: called("new Set"), bracket: "(", kind: Kind.Set, takes: "literal", holes: "fill", type: "elementArgument" },
    {
      head: called(`new ${TYPED_ARRAY}`),
      bracket: "(",
      kind: Kind.TypedArray,
      takes: "literal",
      converts: convertsElement,
    },
    { head: called("new Map"), bracket: "(", kind: Kind.Object, takes: "pairs", describe: describeMap },
    { head: TAKES_PAIRS, bracket: "(", kind: Kind.Object, takes: "pairs" },
  ];
}

/** What JavaScript and its relatives share, apart from their grammar. */
export const LIKE_JAVASCRIPT: Pick<Language, "objects" | "writing"> = {
  objects: OBJECTS_AS_IN_JSON,
  writing: { defaultIndent: "  " },
};

/** @param plugins what the parser is to read */
export function javaScriptGrammar(plugins: ParserPlugins): Omit<Grammar, "lexicon"> {
  return {
    scalars: JAVASCRIPT_SCALARS,
    containers: containersWith(plugins),
    spreadMark: "...",
    callsTakeTypeArguments: true,
    containerStart: mayBeginStatement,
    unwrap: withoutCasts,
    isFunction,
    search: (code, context) => new ValueSearch(plugins, context).inPiece(code, Role.Expressions),
    searchText: (context) => new ValueSearch(plugins, context).inContents(context.tokens.all, Role.Statements),
    tokenPastComma: (item, context) => tokenPastComma(item, plugins, context),
    check: (element, context) => checkElement(element, plugins, context),
  };
}

const JAVASCRIPT_NAMING: Naming = {
  ...COMMON_NAMING,
  blocksIn: bracedBlocks({
    classes: /^class$/,
    functions: /^function$/,
    hasUnmarkedFunctions: true,
    lambdaArrow: "=>",
  }),
  declares: afterWord(/^(?:const|let|var|using|static|readonly|public|protected|private|override|accessor)$/),
  // A tag, as in `<icons.Add />`.
  interpolation: /^(?=<)[^]*<\/?$/,
};

const SCRIPT: Pick<Language, "objects" | "writing" | "flattening" | "naming" | "indexing"> = {
  ...LIKE_JAVASCRIPT,
  writing: { ...LIKE_JAVASCRIPT.writing, isFormattedByPrettier: true },
  flattening: { calls: JAVASCRIPT_FLAT_CALLS },
  indexing: { safe: "numbers", readOnly: /\bfreeze\b|\b[rR]eadonly/ },
  naming: JAVASCRIPT_NAMING,
};

export const javaScript: Language = {
  ...SCRIPT,
  name: "JavaScript",
  grammar: {
    ...javaScriptGrammar(JAVASCRIPT_PLUGINS),
    lexicon: JSX_LEXICON,
  },
  types: JSDOC_TYPES,
};

export const typeScript: Language = {
  ...SCRIPT,
  name: "TypeScript",
  grammar: {
    ...javaScriptGrammar(TYPESCRIPT_PLUGINS),
    lexicon: TYPESCRIPT_LEXICON,
  },
  types: TYPESCRIPT_TYPES,
};

export const typeScriptReact: Language = {
  ...typeScript,
  grammar: {
    ...typeScript.grammar,
    lexicon: JSX_LEXICON,
  },
};
