import { tokensOf } from "../lex/tokens";
import { eachTarget, type Target } from "../locate/target";
import type { Edited } from "../operations/operation";
import { blanksAt, lineStart, skipSpaceBack, type Edit, type Offset } from "../support";
import { Flag, NO_NODE, TokenKind, type TokenId } from "../tree";

/** Prettier refills the lines of a flat array, unless the statement or the property around it has this comment. */
const IGNORE_COMMENT = "// prettier-ignore";
/** A line on which two elements stand, and then another line. */
const HAS_ROWS = /[^\s,],[ \t]*[^\s/][^\n]*\n[^]*,/;

/** The first token of the nearest statement, property or argument around a literal that begins a line. */
function tokenToIgnore({ outline, node }: Target): TokenId | undefined {
  const tokens = tokensOf(outline);
  let token = tokens.nodeFrom(outline.coreOf(node).start);
  for (; token > 0;) {
    const isOwnLine = tokens.has(token, Flag.StartsLine) && !tokens.has(token, Flag.AfterOperand);
    if (isOwnLine && tokens.kind(token) !== TokenKind.Member && tokens.kind(token) !== TokenKind.Operator) return token;
    const previous = tokens.previousSibling(token);
    token = previous === NO_NODE ? tokens.parentOf(token) : previous;
    // In markup or a template, the comment would be text.
    if (previous === NO_NODE && !tokens.opener(token)) return undefined;
  }
  return token === 0 ? token : undefined;
}

/** The comments that keep Prettier from refilling the rows of a result, as edits to the new text. */
export function commentsForPrettier({ targets, edits, text }: Edited): Edit[] {
  const comments = new Map<Offset, Edit>();
  for (const target of eachTarget(targets)) {
    const { outline, node, language } = target;
    if (!language.writing?.isFormattedByPrettier || !outline.base || target.document) continue;
    const [inside, moved] = [outline.insideOf(node), edits.move(outline.insideOf(node))];
    const flattened = text.slice(moved.start, moved.end);
    const isRefilled = flattened !== outline.source.slice(inside.start, inside.end) && HAS_ROWS.test(flattened);
    const token = isRefilled ? tokenToIgnore(target) : undefined;
    if (token === undefined) continue;
    const old = tokensOf(outline).starts[token];
    const start = lineStart(text, edits.move({ start: old, end: old }).start);
    const before = skipSpaceBack(text, start);
    const isIgnored = text.slice(lineStart(text, before), before).includes("prettier-ignore");
    const comment = blanksAt(text, start) + IGNORE_COMMENT + (flattened.includes("\r\n") ? "\r\n" : "\n");
    if (!isIgnored) comments.set(start, { start, end: start, text: comment });
  }
  return [...comments.values()];
}
