import { createScanner } from "jsonc-parser";
import type { Lexicon } from "../../lex/lexicon";
import { read } from "../../parse";
import { searchTokens } from "../../parse/candidates";
import type { FixUp, FixUpRequest, Language } from "../../parse/language";
import type { Syntax, SyntaxProblem } from "../../parse/syntax";
import type { Steps } from "../../support/steps";
import { Flag } from "../../tree/flags";
import { Kind } from "../../tree/kinds";
import { NO_NODE } from "../../tree/outline";
import type { ScalarSpelling } from "../../tree/scalar-spelling";
import { JAVASCRIPT_PLUGINS, javaScriptSyntax, SPELLING } from "../javascript";
import { keepValid } from "../python/fix-up";
import { describeData, isPrintedByPython, isTuple, printedArrayEndingWith, valuesWithoutComma } from "./describe";
import { JSON_LEXICON } from "./lexicon";

/** What a string stands for, if it is spelled as JSON spells one. */
export function plainStringValue(text: string): string | undefined {
  if (!text.startsWith('"')) return undefined;
  const scanner = createScanner(text);
  scanner.scan();
  return scanner.getTokenError() ? undefined : scanner.getTokenValue();
}

const JSON_SPELLING: ScalarSpelling = {
  ...SPELLING,
  readsAsJson: () => true,
  prototypeKey: undefined,
  plainStringValue,
};

/** JSON, with what real files also hold read as JavaScript, or as Python prints it. */
export function jsonSyntax(lexicon: Lexicon): Syntax {
  const script = javaScriptSyntax(lexicon, JAVASCRIPT_PLUGINS.slice(0, 1));
  return {
    lexicon,
    spelling: JSON_SPELLING,
    containerStart(group, context): number {
      const { tokens } = context;
      const isInProse = tokens.parentOf(group) === NO_NODE;
      if (tokens.opener(group) !== "(") return isInProse ? group : script.containerStart(group, context);
      if (isTuple(group, tokens) && (isInProse || !tokens.has(group, Flag.AfterOperand))) return group;
      if (isInProse) return NO_NODE;
      return printedArrayEndingWith(group, context)?.first ?? script.containerStart(group, context);
    },
    describe: (element, context) => describeData(element, context) ?? script.describe(element, context),
    search: searchTokens,
    check(element, context): SyntaxProblem | undefined {
      if (isPrintedByPython(element, context)) return undefined;
      return valuesWithoutComma(element, context) ?? script.check(element, context);
    },
  };
}

/** A tuple of one needs its comma. */
export function* fixUpTuple(request: FixUpRequest): Steps<FixUp> {
  return request.outline.kind(request.node) === Kind.Tuple ? yield* keepValid(request) : {};
}

function jsonLanguage(lexicon: Lexicon): Language {
  const syntax = jsonSyntax(lexicon);
  return {
    read: (request) => read(request, syntax),
    readsLiteralsAlone: true,
    takesPaths: true,
    hasObjects: true,
    defaultIndent: "  ",
    fixUp: fixUpTuple,
  };
}

export const json: Language = jsonLanguage(JSON_LEXICON);
export const jsonLines: Language = jsonLanguage({ ...JSON_LEXICON, hasValuePerLine: true });
