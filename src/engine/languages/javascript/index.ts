import type { Dialect } from "../../lex/lexicon";
import { read } from "../../parse";
import type { Language } from "../../parse/language";
import type { Syntax } from "../../parse/syntax";
import type { Spelling } from "../../tree/scalar-spelling";
import { checkElement, reachOfElement } from "./check";
import { containerStart } from "./constructors";
import { describeJavaScript } from "./describe";
import { typeScriptFixUp } from "./fix-up";
import { JSX_DIALECT, TYPESCRIPT_DIALECT } from "./lexicon";
import { Role } from "./roles";
import { ValueSearch } from "./search";
import type { Flavours } from "./skeleton";
import { bareKeyName, identity, stringParts } from "./values";

export const SPELLING: Spelling = {
  stringParts,
  identity,
  bareKeyName,
  // As a key, it would set the prototype.
  readsAsJson: (_kind, text) => text !== '"__proto__"',
  prototypeKey: "__proto__",
};

/** A JavaScript file may be annotated for Flow. */
export const JAVASCRIPT_FLAVOURS: Flavours = [["decorators"], [["flow", { all: true }], "decorators-legacy"]];

const TYPESCRIPT_FLAVOURS: Flavours = [
  ["typescript", "decorators-legacy"],
  ["typescript", "decorators"],
];

export function javaScriptSyntax(dialect: Dialect, flavours: Flavours): Syntax {
  return {
    dialect,
    spelling: SPELLING,
    containerStart,
    describe: (element, reading) => describeJavaScript(element, flavours, reading),
    search: (code, reading) => new ValueSearch(flavours, reading).inPiece(code, Role.Expressions),
    searchText: (reading) => new ValueSearch(flavours, reading).inContents(reading.tokens.all, Role.Statements),
    reachOf: (item, reading) => reachOfElement(item, flavours, reading),
    check: (element, reading) => checkElement(element, flavours, reading),
  };
}

function languageOf(dialect: Dialect, flavours: Flavours): Language {
  const syntax = javaScriptSyntax(dialect, flavours);
  return { read: (request) => read(request, syntax), readsLiteralsAlone: true, hasObjects: true, defaultIndent: "  " };
}

export const javaScript: Language = languageOf(JSX_DIALECT, JAVASCRIPT_FLAVOURS);

const TYPED: Partial<Language> = { declaresTypes: true, fixUp: typeScriptFixUp };

export const typeScript: Language = { ...languageOf(TYPESCRIPT_DIALECT, TYPESCRIPT_FLAVOURS), ...TYPED };
export const typeScriptReact: Language = { ...languageOf(JSX_DIALECT, TYPESCRIPT_FLAVOURS), ...TYPED };
