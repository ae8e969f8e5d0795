import type { Tokens } from "../lex/tokens";
import { covers, type Span } from "../support";
import { Flag, isText, Kind, NO_NODE, type TokenId, type WrittenType } from "../tree";
import { declarationOf, valueAround } from "../types/enclosing-value";
import type { Value } from "../types/spelling";
import type { Code } from "./code";

/** A variable, a field or a parameter that is given a value. */
export interface Receiver {
  /** The name alone, without any `this.` before it. */
  at: Span;
  token: TokenId;
  /** The statement says whose it is, as `this.rows` and `o->rows` do. */
  isMember: boolean;
  isDeclared: boolean;
  type?: WrittenType;
  /** The value also goes elsewhere, or comes from elsewhere too, as a parameter's does. */
  isShared: boolean;
  /** The literal is all of the value, and does not lie in an object or an array that is. */
  isWhole: boolean;
  /** The casts on what is around the literal, or on the literal itself if it is the whole value. */
  casts: WrittenType[];
}

/** A literal goes to a name, or `nowhere` as a whole statement or in a comment or a string, or `elsewhere`. */
export type Destination = Receiver | "nowhere" | "elsewhere";

const MAX_ENCLOSING_VALUES = 100;
const MAX_LIST_TOKENS = 500;
/** The last name in a token such as `this.rows`. */
const LAST_NAME = /[$@#]*[\p{ID_Continue}$]+$/u;

/** A value with its parentheses and casts, and with members that return it unchanged. */
function valueAt(first: TokenId, last: TokenId, code: Code): Value {
  const { tokens, language, naming } = code;
  const value = valueAround(first, last, tokens, language.types);
  while (tokens.isWord(tokens.after(value.last), naming.identityMembers)) value.last = tokens.after(value.last);
  return value;
}

/** The object or array literal that a value is one entry of. In a typed language, that has a type which may not fit. */
function literalAround({ first, last }: Value, code: Code): TokenId {
  const { tokens, naming } = code;
  const group = tokens.parentOf(first);
  const isLiteral = /[[{]/.test(tokens.opener(group) ?? "") && !tokens.has(group, Flag.AfterOperand);
  if (!isLiteral || naming.isStaticallyTyped || code.isAmongStatements(first)) return NO_NODE;
  const key = tokens.previousSibling(first);
  const followsKey = tokens.has(key, Flag.Colon)
    ? tokens.before(key) === NO_NODE
    : /^(?:=>?|:)$/.test(tokens.mark(key));
  const isEntry = key === NO_NODE || tokens.has(key, Flag.Comma) || followsKey;
  return isEntry && tokens.after(last) === NO_NODE && !tokens.has(last, Flag.Colon) ? group : NO_NODE;
}

/** What a value is assigned to. */
interface Assigned {
  name: TokenId;
  /** The first token of all that is before the `=`, as in `$this->rows` or `count, rows`. */
  start: TokenId;
}

function isSign(token: TokenId, tokens: Tokens): boolean {
  return token !== NO_NODE && /^:?=$/.test(tokens.mark(token));
}

/** In `a, b = 1, 2`, each value goes to the name in its place, if all the names are plain and the counts agree. */
function listedName({ first, last }: Value, code: Code): Assigned | undefined {
  const { tokens } = code;
  let [sign, before, after] = [tokens.previousSibling(first), 0, 0];
  if (!isSign(sign, tokens) && !tokens.has(sign, Flag.Comma)) return undefined;
  for (; sign !== NO_NODE && !isSign(sign, tokens); sign = tokens.previousSibling(sign)) {
    if (tokens.has(sign, Flag.Comma)) before++;
    if (first - sign > MAX_LIST_TOKENS || code.beginsStatement(sign)) return undefined;
  }
  for (let token = last; tokens.has(token, Flag.Comma) || !code.endsExpression(token); token = tokens.skip(token)) {
    if (tokens.has(token, Flag.Comma)) after++;
    if (token - last > MAX_LIST_TOKENS || tokens.nextSibling(token) === NO_NODE) return undefined;
  }
  const start = sign - (before + after + 1);
  for (let name = start; name < sign; name++)
    if (!tokens.isName(name) || tokens.has(name, Flag.Comma) !== name < sign - 1) return undefined;
  return tokens.has(tokens.previousSibling(start), Flag.Comma) ? undefined : { name: start + before, start };
}

function assignedName(value: Value, code: Code): Assigned | undefined {
  const { tokens, naming } = code;
  if (naming.assignsLists && !code.isParameter(value.first)) return listedName(value, code);
  const sign = tokens.before(value.first);
  const name = isSign(sign, tokens) ? tokens.before(sign) : NO_NODE;
  if (!tokens.isName(name)) return undefined;
  let start = name;
  while (/^(?:->|::)$/.test(tokens.mark(tokens.before(start))) && tokens.isName(start - 2)) start -= 2;
  return { name, start };
}

function receiverOf(value: Value, code: Code): Omit<Receiver, "isWhole" | "casts"> | undefined {
  const { tokens, language, naming } = code;
  const declaration = declarationOf(value, tokens, language.types);
  const assigned = declaration ? { name: declaration.name, start: declaration.name } : assignedName(value, code);
  const { name: token = NO_NODE, start = NO_NODE } = assigned ?? {};
  // The first field of a class looks like the key of an object.
  const name = (tokens.isName(token) || tokens.kind(token) === Kind.BareKey) && LAST_NAME.exec(tokens.text(token))?.[0];
  if (!name || !code.endsExpression(value.last)) return undefined;
  const group = tokens.parentOf(value.first);
  const isParameter = code.isParameter(value.first);
  const at = { start: tokens.ends[token] - name.length, end: tokens.ends[token] };
  const isMember = tokens.starts[token] < at.start || /^(?:->|::)$/.test(tokens.mark(tokens.before(token)));
  // The word that declares a list of names is before its first, and Go's `:=` is after its last.
  const declares =
    naming.declares(start, tokens) ||
    tokens.is(
      tokens.find(tokens.through(token, value.first), (each) => isSign(each, tokens)),
      ":=",
    );
  const isDeclared = !isMember && (declaration !== undefined || isParameter || declares);
  if (!isDeclared && !declaration && !code.beginsStatement(start)) return undefined;
  // Go also lists declarations in parentheses after `var`.
  const isInList = tokens.opener(group) === "(" && !code.isAmongStatements(token) && !naming.declares(group, tokens);
  // In Ruby an assignment has a value too, which its block may give.
  const isShared = isParameter || isInList || (!isDeclared && code.isAtBlockEnd(value.last));
  return { at, token, isMember, isDeclared, isShared, type: declaration?.type };
}

function isWholeStatement({ first, last }: Value, code: Code): boolean {
  const { tokens, naming } = code;
  const previous = tokens.previousSibling(first);
  const isAlone = previous === NO_NODE || tokens.is(previous, ";");
  // There, a word on the line above may take it as an argument, and the branch of an `if` has a value.
  const mayBeTaken = !isAlone && (naming.blockEnd !== undefined || naming.callsWithoutParentheses === true);
  if (!isAlone && !tokens.startsLine(first)) return false;
  const endsStatement = code.endsExpression(last) && !tokens.has(last, Flag.Comma) && !code.isAtBlockEnd(last);
  return code.beginsStatement(first) && endsStatement && (!mayBeTaken || tokens.opener(previous) === "[");
}

/** A literal that was selected exactly may lie in a comment, a string or a macro, which have no tokens inside. */
function isInText({ start, end }: Span, { tokens }: Code): boolean {
  const host = tokens.nodeAt(start, (token) => covers(tokens.spanOf(token), { start, end }));
  const isInString = tokens.verbatim.endAround(start) !== undefined || (host !== NO_NODE && isText(tokens.kind(host)));
  return isInString || tokens.comments.endAround(start) !== undefined;
}

/** Only a plain assignment or declaration leads to a name, also from inside the untyped literals around the value. */
export function destinationOf(literal: Span, code: Code): Destination {
  const { tokens } = code;
  const run = tokens.runIn(literal);
  if (run.first === run.after || tokens.starts[run.first] !== literal.start)
    return isInText(literal, code) ? "nowhere" : "elsewhere";
  let value = valueAt(run.first, tokens.lastOf(run), code);
  let { casts } = value;
  for (let level = 0; level < MAX_ENCLOSING_VALUES; level++) {
    const receiver = receiverOf(value, code);
    if (receiver) return { ...receiver, isWhole: level === 0, casts };
    const group = literalAround(value, code);
    if (group === NO_NODE) break;
    value = valueAt(group, group, code);
    casts = level === 0 ? value.casts : [...casts, ...value.casts];
  }
  return isWholeStatement(value, code) ? "nowhere" : "elsewhere";
}
