import { angleEndPast } from "../../lex/angles";
import { called } from "../../parse/containers";
import type { Language } from "../../parse/language";
import { Kind, NO_NODE } from "../../tree";
import { json } from "../json";
import { keepValid } from "../python/tuples-and-sets";
import { describePrinted, isBracedArray, printedMap, twoValues } from "./describe";
import { CONSOLE_OUTPUT_LEXICON } from "./lexicon";
import { describeNumPyPrint, isNumPyPrint, withCommas } from "./numpy";
import { reviewConsoleOutput } from "./review";
import { searchRows } from "./rows";

/** Console output. It accepts all JSON, and reads it as JSON does. */
export const consoleOutput: Language = {
  ...json,
  name: "plain text",
  ids: { plaintext: [".txt"], log: [".log"] },
  nicknames: ["console", "output", "plain", "pycon", "text"],
  grammar: {
    ...json.grammar,
    lexicon: CONSOLE_OUTPUT_LEXICON,
    containers: [
      { bracket: "[", kind: Kind.Array, when: isNumPyPrint, describe: describeNumPyPrint },
      { bracket: "{", kind: Kind.Array, when: isBracedArray },
      { bracket: "{", kind: Kind.Object, describe: printedMap },
      { head: called("list"), bracket: "(", kind: Kind.Array, takes: "literal" },
      ...json.grammar.containers,
    ],
    review: reviewConsoleOutput,
    containerStart(group, context) {
      const { tokens } = context;
      const isAfterBlank = tokens.opener(group) === "[" && /\s/.test(tokens.source[tokens.starts[group] - 1]);
      return isAfterBlank ? group : json.grammar.containerStart?.(group, context);
    },
    describe: describePrinted,
    searchText: searchRows,
    // Python prints an object between angle brackets.
    tokenPastComma: (item, { tokens }) =>
      tokens.is(item.first, "<") ? angleEndPast(item, tokens, () => true) : NO_NODE,
    check: twoValues,
  },
  // NumPy's rows have no commas.
  data: { topLevel: "amongText", respell: withCommas },
  flattening: {
    *fixUp(request) {
      const { outline, node } = request;
      if (outline.detailsOf(node)?.lacksCommas || outline.detailsOf(node)?.isBare)
        return { respell: (row) => withCommas(outline, row) };
      return outline.kind(node) === Kind.Tuple ? yield* keepValid(request) : {};
    },
  },
};
