import { calleeEnd } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import type { Block, BlockFinder } from "../../parse/naming";
import { getOrMake } from "../../support";
import { Flag, NO_NODE, type TokenId } from "../../tree";
import { readType } from "../../types/read";
import type { TypeSpelling } from "../../types/spelling";
import { typeBefore } from "./declarations";

/** How a language begins its classes and functions. Each pattern matches a whole word. */
export interface BlockWords {
  classes?: RegExp;
  functions?: RegExp;
  /** `name(…) {…}` is a function without any such word. */
  hasUnmarkedFunctions?: boolean;
  /** What is between a lambda's parameters and its braces. */
  lambdaArrow?: string;
  /** Given only where a function's return type is needed. */
  types?: TypeSpelling;
}

export const CONTROL = /^(?:if|for|foreach|while|switch|catch|using|lock|fixed|synchronized|when|match|guard|with)$/;
/** These stand directly before their braces. An arrow that begins no lambda begins a case. */
const BARE_CONTROL = /^(?:else|do|try|finally|loop|unsafe|repeat|defer|select|[=-]>)$/;
/** A line that begins with one of these continues the head above it. */
const CONTINUES_HEAD = /^(?:where|extends|implements|throws|const|override|noexcept)$/;
/** A head that contains one of these belongs to a value, not to a definition. */
const BEGINS_VALUE = /^(?:=|return|new|sizeof)$/;

/** How many tokens before a body are searched for its head. */
const MAX_HEAD_TOKENS = 100;

/** The tokens before some braces in their statement, in order. Without semicolons, a head begins with its line. */
export function headOf(body: TokenId, tokens: Tokens): TokenId[] {
  const head: TokenId[] = [];
  for (let next = body; head.length < MAX_HEAD_TOKENS; [next] = head) {
    const previous = tokens.previousSibling(next);
    if (previous === NO_NODE || endsStatement(previous, tokens)) break;
    if (next !== body && beginsOwnLine(next, previous, tokens)) break;
    head.unshift(previous);
  }
  return head;
}

function endsStatement(token: TokenId, tokens: Tokens): boolean {
  const isPreprocessorLine = tokens.mark(token).startsWith("#");
  return tokens.is(token, ";") || tokens.opener(token) === "{" || isPreprocessorLine;
}

function beginsOwnLine(token: TokenId, previous: TokenId, tokens: Tokens): boolean {
  const areOperands = tokens.isOperand(token) && tokens.isOperand(previous) && !tokens.has(previous, Flag.Comma);
  return tokens.startsLine(token) && areOperands && !tokens.isWord(token, CONTINUES_HEAD);
}

/** Tells what some braces are, by the tokens before them. */
export class BracedBlocks {
  private readonly known: Map<TokenId, Block | undefined> = new Map();

  constructor(
    private readonly tokens: Tokens,
    private readonly words: BlockWords,
  ) {}

  around(token: TokenId): Block | undefined {
    const { tokens, known } = this;
    for (let group = tokens.parentOf(token); group !== NO_NODE; group = tokens.parentOf(group)) {
      const opener = tokens.opener(group);
      if (opener !== "{" && opener !== "(") continue;
      const block = getOrMake(known, group, () => (opener === "{" ? this.at(group) : this.withParameters(group)));
      if (block) return block;
    }
    return undefined;
  }

  at(body: TokenId): Block {
    const { tokens } = this;
    const head = headOf(body, tokens);
    const span = { start: tokens.starts[head[0] ?? body], end: tokens.ends[body] };
    if (this.isClass(head)) return { kind: "class", opener: body, span };
    const signature = this.lambda(head) ?? this.markedFunction(head) ?? this.unmarkedFunction(head, body);
    if (signature) return { kind: "function", opener: body, span, ...signature };
    return { kind: this.isControl(head, body) ? "control" : "other", opener: body, span };
  }

  /** The function whose parameters these parentheses are. */
  private withParameters(group: TokenId): Block | undefined {
    const { tokens } = this;
    let next = tokens.nextSibling(group);
    for (let count = 0; next !== NO_NODE && !endsStatement(next, tokens) && count < MAX_HEAD_TOKENS; count++)
      next = tokens.nextSibling(next);
    const block = tokens.opener(next) === "{" ? this.at(next) : undefined;
    return block?.parameters === group ? block : undefined;
  }

  /** `class A extends B {`, and Java's `new Object() {`. */
  private isClass(head: readonly TokenId[]): boolean {
    const { tokens, words } = this;
    const endsInParentheses = tokens.opener(head.at(-1) ?? NO_NODE) === "(";
    const word = head.findLastIndex((token) => tokens.isWord(token, words.classes));
    if (word < 0 || head.slice(word).some((token) => tokens.is(token, "=") || tokens.isWord(token, words.functions)))
      return false;
    if (tokens.is(head[word], "new")) return endsInParentheses;
    // `struct P make() {` and `template <class T> T make() {` are functions, but `record Point(int x) {` is not.
    const isFunction = words.hasUnmarkedFunctions && head.slice(word + 3).some((token) => this.followsName(token));
    return !isFunction || head.some((token) => /^(?::|extends)$/.test(tokens.text(token)));
  }

  /** `(a, b) => {` */
  private lambda(head: readonly TokenId[]): Partial<Block> | undefined {
    const { tokens, words } = this;
    const arrow = head.at(-1) ?? NO_NODE;
    return words.lambdaArrow && tokens.is(arrow, words.lambdaArrow) ? { parameters: tokens.before(arrow) } : undefined;
  }

  /** `fn name<T>(a: T) -> T {`, and Go's `func (r R) name(a T) {`. */
  private markedFunction(head: readonly TokenId[]): Partial<Block> | undefined {
    const { tokens, words } = this;
    const word = head.findLastIndex((token) => tokens.isWord(token, words.functions));
    const rest = word < 0 ? [] : head.slice(word + 1);
    const name = rest.find((token) => tokens.isName(token) && /[(<[]/.test(tokens.source[tokens.ends[token]]));
    const parameters = rest.find((token) => tokens.opener(token) === "(" && token > (name ?? NO_NODE));
    return parameters === undefined ? undefined : { parameters };
  }

  /** `int[] name(int a) {`. With no return type, as in `TEST(a, b) {`, it must not lie in other code. */
  private unmarkedFunction(head: readonly TokenId[], body: TokenId): Partial<Block> | undefined {
    const { tokens, words } = this;
    const isOther = (token: TokenId): boolean => tokens.isWord(token, CONTROL) || tokens.isWord(token, BEGINS_VALUE);
    if (!words.hasUnmarkedFunctions || head.some(isOther)) return undefined;
    const parameters = head.find((token) => this.followsName(token));
    if (parameters === undefined) return undefined;
    const type = typeBefore(calleeEnd(parameters, tokens), tokens);
    if (type) return { parameters, returns: words.types && readType(type, tokens, words.types) };
    const parent = tokens.parentOf(body);
    const isOutermost = parent === NO_NODE || (tokens.opener(parent) === "{" && this.isClass(headOf(parent, tokens)));
    return isOutermost ? { parameters } : undefined;
  }

  /** Whether these are parentheses after a name that is not an annotation. */
  private followsName(token: TokenId): boolean {
    const { tokens } = this;
    const name = tokens.opener(token) === "(" ? calleeEnd(token, tokens) : NO_NODE;
    return tokens.isName(name) && !tokens.is(name - 1, "@");
  }

  private isControl(head: readonly TokenId[], body: TokenId): boolean {
    const { tokens } = this;
    // In Go's `for _, x := range []T{…} {…}`, the first braces are a value.
    const next = tokens.after(body);
    if (next !== NO_NODE && !tokens.startsLine(next) && !/[\w$;]/.test(tokens.source[tokens.starts[next]]))
      return false;
    return tokens.isWord(head.at(-1) ?? NO_NODE, BARE_CONTROL) || head.some((token) => tokens.isWord(token, CONTROL));
  }
}

export function bracedBlocks(words: BlockWords): (tokens: Tokens) => BlockFinder {
  return (tokens) => {
    const blocks = new BracedBlocks(tokens, words);
    return (token) => blocks.around(token);
  };
}
