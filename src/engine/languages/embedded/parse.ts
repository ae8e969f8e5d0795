import type { Parser, Tree } from "@lezer/common";
import { checkCount } from "../../model";
import { countOf, StepBudget, type Steps } from "../../support";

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
