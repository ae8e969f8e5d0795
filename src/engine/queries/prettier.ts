import { tokensOf } from "../lex/tokens";
import { eachTarget, type Target } from "../locate/target";
import type { Edited } from "../operations/operation";
import { blanksAt, lineBefore, lineEnd, lineStart, skipBlanks, skipSpaceBack, type Edit, type Span } from "../support";
import { Flag, NO_NODE } from "../tree";

/** Prettier refills the lines of a flat array, unless the statement or the property around it has this comment. */
const IGNORE_COMMENT = "// prettier-ignore";
/** A line on which two elements stand, and then another line. */
const HAS_ROWS = /[^\s,],[ \t]*[^\s/][^\n]*\n[^]*,/;

/** All that may stand before the literal on its line: its own declaration or key, and perhaps a call that wraps it. */
const OWN_START =
  /^\s*(?:(?:export|default|const|let|var|static|readonly|private|protected|public)\s+)*(?:(?:[\w$#.]+|"[^"]*"|'[^']*')\s*(?::[^={}();]+=|[=:])\s*)?((?:new\s+)?[\w$.]+\()?$/;
/** Such a comment applies to the very next line, and Prettier's own may be there already. */
const DIRECTIVE = /prettier-ignore|@ts-|-next-line|\bignore\b/;

/** Whether a comment above the literal's first line would cover its own declaration or property, and nothing more. */
function standsAlone({ outline, node }: Target, text: string, { start, end }: Span): boolean {
  const before = OWN_START.exec(lineBefore(text, start));
  const after = text.slice(end, lineEnd(text, end, end + 200)).replace(/\/\/.*/, "");
  const closing = before?.[1] ? /^\)\s*[,;]?\s*$/ : /^(?:\s+(?:as|satisfies)\s[^(){},;]+)?\s*[,;]?\s*$/;
  const goesOn = after.includes(",")
    ? /\b(?:const|let|var)\s/.test(before?.[0] ?? "")
    : !after.includes(";") && /^\s*[-+*.?:&|,]/.test(text.slice(lineEnd(text, end, end + 200), end + 400));
  if (!before || !closing.test(after) || goesOn) return false;
  const tokens = tokensOf(outline);
  const first = tokens.nodeFrom(skipBlanks(outline.source, lineStart(outline.source, outline.coreOf(node).start)));
  const [previous, group] = [tokens.previousSibling(first), tokens.parentOf(first)];
  // In markup or a template, the comment would be text.
  if (group !== NO_NODE && !tokens.opener(group)) return false;
  if (previous === NO_NODE || tokens.has(previous, Flag.Comma) || tokens.is(previous, ";")) return true;
  return tokens.isOperand(previous) && !tokens.has(previous, Flag.Colon) && before[0].trim() !== "";
}

/** The comments that keep Prettier from refilling the rows of a result, as edits to the new text. */
export function commentsForPrettier({ targets, edits, text }: Edited): (Edit & { bracket: Span })[] {
  const comments: (Edit & { bracket: Span })[] = [];
  for (const target of eachTarget(targets)) {
    const { outline, node, language } = target;
    if (!language.writing?.isFormattedByPrettier || !outline.base || target.document) continue;
    const [inside, moved] = [outline.insideOf(node), edits.move(outline.insideOf(node))];
    const flattened = text.slice(moved.start, moved.end);
    if (flattened === outline.source.slice(inside.start, inside.end) || !HAS_ROWS.test(flattened)) continue;
    const literal = { start: text.lastIndexOf("[", moved.start), end: text.indexOf("]", moved.end - 1) + 1 };
    const start = lineStart(text, literal.start);
    const above = lineBefore(text, skipSpaceBack(text, start));
    if (DIRECTIVE.test(above) || !standsAlone(target, text, literal)) continue;
    const comment = blanksAt(text, start) + IGNORE_COMMENT + (flattened.includes("\r\n") ? "\r\n" : "\n");
    comments.push({ start, end: start, text: comment, bracket: { start: literal.start, end: literal.start + 1 } });
  }
  return comments;
}
