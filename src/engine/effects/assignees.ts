import { Flag, Kind, NO_NODE, TokenKind, type TokenId } from "../tree";
import type { Declaration } from "../types/spelling";
import { MAX_STATEMENT_TOKENS, type Code } from "./code";
import type { Assignee } from "./receiver";

const ASSIGNS = /^(?:[-+*/%|&^:]|\|\||&&|\?\?|\*\*)?=$/;
const PLAIN_SIGN = /^:?=$/;
const MEMBER_OPERATOR = /^(?:->|::)$/;
/** The last name in a token such as `this.rows`. */
const LAST_NAME = /[$@#]*[\p{ID_Continue}$]+$/u;

export function isAssignmentSign(token: TokenId, { tokens }: Code): boolean {
  return ASSIGNS.test(tokens.mark(token));
}

function statementStart(token: TokenId, code: Code): TokenId {
  for (let count = 0; count < MAX_STATEMENT_TOKENS && code.previous(token) !== NO_NODE; count++)
    token = code.previous(token);
  return token;
}

/** The first token of a name with members and subscripts after it, as in `this->rows[0]`. */
function chainStart(last: TokenId, { tokens }: Code): TokenId {
  let token = last;
  for (let count = 0; token !== NO_NODE && count < MAX_STATEMENT_TOKENS; count++) {
    const previous = tokens.before(token);
    const isPostfix = tokens.kind(token) === TokenKind.Member || tokens.has(token, Flag.AfterOperand);
    if (isPostfix && tokens.opener(token) !== "{") token = previous;
    else if (!tokens.isName(token)) break;
    else if (previous !== NO_NODE && MEMBER_OPERATOR.test(tokens.mark(previous))) token = tokens.before(previous);
    else return token;
  }
  return NO_NODE;
}

/** Whether a declaration is at statement level. Go also lists declarations in parentheses after `var`. */
function isDeclarationStatement(name: TokenId, code: Code): boolean {
  const { tokens, naming } = code;
  const group = tokens.parentOf(name);
  if (code.isAmongStatements(name)) return true;
  return tokens.opener(group) === "{" ? code.macroOf(group) === undefined : naming.declares(group, tokens);
}

/** Describes the tokens from `first` through `last`, which are assigned to. */
function describe(first: TokenId, last: TokenId, code: Code, isDeclared: boolean): Assignee | undefined {
  const { tokens, naming } = code;
  let token = last;
  while (token > first && tokens.opener(token)) token = tokens.previousSibling(token);
  const name = LAST_NAME.exec(tokens.text(token))?.[0];
  if (name === undefined) return undefined;
  const text = tokens.source.slice(tokens.starts[first], tokens.ends[last]);
  const isOwnField = naming.ownField?.test(text) === true;
  const block = code.blockAround(first);
  const isParameter = block?.parameters === tokens.parentOf(first);
  const isInClass = block?.kind === "class" && code.isAmongStatements(first);
  return {
    is: "name",
    at: { start: tokens.ends[token] - name.length, end: tokens.ends[token] },
    token,
    text,
    statement: statementStart(first, code),
    role: isOwnField ? "ownField" : text !== name ? "other" : isParameter ? "parameter" : "variable",
    isField: isOwnField || isInClass || tokens.starts[first] < tokens.ends[token] - name.length,
    isDeclared: isDeclared || isParameter || isInClass,
    isPlainStatement: isDeclared
      ? isDeclarationStatement(first, code)
      : code.isAmongStatements(first) && code.beginsStatement(first),
  };
}

/** The name in a declaration with a written type. */
export function declaredAssignee({ name, type }: Declaration, value: TokenId, code: Code): Assignee | undefined {
  const { tokens } = code;
  // The first field of a class looks like the key of an object.
  if (name === undefined || !(tokens.isName(name) || tokens.kind(name) === Kind.BareKey)) return undefined;
  // `int A::rows[2][2] = …` defines what a class declares.
  const isQualified = tokens.is(tokens.before(name), "::");
  const assignee = describe(isQualified ? name - 2 : name, name, code, !isQualified);
  if (!assignee) return undefined;
  // C puts some names in parentheses, so the value's position decides whether this is a statement.
  const group = tokens.parentOf(value);
  const isPlainStatement = !isQualified && isDeclarationStatement(value, code);
  const isInParentheses = tokens.opener(group) === "(" && !tokens.has(group, Flag.Unclosed);
  const isInList = isInParentheses && !code.isWord(tokens.before(group), code.naming.control);
  const role = isInList && !isPlainStatement ? "parameter" : assignee.role === "parameter" ? "variable" : assignee.role;
  return { ...assignee, type, role, isPlainStatement, statement: statementStart(value, code) };
}

/** The target before an assignment's `=`, where no type is written. */
export function assigneeBefore(sign: TokenId, code: Code): Assignee | undefined {
  const { tokens, naming } = code;
  const last = tokens.before(sign);
  const first = last === NO_NODE ? NO_NODE : chainStart(last, code);
  if (first === NO_NODE) return undefined;
  // In `fun rows() = …` the function is declared. In `let [a] = …` the word before the pattern is not.
  const isFunction = tokens.opener(last) === "(" && last === first + 1;
  if (tokens.opener(first + 1) && naming.declares(first + 1, tokens)) return undefined;
  const isDeclared = (first === last || isFunction) && naming.declares(first, tokens);
  const previous = tokens.before(first);
  const mayBeType = previous !== NO_NODE && (tokens.isOperand(previous) || /^[:>]$/.test(tokens.mark(previous)));
  if (!isDeclared && (isFunction || (mayBeType && !code.beginsStatement(first)))) return undefined;
  const assignee = describe(first, isFunction ? first : last, code, isDeclared);
  return assignee && { ...assignee, isPlainStatement: assignee.isPlainStatement && PLAIN_SIGN.test(tokens.text(sign)) };
}

/** The first token of each item in a list such as `a, b` that ends before an `=`. */
export function namesBefore(sign: TokenId, code: Code): TokenId[] {
  const { tokens, naming } = code;
  const firsts: TokenId[] = [];
  for (let token = tokens.before(sign); token !== NO_NODE && firsts.length < MAX_STATEMENT_TOKENS;) {
    const previous = code.previous(token);
    const isWord =
      previous !== NO_NODE && (tokens.kind(previous) === TokenKind.Keyword || isAssignmentSign(previous, code));
    const isListed = previous !== NO_NODE && tokens.has(previous, Flag.Comma);
    const isFirst =
      previous === NO_NODE ||
      isWord ||
      (!isListed && tokens.isName(token) && naming.declares(token, tokens) && !tokens.is(token + 1, ":="));
    if (isFirst || isListed) firsts.unshift(token);
    token = isFirst ? NO_NODE : previous;
  }
  return firsts;
}

/** One of the names in `a, b = 1, 2`. */
export function listedAssignee(
  names: readonly TokenId[],
  index: number,
  sign: TokenId,
  code: Code,
): Assignee | undefined {
  const { tokens, naming } = code;
  const name = names[index];
  if (!tokens.isName(name) || tokens.has(name + 1, Flag.AfterOperand)) return undefined;
  const isDeclared = naming.declares(names[0], tokens) || naming.declares(names[names.length - 1], tokens);
  const assignee = describe(name, name, code, isDeclared);
  const areAllNames = names.every((each) => tokens.isName(each)) && names[0] + names.length === sign;
  const isStatement = isDeclared ? isDeclarationStatement(name, code) : code.beginsStatement(names[0]);
  return assignee && { ...assignee, isPlainStatement: areAllNames && isStatement };
}
