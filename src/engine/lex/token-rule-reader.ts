import { hasLineBreak, type Offset } from "../support";
import { Kind, SyntaxErrorKind, TokenKind, type TokenId } from "../tree";
import { Stop, type Body, type Scan, type TokenRule } from "./lexicon";
import type { TokenWriter } from "./token-writer";
import type { Tokens } from "./tokens";

/** A token that is being read. If it has an interpolation, it is suspended for that code and resumed after it. */
interface OpenToken {
  rule: TokenRule;
  body: Body;
  start: Offset;
  openerEnd: number;
  /** Set once it has code, which makes it a group. */
  opened?: { group: TokenId; rewind(): void };
}

/** A token that fails is read again as something else. At most this many times the text's length is spent on that. */
const REREAD_ALLOWANCE = 8;

/** Reads a lexicon's token rules: comments, strings and markup, with any code in them. */
export class TokenRuleReader implements Scan {
  readonly text: string;
  position: Offset = 0;
  /** The host: the innermost string or markup whose interpolation is being read. */
  host: TokenId | undefined;
  /** The ends of the heredocs that begin on the next line. */
  readonly heredocs: RegExp[] = [];
  private readonly openTokens: OpenToken[] = [];
  private readonly lastPlaces: Map<string, number> = new Map();
  private allowance: number;

  constructor(
    private readonly tokens: Tokens,
    private readonly writer: TokenWriter,
  ) {
    const { source, span } = tokens;
    this.text = source.slice(0, span.end);
    this.allowance = (span.end - span.start) * REREAD_ALLOWANCE;
  }

  noteVerbatim(start: Offset, end: Offset): void {
    if (!hasLineBreak(this.text.slice(start, end))) return;
    this.tokens.verbatim.forgetFrom(start);
    this.tokens.verbatim.push(start, end);
  }

  skipLinesUpTo(end: RegExp): void {
    this.heredocs.push(end);
  }

  /** Returns where the heredocs after a line break end. One that never ends was not a heredoc. */
  skipHeredocs(lineBreak: Offset): number {
    let position = lineBreak;
    for (const end of this.heredocs.splice(0)) {
      end.lastIndex = position;
      if (this.allowance > 0 && end.test(this.text)) position = end.lastIndex;
      else this.allowance -= this.text.length - position;
    }
    this.noteVerbatim(lineBreak, position);
    return Math.max(position, lineBreak + 1);
  }

  comesLater(text: string): boolean {
    const lastPlace = this.lastPlaces.get(text) ?? this.text.lastIndexOf(text);
    this.lastPlaces.set(text, lastPlace);
    return lastPlace >= this.position;
  }

  /** Reads the first of the rules that opens at `start`. Returns where to go on, or `start` if none does. */
  read(tokenRules: readonly TokenRule[], start: Offset): Offset {
    for (const rule of tokenRules) {
      if (rule.isGuess && !this.mayBeginValue()) continue;
      const opening = this.openingOf(rule, start);
      if (!opening) continue;
      const openerEnd = start + opening[0].length;
      if (rule.body) return this.scan({ rule, body: rule.body(opening), start, openerEnd }, openerEnd);
      return this.add(rule, start, openerEnd);
    }
    return start;
  }

  /** Resumes the host, whose interpolation has just ended. */
  resume(position: Offset): Offset {
    return this.scan(this.openTokens[this.openTokens.length - 1], position);
  }

  /** Whether a colon here ends the host's code. */
  isAtFormat(): boolean {
    return this.writer.aroundOpen === this.host && this.openTokens[this.openTokens.length - 1].rule.hasFormats === true;
  }

  /** The text has ended in the host's code. */
  giveUp(): Offset {
    return this.fail(this.openTokens[this.openTokens.length - 1], this.text.length, Stop.Failed);
  }

  /** A block may be followed by a statement, which no operator continues. */
  private mayBeginValue(): boolean {
    const { tokens, writer } = this;
    return !writer.isAfterOperand || tokens.opener(writer.latest) === "{";
  }

  private openingOf({ opener }: TokenRule, start: Offset): readonly string[] | null {
    if (typeof opener === "string") return this.text.startsWith(opener, start) ? [opener] : null;
    opener.lastIndex = start;
    return opener.exec(this.text);
  }

  private scan(token: OpenToken, from: Offset): Offset {
    const { rule, start } = token;
    const { writer } = this;
    this.position = from;
    const stop = token.body(this);
    const { position } = this;
    if (stop === Stop.Code) {
      token.opened ??= this.open(token);
      writer.openGroup(TokenKind.Group, position);
      return position + 1;
    }
    if (stop !== Stop.End) return this.fail(token, position, stop);
    if (!token.opened) return this.add(rule, start, position);
    this.leave();
    writer.closeGroup(position);
    if (!rule.isMarkup) this.noteVerbatim(start, position);
    return position;
  }

  private open(token: OpenToken): OpenToken["opened"] {
    const rewind = this.writer.bookmark();
    const group = this.writer.openGroup(token.rule.withCode ?? Kind.Template, token.start);
    this.openTokens.push(token);
    this.host = group;
    return { group, rewind };
  }

  private leave(): void {
    this.openTokens.pop();
    this.host = this.openTokens.at(-1)?.opened?.group;
  }

  private add({ is, isMarkup, errorKind }: TokenRule, start: Offset, end: Offset): Offset {
    if (errorKind !== undefined) this.tokens.syntaxErrors.add(errorKind, start);
    if (is === "comment") this.tokens.comments.push(start, end);
    else if (is === "comma") this.writer.addComma(start);
    else if (is === TokenKind.Operator || is === TokenKind.Member)
      this.writer.addCode(is, start, end, is === TokenKind.Member);
    else if (is !== "space") {
      this.writer.addOperand(is, start, end);
      if (!isMarkup) this.noteVerbatim(start, end);
    }
    return end;
  }

  /** An unterminated token must not swallow the code below it, which may be valid. */
  private fail({ rule, start, openerEnd, opened }: OpenToken, position: Offset, stop: Stop): Offset {
    const { tokens, writer, text } = this;
    if (opened) this.leave();
    opened?.rewind();
    tokens.comments.forgetFrom(start);
    tokens.verbatim.forgetFrom(start);
    if (rule.is === "comment") {
      tokens.syntaxErrors.add(SyntaxErrorKind.UnclosedComment, start);
      return text.length;
    }
    this.allowance -= Math.max(position, start) - start;
    if (rule.isGuess && this.allowance > 0) {
      writer.addCode(TokenKind.Operator, start, start + 1);
      return start + 1;
    }
    const end = stop === Stop.LineEnd ? position : this.allowance > 0 ? openerEnd : text.length;
    tokens.syntaxErrors.add(SyntaxErrorKind.UnclosedString, start);
    writer.addOperand(Kind.Unknown, start, end);
    return end;
  }
}
