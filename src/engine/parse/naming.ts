import type { Tokens } from "../lex/tokens";
import type { Span } from "../support";
import type { TokenId, WrittenType } from "../tree";

/** A stretch of code that other code is nested in. */
export interface Block {
  /** `control` is the body of an `if`, a loop or the like. `other` is any braces that were not recognised. */
  kind: "function" | "class" | "control" | "other";
  /** Its braces or, where indentation shows the blocks, its first word. */
  opener: TokenId;
  /** All of it, from its head on. */
  span: Span;
  /** A function's parentheses. */
  parameters?: TokenId;
  /** The type that is written before a function's name. */
  returns?: WrittenType;
  /** Only indentation suggests where it ends, so it is not trusted as a scope. */
  isEndGuessed?: boolean;
}

/** Gives the innermost block around a token. The block around a block is the one around its `opener`. */
export type BlockFinder = (token: TokenId) => Block | undefined;

/**
 * How a language writes statements and names, so that `effects/` can tell where a value goes.
 * A pattern matches the whole of a token, unless its comment says otherwise.
 */
export interface Naming {
  blocksIn(tokens: Tokens): BlockFinder;

  // Statements.
  /** A line break never ends a statement. */
  needsSemicolons?: boolean;
  /** Words whose parentheses are not a call, as `if`. */
  control?: RegExp;
  /** Where a block's last value is its result: matches the end of a block, at its `lastIndex`. */
  blockEnd?: RegExp;

  // Expressions.
  /** Every name and every list has one type, whether it is written or inferred. */
  isStaticallyTyped?: boolean;
  callsWithoutParentheses?: boolean;
  /** Members that give the value itself, as Ruby's `.freeze`. */
  identityMembers?: RegExp;

  // Declarations.
  /** Whether the word or the type before a name, or the sign after it, declares it. */
  declares(name: TokenId, tokens: Tokens): boolean;
  /** Matches the names that an assignment in a function makes local to it. */
  localByAssignment?: RegExp;
  /** Matches the line before a name that a function takes from outside, as `global `. */
  takesOuterName?: RegExp;
  /** Whether `a, b = 1, 2` assigns to both. */
  assignsLists?: boolean;

  // Uses.
  /** Matches the text before a name that is a member of something. */
  memberAccess: RegExp;
  /** Matches the mark that a field is declared with and used without. */
  fieldSigil?: RegExp;
  /** Matches a string from its opening up to a name that it evaluates, where the lexicon sees only text. */
  interpolation?: RegExp;
  /** Matches the line before a word in a string that a call reads as a variable's name, as `compact('`. */
  takesName?: RegExp;
  /** Matches, at its `lastIndex`, the start of a token that defines a macro. */
  macroStart?: RegExp;
}

/** A name whose value an edit changes. All places are in the text before the edit. */
export interface AffectedName {
  name: string;
  /** Each place where it receives a changed value. A language server finds its uses from the first. */
  assignedAt: Span[];
  uses: Span[];
}
