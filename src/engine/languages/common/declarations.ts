import { angleStart, beforeTypeArguments } from "../../lex/angles";
import { remembered, type Tokens } from "../../lex/tokens";
import { Flag, NO_NODE, type TokenId, type TokenRun } from "../../tree";
import { withDimensions } from "../../types/dimensions";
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
    } else if (!tokens.isMember(name)) return tokens.isName(name) ? name : NO_NODE;
    name = beforeTypeArguments(outer, tokens);
  }
  return NO_NODE;
}

/** The first token of the type that ends with `last`, or else `NO_NODE`. */
export function typeStartAt(last: TokenId, tokens: Tokens): TokenId {
  let token = last;
  while (tokens.opener(token) === "[" || tokens.isWord(token, TYPE_SUFFIX)) token = tokens.before(token);
  // Type arguments may be half typed.
  if (token !== last && tokens.is(token, "<")) token = tokens.before(token);
  const isTuple = tokens.opensAlone(token, "(") && tokens.hasComma(tokens.contentsOf(token));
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
  if (!isInDeclaratorList(previous, tokens)) return tokens.is(previous, "::") ? undefined : typeBefore(name, tokens);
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
    const opening = angleStart(tokens, token);
    token = opening === NO_NODE ? tokens.previousSibling(token) : opening;
    // A line that follows a block is another statement.
    if (tokens.opener(token) === "{" && !tokens.has(token, Flag.Comma)) break;
  }
  return first;
}

/** For `List<int> name = value` and `int[] name[] = value`, also after other names. */
export function declaredBeforeName(
  sign: TokenId,
  last: TokenId,
  tokens: Tokens,
  spelling: TypeSpelling,
): Declaration | undefined {
  let name = tokens.is(sign, "=") ? tokens.before(sign) : NO_NODE;
  // A property's accessors.
  if (tokens.opener(name) === "{") name = tokens.before(name);
  const dimensions: TokenId[] = [];
  for (; tokens.opener(name) === "[" && tokens.isEmpty(name); name = tokens.before(name)) dimensions.unshift(name);
  const run = tokens.isName(name) ? declaredTypeOf(name, tokens) : undefined;
  if (!run || (tokens.isSingle(run) && /^(?:var|late|static)$/.test(tokens.text(run.first)))) return undefined;
  const type = withDimensions(readType(run, tokens, spelling), dimensions, tokens);
  return { type, name, isShared: tokens.before(name) === NO_NODE || isInDeclaratorList(last, tokens) };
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
  return tokens.has(last, Flag.Comma) && lastSemicolonIn(tokens.parentOf(last), tokens) > last;
}

/** The colon before the type that ends at `sign`, or else `NO_NODE`. */
function colonBeforeType(sign: TokenId, tokens: Tokens): TokenId {
  const endsSearch = (token: TokenId): boolean =>
    (tokens.startsLine(token) && !tokens.is(tokens.before(token), ":")) ||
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
  const isFunction = tokens.opensAfterOperand(name, "(");
  if (isFunction) name = tokens.before(name);
  if (!tokens.isName(name)) return undefined;
  const word = tokens.before(name);
  const isDeclared =
    isFunction ||
    tokens.opener(tokens.parentOf(name)) === "(" ||
    (word !== NO_NODE && declares.test(tokens.text(word)));
  return isDeclared ? { type: readType({ first: colon + 1, after: sign }, tokens, spelling), name } : undefined;
}
