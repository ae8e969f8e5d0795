import { Fault } from "../tree/faults";
import { Flag } from "../tree/flags";
import { Kind } from "../tree/kinds";
import { NO_NODE, type Run } from "../tree/outline";
import { container, describe, leaf, opaque } from "./nodes";
import type { Parts, Reading, Shape } from "./syntax";

/** What stands between the commas of a run. */
export function* itemsOf({ first, after }: Run, reading: Reading): Generator<Run, void> {
  while (first < after) {
    const item = itemAt(first, after, reading);
    yield item;
    first = item.after;
  }
}

export function itemAt(first: number, limit: number, reading: Reading): Run {
  const { tokens, syntax } = reading;
  const { flags, nexts } = tokens;
  for (let last = first; ;) {
    while (!(flags[last] & Flag.Comma) && nexts[last] < limit) last = nexts[last];
    const item = { first, after: nexts[last] };
    const reach = item.after < limit ? (syntax.reachOf?.(item, reading) ?? NO_NODE) : NO_NODE;
    if (reach < item.after || reach >= limit) return item;
    last = reach;
  }
}

/** The only thing between a group's brackets, if there is just one. */
export function soleItem(group: number, reading: Reading): Run | undefined {
  const { first, after } = reading.tokens.contentsOf(group);
  const item = first < after ? itemAt(first, after, reading) : undefined;
  return item?.after === after ? item : undefined;
}

/** What is in parentheses that only group it, or else the run itself. */
export function withoutParentheses(run: Run, reading: Reading): Run {
  const { tokens } = reading;
  while (tokens.isSingle(run) && tokens.opener(run.first) === "(" && !tokens.has(run.first, Flag.Unclosed)) {
    const inner = soleItem(run.first, reading);
    if (!inner || tokens.has(tokens.lastOf(inner), Flag.Comma)) break;
    run = inner;
  }
  return run;
}

/** The shapes of an element: one, unless it has a fault. Then it is cut there, so that a cursor still finds its array. */
export function* checkedElement(element: Run, group: number, reading: Reading): Parts {
  const { tokens, syntax } = reading;
  const isPlain = tokens.isSingle(element) && tokens.isPlain(element.first) && !tokens.has(element.first, Flag.Colon);
  const oddity = isPlain ? undefined : syntax.check(element, reading);
  // Whatever follows a bracket that is never closed seems to be in it, and is not to blame.
  if (oddity && !(tokens.has(group, Flag.Unclosed) && oddity.fault === Fault.Unexpected))
    tokens.faults.add(oddity.fault, oddity.offset);
  if (!oddity || oddity.token <= element.first || oddity.token >= element.after) {
    const last = isPlain ? element.first : tokens.lastOf(element);
    // Where the text outside brackets is prose, so may an element be, and a colon at its end is part of it.
    const endsInColon = !oddity && syntax.dialect.proseMark !== undefined && tokens.has(last, Flag.Colon);
    yield endsInColon ? { ...opaque(element, reading), end: tokens.offsetAfter(last) + 1 } : describe(element, reading);
    return;
  }
  yield describe({ first: element.first, after: oddity.token }, reading);
  const rest = { first: oddity.token, after: element.after };
  yield tokens.isSingle(rest) ? describe(rest, reading) : opaque(rest, reading);
}

export function* elementsOf(contents: Run, group: number, reading: Reading, allowsHoles: boolean = false): Parts {
  const { tokens } = reading;
  for (const item of itemsOf(contents, reading)) {
    if (tokens.kind(item.first) !== Kind.Hole || !tokens.isSingle(item) || tokens.has(item.first, Flag.Colon))
      yield* checkedElement(item, group, reading);
    else if (allowsHoles) yield leaf(Kind.Hole, tokens.spanOf(item.first));
    else tokens.faults.add(Fault.MissingValue, tokens.starts[item.first]);
  }
}

/** A container whose elements stand between the commas of its last group. */
export function list(kind: Kind, first: number, group: number, reading: Reading, allowsHoles: boolean = false): Shape {
  const { tokens } = reading;
  const parts = (): Parts => elementsOf(tokens.contentsOf(group), group, reading, allowsHoles);
  const shape = container(kind, first, group, reading, parts);
  if (tokens.isPlain(group) && tokens.kind(group) !== Kind.Object) shape.plain = group;
  return shape;
}

/** An item's key and its value, if a colon parts it. */
export function splitAtColon(item: Run, { tokens }: Reading): [Run, Run] | undefined {
  const last = tokens.find(item, (token) => tokens.has(token, Flag.Colon));
  if (last >= item.after) return undefined;
  return [tokens.through(item.first, last), { first: tokens.nexts[last], after: item.after }];
}

/** The shapes of what follows a key's colon. */
export function* memberValue(key: Run, value: Run, group: number, reading: Reading): Parts {
  const { tokens } = reading;
  if (value.first < value.after && tokens.kind(value.first) !== Kind.Hole) yield* checkedElement(value, group, reading);
  else tokens.faults.add(Fault.MissingValue, tokens.skipTrivia(tokens.offsetAfter(tokens.lastOf(key)) + 1));
}
