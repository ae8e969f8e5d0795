import type { Tokens } from "../../lex/tokens";
import { Flag, isPrimitive, isText, NO_NODE, TokenKind, type TokenId } from "../../tree";
import { isSubscript } from "./presets";

// Recognises brackets that look like a literal, but are a destructuring pattern or a type.

/** The tokens that mark a pattern in one language. Each expression matches a whole token. */
export interface PatternMarks {
  /** Tokens that come before a pattern. */
  after: RegExp;
  /** Tokens that directly follow a pattern. */
  before: RegExp;
  /** Tokens that come before a value. */
  valueAfter: RegExp;
}

/** How many enclosing brackets, and how many tokens back in each, are searched for those tokens. */
const MAX_LEVELS = 16;
const MAX_TOKENS = 40;

/** Whether the nearest such token before this one, in its item or statement, marks a pattern or a value. */
function marksBefore(
  token: TokenId,
  tokens: Tokens,
  { after, valueAfter }: PatternMarks,
): "pattern" | "value" | undefined {
  for (let count = 0, next = token; count < MAX_TOKENS; count++) {
    const previous = tokens.before(next);
    if (previous === NO_NODE || tokens.is(previous, ";") || tokens.is(previous, ":")) break;
    const text = tokens.isEmpty(previous) ? tokens.text(previous) : "";
    const endsStatement = tokens.isOperand(previous) && (tokens.opener(previous) === "{" || tokens.startsLine(next));
    if (endsStatement) break;
    if (valueAfter.test(text)) return "value";
    if (after.test(text)) return "pattern";
    next = previous;
  }
  return undefined;
}

export function isInPattern(first: TokenId, last: TokenId, tokens: Tokens, marks: PatternMarks): boolean {
  for (let level = 0; last !== NO_NODE && level < MAX_LEVELS; level++, first = last = tokens.parentOf(last)) {
    // What is assigned to may have a value in its subscript.
    if (level > 0 && tokens.opener(last) === "[" && isSubscript(last, tokens)) return false;
    const before = marksBefore(first, tokens, marks);
    if (before) return before === "pattern";
    const next = tokens.after(last);
    if (next !== NO_NODE && !tokens.startsLine(next) && tokens.isEmpty(next) && marks.before.test(tokens.text(next)))
      return true;
    const group = tokens.parentOf(last);
    if (tokens.opener(group) === "{" && tokens.is(next, ";")) return false;
  }
  return false;
}

/**
 * Whether brackets hold one thing at each level, and the innermost could be the name of a type.
 * @param isTypeName judges a name by its spelling
 */
export function mayBeType(group: TokenId, tokens: Tokens, isTypeName: (name: string) => boolean): boolean {
  for (let token = group + 1; token < tokens.skip(group); token++) {
    const kind = tokens.kind(token);
    if (
      tokens.has(token, Flag.Comma) &&
      tokens.opener(tokens.parentOf(token)) === "[" &&
      !tokens.hasText(tokens.siblingsOf(token), "<")
    )
      return false;
    if (tokens.is(token, ";")) token = tokens.skip(tokens.parentOf(token)) - 1;
    else if (isPrimitive(kind) || isText(kind) || (tokens.isName(token) && !isTypeName(tokens.text(token))))
      return false;
    else if (kind === TokenKind.Member && !isTypeName(tokens.text(token))) return false;
    else if (
      tokens.opener(token) &&
      (tokens.opener(token) === "[" ? tokens.isEmpty(token) : tokens.has(token, Flag.AfterOperand))
    )
      return false;
  }
  return !tokens.isEmpty(group);
}
