import { angleStart } from "../lex/angles";
import type { Tokens } from "../lex/tokens";
import type { Language } from "../parse/language";
import type { Block, BlockFinder, Naming } from "../parse/naming";
import { matchAt } from "../support";
import { Flag, NO_NODE, TokenKind, type TokenId } from "../tree";

/** A statement is followed over at most this many tokens. Beyond that nothing is known, which leads to a warning. */
export const MAX_STATEMENT_TOKENS = 500;

function isClass({ kind }: Block): boolean {
  return kind === "class";
}

/** Answers questions about the statements and blocks of one text. Where it cannot tell, the answer is no. */
export class Code {
  readonly blockAround: BlockFinder;
  private readonly innermostByOpener: Map<unknown, Map<TokenId, Block | undefined>> = new Map();

  constructor(
    readonly tokens: Tokens,
    readonly language: Language,
    readonly naming: Naming,
  ) {
    this.blockAround = naming.blocksIn(tokens);
  }

  isWord(token: TokenId, words: RegExp | undefined): boolean {
    return token !== NO_NODE && this.tokens.isEmpty(token) && words?.test(this.tokens.text(token)) === true;
  }

  /**
   * The innermost block around a token that `accepts` matches.
   * @param accepts the same function each time, so that blocks which nest deeply are climbed only once
   */
  innermost(token: TokenId, accepts: (block: Block) => boolean): Block | undefined {
    const known = this.innermostByOpener.get(accepts) ?? new Map<TokenId, Block | undefined>();
    this.innermostByOpener.set(accepts, known);
    const passed: TokenId[] = [];
    let block = this.blockAround(token);
    while (block && !accepts(block)) {
      passed.push(block.opener);
      block = known.has(block.opener) ? known.get(block.opener) : this.blockAround(block.opener);
    }
    for (const opener of passed) known.set(opener, block);
    return block;
  }

  classAround(token: TokenId): Block | undefined {
    return this.innermost(token, isClass);
  }

  /** Whether a token and its siblings are statements, and not elements, members or arguments. */
  isAmongStatements(token: TokenId): boolean {
    const group = this.tokens.parentOf(token);
    if (group === NO_NODE) return true;
    const block = this.blockAround(token);
    return (
      block !== undefined && block.kind !== "other" && block.opener >= group && block.opener < this.tokens.skip(group)
    );
  }

  beginsStatement(token: TokenId): boolean {
    const { tokens, naming } = this;
    const previous = tokens.previousSibling(token);
    if (previous === NO_NODE || tokens.is(previous, ";") || this.isWord(previous, naming.leadsStatement)) return true;
    const startsLine = tokens.has(token, Flag.StartsLine);
    if (tokens.opener(previous) === "{" && tokens.before(token) === previous) return startsLine || tokens.isName(token);
    // In a language where blocks have values, an `if` has one too.
    if (tokens.opener(previous) === "(" && this.isWord(tokens.before(previous), naming.control))
      return !naming.blockEnd;
    if (!startsLine) return false;
    if (tokens.mark(previous).startsWith("#") || this.isOnOwnLogicalLine(token)) return true;
    return (
      !naming.needsSemicolons && tokens.isOperand(previous) && tokens.before(token) === previous && this.mayBegin(token)
    );
  }

  /** Whether nothing more of its statement follows a token. */
  endsStatement(token: TokenId): boolean {
    const { tokens } = this;
    const next = tokens.nextSibling(token);
    if (tokens.has(token, Flag.Comma | Flag.Colon)) return false;
    if (next === NO_NODE || tokens.is(next, ";")) return true;
    if (!tokens.has(next, Flag.StartsLine)) return this.isAtBlockEnd(token);
    return tokens.mark(next).startsWith("#") || this.isOnOwnLogicalLine(next) || this.mayBegin(next);
  }

  /** Whether a token is the last of a block, in a language where that makes it the block's result. */
  isAtBlockEnd(token: TokenId): boolean {
    const { blockEnd } = this.naming;
    return (
      blockEnd !== undefined && matchAt(blockEnd, this.tokens.source, this.tokens.offsetAfter(token)) !== undefined
    );
  }

  /** The token before this one in its statement. Type arguments are skipped as one, as their commas end nothing. */
  previous(token: TokenId): TokenId {
    const { tokens } = this;
    if (this.beginsStatement(token)) return NO_NODE;
    const previous = tokens.previousSibling(token);
    const opening = tokens.is(previous, ">") ? angleStart(tokens, previous) : NO_NODE;
    return opening === NO_NODE ? previous : opening;
  }

  /** The name of the macro that these brackets are the argument of. */
  macroOf(group: TokenId): TokenId | undefined {
    const { tokens } = this;
    const { macroMark } = this.naming;
    const isCall = group !== NO_NODE && macroMark !== undefined && tokens.is(tokens.before(group), macroMark);
    const name = isCall ? tokens.before(group - 1) : NO_NODE;
    return name !== NO_NODE && tokens.isName(name) ? name : undefined;
  }

  /** In Python, every line outside brackets is a statement of its own. */
  private isOnOwnLogicalLine(token: TokenId): boolean {
    const { tokens, language, naming } = this;
    return (
      language.grammar.lexicon.linesEndStatements === true && !naming.blockEnd && tokens.parentOf(token) === NO_NODE
    );
  }

  /** A member, an operator or a subscript at the start of a line goes on with the line above. */
  private mayBegin(token: TokenId): boolean {
    const { tokens } = this;
    if (tokens.opener(token)) return !tokens.has(token, Flag.AfterOperand);
    return tokens.kind(token) !== TokenKind.Member && /^(?:@?$|\w)/.test(tokens.mark(token));
  }
}
