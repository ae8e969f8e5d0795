import { Char, getOrMake, oncePer, skipMatch, type InUnit, type Offset, type Span } from "../support";
import {
  Flag,
  isGroup,
  Kind,
  NO_NODE,
  Outline,
  TokenKind,
  type AnyKind,
  type EitherUnit,
  type OutlineOrTokens,
  type Run,
  type TokenId,
} from "../tree";
import type { Bracket } from "./lexicon";

/**
 * A text as a tree of tokens. A pair of brackets is one token, called a group, and its contents are its children.
 * Commas and colons are flags on the token before them, so the tokens of plain data are already its outline.
 */
export class Tokens<Unit extends EitherUnit = "token"> extends Outline<AnyKind, Unit> {
  /** Whether anything in the text is not plain data. */
  hasCode: boolean = false;

  text(token: InUnit<Unit>): string {
    return this.source.slice(this.starts[token], this.ends[token]);
  }

  /** Whether a token is exactly this word or operator. False for `NO_NODE`. */
  is(token: InUnit<Unit>, text: string): boolean {
    if (token === NO_NODE || token >= this.size) return false;
    const start = this.starts[token];
    return this.ends[token] - start === text.length && this.source.startsWith(text, start);
  }

  /** Whether a token is one of some words or operators. False for a group, and for `NO_NODE`. */
  isWord(token: InUnit<Unit>, words: RegExp | undefined): boolean {
    return token !== NO_NODE && this.isEmpty(token) && words?.test(this.text(token)) === true;
  }

  /** The text of a keyword or an operator, and of nothing else. */
  mark(token: InUnit<Unit>): string {
    const kind: AnyKind = this.kinds[token];
    return kind === TokenKind.Keyword || kind === TokenKind.Operator ? this.text(token) : "";
  }

  /** The tokens of plain data are its outline already, each with the same index. */
  asOutline(): Outline {
    return this as OutlineOrTokens as Outline;
  }

  /** The name in a token such as `.map` or `?.map`. */
  memberName(member: InUnit<Unit>): string {
    return this.text(member).replace(/^\??\.\s*/, "");
  }

  /** What a token is as an element by itself. */
  valueKind(token: InUnit<Unit>): Kind {
    return this.isOperand(token) && !this.isMember(token) && this.kinds[token] !== TokenKind.Group
      ? this.kinds[token]
      : Kind.Unknown;
  }

  /** The bracket that a group opens with. */
  opener(token: InUnit<Unit>): Bracket | undefined {
    return token !== NO_NODE && isGroup(this.kinds[token]) ? (this.source[this.starts[token]] as Bracket) : undefined;
  }

  /** Whether a token is the brackets of a call or a subscript. */
  opensAfterOperand(token: InUnit<Unit>, bracket: Bracket): boolean {
    return this.opener(token) === bracket && this.has(token, Flag.AfterOperand);
  }

  /** Whether a token is brackets that belong to nothing before them, as a literal's do. */
  opensAlone(token: InUnit<Unit>, bracket: Bracket): boolean {
    return this.opener(token) === bracket && !this.has(token, Flag.AfterOperand);
  }

  /** False for `NO_NODE`. */
  isName(token: InUnit<Unit>): boolean {
    return this.kinds[token] === Kind.Unknown;
  }

  /** A dot and a name, after something other than a name. */
  isMember(token: InUnit<Unit>): boolean {
    return this.kinds[token] === TokenKind.Member;
  }

  isOperand(token: InUnit<Unit>): boolean {
    const kind: AnyKind = this.kinds[token];
    return kind !== TokenKind.Keyword && kind !== TokenKind.Operator && kind !== Kind.Hole;
  }

  /** Whether it is a value that the tokenizer has read in full. */
  isPlain(token: InUnit<Unit>): boolean {
    return this.isOperand(token) && !this.isMember(token) && !this.has(token, Flag.Code);
  }

  startsLine(token: InUnit<Unit>): boolean {
    return this.has(token, Flag.StartsLine);
  }

  hasComma(run: Run<Unit>): boolean {
    return this.some(run, (token) => this.has(token, Flag.Comma));
  }

  /** The first of a run's own tokens that is one of these words or operators, or else the token after the run. */
  findText(run: Run<Unit>, ...texts: string[]): InUnit<Unit> {
    return this.find(run, (token) => texts.some((text) => this.is(token, text)));
  }

  hasText(run: Run<Unit>, ...texts: string[]): boolean {
    return this.findText(run, ...texts) < run.after;
  }

  /** Notes that a token, and so each group around it, is not plain data after all. */
  markCode(token: InUnit<Unit>): void {
    this.hasCode = true;
    for (; token !== NO_NODE && !this.has(token, Flag.Code); token = this.parentOf(token))
      this.flags[token] |= Flag.Code;
  }

  /** What lies between a group's brackets. */
  between(group: InUnit<Unit>): Span {
    return { start: this.starts[group] + 1, end: this.ends[group] - (this.has(group, Flag.Unclosed) ? 0 : 1) };
  }

  /** The sibling before a token, unless a comma or a colon separates them. */
  before(token: InUnit<Unit>): InUnit<Unit> {
    const previous = this.previousSibling(token);
    return previous === NO_NODE || this.has(previous, Flag.Comma | Flag.Colon) ? NO_NODE : previous;
  }

  /** The sibling after a token, unless a comma or a colon separates them. */
  after(token: InUnit<Unit>): InUnit<Unit> {
    return this.has(token, Flag.Comma | Flag.Colon) ? NO_NODE : this.nextSibling(token);
  }

  /** Whether the tokens from `first` through `last` are all that is in parentheses that only group them. */
  isAloneInParentheses(first: InUnit<Unit>, last: InUnit<Unit>): boolean {
    const parent = this.parentOf(first);
    if (!this.opensAlone(parent, "(") || this.has(last, Flag.Comma)) return false;
    return first === parent + 1 && this.nexts[last] === this.nexts[parent];
  }

  /** Where the next thing after a token is, past white space and comments. */
  offsetAfter(token: InUnit<Unit>): Offset {
    return this.skipTrivia(this.ends[token]);
  }

  skipTrivia(offset: Offset): Offset {
    for (;;) {
      offset = skipMatch(SPACE, this.source, offset);
      const commentEnd = this.comments.endAround(offset);
      if (commentEnd === undefined) return offset;
      offset = commentEnd;
    }
  }
}

/** Keeps the answers to a question about a token for as long as its text is in use. */
export function remembered<Answer>(
  ask: (token: TokenId, tokens: Tokens) => Answer,
): (token: TokenId, tokens: Tokens) => Answer {
  const answersIn = oncePer(() => new Map<TokenId, Answer>());
  return (token, tokens) => getOrMake(answersIn(tokens), token, () => ask(token, tokens));
}

export function closerOf(opener: Char): Char {
  return opener === Char.OpenParen ? Char.CloseParen : opener + 2;
}

/** The tokens that an outline was built from. */
export function tokensOf(outline: OutlineOrTokens): Tokens {
  return (outline.base ?? outline) as Tokens;
}

const SPACE = /\s+/y;
