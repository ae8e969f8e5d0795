import { Fault } from "../tree/faults";
import { Flag } from "../tree/flags";
import { Kind } from "../tree/kinds";
import { NO_NODE, type Run } from "../tree/outline";
import { container, describe, leaf, opaque } from "./nodes";
import type { Children, ParseContext, ParsedNode } from "./syntax";

/** What stands between the commas of a run. */
export function* itemsOf({ first, after }: Run, context: ParseContext): Generator<Run, void> {
  while (first < after) {
    const item = itemAt(first, after, context);
    yield item;
    first = item.after;
  }
}

export function itemAt(first: number, limit: number, context: ParseContext): Run {
  const { tokens, syntax } = context;
  const { flags, nexts } = tokens;
  for (let last = first; ;) {
    while (!(flags[last] & Flag.Comma) && nexts[last] < limit) last = nexts[last];
    const item = { first, after: nexts[last] };
    const further = item.after < limit ? (syntax.tokenPastComma?.(item, context) ?? NO_NODE) : NO_NODE;
    if (further < item.after || further >= limit) return item;
    last = further;
  }
}

/** The only thing between a group's brackets, if there is just one. */
export function soleItem(group: number, context: ParseContext): Run | undefined {
  const { first, after } = context.tokens.contentsOf(group);
  const item = first < after ? itemAt(first, after, context) : undefined;
  return item?.after === after ? item : undefined;
}

/** What is in parentheses that only group it, or else the run itself. */
export function withoutParentheses(run: Run, context: ParseContext): Run {
  const { tokens } = context;
  while (tokens.isSingle(run) && tokens.opener(run.first) === "(" && !tokens.has(run.first, Flag.Unclosed)) {
    const inner = soleItem(run.first, context);
    if (!inner || tokens.has(tokens.lastOf(inner), Flag.Comma)) break;
    run = inner;
  }
  return run;
}

/** The nodes of an element: one, unless it has a fault. Then it is cut there, so that a cursor still finds its array. */
export function* checkedElement(element: Run, group: number, context: ParseContext): Children {
  const { tokens, syntax } = context;
  const isPlain = tokens.isSingle(element) && tokens.isPlain(element.first) && !tokens.has(element.first, Flag.Colon);
  const problem = isPlain ? undefined : syntax.check(element, context);
  // Whatever follows a bracket that is never closed seems to be in it, and is not to blame.
  if (problem && !(tokens.has(group, Flag.Unclosed) && problem.fault === Fault.Unexpected))
    tokens.faults.add(problem.fault, problem.offset);
  if (!problem || problem.token <= element.first || problem.token >= element.after) {
    const last = isPlain ? element.first : tokens.lastOf(element);
    // Where the text outside brackets is prose, so may an element be, and a colon at its end is part of it.
    const endsInColon = !problem && syntax.lexicon.proseMark !== undefined && tokens.has(last, Flag.Colon);
    yield endsInColon ? { ...opaque(element, context), end: tokens.offsetAfter(last) + 1 } : describe(element, context);
    return;
  }
  yield describe({ first: element.first, after: problem.token }, context);
  const rest = { first: problem.token, after: element.after };
  yield tokens.isSingle(rest) ? describe(rest, context) : opaque(rest, context);
}

export function* elementsOf(
  contents: Run,
  group: number,
  context: ParseContext,
  allowsHoles: boolean = false,
): Children {
  const { tokens } = context;
  for (const item of itemsOf(contents, context)) {
    if (tokens.kind(item.first) !== Kind.Hole || !tokens.isSingle(item) || tokens.has(item.first, Flag.Colon))
      yield* checkedElement(item, group, context);
    else if (allowsHoles) yield leaf(Kind.Hole, tokens.spanOf(item.first));
    else tokens.faults.add(Fault.MissingValue, tokens.starts[item.first]);
  }
}

/** A container whose elements stand between the commas of its last group. */
export function list(
  kind: Kind,
  first: number,
  group: number,
  context: ParseContext,
  allowsHoles: boolean = false,
): ParsedNode {
  const { tokens } = context;
  const children = (): Children => elementsOf(tokens.contentsOf(group), group, context, allowsHoles);
  const parsed = container(kind, first, group, context, children);
  if (tokens.isPlain(group) && tokens.kind(group) !== Kind.Object) parsed.plain = group;
  return parsed;
}

/** An item's key and its value, if a colon parts it. */
export function splitAtColon(item: Run, { tokens }: ParseContext): [Run, Run] | undefined {
  const last = tokens.find(item, (token) => tokens.has(token, Flag.Colon));
  if (last >= item.after) return undefined;
  return [tokens.through(item.first, last), { first: tokens.nexts[last], after: item.after }];
}

/** The nodes of what follows a key's colon. */
export function* memberValue(key: Run, value: Run, group: number, context: ParseContext): Children {
  const { tokens } = context;
  if (value.first < value.after && tokens.kind(value.first) !== Kind.Hole) yield* checkedElement(value, group, context);
  else tokens.faults.add(Fault.MissingValue, tokens.skipTrivia(tokens.offsetAfter(tokens.lastOf(key)) + 1));
}
