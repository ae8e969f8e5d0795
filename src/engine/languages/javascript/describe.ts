import type { Tokens } from "../../lex/tokens";
import { callOf } from "../../parse/constructors";
import { itemsOf, list, memberValue, splitAtColon } from "../../parse/elements";
import { container, describe, leaf, opaque, sealed, signedNumber, spread, thenSettle, widen } from "../../parse/nodes";
import type { Parts, Reading, Shape } from "../../parse/syntax";
import { Flag } from "../../tree/flags";
import { Kind } from "../../tree/kinds";
import { spanOfRun, type Run } from "../../tree/outline";
import { withoutCasts } from "./casts";
import { askParser } from "./check";
import { describerOf, fillHoles } from "./constructors";
import { Role } from "./roles";
import { ValueSearch } from "./search";
import type { Flavours, Wrapper } from "./skeleton";

const MEMBER: Wrapper = ["({", "})"];

export function describeJavaScript(element: Run, flavours: Flavours, reading: Reading): Shape {
  const { tokens } = reading;
  if (tokens.is(element.first, "...") && !tokens.isSingle(element))
    return thenSettle(spread(element, reading), fillHoles);
  const core = withoutCasts(element, reading);
  if (core === element) return describeCore(element, flavours, reading);
  const shape = tokens.isSingle(core) ? describe(core, reading) : describeCore(core, flavours, reading);
  return widen(shape, spanOfRun(tokens, element));
}

function describeCore(core: Run, flavours: Flavours, reading: Reading): Shape {
  const { tokens } = reading;
  const { first } = core;
  if (tokens.isSingle(core)) {
    const opener = tokens.opener(first);
    if (opener === "[") return list(Kind.Array, first, first, reading, true);
    if (opener === "{") return describeObject(first, flavours, reading);
    const kind = tokens.kind(first);
    return opaque(core, reading, kind === Kind.Template || kind === Kind.Other ? kind : Kind.Unknown);
  }
  const call = callOf(core, reading, true);
  const describeCall = call && describerOf(call, reading);
  if (describeCall) return describeCall();
  return signedNumber(core, tokens) ?? opaque(core, reading, isFunction(core, tokens) ? Kind.Other : Kind.Unknown);
}

function isFunction(core: Run, tokens: Tokens): boolean {
  const head = tokens.is(core.first, "async") ? core.first + 1 : core.first;
  if (tokens.is(head, "function") || tokens.is(head, "class")) return tokens.opener(tokens.lastOf(core)) === "{";
  // Only a condition or an assignment can have an arrow function for its last operand.
  const decisive = tokens.find(core, (token) => /^(?:=>|\?|yield|[^=!<>]*=)$/.test(tokens.mark(token)));
  return decisive < core.after && tokens.is(decisive, "=>");
}

/** The key of a member that is only a key and a value, or a name that stands for both. */
function keyOf(member: Run, tokens: Tokens): Shape | undefined {
  const { first } = member;
  const kind = tokens.kind(first);
  const isWord = kind <= Kind.Null || kind === Kind.BareKey || kind === Kind.Keyword || tokens.isName(first);
  if (!tokens.has(first, Flag.Colon) && !(tokens.isSingle(member) && tokens.isName(first))) return undefined;
  if (kind === Kind.String) return leaf(kind, tokens.spanOf(first));
  return isWord && !(tokens.isName(first) && tokens.text(first).includes("."))
    ? leaf(Kind.BareKey, tokens.spanOf(first))
    : undefined;
}

function describeObject(group: number, flavours: Flavours, reading: Reading): Shape {
  const { tokens } = reading;
  const members = (): Generator<Run> => itemsOf(tokens.contentsOf(group), reading);
  function* keysAndValues(): Parts {
    for (const member of members()) {
      yield keyOf(member, tokens);
      yield* valueOf(member);
    }
  }
  function* valueOf(member: Run): Parts {
    const halves = splitAtColon(member, reading);
    if (halves) yield* memberValue(...halves, group, reading);
    else yield leaf(Kind.Unknown, tokens.spanOf(member.first));
  }
  // Each member is a node of its own, so that a cursor in one does not climb out of it.
  function* wholeMembers(): Parts {
    for (const member of members()) {
      const isPlain = keyOf(member, tokens) !== undefined;
      const oddity =
        isPlain || tokens.has(group, Flag.Unclosed) ? undefined : askParser(member, MEMBER, flavours, tokens);
      if (oddity) tokens.faults.add(oddity.fault, oddity.offset);
      const values = isPlain ? [...valueOf(member)] : undefined;
      const parts = (): Parts => values ?? new ValueSearch(flavours, reading).inPiece(member, Role.Members);
      yield { kind: Kind.Unknown, ...spanOfRun(tokens, member), parts };
    }
  }
  for (const member of members()) {
    if (keyOf(member, tokens)) continue;
    const object = container(Kind.Object, group, group, reading, wholeMembers);
    return sealed(object, "it has a spread, a method, an accessor or a computed key");
  }
  return container(Kind.Object, group, group, reading, keysAndValues);
}
