import { beforeTypeArguments } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { Flag, NO_NODE, TokenKind, type TokenId, type TokenRun } from "../../tree";
import { withDimensions } from "../../types/dimensions";
import { readType } from "../../types/read";
import type { Declaration, TypeSpelling } from "../../types/spelling";

/** The first token of the type that ends with `last`, or else `NO_NODE`. */
export function typeStart(last: TokenId, tokens: Tokens): TokenId {
  let token = last;
  for (;;) {
    while (tokens.opener(token) === "[") token = tokens.before(token);
    // Type arguments may be half typed.
    token = tokens.is(token, "<") ? tokens.before(token) : beforeTypeArguments(token, tokens);
    if (token === NO_NODE || tokens.kind(token) !== TokenKind.Member) break;
    token = tokens.before(token);
  }
  return token !== NO_NODE && tokens.isName(token) ? token : NO_NODE;
}

/** The name that the declarator before this one begins with. */
function previousName(name: TokenId, tokens: Tokens): TokenId {
  for (let token = tokens.previousSibling(name); token !== NO_NODE; token = tokens.previousSibling(token)) {
    if (tokens.is(token, ";")) break;
    const previous = tokens.before(token);
    if (!tokens.isName(token) || !isDeclarator(token, tokens)) continue;
    if (previous === NO_NODE || typeStart(previous, tokens) !== NO_NODE) return token;
  }
  return NO_NODE;
}

function isDeclarator(name: TokenId, tokens: Tokens): boolean {
  let last = name;
  while (tokens.is(tokens.after(last), "[]")) last = tokens.after(last);
  return tokens.has(last, Flag.Comma) || tokens.is(tokens.after(last), "=");
}

/** What is declared for the value between this token and `end`. */
export function declarationBefore(
  sign: TokenId,
  end: TokenId,
  tokens: Tokens,
  spelling: TypeSpelling,
): Declaration | undefined {
  if (!tokens.is(sign, "=")) return undefined;
  const dimensions: TokenId[] = [];
  let name = tokens.before(sign);
  for (; tokens.opener(name) === "["; name = tokens.before(name)) dimensions.unshift(name);
  if (name === NO_NODE || !tokens.isName(name)) return undefined;
  const run = declaredTypeOf(name, tokens);
  if (!run) return undefined;
  const type = withDimensions(readType(run, tokens, spelling), dimensions, tokens);
  return { type, name, isShared: run.after !== name || tokens.has(end, Flag.Comma) };
}

/** For each name that was asked about, the one that its declaration begins with, as the `a` in `T a, b`. */
const firstNames: WeakMap<Tokens, Map<TokenId, TokenId>> = new WeakMap();

function firstNameOf(name: TokenId, tokens: Tokens): TokenId {
  const known = firstNames.get(tokens) ?? new Map<TokenId, TokenId>();
  const later: TokenId[] = [];
  while (name !== NO_NODE && tokens.before(name) === NO_NODE) {
    const previous = tokens.previousSibling(name);
    later.push(name);
    name =
      known.get(name) ??
      (previous !== NO_NODE && tokens.has(previous, Flag.Comma) ? previousName(name, tokens) : NO_NODE);
  }
  for (const each of later) firstNames.set(tokens, known.set(each, name));
  return name;
}

/** The tokens of the type that a name is declared with, if it is being declared. */
export function declaredTypeOf(declared: TokenId, tokens: Tokens): TokenRun | undefined {
  const name = firstNameOf(declared, tokens);
  const last = name === NO_NODE ? NO_NODE : tokens.before(name);
  const first = last === NO_NODE ? NO_NODE : typeStart(last, tokens);
  return first === NO_NODE ? undefined : tokens.through(first, last);
}
