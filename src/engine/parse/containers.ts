import { Flag, Kind, NO_NODE, type TokenId, type TokenRun, type WrittenType } from "../tree";
import { callBefore, callOf } from "./calls";
import type { Call, Container, Match, ParseContext } from "./grammar";

/** A head that is a call to one of these names. `new?` before a name makes its `new` optional. */
export function called(...names: string[]): RegExp {
  return new RegExp(`^(?:${names.join("|").replaceAll(".", "\\.").replaceAll("new? ", "(?:new )?")})$`);
}

/** The row of the container table for a call. The user's own containers come first. */
export function containerOfCall(call: Call, context: ParseContext): Container | undefined {
  const { grammar, collections } = context;
  if (Object.hasOwn(collections, call.name)) {
    const takes = collections[call.name] === "firstArgument" ? "literal" : undefined;
    return { bracket: "(", kind: Kind.Collection, takes, ...grammar.userContainer };
  }
  return rowFor(call.isNew ? `new ${call.name}` : call.name, call.first, call.args, context);
}

function rowFor(
  head: string | undefined,
  first: TokenId,
  group: TokenId,
  context: ParseContext,
  type?: WrittenType,
): Container | undefined {
  const bracket = context.tokens.opener(group);
  return context.grammar.containers.find(
    (row) =>
      row.bracket === bracket &&
      (head === undefined ? !row.head : row.head?.test(head)) &&
      (!row.needsType || (type !== undefined && row.needsType(type))) &&
      (row.when?.(group, context, first) ?? true),
  );
}

/** @param type the type that the enclosing container gives this element */
export function matchContainer(element: TokenRun, context: ParseContext, type?: WrittenType): Match | undefined {
  const { tokens, grammar } = context;
  const { first } = element;
  const group = tokens.lastOf(element);
  const bracket = tokens.opener(group);
  if (!bracket) return undefined;
  const call = bracket === "(" ? callOf(element, tokens, grammar.callsTakeTypeArguments) : undefined;
  if (bracket === "(" && first < group && !call) return undefined;
  const head = first < group ? tokens.source.slice(tokens.starts[first], tokens.starts[group]) : undefined;
  const container = call ? containerOfCall(call, context) : rowFor(head, first, group, context, type);
  return container && { container, first, group, call };
}

/** The first token of the container that ends with this group, or `NO_NODE` if the group cannot end one. */
export function containerStart(group: TokenId, context: ParseContext): TokenId {
  const { tokens, grammar } = context;
  const own = grammar.containerStart?.(group, context);
  if (own !== undefined) return own;
  const bracket = tokens.opener(group);
  const isAccess = bracket !== "{" && tokens.has(group, Flag.AfterOperand);
  if (!isAccess && grammar.containers.some((row) => !row.head && row.bracket === bracket)) return group;
  const call = bracket === "(" ? callBefore(group, tokens, grammar.callsTakeTypeArguments) : undefined;
  return call && containerOfCall(call, context) ? call.first : NO_NODE;
}
