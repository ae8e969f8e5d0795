import type * as Lezer from "@lezer/common";
import { Pace, type Steps } from "../support/steps";
import { sharedEnds } from "../support/text";

/** Holds the latest parse of a document, so that the next one only covers what changed. */
export interface ParseCache {
  latest?: { parser: Lezer.Parser; text: string; tree: Lezer.Tree };
}

/** A larger tree is not worth the memory that keeping it takes. */
const MAX_CACHED_LENGTH = 2_000_000;

/** What one move of the parser costs, in tokens of plain data. */
const MOVE_COST = 40;

function reusableFragments(before: string, tree: Lezer.Tree, text: string): readonly Lezer.TreeFragment[] {
  const { TreeFragment } = require("@lezer/common") as typeof Lezer;
  const { head, tail } = sharedEnds(before, text);
  const change = { fromA: head, toA: before.length - tail, fromB: head, toB: text.length - tail };
  return TreeFragment.applyChanges(TreeFragment.addTree(tree), [change]);
}

export function* parse(parser: Lezer.Parser, text: string, cache?: ParseCache): Steps<Lezer.Tree> {
  const latest = cache?.latest?.parser === parser ? cache.latest : undefined;
  if (latest?.text === text) return latest.tree;
  const progress = parser.startParse(text, latest && reusableFragments(latest.text, latest.tree, text));
  const pace = new Pace();
  for (;;) {
    const tree = progress.advance();
    if (tree) {
      if (cache) cache.latest = text.length <= MAX_CACHED_LENGTH ? { parser, text, tree } : undefined;
      return tree;
    }
    if (pace.isDue(MOVE_COST)) yield;
  }
}
