import type { Block } from "../parse/naming";
import type { Span } from "../support";
import type { TokenId, WrittenType } from "../tree";

/** A variable, a field or a parameter that is given a value. */
export interface Assignee {
  is: "name";
  /** The name alone, without any `this.` before it. */
  at: Span;
  token: TokenId;
  /** All that is assigned to, as in `options.rows` or `rows[0]`. */
  text: string;
  /** The first token of its statement. */
  statement: TokenId;
  /** `other` is an element or a member of something that is not the current object. */
  role: "variable" | "ownField" | "parameter" | "other";
  isField: boolean;
  isDeclared: boolean;
  type?: WrittenType;
  /** The statement does nothing but give it the value. */
  isPlainStatement: boolean;
}

/** Where a value goes. */
export type Receiver =
  /** The value is a whole statement. */
  | { is: "nothing" }
  | Assignee
  /** An argument of a function or a macro. */
  | { is: "call"; at: Span; name: string }
  /** A field, an attribute or a type that holds the value. */
  | { is: "holder"; at: Span; name: string }
  | { is: "result"; at: Span; of?: Block }
  | { is: "export"; at: Span; word: Span }
  | { is: "unknown"; at: Span };

/** The literal is all of a value, lies in it inside untyped arrays and objects only, or is in it in any other way. */
export type Relation = "whole" | "element" | "part";

/** The way from a literal to what receives it. */
export interface Flow {
  receiver: Receiver;
  relation: Relation;
  /** The casts on the way, and how the literal stands to each. */
  casts: { type: WrittenType; relation: Relation }[];
  /** The return type of the innermost arrow function that gives the value. */
  returned?: WrittenType;
}
