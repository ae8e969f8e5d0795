import { angleEndPast } from "../lex/angles";
import type { Tokens } from "../lex/tokens";
import { callBefore } from "../parse/calls";
import type { Definition } from "../parse/naming";
import { marks } from "../parse/operators";
import type { Span } from "../support";
import { Flag, NO_NODE } from "../tree";

// What languages share whose scopes are braces.

/** How many tokens before a body or a name its head is sought in. */
const MAX_HEAD_TOKENS = 200;

const CONTROL: ReadonlySet<string> = marks("if for while switch catch with try synchronized await");

export function isArrow(token: number, tokens: Tokens): boolean {
  return tokens.is(token, "=>") || tokens.is(token, "->");
}

/** The tokens before this one in its statement or member, the nearest first. */
export function headBefore(token: number, tokens: Tokens): number[] {
  const head: number[] = [];
  for (let next = token; head.length < MAX_HEAD_TOKENS; next = head[head.length - 1]) {
    const previous = tokens.previousSibling(next);
    if (previous === NO_NODE || tokens.is(previous, ";")) break;
    // Braces in a head are a type, which a mark follows, or else the body.
    const isType = tokens.has(previous - 1, Flag.Colon) && next === token && tokens.opener(token) === "{";
    if (tokens.opener(previous) === "{" && !isType && tokens.isOperand(next) && tokens.opener(next) !== "[") break;
    head.push(previous);
  }
  return head;
}

/** The class that these braces are the body of. */
export function classOf(body: number, tokens: Tokens): Definition | undefined {
  if (tokens.opener(body) !== "{") return undefined;
  const head = headBefore(body, tokens);
  const span = tokens.spanOf(body);
  if (tokens.opener(tokens.before(body)) === "(" && callBefore(head[0], tokens, true)?.isNew)
    return { kind: "class", span };
  const word = head.find((token) => beginsClass(token, tokens));
  if (word === undefined) return undefined;
  return { kind: "class", span, name: tokens.isName(word + 1) ? word + 1 : undefined };
}

function beginsClass(word: number, tokens: Tokens): boolean {
  if (!tokens.isName(word) || tokens.after(word) === NO_NODE) return false;
  if (tokens.is(word, "class")) return tokens.opener(word + 1) !== "(";
  return /^(?:interface|enum|record)$/.test(tokens.text(word)) && tokens.isName(word + 1);
}

/** The parameters of the function that these braces are the body of, or else `NO_NODE`. */
export function parametersOf(body: number, tokens: Tokens): number {
  const head = headBefore(body, tokens);
  const isParameters = (token: number): boolean =>
    tokens.opener(token) === "(" &&
    (token === head[0] || tokens.has(token, Flag.Colon) || tokens.is(tokens.after(token), "throws"));
  const group = isArrow(head[0] ?? NO_NODE, tokens)
    ? arrowParameters(head[0], tokens)
    : (head.find(isParameters) ?? NO_NODE);
  const word = group === NO_NODE ? NO_NODE : tokens.before(group);
  const isOther = word !== NO_NODE && (CONTROL.has(tokens.text(word)) || tokens.is(word, "case"));
  return isOther || classOf(body, tokens) ? NO_NODE : group;
}

/** The name or the parentheses before an arrow, past the type of its result. */
export function arrowParameters(arrow: number, tokens: Tokens): number {
  const head = headBefore(arrow, tokens);
  const end = head.findIndex((token) => tokens.is(token, "=") || tokens.is(token, "?") || isArrow(token, tokens));
  const own = end < 0 ? head : head.slice(0, end);
  const typed = own.find((token) => tokens.has(token, Flag.Colon));
  return typed !== undefined && tokens.opener(typed) === "(" ? typed : tokens.before(arrow);
}

/** Where parameters, or the names in a statement's header, are visible: up to the end of what follows them. */
export function scopeAfter(header: number, tokens: Tokens): Span {
  let last = header;
  for (let next = tokens.nextSibling(last); next !== NO_NODE; next = tokens.nextSibling(last)) {
    const isBody = tokens.opener(next) === "{" && !tokens.has(last, Flag.Colon);
    last = next;
    if (isBody || tokens.is(last, ";") || (tokens.has(last, Flag.Comma) && !isInTypeArguments(last, header, tokens)))
      break;
  }
  return { start: tokens.starts[header], end: tokens.ends[last] };
}

function isInTypeArguments(token: number, header: number, tokens: Tokens): boolean {
  const throws = tokens.is(tokens.after(header), "throws");
  return throws || angleEndPast(tokens.through(header, token), tokens, () => true) !== NO_NODE;
}

/** The scope of a name that is declared directly in this group. */
export function scopeOfGroup(group: number, tokens: Tokens): Span {
  if (group === NO_NODE) return tokens.span;
  return tokens.opener(group) === "(" ? scopeAfter(group, tokens) : tokens.spanOf(group);
}

/** The innermost definition that `describe` makes of some braces around a token. */
export function definitionInBraces(
  token: number,
  tokens: Tokens,
  describe: (body: number) => Definition | undefined,
): Definition | undefined {
  for (let body = tokens.parentOf(token); body !== NO_NODE; body = tokens.parentOf(body)) {
    const definition = tokens.opener(body) === "{" ? describe(body) : undefined;
    if (definition) return definition;
  }
  return undefined;
}
