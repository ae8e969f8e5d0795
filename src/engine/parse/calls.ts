import { angleStart, beforeTypeArguments } from "../lex/angles";
import type { Tokens } from "../lex/tokens";
import type { Span } from "../support";
import { NO_NODE, type TokenId, type TokenRun } from "../tree";
import type { Call } from "./grammar";

/** How far before its last group a container can begin, as `new Set<number>(…)` does. */
export const MAX_HEAD_LENGTH = 400;

/** The call that a group gives the arguments to, if what is called is a plain name. */
export function callBefore(args: TokenId, tokens: Tokens, hasTypeArguments: boolean = false): Call | undefined {
  let name = "";
  let typeArguments: Span | undefined;
  for (let token = tokens.before(args); token !== NO_NODE; token = tokens.before(token)) {
    if (tokens.starts[args] - tokens.starts[token] > MAX_HEAD_LENGTH) break;
    if (hasTypeArguments && !typeArguments && tokens.is(token, ">")) {
      const opening = angleStart(tokens, token);
      if (opening === NO_NODE) break;
      typeArguments = { start: tokens.ends[opening], end: tokens.starts[token] };
      token = opening;
      continue;
    }
    const isName = tokens.isName(token);
    if (!isName && !tokens.isMember(token) && !tokens.is(token, ".")) break;
    name = tokens.text(token) + name;
    const previous = tokens.before(token);
    // Java writes a method's type arguments between the dot and the name.
    const followsDot = hasTypeArguments ? beforeTypeArguments(previous, tokens) : previous;
    if (!isName || tokens.is(followsDot, ".")) continue;
    const isNew = tokens.is(previous, "new");
    return { first: isNew ? previous : token, name, isNew, typeArguments, args };
  }
  return undefined;
}

/** The call that an element is, from its first token to its last. */
export function callOf(element: TokenRun, tokens: Tokens, hasTypeArguments: boolean = false): Call | undefined {
  const last = tokens.lastOf(element);
  const call = tokens.opener(last) === "(" ? callBefore(last, tokens, hasTypeArguments) : undefined;
  return call?.first === element.first ? call : undefined;
}
