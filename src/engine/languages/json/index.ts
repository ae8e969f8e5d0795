import { createScanner } from "jsonc-parser";
import type { Dialect } from "../../lex/lexicon";
import { read } from "../../parse";
import { searchTokens } from "../../parse/candidates";
import type { FixUp, FixUpRequest, Language } from "../../parse/language";
import type { Oddity, Syntax } from "../../parse/syntax";
import type { Steps } from "../../support/steps";
import { Flag } from "../../tree/flags";
import { Kind } from "../../tree/kinds";
import { NO_NODE } from "../../tree/outline";
import type { Spelling } from "../../tree/scalar-spelling";
import { JAVASCRIPT_FLAVOURS, javaScriptSyntax, SPELLING } from "../javascript";
import { keepValid } from "../python/fix-up";
import { describeData, isPrintedByPython, isTuple, printedArrayEndingWith, valuesWithoutComma } from "./describe";
import { JSON_DIALECT } from "./lexicon";

/** What a string stands for, if it is spelled as JSON spells one. */
export function plainStringValue(text: string): string | undefined {
  if (!text.startsWith('"')) return undefined;
  const scanner = createScanner(text);
  scanner.scan();
  return scanner.getTokenError() ? undefined : scanner.getTokenValue();
}

const JSON_SPELLING: Spelling = { ...SPELLING, readsAsJson: () => true, prototypeKey: undefined, plainStringValue };

/** JSON, with what real files also hold read as JavaScript, or as Python prints it. */
export function jsonSyntax(dialect: Dialect): Syntax {
  const script = javaScriptSyntax(dialect, JAVASCRIPT_FLAVOURS.slice(0, 1));
  return {
    dialect,
    spelling: JSON_SPELLING,
    containerStart(group, reading): number {
      const { tokens } = reading;
      const isInProse = tokens.parentOf(group) === NO_NODE;
      if (tokens.opener(group) !== "(") return isInProse ? group : script.containerStart(group, reading);
      if (isTuple(group, tokens) && (isInProse || !tokens.has(group, Flag.AfterOperand))) return group;
      if (isInProse) return NO_NODE;
      return printedArrayEndingWith(group, reading)?.first ?? script.containerStart(group, reading);
    },
    describe: (element, reading) => describeData(element, reading) ?? script.describe(element, reading),
    search: searchTokens,
    check(element, reading): Oddity | undefined {
      if (isPrintedByPython(element, reading)) return undefined;
      return valuesWithoutComma(element, reading) ?? script.check(element, reading);
    },
  };
}

/** A tuple of one needs its comma. */
export function* fixUpTuple(request: FixUpRequest): Steps<FixUp> {
  return request.outline.kind(request.node) === Kind.Tuple ? yield* keepValid(request) : {};
}

function jsonLanguage(dialect: Dialect): Language {
  const syntax = jsonSyntax(dialect);
  return {
    read: (request) => read(request, syntax),
    readsLiteralsAlone: true,
    takesPaths: true,
    hasObjects: true,
    defaultIndent: "  ",
    fixUp: fixUpTuple,
  };
}

export const json: Language = jsonLanguage(JSON_DIALECT);
export const jsonLines: Language = jsonLanguage({ ...JSON_DIALECT, hasValuePerLine: true });
