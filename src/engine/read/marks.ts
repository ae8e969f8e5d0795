import type { SyntaxNode, TreeCursor } from "@lezer/common";
import { Fault } from "../model/faults";
import type { Outline } from "../model/outline";
import { Pace, type Steps } from "../support/steps";
import { hasLineBreak, type Span } from "../support/text";
import type { Abridged } from "./abridged";
import type { Grammar } from "./grammar";
import type { ParsedCode } from "./parsed-code";
import { isComment } from "./syntax";

/** Somewhat past this depth, which a long chain of operators can reach, the tree no longer follows the text. */
const MAX_TREE_DEPTH = 2000;

/** Lezer breaks off a chain such as `a + b + …` once this many links are long, and leaves an error there. */
const MAX_CHAIN_LENGTH = 300;

function faultOf(error: SyntaxNode, skipped: string): Fault {
  let length = 0;
  for (let link = error.prevSibling; link; link = link.firstChild) {
    if (++length > MAX_CHAIN_LENGTH) return Fault.TooDeep;
  }
  return skipped.startsWith("]") ? Fault.Mismatched : Fault.Unexpected;
}

function spanOf({ from, to }: TreeCursor, abridged: Abridged): Span {
  return { start: abridged.toSource(from), end: abridged.toSource(to) };
}

function noteMark(outline: Outline, cursor: TreeCursor, abridged: Abridged, isInAccess: boolean): void {
  const { name, type } = cursor;
  if (!isComment(name) && !type.isError && name !== "[" && name !== "(") return;
  const { start, end } = spanOf(cursor, abridged);
  if (isComment(name)) outline.comments.push(start, outline.source[end - 1] === "\r" ? end - 1 : end);
  else if (type.isError) outline.faults.add(faultOf(cursor.node, outline.source.slice(start, end)), start);
  else {
    if (isInAccess) outline.accessBrackets.add(start);
    if (name === "[" && !cursor.node.parent?.getChild("]")) outline.faults.add(Fault.Unclosed, start);
  }
}

/** Notes the comments, the strings that span lines, the faults and the access brackets in a span of the source. */
export function* noteMarks(
  outline: Outline,
  { tree, abridged }: ParsedCode,
  grammar: Grammar,
  within: Span,
): Steps<void> {
  const from = abridged.fromSource(within.start);
  const to = abridged.fromSource(within.end);
  const cursor = tree.cursor();
  const ancestors: string[] = [];
  const pace = new Pace();
  let stringEnd = 0;
  while (cursor.from <= to) {
    if (pace.isDue(2)) yield;
    const { name } = cursor;
    if (cursor.to >= from) {
      if (grammar.stringNodes.has(name) && cursor.from >= stringEnd) {
        const { start, end } = spanOf(cursor, abridged);
        if (hasLineBreak(outline.source.slice(start, end))) outline.verbatim.push(start, end);
        stringEnd = cursor.to;
      }
      if (ancestors.length === MAX_TREE_DEPTH) outline.faults.add(Fault.TooDeep, abridged.toSource(cursor.from));
      noteMark(outline, cursor, abridged, grammar.accessNodes.has(ancestors[ancestors.length - 1]));
      if (cursor.firstChild()) {
        ancestors.push(name);
        continue;
      }
    }
    while (!cursor.nextSibling()) {
      if (!cursor.parent()) return;
      ancestors.pop();
    }
  }
}
