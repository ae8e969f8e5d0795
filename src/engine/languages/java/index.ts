import type * as LezerJava from "@lezer/java";
import type { Language } from "../../model/language";
import type { Spelling } from "../../model/spelling";
import { CodeReader } from "../../read/code-reader";
import { onFirstUse, type Grammar } from "../../read/grammar";
import { describe } from "./describe";
import { fixUp } from "./fix-up";
import { identity, readsAsJson, stringParts } from "./values";

/** An initializer or an expression on its own is no statement. */
function prefixFor(fragment: string): string {
  const text = fragment.trim();
  const isExpression = /^(?:\{|new\b)/.test(text) || (/^[\w.\s]*(?:\(|\.\s*<)/.test(text) && text.endsWith(")"));
  return isExpression && !/;\s*\}?$/.test(text.slice(-200)) ? "Object o=" : "";
}

/** The grammar takes the `>>` that ends nested type arguments for a shift, and ends a text block at an escaped quote. */
function disguise(text: string): string {
  return text
    .replace(/(?<=[\w.] ?)<[A-Z?][\w .,?&[\]<>]{1,400}>>/g, (types) => `<${"T".repeat(types.length - 2)}>`)
    .replace(/\\[\\"]/g, "\\t");
}

const GRAMMAR: Grammar = {
  parser: onFirstUse(() => (require("@lezer/java") as typeof LezerJava).parser),
  dataNodes: new Set(),
  stringNodes: new Set(["TextBlock"]),
  accessNodes: new Set(["ArrayAccess", "Dimension", "ArgumentList"]),
  bracketNodes: new Map([
    ["ArrayInitializer", "Object o="],
    ["ParenthesizedExpression", "Object o="],
    ["ArgumentList", "f"],
  ]),
  prefixFor,
  disguise,
  describe,
};

const SPELLING: Spelling = { stringParts, identity, readsAsJson };

export const java: Language = {
  read: (request) => new CodeReader(request, SPELLING, GRAMMAR).read(),
  // An initializer takes its type from what stands before it.
  readsLiteralsAlone: false,
  defaultIndent: "    ",
  fixUp,
};
