import type { File, Node } from "@babel/types";
import type { Tokens } from "../../lex/tokens";
import { marks } from "../../parse/operators";
import type { Offset } from "../../support";
import { Flag, NO_NODE, type TokenId } from "../../tree";
import type { Skeleton } from "./skeleton";

/** What a pair of brackets holds. */
export const enum Role {
  /** The elements or properties of a value. */
  Literal,
  /** Anything that has no value in it. */
  Type,
  Statements,
  ClassBody,
  Expressions,
  /** Some properties of an object that is a value. */
  Members,
  ArrayPattern,
  ObjectPattern,
  Parameters,
  ForHeader,
  Enum,
}

const ROLES_AT_START: Readonly<Partial<Record<Node["type"], Role>>> = {
  ArrayExpression: Role.Literal,
  ObjectExpression: Role.Literal,
  ArrayPattern: Role.ArrayPattern,
  ObjectPattern: Role.ObjectPattern,
};

/** These nodes end in braces. */
const ROLES_AT_END: Readonly<Partial<Record<Node["type"], Role>>> = {
  BlockStatement: Role.Statements,
  StaticBlock: Role.Statements,
  SwitchStatement: Role.Statements,
  TSModuleBlock: Role.Statements,
  ClassBody: Role.ClassBody,
  TSEnumDeclaration: Role.Enum,
};

const TYPE_KEYS = marks("typeAnnotation returnType typeParameters typeArguments superTypeParameters implements");

const TYPE_DECLARATION = /^(?:TS(?:Interface|TypeAlias)Declaration|Declare|Interface|TypeAlias|OpaqueType)/;

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

/** The role of each emptied group of a parsed skeleton, by its token. A group in a type has none. */
export function rolesIn(file: File, skeleton: Skeleton): Map<TokenId, Role> {
  const roles = new Map<TokenId, Role>();
  const note = (offset: Offset, role: Role | undefined): void => {
    const token = role === undefined ? NO_NODE : skeleton.tokenAt(offset);
    if (role !== undefined && token !== NO_NODE && !roles.has(token)) roles.set(token, role);
  };
  const pending: [Node, string][] = [[file.program, ""]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, key] = next;
    if (TYPE_DECLARATION.test(node.type)) continue;
    note(node.start ?? 0, ROLES_AT_START[node.type]);
    note((node.end ?? 0) - "{}".length, ROLES_AT_END[node.type]);
    if (node.type === "Identifier" && node.name === "_")
      note((node.start ?? 0) - 1, key === "params" || key === "param" ? Role.Parameters : Role.Expressions);
    for (const [childKey, value] of Object.entries(node)) {
      if (typeof value !== "object" || TYPE_KEYS.has(childKey)) continue;
      for (const child of Array.isArray(value) ? value : [value]) if (isNode(child)) pending.push([child, childKey]);
    }
  }
  return roles;
}

/** `type Row = …` or `export interface Row …` */
function declaresType(first: TokenId, tokens: Tokens): boolean {
  const head = tokens.is(first, "export") ? first + 1 : first;
  return (tokens.is(head, "type") || tokens.is(head, "interface")) && tokens.isName(head + 1);
}

/** `const [a] …`, or an element of another pattern */
function beginsPattern(group: TokenId, around: Role, tokens: Tokens): boolean {
  const previous = tokens.before(group);
  if (previous !== NO_NODE) return /^(?:const|let|var)$/.test(tokens.text(previous));
  return around === Role.ArrayPattern || around === Role.ObjectPattern || around === Role.Parameters;
}

/** Braces after `=` or `return`, or as an element. Any others are a block. */
function bracesAreValue(group: TokenId, around: Role, tokens: Tokens): boolean {
  const previous = tokens.before(group);
  return previous === NO_NODE ? around !== Role.Statements : tokens.is(previous, "=") || tokens.is(previous, "return");
}

/** The likeliest role of a group in code that does not parse. `first` is the first token of its statement or item. */
export function guessRole(group: TokenId, first: TokenId, around: Role, tokens: Tokens): Role {
  const opener = tokens.opener(group);
  const next = tokens.after(group);
  if (declaresType(first, tokens)) return Role.Type;
  if (opener === "(") return tokens.is(next, "=>") ? Role.Parameters : Role.Expressions;
  const [pattern, afterOperand] =
    opener === "[" ? [Role.ArrayPattern, Role.Expressions] : [Role.ObjectPattern, Role.Statements];
  if (beginsPattern(group, around, tokens)) return pattern;
  if (tokens.has(group, Flag.AfterOperand) && !tokens.startsLine(group)) return afterOperand;
  // In `a: [T] = …`, the brackets follow a colon.
  if (tokens.is(next, "=") || tokens.is(next, "of"))
    return group > first && tokens.before(group) === NO_NODE ? Role.Type : pattern;
  return opener === "[" || bracesAreValue(group, around, tokens) ? Role.Literal : Role.Statements;
}
