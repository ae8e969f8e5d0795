import { LINE_COMMENT, quoted, raw } from "../lex/bodies";
import type { TokenRule } from "../lex/lexicon";
import type { Tokens } from "../lex/tokens";
import { called } from "../parse/containers";
import type { ParseContext } from "../parse/grammar";
import { itemsOf } from "../parse/items";
import type { Language } from "../parse/language";
import { Kind, NO_NODE, type TokenId } from "../tree";
import { readType } from "../types/read";
import type { LiteralTypes, TypeSpelling, Value } from "../types/spelling";
import { bracedBlocks } from "./common/braced-blocks";
import { declaredAfterColon } from "./common/declarations";
import { afterWord, COMMON_NAMING } from "./common/naming";
import { NESTING_COMMENT, plainLexicon } from "./common/plain-lexicon";
import { isInPattern, mayBeType, type PatternMarks } from "./common/positions";
import { plainGrammar, TUPLE, typeArgumentsPastComma } from "./common/presets";
import { FRACTION, HEX_FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";

const TOKEN_RULES: readonly TokenRule[] = [
  LINE_COMMENT,
  NESTING_COMMENT,
  raw("#", /(#+(?:"""|["/]))/y, (opener) => opener.replace(/^(#+)(.+)/, "$2$1")),
  quoted('"""', Kind.Template, { closer: '"""', hasEscapes: true, code: "\\(" }),
  quoted('"', Kind.String, { closer: '"', hasEscapes: true, isOneLine: true, code: "\\(" }),
];

const NUMBERS: NumberForms = { integer: IN_ANY_BASE, decimal: `${FRACTION}|${HEX_FRACTION}`, separator: "_" };
const DECLARES = /^(?:let|var)$/;
const PATTERNS: PatternMarks = { after: /^case$/, before: /(?!)/, valueAfter: /^(?:=|where|return|in)$/ };

/** For `value as Type`. */
function castsOn(first: TokenId, last: TokenId, tokens: Tokens): Value {
  const type = tokens.is(tokens.after(last), "as") ? tokens.after(tokens.after(last)) : NO_NODE;
  return tokens.opener(type) === "["
    ? { casts: [readType(tokens.through(type), tokens, TYPES)], first, last: type }
    : { casts: [], first, last };
}

/** A property's observers, or a line that begins with a prefix operator, as `#expect(…)` and `!done` do. */
function followsValue(next: TokenId, tokens: Tokens): boolean {
  if (tokens.opener(next) === "{") return tokens.hasText(tokens.contentsOf(next), "didSet", "willSet");
  const isPrefix = /^[#$&!~+\\-]$/.test(tokens.mark(next)) && tokens.ends[next] === tokens.starts[next + 1];
  return isPrefix && tokens.startsLine(next);
}

const LITERAL_TYPES: LiteralTypes = {
  [Kind.Integer]: /^Int$/,
  [Kind.Decimal]: /^Double$/,
  [Kind.String]: /^String$/,
  [Kind.Template]: /^String$/,
  [Kind.Boolean]: /^Bool$/,
  // Alone, `nil` has no type.
  [Kind.Null]: /(?!)/,
};

const TYPES: TypeSpelling = {
  anything: /^(?:Any|_)$/,
  lists: /^(?:Array|ContiguousArray|ArraySlice|Set)$/,
  sets: /^Set$/,
  argumentBracket: "<",
  arrays: "[T]",
  suffix: /^[?!]$/,
  typesOfLiteral: (kind) => LITERAL_TYPES[kind],
  needsContext: /^[.[({]/,
  castsOn,
  declarationOf: (sign, _last, tokens) => declaredAfterColon(sign, tokens, TYPES, DECLARES),
  followsValue,
};

/** A colon makes a dictionary, unless it belongs to a ternary's `?`. */
function isDictionary(group: TokenId, context: ParseContext): boolean {
  const { tokens } = context;
  const [item] = itemsOf(tokens.contentsOf(group), context);
  const mark =
    item &&
    tokens.find(
      item,
      (token) => tokens.is(token, ":") || (tokens.is(token, "?") && /\s/.test(tokens.source[tokens.starts[token] - 1])),
    );
  return item !== undefined && mark < item.after && tokens.is(mark, ":");
}

function isValue(first: TokenId, group: TokenId, tokens: Tokens): boolean {
  const [previous, next] = [tokens.before(first), tokens.after(group)];
  const isTight = (one: TokenId, other: TokenId): boolean =>
    one !== NO_NODE && other !== NO_NODE && tokens.ends[one] === tokens.starts[other];
  // A subscript after `?` or `!`, a type that is called, or one in a type's place.
  if (/^[?!]$/.test(tokens.mark(previous)) && isTight(previous, group) && isTight(previous - 1, previous)) return false;
  if (
    (isTight(group, next) && (tokens.opener(next) === "(" || tokens.is(next, ".self"))) ||
    /^(?:->|as|is)$/.test(tokens.mark(previous))
  )
    return false;
  const isAnnotation = tokens.is(previous, ":") && DECLARES.test(tokens.text(tokens.before(previous - 1)));
  const isType =
    isAnnotation ||
    mayBeType(group, tokens, (name) =>
      /(?:^|\.)_*[A-Z]\w*$|^(?:any|some|inout|throws|async|simd_\w+|\w+_t|_)$/.test(name),
    );
  return !isType && !isInPattern(first, group, tokens, PATTERNS);
}

export const swift: Language = {
  name: "Swift",
  grammar: {
    ...plainGrammar({ closedList: TUPLE, isValue, hasTypedSets: true }),
    lexicon: plainLexicon({
      arrays: "[",
      nulls: ["nil"],
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "return in is as case where if else guard while switch try await throw inout",
    }),
    containers: [
      { bracket: "[", kind: Kind.Object, when: isDictionary, keptBecause: "hasFields" },
      { bracket: "[", kind: Kind.Array },
      {
        head: called("Array", "ContiguousArray"),
        bracket: "(",
        kind: Kind.Array,
        takes: "literal",
        type: "elementArgument",
      },
      { head: called("Set"), bracket: "(", kind: Kind.Set, takes: "literal", type: "elementArgument" },
    ],
    callsTakeTypeArguments: true,
    tokenPastComma: typeArgumentsPastComma,
  },
  types: TYPES,
  flattening: {
    calls: [{ anyForm: /^@\.(?:joined\((?:\)|separator:\[)|flatMap\b|reduce\(\[\],\+\))/ }],
  },
  indexing: { safe: "any" },
  naming: {
    ...COMMON_NAMING,
    blocksIn: bracedBlocks({ classes: /^(?:class|struct|enum|actor|extension)$/, functions: /^(?:func|init)$/ }),
    blockEnd: /;?\s*(?:\}|(?:case|default)\b)/y,
    isStaticallyTyped: true,
    declares: afterWord(DECLARES),
    interpolation: /\\#+\([^)]*$/,
  },
};
