import type { Tokens } from "../lex/tokens";
import { Fault, Flag, Kind, NO_NODE, TokenKind, type Run } from "../tree";
import type { ParseContext, SyntaxProblem } from "./grammar";
import { itemsOf } from "./items";

/** Enough about a language's expressions to see that operands and operators take turns. */
export interface Operators {
  prefix: ReadonlySet<string>;
  infix: ReadonlySet<string>;
  /** What stands between a keyword argument and its value, and nowhere else in brackets. */
  keywordMark?: string;
  /** What follows one of these in an element is not checked. */
  unchecked?: ReadonlySet<string>;
  /** Whether a token may follow this operand with no operator between them. */
  adjoins?(previous: number, token: number, tokens: Tokens): boolean;
  /** The last token of something that begins here and is neither operand nor operator, or else `NO_NODE`. */
  skips?(token: number, tokens: Tokens): number;
  /** Whether a group holds something other than expressions. */
  isUnchecked?(group: number, tokens: Tokens): boolean;
}

/** Faults in brackets nested deeper than this inside one element go unseen. They move as text all the same. */
export const MAX_CHECKED_DEPTH = 8;

export function marks(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}

/** `[1, 2] [3, 4]` could be a subscript, but is far more likely two rows without their comma. */
export function rowsWithoutComma({ first, after }: Run, tokens: Tokens): SyntaxProblem | undefined {
  const second = tokens.nexts[first];
  if (second >= after || tokens.starts[second] === tokens.ends[first] || tokens.has(first, Flag.Colon))
    return undefined;
  const isRow = tokens.kind(first) === Kind.Array || (tokens.kind(first) === Kind.Tuple && tokens.isPlain(first));
  if (!isRow || tokens.opener(second) !== tokens.opener(first)) return undefined;
  return { fault: Fault.MissingComma, offset: tokens.starts[second], token: second };
}

/** The first place where an element stops being one expression, as far as its tokens show. */
export function findSyntaxProblem(
  element: Run,
  operators: Operators,
  context: ParseContext,
  depth: number = 0,
): SyntaxProblem | undefined {
  const { tokens, grammar } = context;
  const isInSubscript = depth > 0 && tokens.opener(tokens.parentOf(element.first)) === "[";
  let previous = NO_NODE;
  let isAfterOperand = false;
  let colonsDue = 0;
  const at = (fault: Fault, token: number): SyntaxProblem => ({ fault, offset: tokens.starts[token], token });
  for (let token = element.first; token < element.after; previous = token, token = tokens.nexts[token]) {
    const kind = tokens.kind(token);
    const mark = tokens.mark(token);
    if (operators.unchecked?.has(mark)) return undefined;
    const skipped = operators.skips?.(token, tokens) ?? NO_NODE;
    if (isAfterOperand && operators.adjoins?.(previous, token, tokens) && !operators.infix.has(mark))
      isAfterOperand = false;
    if (skipped !== NO_NODE) token = skipped;
    else if (kind === Kind.Hole) {
      if (!isInSubscript || (previous === NO_NODE && !tokens.has(token, Flag.Colon)))
        return at(tokens.has(token, Flag.Colon) ? Fault.Unexpected : Fault.MissingValue, token);
      isAfterOperand = true;
    } else if (mark === "") {
      const opener = tokens.opener(token);
      const continues = kind === TokenKind.Member || opener === "(" || opener === "[";
      if (isAfterOperand ? !continues : kind === TokenKind.Member)
        return at(isAfterOperand ? Fault.MissingComma : Fault.Unexpected, token);
      const inner =
        opener && opener !== "{" ? problemInGroup(token, isAfterOperand, operators, context, depth) : undefined;
      if (inner) return { ...inner, token: NO_NODE };
      isAfterOperand = true;
    } else if (!isAfterOperand) {
      if (!operators.prefix.has(mark)) return at(Fault.Unexpected, token);
    } else if (operators.infix.has(mark) || (mark === operators.keywordMark && isInCall(token, tokens))) {
      isAfterOperand = false;
      if (mark === "?") colonsDue++;
    } else if (!grammar.lexicon.postfixes?.includes(mark)) {
      return at(operators.prefix.has(mark) ? Fault.MissingComma : Fault.Unexpected, token);
    }
    const isLast = tokens.nexts[token] >= element.after;
    if (!tokens.has(token, Flag.Colon) || (isLast && isAfterOperand && (isInSubscript || endsAtColon(token, tokens))))
      continue;
    if (!isAfterOperand || (colonsDue-- <= 0 && !isInSubscript))
      return { fault: Fault.Unexpected, offset: tokens.offsetAfter(token), token: tokens.nexts[token] };
    isAfterOperand = false;
  }
  if (isAfterOperand && colonsDue <= 0) return undefined;
  const fault = isAfterOperand ? Fault.MissingColon : Fault.MissingValue;
  const end = tokens.offsetAfter(previous);
  return { fault, offset: tokens.has(previous, Flag.Colon) ? tokens.skipTrivia(end + 1) : end, token: previous };
}

function isInCall(token: number, tokens: Tokens): boolean {
  const group = tokens.parentOf(token);
  return tokens.opener(group) === "(" && tokens.has(group, Flag.AfterOperand);
}

/** Whether a key, or the header of a statement, may end with this token. */
function endsAtColon(token: number, tokens: Tokens): boolean {
  const parent = tokens.parentOf(token);
  return parent === NO_NODE || (tokens.opener(parent) === "{" && tokens.nextSibling(token) !== NO_NODE);
}

/** A literal that is an element by itself is checked when it is described. */
function problemInGroup(
  group: number,
  isAccess: boolean,
  operators: Operators,
  context: ParseContext,
  depth: number,
): SyntaxProblem | undefined {
  const { tokens } = context;
  const isAlone = !isAccess && tokens.opener(group) === "[" && depth === 0 && tokens.after(group) === NO_NODE;
  if (isAlone || depth >= MAX_CHECKED_DEPTH || !tokens.has(group, Flag.Code)) return undefined;
  if (tokens.has(group, Flag.Unclosed) || operators.isUnchecked?.(group, tokens)) return undefined;
  for (const item of itemsOf(tokens.contentsOf(group), context)) {
    const isPlain = tokens.isSingle(item) && tokens.isPlain(item.first) && !tokens.has(item.first, Flag.Colon);
    const problem = isPlain ? undefined : findSyntaxProblem(item, operators, context, depth + 1);
    if (problem) return problem;
  }
  return undefined;
}
