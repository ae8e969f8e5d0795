import type { Tokens } from "../lex/tokens";
import type { Offset, Span } from "../support";
import type { TokenId, WrittenType } from "../tree";

/** A stretch of code that other code is nested in. */
export interface Block {
  /** `control` is the body of an `if`, a loop or the like. `other` is any braces that were not recognised. */
  kind: "function" | "class" | "control" | "other";
  /** Its braces or, where indentation shows the blocks, its first word. */
  opener: TokenId;
  /** All of it, from its head on. */
  span: Span;
  /** A function's name, if it has one. */
  name?: TokenId;
  /** A function's parentheses. */
  parameters?: TokenId;
  /** A function's written return type. */
  returns?: WrittenType;
  /** The text before a class's body. */
  head?: string;
  /** Only indentation suggests where it ends, so it is not trusted as a scope. */
  isEndGuessed?: boolean;
}

/** Gives the innermost block around a token. The block around a block is the one around its `opener`. */
export type BlockFinder = (token: TokenId) => Block | undefined;

/** A name that is not local to a function. */
export interface OuterName {
  name: string;
  /** For a member of something other than the current object, as `config.rows`: the name that it begins with. */
  owner?: string;
  /** Where it is in the text that `matchInFile` searches. */
  offset: Offset;
  /** The file declares it, here or elsewhere. */
  isDeclared: boolean;
  /** Its statement up to the name, as in `export const grid`. */
  head: string;
  /** For a field, the text before its class's body. */
  classHead?: string;
  /** Its class is declared in a function. */
  isClassLocal: boolean;
  /** The name of its file, or "". */
  file: string;
  matchInFile: (pattern: RegExp) => RegExpExecArray | null;
  /** The words in all that a global pattern matches. */
  wordsInFile: (pattern: RegExp) => ReadonlySet<string>;
}

/** Which names other files may use. */
export interface Visibility {
  /** Whether the language, or its convention, keeps a name to its file. Any other name may be reached. */
  isPrivate: (name: OuterName) => boolean;
  /** A snippet is a text that no other file uses. Without this, no text is taken for one. */
  snippets?: {
    /** A text that has this is no snippet. */
    moduleMark: RegExp;
    /** Nor is the text of a file with such a name. */
    notInFiles?: RegExp;
    /** Whether a name is meant for other files even in a snippet. */
    isMarkedPublic?: (name: OuterName) => boolean;
  };
}

/**
 * How a language writes statements and names, so that `effects/` can tell where a value goes.
 * A pattern matches the whole of a token, unless its comment says otherwise.
 */
export interface Naming {
  blocksIn(tokens: Tokens): BlockFinder;

  // Statements.
  /** A line break never ends a statement. */
  needsSemicolons?: boolean;
  /** Words that a statement follows, as `else`. */
  leadsStatement?: RegExp;
  /** Words whose parentheses are not a call, as `if`. */
  control?: RegExp;
  /** Words that hand a value to a function's caller. */
  returns: RegExp;
  /** Words that export a value without a name. It matches the text before the value. */
  defaultExport?: RegExp;
  /** A `return` outside any function hands its value to the file that includes this one. */
  filesReturnValues?: boolean;
  /** What is between a function's head and a body that is one expression. */
  expressionBody?: string;
  /** Where a block's last value is its result: matches the end of a block, at its `lastIndex`. */
  blockEnd?: RegExp;

  // Expressions.
  /** Every name and every list has one type, whether it is written or inferred. */
  isStaticallyTyped?: boolean;
  /** The operators between a key or a label and its value. */
  keyMarks: readonly string[];
  /** What is between a macro's name and its brackets. */
  macroMark?: string;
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
  /** The name that throws a value away. */
  discard?: string;
  /** Matches a field of the current object, as `this.rows`. */
  ownField?: RegExp;
  visibility: Visibility;

  // Uses.
  /** Matches the text before a name that is a member of something. */
  memberAccess: RegExp;
  /** Matches the mark that a field is declared with and used without. */
  fieldSigil?: RegExp;
  /** Matches a string from its opening up to a name that it evaluates, where the lexicon sees only text. */
  interpolation?: RegExp;
  /** The calls that read variables by their names. */
  readsByName?: {
    /** Matches a function that is given the names in strings, as `compact`. */
    inString?: RegExp;
    /** Each matches a call that reads all the names of its function, or of its file. They must be global. */
    allLocals?: RegExp;
    allGlobals?: RegExp;
  };
  /** Matches, at its `lastIndex`, the start of a token that defines a macro. Its group is the macro's name. */
  macroDefinition?: RegExp;
  /** Matches each import statement. It must be global. */
  imports?: RegExp;
}

/** A name whose value an edit changes. All places are in the text before the edit. */
export interface AffectedName {
  name: string;
  /** Each place where it receives a changed value. A language server finds its uses from the first. */
  assignedAt: Span[];
  uses: Span[];
}
