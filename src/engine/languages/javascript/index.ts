import type * as LezerJavaScript from "@lezer/javascript";
import type { Language, ReadRequest } from "../../model/language";
import type { Outline } from "../../model/outline";
import type { Spelling } from "../../model/spelling";
import { CodeReader } from "../../read/code-reader";
import { onFirstUse, type Grammar } from "../../read/grammar";
import type { Steps } from "../../support/steps";
import { describe } from "./describe";
import { bareKeyName, DIALECT, identity, stringParts } from "./values";

export function javaScriptGrammar(dialect: string): Grammar {
  return {
    parser: onFirstUse(() => (require("@lezer/javascript") as typeof LezerJavaScript).parser.configure({ dialect })),
    dialect: DIALECT,
    dataNodes: new Set(["ArrayExpression", "ObjectExpression"]),
    stringNodes: new Set(["String", "TemplateString", "TemplateType", "JSXAttributeValue"]),
    accessNodes: new Set(["MemberExpression", "ArgList"]),
    bracketNodes: new Map([
      ["ArrayExpression", "x="],
      ["ObjectExpression", "x="],
      ["ParenthesizedExpression", "x="],
      ["ArgList", "f"],
      ["Block", "if(x)"],
    ]),
    // The grammar knows `0x`, `0o` and `0b` in lower case only, and takes no form feed for white space.
    disguise: (text) => text.replace(/\b0[XOB]/g, (prefix) => prefix.toLowerCase()).replace(/[\f\v]/g, " "),
    describe,
  };
}

export const SPELLING: Spelling = {
  stringParts,
  identity,
  bareKeyName,
  // As a key, it would set the prototype.
  readsAsJson: (_kind, text) => text !== '"__proto__"',
};

function withDialect(dialect: string): Language {
  const grammar = javaScriptGrammar(dialect);
  return {
    read(request: ReadRequest): Steps<Outline> {
      return new CodeReader(request, SPELLING, grammar).read();
    },
    readsLiteralsAlone: true,
    defaultIndent: "  ",
  };
}

export const javaScript: Language = withDialect("jsx");
export const typeScript: Language = withDialect("ts");
export const typeScriptReact: Language = withDialect("ts jsx");
