import type { Tokens } from "../../lex/tokens";
import { callOf } from "../../parse/constructors";
import { itemsOf, list, memberValue, splitAtColon } from "../../parse/elements";
import {
  container,
  describe,
  keptWhole,
  leaf,
  opaque,
  signedNumber,
  spread,
  widen,
  withAfterChildren,
} from "../../parse/nodes";
import type { Children, ParseContext, ParsedNode } from "../../parse/syntax";
import { Flag } from "../../tree/flags";
import { isUnquoted, Kind, TokenKind } from "../../tree/kinds";
import type { Run } from "../../tree/outline";
import { withoutCasts } from "./casts";
import { askParser } from "./check";
import { describerOf, fillHoles } from "./constructors";
import { Role } from "./roles";
import { ValueSearch } from "./search";
import type { ParserPlugins, Wrapper } from "./skeleton";

const MEMBER: Wrapper = ["({", "})"];

export function describeJavaScript(element: Run, plugins: ParserPlugins, context: ParseContext): ParsedNode {
  const { tokens } = context;
  if (tokens.is(element.first, "...") && !tokens.isSingle(element))
    return withAfterChildren(spread(element, context), fillHoles);
  const core = withoutCasts(element, context);
  if (core === element) return describeCore(element, plugins, context);
  const parsed = tokens.isSingle(core) ? describe(core, context) : describeCore(core, plugins, context);
  return widen(parsed, tokens.spanOfRun(element));
}

function describeCore(core: Run, plugins: ParserPlugins, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const { first } = core;
  if (tokens.isSingle(core)) {
    const opener = tokens.opener(first);
    if (opener === "[") return list(Kind.Array, first, first, context, true);
    if (opener === "{") return describeObject(first, plugins, context);
    const kind = tokens.kind(first);
    return opaque(core, context, kind === Kind.Template || kind === Kind.Other ? kind : Kind.Unknown);
  }
  const call = callOf(core, context, true);
  const describeCall = call && describerOf(call, context);
  if (describeCall) return describeCall();
  return signedNumber(core, tokens) ?? opaque(core, context, isFunction(core, tokens) ? Kind.Other : Kind.Unknown);
}

function isFunction(core: Run, tokens: Tokens): boolean {
  const head = tokens.is(core.first, "async") ? core.first + 1 : core.first;
  if (tokens.is(head, "function") || tokens.is(head, "class")) return tokens.opener(tokens.lastOf(core)) === "{";
  // Only a condition or an assignment can have an arrow function for its last operand.
  const decisive = tokens.find(core, (token) => /^(?:=>|\?|yield|[^=!<>]*=)$/.test(tokens.mark(token)));
  return decisive < core.after && tokens.is(decisive, "=>");
}

/** The key of a member that is only a key and a value, or a name that stands for both. */
function keyOf(member: Run, tokens: Tokens): ParsedNode | undefined {
  const { first } = member;
  const kind = tokens.kind(first);
  const isWord = isUnquoted(kind) || kind === Kind.BareKey || kind === TokenKind.Keyword || tokens.isName(first);
  if (!tokens.has(first, Flag.Colon) && !(tokens.isSingle(member) && tokens.isName(first))) return undefined;
  if (kind === Kind.String) return leaf(kind, tokens.spanOf(first));
  return isWord && !(tokens.isName(first) && tokens.text(first).includes("."))
    ? leaf(Kind.BareKey, tokens.spanOf(first))
    : undefined;
}

function describeObject(group: number, plugins: ParserPlugins, context: ParseContext): ParsedNode {
  const { tokens } = context;
  const members = (): Generator<Run> => itemsOf(tokens.contentsOf(group), context);
  function* keysAndValues(): Children {
    for (const member of members()) {
      yield keyOf(member, tokens);
      yield* valueOf(member);
    }
  }
  function* valueOf(member: Run): Children {
    const halves = splitAtColon(member, context);
    if (halves) yield* memberValue(...halves, group, context);
    else yield leaf(Kind.Unknown, tokens.spanOf(member.first));
  }
  // Each member is a node of its own, so that a cursor in one does not climb out of it.
  function* wholeMembers(): Children {
    for (const member of members()) {
      const isPlain = keyOf(member, tokens) !== undefined;
      const problem =
        isPlain || tokens.has(group, Flag.Unclosed) ? undefined : askParser(member, MEMBER, plugins, tokens);
      if (problem) tokens.faults.add(problem.fault, problem.offset);
      const values = isPlain ? [...valueOf(member)] : undefined;
      const children = (): Children => values ?? new ValueSearch(plugins, context).inPiece(member, Role.Members);
      yield { kind: Kind.Unknown, ...tokens.spanOfRun(member), children };
    }
  }
  for (const member of members()) {
    if (keyOf(member, tokens)) continue;
    const object = container(Kind.Object, group, group, context, wholeMembers);
    return keptWhole(object, "computedMember");
  }
  return container(Kind.Object, group, group, context, keysAndValues);
}
