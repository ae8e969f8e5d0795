import { angleStart } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import type { Span } from "../../support/text";
import { Flag } from "../../tree/flags";
import { TokenKind } from "../../tree/kinds";
import { NO_NODE } from "../../tree/outline";
import { typeArgumentsEnd } from "./expressions";
import { withoutComments } from "./types";

/** A variable's declaration, by its tokens. */
export interface Declaration {
  /** The type before the name, with its own dimensions. */
  type: Span;
  /** The pairs of brackets after the name. */
  dimensions: number[];
  /** Whether the type is that of other variables too. */
  isShared: boolean;
}

export function declaredType({ type, dimensions }: Declaration, source: string): string {
  return withoutComments(source.slice(type.start, type.end)) + "[]".repeat(dimensions.length);
}

/** The first token of the type that ends with `last`, or else `NO_NODE`. */
export function typeStart(last: number, tokens: Tokens): number {
  let token = last;
  for (;;) {
    while (tokens.opener(token) === "[") token = tokens.before(token);
    if (tokens.is(token, ">")) token = angleStart(tokens, token);
    if (tokens.is(token, "<")) token = tokens.before(token);
    if (token === NO_NODE || tokens.kind(token) !== TokenKind.Member) break;
    token = tokens.before(token);
  }
  return token !== NO_NODE && tokens.isName(token) ? token : NO_NODE;
}

/** The name that the declarator before this one begins with. */
function previousName(name: number, tokens: Tokens): number {
  for (let token = tokens.previousSibling(name); token !== NO_NODE; token = tokens.previousSibling(token)) {
    if (tokens.is(token, ";")) break;
    const previous = tokens.before(token);
    if (!tokens.isName(token) || !isDeclarator(token, tokens)) continue;
    if (previous === NO_NODE || typeStart(previous, tokens) !== NO_NODE) return token;
  }
  return NO_NODE;
}

function isDeclarator(name: number, tokens: Tokens): boolean {
  let last = name;
  while (tokens.is(tokens.after(last), "[]")) last = tokens.after(last);
  return tokens.has(last, Flag.Comma) || tokens.is(tokens.after(last), "=");
}

/** The declaration of the variable whose value begins with this token. */
export function declarationBefore(value: number, tokens: Tokens): Declaration | undefined {
  const sign = tokens.before(value);
  if (!tokens.is(sign, "=")) return undefined;
  const dimensions: number[] = [];
  let name = tokens.before(sign);
  for (; tokens.opener(name) === "["; name = tokens.before(name)) dimensions.unshift(name);
  if (name === NO_NODE || !tokens.isName(name)) return undefined;
  const own = name;
  while (name !== NO_NODE && tokens.before(name) === NO_NODE) {
    const previous = tokens.previousSibling(name);
    name = previous !== NO_NODE && tokens.has(previous, Flag.Comma) ? previousName(name, tokens) : NO_NODE;
  }
  const last = name === NO_NODE ? NO_NODE : tokens.before(name);
  const first = last === NO_NODE ? NO_NODE : typeStart(last, tokens);
  if (first === NO_NODE) return undefined;
  let end = value;
  while (tokens.after(end) !== NO_NODE && !tokens.is(end, ";"))
    end = Math.max(tokens.after(end), typeArgumentsEnd(tokens.after(end), tokens));
  const isShared = name !== own || tokens.has(end, Flag.Comma);
  return { type: { start: tokens.starts[first], end: tokens.ends[last] }, dimensions, isShared };
}
