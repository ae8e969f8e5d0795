import type { Parser, Tree } from "@lezer/common";
import { Pace, type Steps } from "../../support/steps";

export function* parseInSteps(parser: Parser, text: string): Steps<Tree> {
  const parse = parser.startParse(text);
  const pace = new Pace();
  for (;;) {
    const tree = parse.advance();
    if (tree) return tree;
    if (pace.isDue(30)) yield;
  }
}
