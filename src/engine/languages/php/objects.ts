import type { Grammar, Match, ParseContext, ParsedNode } from "../../parse/grammar";
import { hasKeys } from "../../parse/items";
import type { KeyWriter, ObjectSyntax } from "../../parse/object-syntax";
import type { Brackets } from "../../print/printer-interfaces";
import { matchAt } from "../../support";
import type { NodeId, Outline, ScalarSpelling } from "../../tree";
import { ARROW, describeKeyed, entryAtArrow, quoteAmong } from "../common/keyed";
import { PLAIN_SCALARS } from "../common/presets";
import { QuotedStrings } from "../common/quoted-strings";

// ['size' => ['file' => 1]] is an object, and so is array('size' => 1).

export const PHP_STRINGS: QuotedStrings = new QuotedStrings({
  escape: /\\(?:[nrtvef\\$"]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\})?/y,
  letters: { e: "\x1b" },
  code: /\$[A-Za-z_{\P{ASCII}]|\{\$/u,
  beginsCode: /\$/g,
});

export const PHP_SCALARS: ScalarSpelling = {
  ...PLAIN_SCALARS,
  stringParts: (text) => PHP_STRINGS.partsOf(text),
  hasScalarKeys: true,
  literalStart: /\[|array\b/iy,
};

const ARROW_FUNCTION = /(?:static\s+)?fn\b/y;

/** Gives nothing for an array without keys. */
export function describeKeyedArray(match: Match, context: ParseContext): ParsedNode | undefined {
  const { tokens } = context;
  if (!hasKeys(match.group, context)) return undefined;
  return describeKeyed(match, context, (item) => {
    if (tokens.is(item.first, "...")) return "hasSpread";
    return matchAt(ARROW_FUNCTION, tokens.source, tokens.starts[item.first])
      ? "keysForSome"
      : entryAtArrow(item, context);
  });
}

export const PHP_KEYS: Grammar["keys"] = { mark: "=>", unless: ARROW_FUNCTION };

/** PHP reads the keys `'7'` and `7` as one, so digits need no care. */
function keyWriter(outline: Outline): KeyWriter {
  const write = (name: string, keys: readonly NodeId[]): string =>
    PHP_STRINGS.write(name, quoteAmong(outline, keys) ?? "'");
  return { part: (name, key) => write(name, [key]), whole: (_name, key) => outline.coreText(key), dotted: write };
}

export const PHP_OBJECTS: ObjectSyntax = {
  keyWriter,
  colon: ARROW,
  areArrays: true,
  keepsHeadings: true,
  bracketsLike(outline, object): Brackets {
    const [whole, inside] = [outline.coreOf(object), outline.insideOf(object)];
    const head = outline.source.slice(whole.start, inside.start);
    const own = head === "[" ? (["[", "]"] as const) : ([/^array ?\($/i.test(head) ? head : "array(", ")"] as const);
    return { object: own, array: own };
  },
};
