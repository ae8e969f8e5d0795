import type { Tokens } from "../../lex/tokens";
import { searchTokens } from "../../parse/candidates";
import { matchContainer } from "../../parse/containers";
import { checkedElement, memberValue } from "../../parse/describe";
import type { Children, Match, ParseContext, ParsedNode } from "../../parse/grammar";
import { itemsOf, splitAtColon, withoutParentheses } from "../../parse/items";
import { container, keptWhole, leaf, opaque, opaqueCall, passThrough } from "../../parse/nodes";
import { Flag, isText, Kind, NO_NODE, SyntaxErrorKind, type TokenId, type TokenRun } from "../../tree";

/** In the subscript of one of these, brackets are part of a type. */
const TYPE_WITH_BRACKETS = /(?:^|\.)(?:Callable|Concatenate|Dict|Generic|Literal|Protocol|Tuple|Union|dict|tuple)$/;

/** Whether a group holds a comprehension or a `yield`, whose commas part no elements. */
export function isComputed(group: TokenId, tokens: Tokens): boolean {
  if (!tokens.has(group, Flag.Code)) return false;
  const contents = tokens.contentsOf(group);
  const decisive = tokens.find(contents, (token) => tokens.has(token, Flag.Comma) || tokens.is(token, "for"));
  if (tokens.is(group + 1, "yield")) return true;
  if (!tokens.is(group + 1, "lambda")) return decisive < contents.after && tokens.is(decisive, "for");
  return tokens.hasText(contents, "for");
}

/** An element without its parentheses, unless they are a generator's. */
export function unwrap(element: TokenRun, context: ParseContext): TokenRun {
  const { tokens } = context;
  const core = withoutParentheses(element, context);
  const group = core === element ? NO_NODE : tokens.parentOf(core.first);
  return group !== NO_NODE && isComputed(group, tokens) ? tokens.through(group) : core;
}

function computed(group: TokenId, context: ParseContext): ParsedNode {
  const parsed = passThrough(group, context, (contents) => searchExpression(contents, context));
  return context.tokens.is(group + 1, "yield") ? parsed : keptWhole(parsed, "comprehension");
}

/** A comprehension, or adjacent strings. */
export function describePython(core: TokenRun, context: ParseContext): ParsedNode | undefined {
  const { tokens } = context;
  const last = tokens.lastOf(core);
  if (tokens.opener(last)) {
    const isWhole = isComputed(last, tokens) && matchContainer(core, context);
    return isWhole ? { ...computed(last, context), start: tokens.starts[core.first] } : undefined;
  }
  if (tokens.some(core, (token) => !isText(tokens.kind(token)))) return undefined;
  const hasCode = tokens.some(core, (token) => tokens.kind(token) === Kind.Template);
  return hasCode ? opaque(core, context, Kind.Template) : leaf(tokens.valueKind(core.first), tokens.spanOfRun(core));
}

export function isSet(group: TokenId, context: ParseContext): boolean {
  const { tokens } = context;
  for (const item of itemsOf(tokens.contentsOf(group), context)) {
    if (tokens.is(item.first, "**") || (!tokens.is(item.first, "lambda") && splitAtColon(item, context))) return false;
  }
  return !tokens.isEmpty(group);
}

export function describeDict({ group }: Match, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const items = (): Generator<TokenRun> => itemsOf(tokens.contentsOf(group), context);
  function* keysAndValues(): Children {
    for (const item of items()) {
      const halves = splitAtColon(item, context);
      yield* checkedElement(halves?.[0] ?? item, group, context);
      if (halves) yield* memberValue(...halves, group, context);
      else if (!tokens.is(item.first, "**"))
        tokens.syntaxErrors.add(SyntaxErrorKind.MissingColon, tokens.offsetAfter(tokens.lastOf(item)));
    }
  }
  const dict = container(Kind.Object, group, group, context, keysAndValues);
  for (const item of items()) if (tokens.is(item.first, "**")) return keptWhole(dict, "hasSpread");
  return dict;
}

/** `array("i", [1])` and `tensor(1)` are other things of the same name. */
export function describeImportedArray({ call, group }: Match, context: ParseContext): ParsedNode | undefined {
  return call && !context.tokens.opener(group + 1) ? opaqueCall(call, context) : undefined;
}

export function describeKeywordCall(
  { container: row, call, group }: Match,
  context: ParseContext,
): ParsedNode | undefined {
  const { tokens } = context;
  const hasKeywords = tokens.hasText(tokens.contentsOf(group), "=", "**");
  return call && !row.takes && hasKeywords ? keptWhole(opaqueCall(call, context), "furtherArgument") : undefined;
}

/** The left side of an assignment. Its brackets are not literals, but a subscript in it may hold one. */
export function* searchPattern(pattern: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  for (const token of tokens.nodesOf(pattern)) {
    if (!tokens.has(token, Flag.Candidate)) continue;
    const search = tokens.has(token, Flag.AfterOperand) ? searchExpression : searchPattern;
    yield passThrough(token, context, (contents) => search(contents, context));
  }
}

/** A comprehension has a pattern between each `for` and its `in`. */
export function* searchExpression({ first, after }: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  const parent = first < after ? tokens.parentOf(first) : NO_NODE;
  const isSubscript = tokens.opensAfterOperand(parent, "[");
  if (isSubscript && tokens.isName(parent - 1) && TYPE_WITH_BRACKETS.test(tokens.text(parent - 1))) return;
  while (first < after) {
    const loop = tokens.findText({ first, after }, "for");
    yield* searchTokens({ first, after: loop }, context);
    first = tokens.findText({ first: loop, after }, "in");
    yield* searchPattern({ first: loop, after: first }, context);
  }
}
