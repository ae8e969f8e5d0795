import type { Lexicon } from "../../lex/lexicon";
import { read } from "../../parse";
import type { Language } from "../../parse/language";
import type { Syntax } from "../../parse/syntax";
import type { ScalarSpelling } from "../../tree/scalar-spelling";
import { checkElement, tokenPastComma } from "./check";
import { containerStart } from "./constructors";
import { describeJavaScript } from "./describe";
import { typeScriptFixUp } from "./fix-up";
import { JSX_LEXICON, TYPESCRIPT_LEXICON } from "./lexicon";
import { Role } from "./roles";
import { ValueSearch } from "./search";
import type { ParserPlugins } from "./skeleton";
import { bareKeyName, identity, stringParts } from "./values";

export const SPELLING: ScalarSpelling = {
  stringParts,
  identity,
  bareKeyName,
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

export function javaScriptSyntax(lexicon: Lexicon, plugins: ParserPlugins): Syntax {
  return {
    lexicon,
    spelling: SPELLING,
    containerStart,
    describe: (element, context) => describeJavaScript(element, plugins, context),
    search: (code, context) => new ValueSearch(plugins, context).inPiece(code, Role.Expressions),
    searchText: (context) => new ValueSearch(plugins, context).inContents(context.tokens.all, Role.Statements),
    tokenPastComma: (item, context) => tokenPastComma(item, plugins, context),
    check: (element, context) => checkElement(element, plugins, context),
  };
}

function languageOf(lexicon: Lexicon, plugins: ParserPlugins): Language {
  const syntax = javaScriptSyntax(lexicon, plugins);
  return { read: (request) => read(request, syntax), readsLiteralsAlone: true, hasObjects: true, defaultIndent: "  " };
}

export const javaScript: Language = languageOf(JSX_LEXICON, JAVASCRIPT_PLUGINS);

const TYPED: Partial<Language> = { declaresTypes: true, fixUp: typeScriptFixUp };

export const typeScript: Language = { ...languageOf(TYPESCRIPT_LEXICON, TYPESCRIPT_PLUGINS), ...TYPED };
export const typeScriptReact: Language = { ...languageOf(JSX_LEXICON, TYPESCRIPT_PLUGINS), ...TYPED };
