import { callBefore } from "../parse/calls";
import { typesInCode } from "../parse/language";
import type { Span } from "../support";
import { Flag, NO_NODE, TokenKind, type TokenId } from "../tree";
import type { Value } from "../types/enclosing-value";
import type { Code } from "./code";
import type { Receiver } from "./receiver";

// What the brackets around a value belong to: a call, a type, a key or an attribute.

/** A key is a name, a string, or something as short as `:name` and `Type::NAME`. */
const MAX_KEY_TOKENS = 3;
/** The attribute of markup that some braces are the value of, as in `<Grid rows={…}`. */
const ATTRIBUTE = /([\w:-]+)\s*=\s*$/;

export function attributeOf(group: TokenId, code: Code): Receiver | undefined {
  const { source, starts } = code.tokens;
  const from = Math.max(starts[code.tokens.parentOf(group)], starts[group] - 100);
  const found =
    source[starts[code.tokens.parentOf(group)]] === "<" ? ATTRIBUTE.exec(source.slice(from, starts[group])) : null;
  const start = from + (found?.index ?? 0);
  return found ? { is: "holder", at: { start, end: start + found[1].length }, name: found[1] } : undefined;
}

/** The key in `rows: …`, `.rows = …` or `'rows' => …`, if the value follows it directly. */
export function keyBefore({ first }: Value, start: TokenId, code: Code): Span | undefined {
  const { tokens, naming } = code;
  const previous = tokens.previousSibling(first);
  if (previous === NO_NODE || previous < start) return undefined;
  const isOperator = naming.keyMarks.includes(tokens.mark(previous));
  const key = { first: start, after: isOperator ? previous : first };
  if (key.first === key.after || !(isOperator || tokens.has(previous, Flag.Colon))) return undefined;
  // A ternary and a lambda use these operators too.
  const isCode = (token: TokenId): boolean =>
    tokens.kind(token) === TokenKind.Keyword || tokens.is(token, "?") || tokens.opener(token) === "(";
  const isPlain = tokens.isSingle(key)
    ? !isCode(start) || tokens.opener(tokens.parentOf(start)) === "{"
    : key.after - start <= MAX_KEY_TOKENS && !tokens.some(key, isCode);
  return isPlain ? tokens.spanOfRun(key) : undefined;
}

/** The function or the macro that these brackets hold the arguments of. */
export function calleeOf(group: TokenId, code: Code): { at: Span; name: string } | undefined {
  const { tokens, naming } = code;
  const macro = code.macroOf(group);
  if (macro !== undefined) return { at: tokens.spanOf(macro), name: tokens.text(macro) + (naming.macroMark ?? "") };
  const previous = tokens.opener(group) === "(" ? tokens.before(group) : NO_NODE;
  if (previous === NO_NODE || code.isWord(previous, naming.control) || code.beginsStatement(group)) return undefined;
  const call = callBefore(group, tokens, typesInCode(code.language) !== undefined);
  if (call && naming.declares(call.first, tokens)) return undefined;
  const owner =
    call && tokens.is(call.first - 1, "::") && tokens.isName(call.first - 2) ? `${tokens.text(call.first - 2)}::` : "";
  if (call) return { at: tokens.spanOf(call.first), name: owner + call.name };
  const isMethod = tokens.kind(previous) === TokenKind.Member;
  return isMethod ? { at: tokens.spanOf(previous), name: tokens.memberName(previous) } : undefined;
}

/** The type in `Point{…}`, `[]Case{…}` or `new List<Row> {…}`. */
export function typeBefore(braces: TokenId, code: Code): Span | undefined {
  const { tokens, naming } = code;
  const last = tokens.before(braces);
  let first = code.previous(braces);
  if (first === NO_NODE || naming.blockEnd || last === NO_NODE) return undefined;
  if (tokens.is(first, "<")) first = tokens.before(first);
  for (let previous = tokens.before(first); previous !== NO_NODE; previous = tokens.before(first)) {
    const isOfType =
      tokens.isName(previous) || tokens.opener(previous) === "[" || /^(?:\*|::)$/.test(tokens.mark(previous));
    if (!isOfType || tokens.ends[previous] < tokens.starts[first]) break;
    first = previous;
  }
  const run = tokens.through(first, last);
  const hasName = first !== NO_NODE && tokens.some(run, (token) => tokens.isName(token));
  return hasName && tokens.opener(last) !== "{" && !naming.declares(first, tokens) ? tokens.spanOfRun(run) : undefined;
}
