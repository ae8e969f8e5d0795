import type { KeptReason } from "../../model";
import { checkedElement } from "../../parse/describe";
import type { Children, Match, ParseContext, ParsedNode } from "../../parse/grammar";
import { itemsOf } from "../../parse/items";
import { container, leaf, unopened } from "../../parse/nodes";
import type { ObjectSyntax } from "../../parse/object-syntax";
import { Kind, type NodeId, type Outline, type TokenRun } from "../../tree";

/** One entry between the commas of an object. */
export type Entry = { key: ParsedNode; value: TokenRun } | KeptReason;

/** An integer that is a key by its text alone. */
const DECIMAL = /^(?:0|-?[1-9]\d{0,17})$/;

/** The entry `key => value`. The key must be one plain string or integer, unless `readKey` knows more. */
export function entryAtArrow(
  item: TokenRun,
  { tokens }: ParseContext,
  readKey?: (key: TokenRun) => ParsedNode | undefined,
): Entry {
  const arrow = tokens.findText(item, "=>");
  if (arrow >= item.after) return "keysForSome";
  if (arrow === item.first || arrow + 1 === item.after) return "unsupportedEntries";
  const run = { first: item.first, after: arrow };
  const kind = tokens.isSingle(run) ? tokens.valueKind(run.first) : Kind.Unknown;
  const isPlain = kind === Kind.String || (kind === Kind.Integer && DECIMAL.test(tokens.text(run.first)));
  const key = isPlain ? leaf(kind, tokens.spanOf(run.first)) : readKey?.(run);
  return key ? { key, value: { first: arrow + 1, after: item.after } } : "computedKey";
}

/**
 * An object whose children are its keys and values. If any entry is not `key => value`, the object is left as it is.
 */
export function describeKeyed(
  { first, group }: Match,
  context: ParseContext,
  entryOf: (item: TokenRun) => Entry,
): ParsedNode {
  const { tokens } = context;
  const items = (): Iterable<TokenRun> => itemsOf(tokens.contentsOf(group), context);
  for (const item of items()) {
    const entry = entryOf(item);
    if (typeof entry === "string") return unopened(Kind.Object, tokens.through(first, group), entry, context);
  }
  return container(Kind.Object, first, group, context, function* (): Children {
    for (const item of items()) {
      const entry = entryOf(item);
      if (typeof entry === "string") continue;
      yield entry.key;
      yield* checkedElement(entry.value, group, context);
    }
  });
}

/** The quote of the first of some keys that has one. */
export function quoteAmong(outline: Outline, keys: readonly NodeId[]): string | undefined {
  return keys.map((key) => /["']/.exec(outline.coreText(key))?.[0]).find(Boolean);
}

export const ARROW: ObjectSyntax["colon"] = { usual: " => ", pattern: /^ ?=> ?$/ };
