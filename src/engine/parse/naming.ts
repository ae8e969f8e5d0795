import type { Tokens } from "../lex/tokens";
import type { Span } from "../support";
import type { WrittenType } from "../tree";

/** A function or a class, by its tokens. */
export interface Definition {
  kind: "function" | "class";
  /** All of it, from its parameters or its head on. */
  span: Span;
  /** Absent if it has no name of its own. */
  name?: number;
  /** A function's written result. */
  returns?: WrittenType;
  /** The tokens of a function that is a value, or of the object that it is a method of. */
  value?: { first: number; last: number };
}

/** A name that is being declared. */
export interface Declarator {
  /** Where it is visible. */
  scope: Span;
  isField?: boolean;
  /** The type that is written for it. Where it is inferred from a value, an alias stands for it. */
  type?: WrittenType;
}

/** What a language says about the names in one text. Each method takes a token. */
export interface Names {
  /** The innermost function or class around a token. */
  definitionAround(token: number, kind: Definition["kind"]): Definition | undefined;
  declaratorAt(name: number): Declarator | undefined;
  /** Whether a name is only spelled like a variable: a key, a keyword argument or a method. */
  isLabel(name: number): boolean;
  /** Whether other files may use what this name declares or assigns to. */
  isExported(name: number): boolean;
}

/** How a language names values. With this, an edit's uses and receivers are found. */
export interface Naming {
  /** What stands for the current object before a field. */
  self: readonly string[];
  /** Where in its class a field may be named without that. */
  bareFields?: "everywhere" | "outsideMethods";
  /** Every name has a type, so that one which is not declared here has it elsewhere. */
  isAlwaysTyped?: boolean;
  /** The last value in a block is the block's, and a function's result. */
  hasBlockValues?: boolean;
  /** What stands between a key or a label and its value, where that is an operator. */
  keyMarks?: readonly string[];
  /** Members that give the value itself. */
  passingMembers?: RegExp;
  /** How a field is spelled after `->`, if not as it is declared. */
  asMember?(name: string): string;
  namesIn(tokens: Tokens): Names;
}
