import { angleStart, beforeTypeArguments } from "../../lex/angles";
import { remembered, type Tokens } from "../../lex/tokens";
import { Flag, NO_NODE, TokenKind, type TokenId, type TokenRun } from "../../tree";
import { readType } from "../../types/read";
import type { Declaration, TypeSpelling } from "../../types/spelling";

// The two ways in which languages declare a type: before the name, or after a colon.

/** How many tokens are searched for a type. */
const MAX_TYPE_TOKENS = 100;

/** How many tokens before a later declarator, as the `b` in `T a, b`, are searched for the first one. */
const MAX_DECLARATOR_TOKENS = 400;

const TYPE_SUFFIX = /^(?:[?*&]|&&|const|volatile)$/;

/** The first token of `std::vector<int>::iterator`, `::Name` or `Outer<T>.Inner`, or else `NO_NODE`. */
function qualifiedNameStart(last: TokenId, tokens: Tokens): TokenId {
  for (let name = beforeTypeArguments(last, tokens); name !== NO_NODE;) {
    let outer = tokens.before(name);
    if (tokens.is(outer, "::") && tokens.isName(name)) {
      const colons = outer;
      outer = tokens.before(colons);
      const isQualifier =
        outer !== NO_NODE &&
        tokens.ends[outer] === tokens.starts[colons] &&
        (tokens.isName(outer) || tokens.is(outer, ">"));
      if (!isQualifier) return colons;
    } else if (tokens.kind(name) !== TokenKind.Member) return tokens.isName(name) ? name : NO_NODE;
    name = beforeTypeArguments(outer, tokens);
  }
  return NO_NODE;
}

/** The first token of the type that ends with `last`, or else `NO_NODE`. */
export function typeStartAt(last: TokenId, tokens: Tokens): TokenId {
  const isSuffix = (token: TokenId): boolean =>
    tokens.opener(token) === "[" || (tokens.isEmpty(token) && TYPE_SUFFIX.test(tokens.text(token)));
  let token = last;
  while (token !== NO_NODE && isSuffix(token)) token = tokens.before(token);
  // Type arguments may be half typed.
  if (token !== last && tokens.is(token, "<")) token = tokens.before(token);
  const isTuple =
    tokens.opener(token) === "(" && !tokens.has(token, Flag.AfterOperand) && tokens.hasComma(tokens.contentsOf(token));
  return isTuple ? token : qualifiedNameStart(token, tokens);
}

/** The tokens of the type that is before a name. */
export function typeBefore(name: TokenId, tokens: Tokens): TokenRun | undefined {
  // The name may be a member of a class, defined outside it.
  const own = tokens.is(tokens.before(name), "::") ? typeStartAt(name, tokens) : name;
  const last = own === NO_NODE ? NO_NODE : tokens.before(own);
  const first = last === NO_NODE ? NO_NODE : typeStartAt(last, tokens);
  return first === NO_NODE ? undefined : tokens.through(first, last);
}

/** The tokens of the type that a name is declared with, also as the `b` in `T a = {…}, b`. */
export function declaredTypeOf(name: TokenId, tokens: Tokens): TokenRun | undefined {
  const previous = tokens.previousSibling(name);
  const isLater =
    previous !== NO_NODE && tokens.has(previous, Flag.Comma) && tokens.opener(tokens.parentOf(name)) !== "(";
  if (!isLater) return tokens.is(previous, "::") ? undefined : typeBefore(name, tokens);
  let first: TokenRun | undefined;
  for (
    let token = previous, count = 0;
    token !== NO_NODE && !tokens.is(token, ";") && count < MAX_DECLARATOR_TOKENS;
    count++
  ) {
    const endsName =
      tokens.isName(token) &&
      (tokens.has(token, Flag.Comma) || /^[=({[]/.test(tokens.source[tokens.starts[token + 1]]));
    first = (endsName ? typeBefore(token, tokens) : undefined) ?? first;
    token =
      tokens.is(token, ">") && angleStart(tokens, token) !== NO_NODE
        ? angleStart(tokens, token)
        : tokens.previousSibling(token);
    // A line that follows a block is another statement.
    if (tokens.opener(token) === "{" && !tokens.has(token, Flag.Comma)) break;
  }
  return first;
}

/** For `List<int> name = value`. */
export function declaredBeforeName(
  sign: TokenId,
  last: TokenId,
  tokens: Tokens,
  spelling: TypeSpelling,
): Declaration | undefined {
  let name = tokens.is(sign, "=") ? tokens.before(sign) : NO_NODE;
  // A property's accessors.
  if (tokens.opener(name) === "{") name = tokens.before(name);
  const run = name !== NO_NODE && tokens.isName(name) ? typeBefore(name, tokens) : undefined;
  if (!run || (tokens.isSingle(run) && /^(?:var|late|static)$/.test(tokens.text(run.first)))) return undefined;
  return { type: readType(run, tokens, spelling), name, isShared: isInDeclaratorList(last, tokens) };
}

/** The last semicolon directly in a group, or in the whole text for `NO_NODE`. */
const lastSemicolonIn = remembered((group, tokens) => {
  let last = NO_NODE;
  for (const token of tokens.nodesOf(group === NO_NODE ? tokens.all : tokens.contentsOf(group)))
    if (tokens.is(token, ";")) last = token;
  return last;
});

/** Whether a comma after a value leads to another variable, and not to another parameter. */
export function isInDeclaratorList(last: TokenId, tokens: Tokens): boolean {
  if (!tokens.has(last, Flag.Comma)) return false;
  const group = tokens.parentOf(last);
  return tokens.opener(group) !== "(" && lastSemicolonIn(group, tokens) > last;
}

/** The colon before the type that ends at `sign`, or else `NO_NODE`. */
function colonBeforeType(sign: TokenId, tokens: Tokens): TokenId {
  const endsSearch = (token: TokenId): boolean =>
    (tokens.has(token, Flag.StartsLine) && !tokens.is(tokens.before(token), ":")) ||
    /^[;=]$/.test(tokens.mark(token)) ||
    tokens.opener(token) === "{";
  let token = tokens.before(sign);
  for (let count = 0; token !== NO_NODE && !tokens.is(token, ":"); count++) {
    if (tokens.is(token, ">")) token = angleStart(tokens, token);
    if (token === NO_NODE || count > MAX_TYPE_TOKENS || endsSearch(token)) return NO_NODE;
    token = tokens.before(token);
  }
  return token;
}

/**
 * For `let name: Type = value`.
 * @param declares matches the word before a name that is being declared
 */
export function declaredAfterColon(
  sign: TokenId,
  tokens: Tokens,
  spelling: TypeSpelling,
  declares: RegExp,
): Declaration | undefined {
  if (!tokens.is(sign, "=")) return undefined;
  const colon = colonBeforeType(sign, tokens);
  let name = colon === NO_NODE ? NO_NODE : tokens.before(colon);
  // A function whose body is this value.
  const isFunction = tokens.opener(name) === "(" && tokens.has(name, Flag.AfterOperand);
  if (isFunction) name = tokens.before(name);
  if (name === NO_NODE || !tokens.isName(name)) return undefined;
  const word = tokens.before(name);
  const isDeclared =
    isFunction ||
    tokens.opener(tokens.parentOf(name)) === "(" ||
    (word !== NO_NODE && declares.test(tokens.text(word)));
  return isDeclared ? { type: readType({ first: colon + 1, after: sign }, tokens, spelling), name } : undefined;
}
