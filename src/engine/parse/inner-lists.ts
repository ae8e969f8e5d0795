import { tokensOf } from "../lex/tokens";
import { Flag } from "../tree/flags";
import { Kind } from "../tree/kinds";
import { NO_NODE, type Outline } from "../tree/outline";
import { callBefore, type Call } from "./constructors";
import type { Reading } from "./syntax";

const IS_UNKNOWN_CALL = "it is a call that collections does not name";
const IS_EXPRESSION = "it is more than a literal";

function isLiteralGroup(group: number, reading: Reading): boolean {
  const { tokens, syntax } = reading;
  if (tokens.kind(group) < Kind.Group || tokens.kind(group) === Kind.Object) return false;
  const first = syntax.containerStart(group, reading);
  if (first !== group || tokens.opener(group) !== "(") return first !== NO_NODE;
  return tokens.some(tokens.contentsOf(group), (token) => tokens.has(token, Flag.Comma));
}

/** An element such as `vec([1])` or `[0] * 3` stays whole, though it visibly holds a literal. That is never silent. */
export function noteHiddenLiteral(outline: Outline, node: number, reading: Reading): void {
  const { tokens } = reading;
  const { start, end } = outline.coreOf(node);
  const text = tokens.source.slice(start, end);
  if (!/[[({]/.test(text)) return;
  for (let token = tokens.nodeFrom(start); token < tokens.size && tokens.starts[token] < end; token++) {
    if (!isLiteralGroup(token, reading)) continue;
    outline.addDetails(node, { sealedBecause: calledIn(outline, node) ? IS_UNKNOWN_CALL : IS_EXPRESSION });
    return;
  }
}

/** The call that an element is, if it is one call to a plain name. */
export function calledIn(outline: Outline, node: number): Call | undefined {
  const tokens = tokensOf(outline);
  const { start, end } = outline.coreOf(node);
  if (outline.source[end - 1] !== ")") return undefined;
  const first = tokens.nodeFrom(start);
  const args = tokens.find({ first, after: tokens.size }, (token) => tokens.ends[token] >= end);
  const call = args > first && tokens.opener(args) === "(" ? callBefore(args, { tokens }, true) : undefined;
  return call?.first === first ? call : undefined;
}
