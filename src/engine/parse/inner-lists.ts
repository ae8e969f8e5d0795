import { tokensOf } from "../lex/tokens";
import { isGroup, Kind, NO_NODE, type NodeId, type Outline, type TokenId } from "../tree";
import { callOf } from "./calls";
import { containerStart } from "./containers";
import type { Call, ParseContext } from "./grammar";

function isListGroup(group: TokenId, context: ParseContext): boolean {
  const { tokens } = context;
  if (!isGroup(tokens.kind(group)) || tokens.kind(group) === Kind.Object) return false;
  const first = containerStart(group, context);
  if (first !== group || tokens.opener(group) !== "(") return first !== NO_NODE;
  return tokens.hasComma(tokens.contentsOf(group));
}

/**
 * An element such as `vec([1])` or `[0] * 3` visibly contains a literal, but is left unflattened. That must be
 * reported.
 */
export function noteInnerList(outline: Outline, node: NodeId, context: ParseContext): void {
  const { tokens } = context;
  const { start, end } = outline.coreOf(node);
  const text = tokens.source.slice(start, end);
  if (!/[[({]/.test(text)) return;
  for (let token = tokens.nodeFrom(start); token < tokens.size && tokens.starts[token] < end; token++) {
    if (!isListGroup(token, context)) continue;
    outline.addDetails(node, { keptBecause: calledIn(outline, node) ? "unknownCall" : "expression" });
    return;
  }
}

/** The call that an element is, if it is one call to a plain name. */
export function calledIn(outline: Outline, node: NodeId): Call | undefined {
  const [tokens, core] = [tokensOf(outline), outline.coreOf(node)];
  return outline.source[core.end - 1] === ")" ? callOf(tokens.runIn(core), tokens, true) : undefined;
}
