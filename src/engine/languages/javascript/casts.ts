import { angleEnd } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { withoutParentheses } from "../../parse/elements";
import { marks } from "../../parse/operators";
import type { ParseContext } from "../../parse/syntax";
import { Flag } from "../../tree/flags";
import { TokenKind } from "../../tree/kinds";
import { NO_NODE, type Run } from "../../tree/outline";

const CAST_WORDS: readonly string[] = ["as", "satisfies"];

/** These may stand between a type's angle brackets too. */
const TYPE_MARKS: ReadonlySet<string> = marks("| & => typeof void new extends");

/** Whether the tokens can only be a type, or a chain of casts. A `+` or a `?` would end it. */
function isType({ first, after }: Run, tokens: Tokens): boolean {
  let isAfterOperand = false;
  for (let token = first; token < after; token = tokens.skip(token)) {
    if (tokens.is(token, "<")) token = angleEnd(tokens, token);
    else if (!tokens.isOperand(token)) {
      if (!TYPE_MARKS.has(tokens.mark(token))) return false;
      isAfterOperand = false;
    } else if (CAST_WORDS.some((word) => tokens.is(token, word))) isAfterOperand = false;
    else if (isAfterOperand && tokens.opener(token) !== "[" && tokens.kind(token) !== TokenKind.Member) {
      if (!tokens.is(tokens.before(token), "import")) return false;
    } else isAfterOperand = !["readonly", "keyof", "unique"].some((word) => tokens.is(token, word));
    if (token === NO_NODE || tokens.has(token, Flag.Colon)) return false;
  }
  return isAfterOperand;
}

/** The value in `value as Type` or `value satisfies Type`, if that is all that the run is. */
export function beforeCast(run: Run, tokens: Tokens): Run | undefined {
  const word = tokens.find(
    { first: tokens.skip(run.first), after: run.after },
    (token) => tokens.isName(token) && CAST_WORDS.some((text) => tokens.is(token, text)),
  );
  if (word >= run.after || tokens.has(word, Flag.StartsLine) || tokens.has(word, Flag.Colon)) return undefined;
  return isType({ first: word + 1, after: run.after }, tokens) ? { first: run.first, after: word } : undefined;
}

/** The value in `<Type>value`. */
function afterCast({ first, after }: Run, tokens: Tokens): Run | undefined {
  const closing = tokens.is(first, "<") ? angleEnd(tokens, first) : NO_NODE;
  return closing !== NO_NODE && closing + 1 < after ? { first: closing + 1, after } : undefined;
}

/** An expression without the parentheses and casts around it. */
export function withoutCasts(run: Run, context: ParseContext): Run {
  for (;;) {
    const bare = withoutParentheses(run, context);
    const inner = context.tokens.isSingle(bare)
      ? undefined
      : (beforeCast(bare, context.tokens) ?? afterCast(bare, context.tokens));
    if (!inner) return bare;
    run = inner;
  }
}
