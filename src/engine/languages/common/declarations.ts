import { angleStart } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { Flag, NO_NODE, type Run } from "../../tree";
import { readType } from "../../types/read";
import type { Declaration, TypeSpelling } from "../../types/spelling";

// The two ways in which languages declare a type: before the name, or after a colon.

/** How many tokens a type is sought in. */
const MAX_TYPE_TOKENS = 100;

const TYPE_SUFFIX = /^(?:[?*&]|&&|const|volatile)$/;

/** The first token of the type that ends with `last`, or else `NO_NODE`. */
export function typeStartAt(last: number, tokens: Tokens): number {
  let token = last;
  while (
    token !== NO_NODE &&
    (tokens.opener(token) === "[" || (tokens.isEmpty(token) && TYPE_SUFFIX.test(tokens.text(token))))
  )
    token = tokens.before(token);
  // A tuple.
  if (
    tokens.opener(token) === "(" &&
    !tokens.has(token, Flag.AfterOperand) &&
    tokens.hasComma(tokens.contentsOf(token))
  )
    return token;
  for (;;) {
    if (tokens.is(token, ">")) token = angleStart(tokens, token);
    if (tokens.is(token, "<")) token = tokens.before(token);
    if (token === NO_NODE || !tokens.isName(token)) return NO_NODE;
    const previous = tokens.before(token);
    if (!tokens.is(previous, "::")) return token;
    const outer = tokens.before(previous);
    if (
      outer === NO_NODE ||
      tokens.ends[outer] < tokens.starts[previous] ||
      !(tokens.isName(outer) || tokens.is(outer, ">"))
    )
      return previous;
    token = outer;
  }
}

/** The tokens of the type that stands before a name. */
export function typeBefore(name: number, tokens: Tokens): Run | undefined {
  // The name may be a member of a class, defined outside it.
  const own = tokens.is(tokens.before(name), "::") ? typeStartAt(name, tokens) : name;
  const last = own === NO_NODE ? NO_NODE : tokens.before(own);
  const first = last === NO_NODE ? NO_NODE : typeStartAt(last, tokens);
  return first === NO_NODE ? undefined : tokens.through(first, last);
}

/** For `List<int> name = value`. */
export function declaredBeforeName(
  sign: number,
  last: number,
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

/** Whether a comma after a value leads to another variable, and not to another parameter. */
export function isInDeclaratorList(last: number, tokens: Tokens): boolean {
  return (
    tokens.has(last, Flag.Comma) &&
    tokens.opener(tokens.parentOf(last)) !== "(" &&
    tokens.hasText({ first: last, after: tokens.siblingsOf(last).after }, ";")
  );
}

/**
 * For `let name: Type = value`.
 * @param declares matches the word before a name that is being declared
 */
export function declaredAfterColon(
  sign: number,
  tokens: Tokens,
  spelling: TypeSpelling,
  declares: RegExp,
): Declaration | undefined {
  if (!tokens.is(sign, "=")) return undefined;
  let colon = tokens.before(sign);
  for (let count = 0; colon !== NO_NODE && !tokens.is(colon, ":"); count++) {
    if (tokens.is(colon, ">")) colon = angleStart(tokens, colon);
    const beginsStatement =
      colon !== NO_NODE && tokens.has(colon, Flag.StartsLine) && !tokens.is(tokens.before(colon), ":");
    if (
      colon === NO_NODE ||
      count > MAX_TYPE_TOKENS ||
      beginsStatement ||
      /^[;=]$/.test(tokens.mark(colon)) ||
      tokens.opener(colon) === "{"
    )
      return undefined;
    colon = tokens.before(colon);
  }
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
