import { Fault } from "../../model/faults";
import { Flag } from "../../model/flags";
import { isContainer, Kind } from "../../model/kinds";
import type { Run } from "../../model/target";
import { itemsOf, list, memberValue } from "../../read/elements";
import { container, describe, leaf } from "../../read/shapes";
import type { Oddity, Parts, Reading, Shape } from "../../read/syntax";

/** An array or an object, in which JSON allows no hole and no member but a key with its value. */
export function describeData(element: Run, reading: Reading): Shape | undefined {
  const { tokens } = reading;
  const { first } = element;
  const opener = tokens.isSingle(element) ? tokens.opener(first) : undefined;
  if (opener === "[") return list(Kind.Array, first, first, reading);
  return opener === "{" ? container(Kind.Object, first, first, reading, () => membersOf(first, reading)) : undefined;
}

function* membersOf(group: number, reading: Reading): Parts {
  const { tokens } = reading;
  for (const member of itemsOf(tokens.contentsOf(group), reading)) {
    const { first, after } = member;
    const kind = tokens.kind(first);
    const isKey = kind === Kind.String || kind === Kind.BareKey || kind === Kind.Keyword;
    if (isKey && tokens.has(first, Flag.Colon)) {
      yield leaf(kind === Kind.String ? kind : Kind.BareKey, tokens.spanOf(first));
      yield* memberValue(tokens.through(first), { first: first + 1, after }, group, reading);
      continue;
    }
    if (kind === Kind.Hole && !tokens.has(first, Flag.Colon))
      tokens.faults.add(Fault.MissingValue, tokens.starts[first]);
    else if (!tokens.isPlain(first) || isContainer(kind) || tokens.has(first, Flag.Colon))
      tokens.faults.add(Fault.Unexpected, tokens.starts[first]);
    else tokens.faults.add(Fault.MissingColon, tokens.offsetAfter(first));
    // The arrays in a broken member are still arrays.
    for (let token = first; token < after; token = tokens.nexts[token]) yield describe(tokens.through(token), reading);
  }
}

/** `1 -2` and `[1][2]` are JavaScript too, but here they far more likely lack a comma. */
export function valuesWithoutComma({ first, after }: Run, { tokens }: Reading): Oddity | undefined {
  const second = tokens.nexts[first];
  if (second >= after || tokens.has(first, Flag.Colon) || !tokens.isOperand(first)) return undefined;
  if (tokens.isName(first) || tokens.opener(first) === "(") return undefined;
  const start = tokens.starts[second];
  const isValue = tokens.isOperand(second) && tokens.kind(second) !== Kind.Member && tokens.opener(second) !== "(";
  const isSigned = /^[+-]\.?\d/.test(tokens.source.slice(start, start + 3));
  return isValue || isSigned ? { fault: Fault.MissingComma, offset: start, token: second } : undefined;
}
