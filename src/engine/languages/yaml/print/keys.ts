import type { KeyWriter, LostKind } from "../../../parse/object-syntax";
import { hasLineBreak } from "../../../support";
import { keyName, Kind, type NodeId, type Outline } from "../../../tree";
import type { YamlOutline } from "../outline";
import { inQuotes, quoteOf, standsPlain } from "../scalars";

// A new key is quoted only if it must be, or if the keys that it was made from were quoted by choice.

/** At most this many nodes are sampled to find the document's usual quote. */
const SAMPLE_SIZE = 1000;

/** A scalar's quote, unless it contains the other quote, which left its author no choice. */
function freeQuote(text: string): string | undefined {
  return text.includes(text[0] === '"' ? "'" : '"') ? undefined : quoteOf(text);
}

function usualQuote(outline: YamlOutline): string {
  for (let node = 0; node < Math.min(outline.size, SAMPLE_SIZE); node++) {
    const quote = outline.kind(node) === Kind.String ? freeQuote(outline.coreText(node)) : undefined;
    if (quote) return quote;
  }
  return '"';
}

/** The quote that a key has by choice. */
function chosenQuote(outline: YamlOutline, key: NodeId): string | undefined {
  const isInFlow = outline.columnOf(outline.parentOf(key)) === undefined;
  const quote = quoteOf(outline.coreText(key));
  // Only a quoted key may have its value directly after the colon.
  const isTight =
    quote !== undefined &&
    outline.marks[key + 1] + 1 === outline.starts[key + 1] &&
    outline.ends[key + 1] > outline.starts[key + 1];
  return quote && (isTight || standsPlain(keyName(outline as Outline, key) ?? "", isInFlow)) ? quote : undefined;
}

/** Writes the keys of one mapping, in its style. */
export class YamlKeys implements KeyWriter {
  private readonly isInFlow: boolean;
  private usual: string | undefined;

  constructor(
    private readonly outline: YamlOutline,
    node: NodeId,
  ) {
    this.isInFlow = outline.columnOf(node) === undefined;
  }

  part(name: string, key: NodeId): string {
    return this.spell(name, chosenQuote(this.outline, key), key);
  }

  /** A key on several lines cannot stand before a colon. */
  whole(name: string, key: NodeId): string {
    const text = this.outline.coreText(key);
    return hasLineBreak(text) || /^[|>]/.test(text) ? this.spell(name, undefined, key) : text;
  }

  dotted(name: string, joined: readonly NodeId[]): string {
    const quotes = joined.map((key) => chosenQuote(this.outline, key));
    return this.spell(name, quotes.includes(undefined) ? undefined : quotes[0]);
  }

  kindLostBy(key: NodeId): LostKind | undefined {
    return this.outline.kind(key) === Kind.String ? undefined : "keyBecameString";
  }

  private spell(name: string, quote: string | undefined, key?: NodeId): string {
    if (!quote && standsPlain(name, this.isInFlow)) return name;
    const own = key === undefined ? undefined : freeQuote(this.outline.coreText(key));
    // In single quotes, a part such as `["a.b"]` needs no backslashes.
    return inQuotes(name, quote ?? (name.includes('"') ? "'" : (own ?? (this.usual ??= usualQuote(this.outline)))));
  }
}
