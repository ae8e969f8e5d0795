import type { Parser } from "@lezer/common";
import type * as LezerJava from "@lezer/java";
import type { Outline } from "../../outline";
import { CodeReader } from "../../read/code-reader";
import { onFirstUse, type Grammar } from "../../read/grammar";
import type { Steps } from "../../support/steps";
import type { Language, ReadRequest } from "../language";
import { describe } from "./describe";
import { mend } from "./mend";
import { identity, readsAsJson, stringParts } from "./values";

/** An initializer or an expression on its own is no statement. */
function prefixFor(fragment: string): string {
  const text = fragment.trim();
  const isExpression = /^(?:\{|new\b)/.test(text) || (/^[\w.\s]*(?:\(|\.\s*<)/.test(text) && text.endsWith(")"));
  return isExpression && !/;\s*\}?$/.test(text.slice(-200)) ? "Object o=" : "";
}

/** The grammar trips over nested type arguments before a method's name, and over an escaped quote in a text block. */
function disguise(text: string): string {
  return text
    .replace(
      /\.<([\w .,?[\]<>]{1,200})>(?=\s*\w+\s*\()/g,
      (_all: string, types: string): string => `.<${"T".repeat(types.length)}>`,
    )
    .replace(/\\[\\"]/g, "\\t");
}

const GRAMMAR: Grammar = {
  parser: onFirstUse((): Parser => (require("@lezer/java") as typeof LezerJava).parser),
  dataNodes: new Set(),
  stringNodes: new Set(["TextBlock"]),
  accessNodes: new Set(["ArrayAccess", "Dimension", "ArgumentList"]),
  prefixFor,
  disguise,
  describe,
};

export const java: Language = {
  read: (request: ReadRequest): Steps<Outline> => new CodeReader(request, java, GRAMMAR).read(),
  // An initializer takes its type from what stands before it.
  readsLiteralsAlone: false,
  stringParts,
  identity,
  readsAsJson,
  defaultIndent: "    ",
  mend,
};
