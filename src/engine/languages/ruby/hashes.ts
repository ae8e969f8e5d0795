import type { Match, ParseContext, ParsedNode } from "../../parse/grammar";
import { hasKeys } from "../../parse/items";
import { leaf } from "../../parse/nodes";
import type { KeyWriter, LostKind, ObjectSyntax } from "../../parse/object-syntax";
import { matchAt, type Span } from "../../support";
import {
  Flag,
  Kind,
  NO_NODE,
  stringValue,
  type NodeId,
  type Outline,
  type ScalarSpelling,
  type TokenId,
  type TokenRun,
} from "../../tree";
import { ARROW, describeKeyed, entryAtArrow, quoteAmong, type Entry } from "../common/keyed";
import { PLAIN_SCALARS } from "../common/presets";
import { QuotedStrings } from "../common/quoted-strings";

// A key is a string, as in `"a" => 1`, or a symbol, as in `:a => 1` and `a: 1`. A symbol's node includes its colon.

export const RUBY_STRINGS: QuotedStrings = new QuotedStrings({
  escape: /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|u\{[^}]*\}|\r\n|[^])|\r\n/uy,
  letters: { a: "\x07", e: "\x1b", s: " " },
  code: /#[{@$]/,
  beginsCode: /#(?=[{@$])/g,
});

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*[?!]?`;
const QUOTED = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'`;
const LABEL = new RegExp(`(?:${NAME}|${QUOTED}):(?!:)`, "uy");
const SYMBOL = new RegExp(`^:(?:${NAME}|${QUOTED})$`, "u");
const PLAIN_NAME = new RegExp(`^${NAME}$`, "u");

/** Ruby cannot read `:admin?=>true`. */
const ENDS_IN_MARK = /[?!]$/;

function isLabel(key: string): boolean {
  return key.endsWith(":");
}

function withoutColon(symbol: string): string {
  return isLabel(symbol) ? symbol.slice(0, -1) : symbol.slice(1);
}

export const RUBY_SCALARS: ScalarSpelling = {
  ...PLAIN_SCALARS,
  stringParts: (text) => RUBY_STRINGS.partsOf(text),
  hasScalarKeys: true,
  bareKeyName(symbol): string {
    const name = withoutColon(symbol);
    return /^["']/.test(name) ? (stringValue(RUBY_SCALARS, name) ?? name) : name;
  },
  symbolOf: (key) => `:${withoutColon(key)}`,
};

function symbolAt(span: Span, source: string): ParsedNode | undefined {
  const name = withoutColon(source.slice(span.start, span.end));
  return PLAIN_NAME.test(name) || RUBY_STRINGS.showsValue(name) ? leaf(Kind.BareKey, span) : undefined;
}

function entryOf(item: TokenRun, context: ParseContext): Entry {
  const { tokens } = context;
  const { source } = tokens;
  const start = tokens.starts[item.first];
  if (source.startsWith("**", start)) return "hasSpread";
  const label = matchAt(LABEL, source, start);
  if (label === undefined)
    return entryAtArrow(item, context, (run) => {
      const span = tokens.spanOfRun(run);
      return SYMBOL.test(source.slice(span.start, span.end)) ? symbolAt(span, source) : undefined;
    });
  const key = symbolAt({ start, end: start + label.length }, source);
  const first = tokens.nodeFrom(start + label.length);
  // `{ x:, y: }` takes its values from variables.
  if (first >= item.after) return "unsupportedEntries";
  return key ? { key, value: { first, after: item.after } } : "computedKey";
}

export function describeHash(match: Match, context: ParseContext): ParsedNode {
  return describeKeyed(match, context, (item) => entryOf(item, context));
}

/** After a method's name, its arguments or `->`, braces are a block. */
export function isHash(group: TokenId, context: ParseContext): boolean {
  const { tokens } = context;
  const isAfterCall = tokens.has(group, Flag.AfterOperand) && !tokens.startsLine(group);
  if (
    isAfterCall ||
    /(?:->|\w[?!]) *$|#$/.test(tokens.source.slice(Math.max(0, tokens.starts[group] - 8), tokens.starts[group]))
  )
    return false;
  return tokens.isEmpty(group) || hasKeys(group, context);
}

/** The Rails console prints a time as `Tue, 02 Jan 2024 10:00:00 UTC`. */
export function tokenPastWeekday(item: TokenRun, { tokens }: ParseContext): TokenId {
  const start = tokens.starts[tokens.lastOf(item)];
  return matchAt(/(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), \d\d [A-Z][a-z]{2} \d/y, tokens.source, start)
    ? item.after
    : NO_NODE;
}

/** A new key keeps the form of the last old key before its value, so that the `=>`, or its absence, still fits. */
class RubyKeys implements KeyWriter {
  constructor(private readonly outline: Outline) {}

  part(name: string, key: NodeId): string {
    return this.write(name, [key]);
  }

  whole(_name: string, key: NodeId): string {
    return this.outline.coreText(key);
  }

  dotted(name: string, joined: readonly NodeId[]): string {
    return this.write(name, joined);
  }

  kindLostBy(key: NodeId, other: NodeId): LostKind | undefined {
    if (this.outline.kind(key) === Kind.Integer) return "keyBecameString";
    const isSymbol = (node: NodeId): boolean => this.outline.kind(node) === Kind.BareKey;
    return isSymbol(key) === isSymbol(other) ? undefined : "symbolWithString";
  }

  private write(name: string, keys: readonly NodeId[]): string {
    const { outline } = this;
    const string = RUBY_STRINGS.write(name, quoteAmong(outline, keys) ?? '"');
    const last = keys[keys.length - 1];
    const touchesArrow = outline.source[outline.ends[last]] === "=" && ENDS_IN_MARK.test(name);
    const symbol = PLAIN_NAME.test(name) && !touchesArrow ? name : string;
    if (isLabel(outline.coreText(last))) return `${symbol}:`;
    return outline.kind(keys[0]) === Kind.BareKey ? `:${symbol}` : string;
  }
}

export const RUBY_OBJECTS: ObjectSyntax = {
  keyWriter: (outline) => new RubyKeys(outline),
  colon: ARROW,
  colonAfter: (key, usual) => (isLabel(key) ? " " : ENDS_IN_MARK.test(key) && usual[0] === "=" ? " => " : usual),
};
