import type { Tokens } from "../lex/tokens";
import { Flag, Kind, NO_NODE, SyntaxErrorKind, type TokenId, type TokenRun } from "../tree";
import type { ParseContext, SyntaxProblem } from "./grammar";
import { itemsOf } from "./items";

/** Enough about a language's expressions to check that operands and operators alternate. */
export interface Operators {
  prefix: ReadonlySet<string>;
  infix: ReadonlySet<string>;
  /** What is between a keyword argument and its value, and nowhere else in brackets. */
  keywordMark?: string;
  /** What follows one of these in an element is not checked. */
  unchecked?: ReadonlySet<string>;
  /** Whether a token may follow this operand with no operator between them. */
  adjoins?(previous: TokenId, token: TokenId, tokens: Tokens): boolean;
  /** The last token of something that begins here and is neither operand nor operator, or else `NO_NODE`. */
  skips?(token: TokenId, tokens: Tokens): TokenId;
  /** Whether a group holds something other than expressions. */
  isUnchecked?(group: TokenId, tokens: Tokens): boolean;
}

/** Syntax errors nested deeper than this inside one element are not detected. The element still moves as text. */
export const MAX_CHECKED_DEPTH = 8;

export function missingCommaBefore(token: TokenId, tokens: Tokens): SyntaxProblem {
  return { errorKind: SyntaxErrorKind.MissingComma, offset: tokens.starts[token], token };
}

export function marks(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}

/** `[1, 2] [3, 4]` could be a subscript, but is far more likely two rows without their comma. */
export function rowsWithoutComma({ first, after }: TokenRun, tokens: Tokens): SyntaxProblem | undefined {
  const second = tokens.nexts[first];
  if (second >= after || tokens.starts[second] === tokens.ends[first] || tokens.has(first, Flag.Colon))
    return undefined;
  const isRow = tokens.kind(first) === Kind.Array || (tokens.kind(first) === Kind.Tuple && tokens.isPlain(first));
  if (!isRow || tokens.opener(second) !== tokens.opener(first)) return undefined;
  return missingCommaBefore(second, tokens);
}

/** Checks one element's tokens, in which operands and operators must alternate. */
class AlternationCheck {
  private previous: TokenId = NO_NODE;
  private isAfterOperand: boolean = false;
  /** One for each `?` that still lacks its `:`. */
  private colonsDue: number = 0;
  /** Slices such as `a[1:]` have colons and gaps anywhere. */
  private readonly isInSubscript: boolean;
  private readonly tokens: Tokens;

  constructor(
    private readonly element: TokenRun,
    private readonly operators: Operators,
    private readonly context: ParseContext,
    private readonly depth: number,
  ) {
    this.tokens = context.tokens;
    this.isInSubscript = depth > 0 && this.tokens.opener(this.tokens.parentOf(element.first)) === "[";
  }

  findProblem(): SyntaxProblem | undefined {
    const { tokens, operators, element } = this;
    for (let token = element.first; token < element.after; token = tokens.nexts[token]) {
      const mark = tokens.mark(token);
      if (operators.unchecked?.has(mark)) return undefined;
      const skipped = operators.skips?.(token, tokens) ?? NO_NODE;
      if (this.isAfterOperand && operators.adjoins?.(this.previous, token, tokens) && !operators.infix.has(mark))
        this.isAfterOperand = false;
      if (skipped !== NO_NODE) token = skipped;
      const problem = (skipped === NO_NODE ? this.take(token, mark) : undefined) ?? this.takeColonAfter(token);
      if (problem) return problem;
      this.previous = token;
    }
    return this.problemAtEnd();
  }

  private take(token: TokenId, mark: string): SyntaxProblem | undefined {
    if (this.tokens.kind(token) === Kind.Hole) return this.takeGap(token);
    return mark === "" ? this.takeOperand(token) : this.takeOperator(token, mark);
  }

  /** Nothing before a comma or a colon, as in `[1, , 2]` or `a[:2]`. */
  private takeGap(token: TokenId): SyntaxProblem | undefined {
    const hasColon = this.tokens.has(token, Flag.Colon);
    if (!this.isInSubscript || (this.previous === NO_NODE && !hasColon))
      return this.at(hasColon ? SyntaxErrorKind.Unexpected : SyntaxErrorKind.MissingValue, token);
    this.isAfterOperand = true;
    return undefined;
  }

  /** After an operand, only `.member`, `(…)` and `[…]` go on with it. */
  private takeOperand(token: TokenId): SyntaxProblem | undefined {
    const { tokens, isAfterOperand } = this;
    const opener = tokens.opener(token);
    const isMember = tokens.isMember(token);
    const holdsExpressions = opener === "(" || opener === "[";
    if (isAfterOperand && !isMember && !holdsExpressions) return this.at(SyntaxErrorKind.MissingComma, token);
    if (!isAfterOperand && isMember) return this.at(SyntaxErrorKind.Unexpected, token);
    const inner = holdsExpressions
      ? problemInGroup(token, isAfterOperand, this.operators, this.context, this.depth)
      : undefined;
    this.isAfterOperand = true;
    return inner && { ...inner, token: NO_NODE };
  }

  /** `-a`, `a + b`, `f(name=a)` or `a++`. */
  private takeOperator(token: TokenId, mark: string): SyntaxProblem | undefined {
    const { prefix, infix, keywordMark } = this.operators;
    if (!this.isAfterOperand) return prefix.has(mark) ? undefined : this.at(SyntaxErrorKind.Unexpected, token);
    if (infix.has(mark) || (mark === keywordMark && isInCall(token, this.tokens))) {
      this.isAfterOperand = false;
      if (mark === "?") this.colonsDue++;
      return undefined;
    }
    if (this.context.grammar.lexicon.postfixes?.includes(mark)) return undefined;
    return this.at(prefix.has(mark) ? SyntaxErrorKind.MissingComma : SyntaxErrorKind.Unexpected, token);
  }

  /** The colon of `a ? b : c`, of a slice, or at the end of a key. */
  private takeColonAfter(token: TokenId): SyntaxProblem | undefined {
    const { tokens, isAfterOperand, isInSubscript } = this;
    if (!tokens.has(token, Flag.Colon)) return undefined;
    const next = tokens.nexts[token];
    if (next >= this.element.after && isAfterOperand && (isInSubscript || endsAtColon(token, tokens))) return undefined;
    if (!isAfterOperand || (this.colonsDue-- <= 0 && !isInSubscript))
      return { errorKind: SyntaxErrorKind.Unexpected, offset: tokens.offsetAfter(token), token: next };
    this.isAfterOperand = false;
    return undefined;
  }

  /** `a +` lacks a value, and `a ? b` a colon. */
  private problemAtEnd(): SyntaxProblem | undefined {
    const { tokens, previous, isAfterOperand } = this;
    if (isAfterOperand && this.colonsDue <= 0) return undefined;
    const end = tokens.offsetAfter(previous);
    const offset = tokens.has(previous, Flag.Colon) ? tokens.skipTrivia(end + 1) : end;
    return {
      errorKind: isAfterOperand ? SyntaxErrorKind.MissingColon : SyntaxErrorKind.MissingValue,
      offset,
      token: previous,
    };
  }

  private at(errorKind: SyntaxErrorKind, token: TokenId): SyntaxProblem {
    return { errorKind, offset: this.tokens.starts[token], token };
  }
}

/** The first place where an element stops being one expression, as far as its tokens show. */
export function findSyntaxProblem(
  element: TokenRun,
  operators: Operators,
  context: ParseContext,
  depth: number = 0,
): SyntaxProblem | undefined {
  return new AlternationCheck(element, operators, context, depth).findProblem();
}

function isInCall(token: TokenId, tokens: Tokens): boolean {
  const group = tokens.parentOf(token);
  return tokens.opensAfterOperand(group, "(");
}

/** Whether a key, or the header of a statement, may end with this token. */
function endsAtColon(token: TokenId, tokens: Tokens): boolean {
  const parent = tokens.parentOf(token);
  return parent === NO_NODE || (tokens.opener(parent) === "{" && tokens.nextSibling(token) !== NO_NODE);
}

/** A literal that is an element by itself is checked when it is described. */
function problemInGroup(
  group: TokenId,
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
