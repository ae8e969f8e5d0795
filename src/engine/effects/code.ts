import type { Tokens } from "../lex/tokens";
import type { Language } from "../parse/language";
import type { Block, BlockFinder, Naming } from "../parse/naming";
import { matchAt } from "../support";
import { Flag, NO_NODE, type TokenId } from "../tree";
import { endsValue } from "../types/enclosing-value";

const LEADS_STATEMENT = /^(?:;|#[^]*|then|do)$/;

/** Answers questions about the statements and blocks of one text. Where it cannot tell, the answer is no. */
export class Code {
  readonly blockAround: BlockFinder;
  private readonly scopes: Map<TokenId, Block | undefined> = new Map();

  constructor(
    readonly tokens: Tokens,
    readonly language: Language,
    readonly naming: Naming,
  ) {
    this.blockAround = naming.blocksIn(tokens);
  }

  /** The innermost function or class around a token. Blocks that nest deeply are climbed only once. */
  scopeAround(token: TokenId): Block | undefined {
    const { scopes } = this;
    const passed: TokenId[] = [];
    let block = this.blockAround(token);
    while (block && block.kind !== "class" && (block.kind !== "function" || block.isEndGuessed)) {
      passed.push(block.opener);
      block = scopes.has(block.opener) ? scopes.get(block.opener) : this.blockAround(block.opener);
    }
    for (const opener of passed) scopes.set(opener, block);
    return block;
  }

  isParameter(token: TokenId): boolean {
    return this.blockAround(token)?.parameters === this.tokens.parentOf(token);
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
    if (!this.isAmongStatements(token)) return false;
    if (previous === NO_NODE || tokens.isWord(previous, LEADS_STATEMENT)) return true;
    if (tokens.has(previous, Flag.Comma)) return false;
    const startsLine = tokens.startsLine(token);
    // Python's `else` also stands inside expressions, and its lines are statements of their own.
    if (this.language.grammar.lexicon.linesEndStatements && !naming.blockEnd)
      return startsLine || tokens.has(previous, Flag.Colon);
    const followsCondition = tokens.opener(previous) === "(" && tokens.isWord(tokens.before(previous), naming.control);
    if (followsCondition || tokens.is(previous, "else")) return true;
    if (tokens.opener(previous) === "{") return startsLine || tokens.isName(token);
    return startsLine && !naming.needsSemicolons && tokens.isOperand(previous) && !tokens.has(previous, Flag.Colon);
  }

  /** Whether the expression that a token is in ends with it. A bracket that begins the next line may be a subscript. */
  endsExpression(last: TokenId): boolean {
    const { tokens } = this;
    const next = tokens.after(last);
    const isAccess = next !== NO_NODE && tokens.has(next, Flag.AfterOperand) && tokens.opener(next) !== "{";
    return !isAccess && !tokens.has(last, Flag.Colon) && endsValue(last, tokens, this.language.types);
  }

  /** Whether a token is the last of a block, in a language where that makes it the block's result. */
  isAtBlockEnd(token: TokenId): boolean {
    const { blockEnd } = this.naming;
    return (
      blockEnd !== undefined && matchAt(blockEnd, this.tokens.source, this.tokens.offsetAfter(token)) !== undefined
    );
  }
}
