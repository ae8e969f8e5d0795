import { createScanner } from "jsonc-parser";
import type { Language } from "../../model/language";
import { NO_NODE } from "../../model/outline";
import type { Spelling } from "../../model/spelling";
import { read } from "../../read";
import { searchTokens } from "../../read/sought";
import type { Syntax } from "../../read/syntax";
import { BLOCK_COMMENT, LINE_COMMENT } from "../../read/tokenize/bodies";
import type { Dialect } from "../../read/tokenize/dialect";
import { JAVASCRIPT_FLAVOURS, javaScriptSyntax, SPELLING } from "../javascript";
import { TEMPLATE, TYPESCRIPT_DIALECT } from "../javascript/dialect";
import { describeData, valuesWithoutComma } from "./describe";

/** A slash begins no regular expression here: in a log, it far more often begins a path. */
const DIALECT: Dialect = {
  ...TYPESCRIPT_DIALECT,
  literalClosers: "]}",
  forms: [LINE_COMMENT, BLOCK_COMMENT, TEMPLATE],
  // Outside brackets, an apostrophe is more often prose than a quote.
  proseMark: /[^\w"[\]{},/-]|\/(?![/*])/y,
};

/** What a string stands for, if it is spelled as JSON spells one. */
function plainStringValue(text: string): string | undefined {
  if (!text.startsWith('"')) return undefined;
  const scanner = createScanner(text);
  scanner.scan();
  return scanner.getTokenError() ? undefined : scanner.getTokenValue();
}

const JSON_SPELLING: Spelling = { ...SPELLING, readsAsJson: () => true, prototypeKey: undefined, plainStringValue };

/** JSON, with what real files also hold read as JavaScript. */
function jsonLanguage(dialect: Dialect): Language {
  const script = javaScriptSyntax(dialect, JAVASCRIPT_FLAVOURS.slice(0, 1));
  const syntax: Syntax = {
    dialect,
    spelling: JSON_SPELLING,
    // Outside brackets is prose, or the values' own business.
    containerStart: (group, reading) =>
      reading.tokens.parentOf(group) === NO_NODE ? group : script.containerStart(group, reading),
    describe: (element, reading) => describeData(element, reading) ?? script.describe(element, reading),
    search: searchTokens,
    check: (element, reading) => valuesWithoutComma(element, reading) ?? script.check(element, reading),
  };
  return { read: (request) => read(request, syntax), readsLiteralsAlone: true, defaultIndent: "  " };
}

export const json: Language = jsonLanguage(DIALECT);
export const jsonLines: Language = jsonLanguage({ ...DIALECT, hasValuePerLine: true });
