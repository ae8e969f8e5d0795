import { angleEndPast } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { callOf, collectionForm, constructed } from "../../parse/constructors";
import { itemsOf, list } from "../../parse/elements";
import { container, keptWhole, leaf, signedNumber, withDetails } from "../../parse/nodes";
import type { Children, ParseContext, ParsedNode } from "../../parse/syntax";
import { matchAt } from "../../support/text";
import { Fault } from "../../tree/faults";
import { Kind } from "../../tree/kinds";
import { NO_NODE, type Run } from "../../tree/outline";
import type { Row } from "./row";

/** Describes the elements of one row's language. */
export class RowDescriber {
  private readonly tokens: Tokens;

  constructor(
    private readonly row: Row,
    private readonly context: ParseContext,
  ) {
    this.tokens = context.tokens;
  }

  /** @param implied the type that the container around it gives it */
  describe(element: Run, implied?: string): ParsedNode {
    const { tokens, row, context } = this;
    const { first } = element;
    const last = tokens.lastOf(element);
    const opener = tokens.opener(last);
    if (first === last && row.closedList && matchAt(row.closedList, tokens.source, tokens.starts[first]))
      return keptWhole(leaf(Kind.Unknown, tokens.spanOf(first)), "neverOpens");
    if (first === last && !opener) return leaf(tokens.valueKind(first), tokens.spanOf(first));
    if (first === last && opener) {
      const isImpliedList = implied !== undefined && row.types?.elementOf(implied) !== undefined;
      if (row.brackets.includes(opener) || (opener === "{" && isImpliedList)) return this.list(first, last, implied);
      if (opener === "{") return withDetails(this.object(element), { type: implied });
    }
    const head = opener ? tokens.source.slice(tokens.starts[first], tokens.starts[last]) : "";
    const isHead = first < last && !tokens.comments.hasWithin(tokens.starts[first], tokens.starts[last]);
    if (isHead && row.heads?.some(({ pattern, bracket }) => bracket === opener && pattern.test(head)))
      return this.list(first, last, row.types && head.trim());
    const call = opener === "(" ? callOf(element, context, false) : undefined;
    const form = call && collectionForm(context, call.name);
    if (call && form)
      return form === "arguments"
        ? list(Kind.Collection, first, last, context)
        : constructed(Kind.Collection, call, context);
    return signedNumber(element, tokens) ?? leaf(Kind.Unknown, tokens.spanOfRun(element));
  }

  private object(element: Run): ParsedNode {
    return keptWhole(leaf(Kind.Object, this.tokens.spanOfRun(element)), "hasFields");
  }

  private list(first: number, group: number, type: string | undefined): ParsedNode {
    const { tokens, row, context } = this;
    const element = tokens.through(first, group);
    const contents = tokens.contentsOf(group);
    if (row.repeatMark && tokens.some(contents, (token) => tokens.is(token, ";")))
      return keptWhole(leaf(Kind.Unknown, tokens.spanOfRun(element)), "onlyCount");
    let count = 0;
    for (const item of itemsOf(contents, context)) {
      if (this.hasKey(item)) return withDetails(this.object(element), { type });
      count++;
    }
    const inner = type === undefined ? undefined : row.types?.elementOf(type);
    const parsed = container(Kind.Array, first, group, context, () => this.elements(contents, inner));
    if (type === undefined) return parsed;
    const isFilledUp = count < (row.types?.lengthOf?.(type) ?? 0);
    return withDetails(parsed, { type, keptBecause: isFilledUp ? "zeroFilled" : undefined });
  }

  private *elements(contents: Run, type: string | undefined): Children {
    const { tokens } = this;
    for (const item of itemsOf(contents, this.context)) {
      const second = tokens.skip(item.first);
      const isRowPair = second < item.after && tokens.skip(second) === item.after && this.areRows(item.first, second);
      if (isRowPair) tokens.faults.add(Fault.MissingComma, tokens.starts[second]);
      if (tokens.kind(item.first) === Kind.Hole) tokens.faults.add(Fault.MissingValue, tokens.starts[item.first]);
      else yield this.describe(item, type);
    }
  }

  private areRows(one: number, other: number): boolean {
    const { tokens } = this;
    const opener = tokens.opener(one);
    return (
      opener !== undefined &&
      opener !== "(" &&
      opener === tokens.opener(other) &&
      tokens.starts[other] > tokens.ends[one]
    );
  }

  private hasKey(item: Run): boolean {
    const { tokens } = this;
    const { keyed, keyMark, unkeyed } = this.row;
    const begins = (pattern?: RegExp): boolean =>
      pattern !== undefined && matchAt(pattern, tokens.source, tokens.starts[item.first]) !== undefined;
    if (tokens.isSingle(item)) return false;
    return (
      begins(keyed) ||
      (keyMark !== undefined && !begins(unkeyed) && tokens.some(item, (token) => tokens.is(token, keyMark)))
    );
  }
}

/** Where an element goes on past a comma, as `Pair<A, B>()` and `|a, b| a` do. */
export function tokenPastCommaInRow({ hasTypeArguments, hasClosureBars }: Row, item: Run, tokens: Tokens): number {
  if (tokens.isSingle(item)) return NO_NODE;
  const bar = tokens.is(item.first, "move") ? item.first + 1 : item.first;
  if (hasClosureBars && tokens.is(bar, "|")) {
    let closing = tokens.nextSibling(bar);
    while (closing !== NO_NODE && !tokens.is(closing, "|")) closing = tokens.nextSibling(closing);
    if (closing >= item.after) return closing;
  }
  // A comparison has a blank before its sign.
  const isAttached = (opening: number): boolean => /\S/.test(tokens.source[tokens.starts[opening] - 1]);
  return hasTypeArguments ? angleEndPast(item, tokens, isAttached) : NO_NODE;
}
