import type { Tokens } from "../../lex/tokens";
import { constructed, memberValue } from "../../parse/describe";
import type { Children, Match, ParseContext, ParsedNode } from "../../parse/grammar";
import { itemsOf, splitAtColon } from "../../parse/items";
import { container, leaf, markPairs, withAfterChildren, withDetails } from "../../parse/nodes";
import { Flag, isUnquoted, Kind, TokenKind, type TokenId, type TokenRun } from "../../tree";
import { askParser } from "./check";
import { Role } from "./roles";
import { ValueSearch } from "./search";
import type { ParserPlugins, Wrapper } from "./skeleton";

const MEMBER: Wrapper = ["({", "})"];

/** After a block, a square bracket may begin a statement. Only the parser can tell. */
export function mayBeginStatement(group: TokenId, { tokens }: ParseContext): TokenId | undefined {
  return tokens.opener(group) === "[" && tokens.opener(tokens.before(group)) === "{" ? group : undefined;
}

/** A `Map` is flattened like an object, if it is given a literal. */
export function describeMap({ container: row, call }: Match, context: ParseContext): ParsedNode | undefined {
  const map = call && constructed(row, call, context);
  if (map?.kind !== Kind.Object) return undefined;
  return withAfterChildren(withDetails(map, { isMap: true }), (outline, node) => {
    if (!markPairs(outline, node)) outline.addDetails(node, { keptBecause: "unsupportedPairs" });
  });
}

export function isFunction(core: TokenRun, tokens: Tokens): boolean {
  const head = tokens.is(core.first, "async") ? core.first + 1 : core.first;
  if (tokens.is(head, "function") || tokens.is(head, "class")) return tokens.opener(tokens.lastOf(core)) === "{";
  // Only a condition or an assignment can have an arrow function for its last operand.
  const decisive = tokens.find(core, (token) => /^(?:=>|\?|yield|[^=!<>]*=)$/.test(tokens.mark(token)));
  return decisive < core.after && tokens.is(decisive, "=>");
}

/** The key of a property that is only a key and a value, or a name that stands for both. */
function keyOf(member: TokenRun, tokens: Tokens): ParsedNode | undefined {
  const { first } = member;
  const kind = tokens.kind(first);
  const isWord = isUnquoted(kind) || kind === Kind.BareKey || kind === TokenKind.Keyword || tokens.isName(first);
  if (!tokens.has(first, Flag.Colon) && !(tokens.isSingle(member) && tokens.isName(first))) return undefined;
  if (kind === Kind.String) return leaf(kind, tokens.spanOf(first));
  return isWord && !(tokens.isName(first) && tokens.text(first).includes("."))
    ? leaf(Kind.BareKey, tokens.spanOf(first))
    : undefined;
}

export function describeObject(group: TokenId, plugins: ParserPlugins, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const members = (): Generator<TokenRun> => itemsOf(tokens.contentsOf(group), context);
  function* keysAndValues(): Children {
    for (const member of members()) {
      yield keyOf(member, tokens);
      yield* valueOf(member);
    }
  }
  function* valueOf(member: TokenRun): Children {
    const halves = splitAtColon(member, context);
    if (halves) yield* memberValue(...halves, group, context);
    else yield leaf(Kind.Unknown, tokens.spanOf(member.first));
  }
  // Each property is a node of its own, so that a cursor in one does not climb out of it, except to begin a path.
  function* wholeMembers(): Children {
    for (const member of members()) {
      const key = keyOf(member, tokens);
      if (key && context.followsPath) {
        yield { kind: Kind.Property, ...tokens.spanOfRun(member), children: (): Children => [key, ...valueOf(member)] };
        continue;
      }
      const problem = key || tokens.has(group, Flag.Unclosed) ? undefined : askParser(member, MEMBER, plugins, tokens);
      if (problem) tokens.syntaxErrors.add(problem.errorKind, problem.offset);
      const values = key ? [...valueOf(member)] : undefined;
      const children = (): Children => values ?? new ValueSearch(plugins, context).inPiece(member, Role.Members);
      yield { kind: Kind.Unknown, ...tokens.spanOfRun(member), children };
    }
  }
  for (const member of members()) {
    if (keyOf(member, tokens)) continue;
    const object = container(Kind.Object, group, group, context, wholeMembers);
    return withDetails(object, { keptBecause: "computedProperty", lacksKeys: !context.followsPath });
  }
  return container(Kind.Object, group, group, context, keysAndValues);
}
