import type { Parser, Tree } from "@lezer/common";
import { checkCount } from "../../model";
import type { Embedding } from "../../parse/parser";
import { countOf, StepBudget, type Span, type Steps } from "../../support";

/** Code inside a document of another language. */
export interface CodeBlock extends Span {
  /** The language as the document names it: an id, a file extension or a nickname. */
  name: string;
  embedding?: Embedding;
  /**
   * For front matter: all of it, including its `---` lines. Only a cursor or a selection within this span targets it.
   */
  frontMatter?: Span;
}

/** Finds the blocks of code in a text, in order. */
export type FindBlocks = (text: string) => Steps<CodeBlock[]>;

export function* parseInSteps(parser: Parser, text: string): Steps<Tree> {
  checkCount("tagsAndLines", countOf(text, "<") + countOf(text, "\n"));
  const parse = parser.startParse(text);
  const budget = new StepBudget();
  for (;;) {
    const tree = parse.advance();
    if (tree) return tree;
    if (budget.isUsedUp(30)) yield;
  }
}
