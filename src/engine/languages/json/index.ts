import { searchTokens } from "../../parse/candidates";
import { called } from "../../parse/containers";
import type { Container } from "../../parse/grammar";
import type { Language } from "../../parse/language";
import { jsonStringValue } from "../../support";
import { Flag, Kind, NO_NODE } from "../../tree";
import { JAVASCRIPT_PLUGINS, JAVASCRIPT_SCALARS, javaScriptGrammar, LIKE_JAVASCRIPT } from "../javascript";
import { mayBeginStatement } from "../javascript/describe";
import { keepValid } from "../python/flattening";
import { describeMembers, holdsPrintedArray, isPrintedByPython, isTuple, valuesWithoutComma } from "./describe";
import { JSON_LEXICON } from "./lexicon";

const SCRIPT = javaScriptGrammar(JAVASCRIPT_PLUGINS.slice(0, 1));

/** JSON allows no holes, and every property needs a key and a value. */
const CONTAINERS: readonly Container[] = [
  { bracket: "[", kind: Kind.Array },
  { bracket: "{", kind: Kind.Object, describe: describeMembers },
  { bracket: "(", kind: Kind.Tuple, when: (group, { tokens }) => isTuple(group, tokens) },
  {
    head: called("array", "tensor"),
    bracket: "(",
    kind: Kind.TypedArray,
    takes: "firstLiteral",
    when: holdsPrintedArray,
  },
  ...SCRIPT.containers,
];

/** JSON. What real files contain beyond that is read as JavaScript, or as Python prints it. */
export const json: Language = {
  ...LIKE_JAVASCRIPT,
  name: "JSON",
  grammar: {
    ...SCRIPT,
    lexicon: JSON_LEXICON,
    scalars: {
      ...JAVASCRIPT_SCALARS,
      readsAsJson: () => true,
      prototypeKey: undefined,
      plainStringValue: jsonStringValue,
    },
    containers: CONTAINERS,
    containerStart(group, context) {
      const { tokens } = context;
      const isInProse = tokens.parentOf(group) === NO_NODE;
      if (tokens.opener(group) !== "(") return isInProse ? group : mayBeginStatement(group, context);
      if (!isInProse && tokens.has(group, Flag.AfterOperand)) return undefined;
      return isTuple(group, tokens) ? group : NO_NODE;
    },
    search: searchTokens,
    searchText: undefined,
    check(element, context) {
      if (isPrintedByPython(element, context)) return undefined;
      return valuesWithoutComma(element, context) ?? SCRIPT.check(element, context);
    },
  },
  commonMistakes: [
    {
      // Rows of bare words, with no comma anywhere. Those of only numbers are read, as NumPy's are.
      signature: /\[(?=[^\r\n]{0,200}?[[ ](?!True|False|None|nan|inf)[\p{L}<])(?:\[+[^,[\]"'\r\n]*\]+ ?){2,}/gu,
      reach: "match",
      message:
        "Go prints slices this way, with no commas or quotes to show where an element ends. Print it with json.Marshal, and paste that.",
    },
  ],
  data: { topLevel: "values" },
  flattening: {
    // A tuple of one needs its comma.
    *fixUp(request) {
      return request.outline.kind(request.node) === Kind.Tuple ? yield* keepValid(request) : {};
    },
  },
};

export const jsonLines: Language = {
  ...json,
  name: "JSON Lines",
  grammar: {
    ...json.grammar,
    lexicon: { ...JSON_LEXICON, hasValuePerLine: true },
  },
  data: { topLevel: "lines", arrayLanguage: "json" },
};
