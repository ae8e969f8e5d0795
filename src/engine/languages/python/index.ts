import type * as LezerPython from "@lezer/python";
import type { Language } from "../../model/language";
import type { Spelling } from "../../model/spelling";
import { CodeReader } from "../../read/code-reader";
import { onFirstUse, type Grammar } from "../../read/grammar";
import { describe } from "./describe";
import { fixUp } from "./fix-up";
import { DIALECT, identity, readsAsJson, stringParts } from "./values";

const GRAMMAR: Grammar = {
  parser: onFirstUse(() => (require("@lezer/python") as typeof LezerPython).parser),
  dialect: DIALECT,
  dataNodes: new Set(["ArrayExpression", "TupleExpression", "DictionaryExpression"]),
  stringNodes: new Set(["String", "FormatString"]),
  accessNodes: new Set(["Subscript", "ArgList"]),
  bracketNodes: new Map([
    ["ArrayExpression", "x="],
    ["SetExpression", "x="],
    ["ParenthesizedExpression", "x="],
    ["ArgList", "f"],
    ["Subscript", "f"],
  ]),
  // The grammar wants a digit after the point, which `1.` and `2.e3` lack.
  disguise: (text) => text.replace(/(?<![\w.])(\d[\d_]*)\.(?!\d)/g, (_all, digits) => `${digits}0`),
  describe,
};

const SPELLING: Spelling = { stringParts, identity, readsAsJson };

export const python: Language = {
  read: (request) => new CodeReader(request, SPELLING, GRAMMAR).read(),
  readsLiteralsAlone: true,
  defaultIndent: "    ",
  fixUp,
};
