import { tokensOf } from "../lex/tokens";
import { Failure, type Rules } from "../model";
import type { CursorRules } from "../parse/parser";
import { covers, lineStart, type Edit, type Offset } from "../support";
import { isText, NO_NODE, TokenKind, type Outline, type TokenId } from "../tree";
import type { Enclosure, Target } from "./target";

const MAX_GUESSED_LINE_LENGTH = 1000;

export function enclosureIn(outline: Outline, offset: Offset, cursorRules?: CursorRules): Enclosure | undefined {
  const tokens = tokensOf(outline);
  const { source, comments } = tokens;
  const commentEnd = comments.endAround(offset);
  if (commentEnd !== undefined) {
    const start = comments.starts.at(comments.ends.indexFrom(commentEnd));
    return { what: "comment", start, end: commentEnd, closer: source.startsWith("/*", start) ? "*/" : undefined };
  }
  const string = cursorRules?.stringAround(outline, offset);
  if (cursorRules) return string && { what: "string", ...string };
  const isMacro = (token: TokenId): boolean =>
    tokens.kind(token) === TokenKind.Operator && source[tokens.starts[token]] === "#";
  const token = tokens.nodeAt(
    offset,
    (each) =>
      tokens.starts[each] < offset && tokens.ends[each] > offset && (isText(tokens.kind(each)) || isMacro(each)),
  );
  if (token === NO_NODE) return undefined;
  const span = tokens.spanOf(token);
  if (isMacro(token)) return { what: "macro", ...span };
  // In a string's code, a quote begins another string.
  const isInCode = tokens.someChild(token, (code) => covers(tokens.spanOf(code), { start: offset, end: offset }));
  const closer = isInCode ? undefined : /(?:"""|'''|["'`])$/.exec(source.slice(span.end - 3, span.end))?.[0];
  return { what: "string", ...span, closer };
}

/** In an unknown language, the only clues are an unpaired quote or a common comment marker earlier on the line. */
export function guessEnclosure(source: string, offset: Offset): Enclosure | undefined {
  const span = { start: lineStart(source, offset, Math.max(0, offset - MAX_GUESSED_LINE_LENGTH)), end: offset };
  if (offset - span.start === MAX_GUESSED_LINE_LENGTH) return undefined;
  const line = source.slice(span.start, offset).replace(/\\./g, "");
  const closer = ['"', "'", "`"].find((quote) => line.split(quote).length % 2 === 0);
  if (closer) return { what: "string", ...span, closer };
  return /\/\/|#|--|^\s*[;%!]/.test(line) ? { what: "comment", ...span } : undefined;
}

/** The layout that a target can have where it stands. */
export function layoutOf({ enclosure }: Target, { layout }: Rules): Rules["layout"] {
  return enclosure && layout === "onePerLine" ? "preserve" : layout;
}

/** Rejects a new text that would end the string or the comment around its target. */
export function rejectBreakingOut({ outline: { source }, enclosure }: Target, { start, end, text }: Edit): void {
  const closer = enclosure?.closer;
  if (!closer) return;
  const countIn = (part: string): number => (closer === "*/" ? part : part.replace(/\\[^]/g, "")).split(closer).length;
  if (countIn(text) > countIn(source.slice(start, end)))
    throw new Failure("syntax", `The result would contain a ${closer}, which ends the ${enclosure.what} around it.`, {
      source,
      offset: start,
    });
}
