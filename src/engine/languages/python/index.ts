import type { Parser } from "@lezer/common";
import type * as LezerPython from "@lezer/python";
import type { Outline } from "../../outline";
import { CodeReader } from "../../read/code-reader";
import { onFirstUse, type Grammar } from "../../read/grammar";
import type { Steps } from "../../support/steps";
import type { Language, ReadRequest } from "../language";
import { describe } from "./describe";
import { mend } from "./mend";
import { DIALECT, identity, readsAsJson, stringParts } from "./values";

const GRAMMAR: Grammar = {
  parser: onFirstUse((): Parser => (require("@lezer/python") as typeof LezerPython).parser),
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
  disguise: (text: string): string =>
    text.replace(/(?<![\w.])(\d[\d_]*)\.(?!\d)/g, (_all: string, digits: string): string => `${digits}0`),
  describe,
};

export const python: Language = {
  read: (request: ReadRequest): Steps<Outline> => new CodeReader(request, python, GRAMMAR).read(),
  readsLiteralsAlone: true,
  stringParts,
  identity,
  readsAsJson,
  defaultIndent: "    ",
  mend,
};
