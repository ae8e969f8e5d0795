import type { File, Node } from "@babel/types";
import type { Tokens } from "../../lex/tokens";
import { marks } from "../../parse/operators";
import { Flag, NO_NODE } from "../../tree";
import type { Skeleton } from "./skeleton";

/** What a pair of brackets holds. */
export const enum Role {
  /** The elements or members of a value. */
  Literal,
  /** Anything that has no value in it. */
  Type,
  Statements,
  ClassBody,
  Expressions,
  /** Some members of an object that is a value. */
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
export function rolesIn(file: File, skeleton: Skeleton): Map<number, Role> {
  const roles = new Map<number, Role>();
  const note = (offset: number, role: Role | undefined): void => {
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

/** The likeliest role of a group in code that does not parse. `first` is the first token of its statement or item. */
export function guessRole(group: number, first: number, around: Role, tokens: Tokens): Role {
  const opener = tokens.opener(group);
  const previous = tokens.before(group);
  const next = tokens.after(group);
  const head = tokens.is(first, "export") ? first + 1 : first;
  if ((tokens.is(head, "type") || tokens.is(head, "interface")) && tokens.isName(head + 1)) return Role.Type;
  if (opener === "(") return tokens.is(next, "=>") ? Role.Parameters : Role.Expressions;
  const pattern = opener === "[" ? Role.ArrayPattern : Role.ObjectPattern;
  const isInPattern = around === Role.ArrayPattern || around === Role.ObjectPattern || around === Role.Parameters;
  if (isInPattern && previous === NO_NODE) return pattern;
  if (["const", "let", "var"].some((word) => tokens.is(previous, word))) return pattern;
  const isAfterOperand = tokens.has(group, Flag.AfterOperand) && !tokens.has(group, Flag.StartsLine);
  if (isAfterOperand) return opener === "[" ? Role.Expressions : Role.Statements;
  if (tokens.is(next, "=") || tokens.is(next, "of")) return group > first && previous === NO_NODE ? Role.Type : pattern;
  const isValue = opener === "[" || ["=", "return"].some((mark) => tokens.is(previous, mark));
  return isValue || (previous === NO_NODE && around !== Role.Statements) ? Role.Literal : Role.Statements;
}
