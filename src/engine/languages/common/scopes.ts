import type { Tokens } from "../../lex/tokens";
import type { Definition } from "../../parse/naming";
import { Flag, NO_NODE } from "../../tree";
import { readType } from "../../types/read";
import type { TypeSpelling } from "../../types/spelling";
import { typeBefore } from "./declarations";

// Where functions and classes begin and end, as far as tokens show it.

/** How many tokens before a body its head is sought in. */
const MAX_HEAD_TOKENS = 100;
const CONTROL = /^(?:if|for|foreach|while|switch|catch|using|lock|fixed|when|match|return|new|sizeof)$/;
const CLASS_WORD = /^(?:class|struct|interface|enum|object|trait|impl|extension|record|mixin|actor|union)$/;
const FUNCTION_WORD = /^(?:fn|func|fun|function|init|constructor)$/;

/** The tokens of a block's head, in order. Without semicolons, a head begins with its line. */
export function headOf(token: number, tokens: Tokens): number[] {
  const head: number[] = [];
  for (let next = token; head.length < MAX_HEAD_TOKENS; [next] = head) {
    const previous = tokens.previousSibling(next);
    if (
      previous === NO_NODE ||
      tokens.is(previous, ";") ||
      tokens.opener(previous) === "{" ||
      tokens.source[tokens.starts[previous]] === "#"
    )
      break;
    if (
      next !== token &&
      tokens.has(next, Flag.StartsLine) &&
      tokens.isOperand(next) &&
      tokens.isOperand(previous) &&
      !tokens.has(previous, Flag.Comma) &&
      !tokens.is(next, "where")
    )
      break;
    head.unshift(previous);
  }
  return head;
}

export function classAt(body: number, tokens: Tokens): Definition | undefined {
  if (tokens.opener(body) !== "{") return undefined;
  const head = headOf(body, tokens);
  const word = head.find((token) => tokens.isName(token) && CLASS_WORD.test(tokens.text(token)));
  // In C, a function's result may be a struct.
  const isFunction =
    word !== undefined &&
    /^(?:struct|enum|union)$/.test(tokens.text(word)) &&
    tokens.opener(head[head.length - 1]) === "(";
  if (word === undefined || isFunction || head.some((token) => tokens.is(token, "="))) return undefined;
  return {
    kind: "class",
    span: tokens.spanOf(body),
    name: word + 1 < body && tokens.isName(word + 1) ? word + 1 : undefined,
  };
}

export function functionAt(body: number, tokens: Tokens, spelling?: TypeSpelling): Definition | undefined {
  const head = tokens.opener(body) === "{" && !classAt(body, tokens) ? headOf(body, tokens) : [];
  const word = head.findLastIndex((token) => tokens.isEmpty(token) && FUNCTION_WORD.test(tokens.text(token)));
  const parameters = head
    .slice(word + 1)
    .find((token) => tokens.opener(token) === "(" && (word >= 0 || tokens.has(token, Flag.AfterOperand)));
  if (parameters === undefined) return undefined;
  const span = { start: tokens.starts[parameters], end: tokens.ends[body] };
  if (word >= 0)
    return {
      kind: "function",
      span,
      name: head
        .slice(word + 1)
        .find((token) => tokens.isName(token) && /[(<]/.test(tokens.source[tokens.ends[token]])),
    };
  const name = tokens.before(parameters);
  if (head.some((token) => tokens.isEmpty(token) && (CONTROL.test(tokens.text(token)) || tokens.is(token, "="))))
    return undefined;
  const result = tokens.isName(name) ? typeBefore(name, tokens) : undefined;
  return result && { kind: "function", span, name, returns: spelling && readType(result, tokens, spelling) };
}
