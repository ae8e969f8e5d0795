import { LINE_COMMENT, quoted, quotedBody, whole } from "../lex/bodies";
import { Stop, type Body, type TokenRule } from "../lex/lexicon";
import { called } from "../parse/containers";
import type { Language } from "../parse/language";
import { skipMatch } from "../support";
import { Kind } from "../tree";
import type { TypeSpelling } from "../types/spelling";
import { bracedBlocks } from "./common/braced-blocks";
import { declaredAfterColon } from "./common/declarations";
import { afterWord, COMMON_NAMING } from "./common/naming";
import { NESTING_COMMENT, plainLexicon } from "./common/plain-lexicon";
import { plainGrammar, typeArgumentsPastComma } from "./common/presets";
import { FRACTION, IN_ANY_BASE, type NumberForms } from "./number-forms";

const TOKEN_RULES: readonly TokenRule[] = [
  LINE_COMMENT,
  NESTING_COMMENT,
  // Further quotes just before the three that close are text.
  {
    ...quoted('"""', Kind.Template, { closer: '"""', code: "${" }),
    body: () => withTrailingQuotes(quotedBody({ closer: '"""', code: "${" })),
  },
  quoted('"', Kind.String, { closer: '"', hasEscapes: true, isOneLine: true, code: "${" }),
  whole("`", /`[^`\r\n]+`/y, Kind.Unknown),
];

function withTrailingQuotes(body: Body): Body {
  return (scan) => {
    const stop = body(scan);
    if (stop === Stop.End) scan.position = skipMatch(/"*/y, scan.text, scan.position);
    return stop;
  };
}

const NUMBERS: NumberForms = { integer: `${IN_ANY_BASE}[uU]?L?`, decimal: `${FRACTION}[fF]?`, separator: "_" };
const DECLARES = /^(?:val|var)$/;
const PRIMITIVE_ARRAY = /^(u?)(byte|short|int|long|float|double|char|boolean)Array(?:Of)?$/i;

const TYPES: TypeSpelling = {
  anything: /^(?:Any|\*)$/,
  lists:
    /^(?:(?:Mutable|Array)?List|(?:Mutable|Hash|LinkedHash|Sorted)?Set|Array|(?:Mutable)?(?:Collection|Iterable)|Sequence)$/,
  argumentBracket: "<",
  qualifier: /out\s/y,
  suffix: /^\?$/,
  converting: /^(?:Long|Short|Byte|ULong|UShort|UByte)\??$/,
  impliedElement(name) {
    const [, unsigned = "", base] = PRIMITIVE_ARRAY.exec(name) ?? [];
    return base && unsigned.toUpperCase() + base[0].toUpperCase() + base.slice(1);
  },
  typeArgumentPlace: (outline, node) => skipMatch(/\w+/y, outline.source, outline.coreOf(node).start),
  declarationOf: (sign, _last, tokens) => declaredAfterColon(sign, tokens, TYPES, DECLARES),
  followsValue: (next, tokens) => tokens.startsLine(next) && /^(?:[-+!]|::)$/.test(tokens.mark(next)),
};

const CALL = { bracket: "(", type: "elementArgument" } as const;

const FLATTEN = { text: /^@\.flatten\(\)$/, depth: 1, opens: [Kind.Array], others: "throw", givesType: true } as const;

export const kotlin: Language = {
  name: "Kotlin",
  grammar: {
    ...plainGrammar(),
    lexicon: plainLexicon({
      arrays: "",
      nulls: ["null"],
      quotes: { "'": Kind.Character },
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "return in is else throw",
    }),
    containers: [
      {
        ...CALL,
        head: called("listOf", "mutableListOf", "arrayListOf", "arrayOf", "sequenceOf", "emptyList", "emptyArray"),
        kind: Kind.Array,
      },
      { ...CALL, head: called("setOf", "mutableSetOf", "hashSetOf", "linkedSetOf", "emptySet"), kind: Kind.Set },
      { head: /^u?(?:byte|short|int|long|float|double|char|boolean)ArrayOf$/, bracket: "(", kind: Kind.TypedArray },
    ],
    spreadMark: "*",
    callsTakeTypeArguments: true,
    tokenPastComma: typeArgumentsPastComma,
  },
  types: TYPES,
  indexing: { safe: "any", readOnly: /\bList<|=\s*listOf/ },
  naming: {
    ...COMMON_NAMING,
    blocksIn: bracedBlocks({ classes: /^(?:class|interface|object)$/, functions: /^(?:fun|constructor)$/ }),
    blockEnd: /;?\s*\}/y,
    isStaticallyTyped: true,
    declares: afterWord(/^(?:val|var|fun)$/),
    interpolation: /(?<!\\)\$$/,
  },
  flattening: {
    calls: [
      {
        anyForm: /^@(?:\.asSequence\(\))?\??\.flat(?:ten|Map)/,
        plainForms: [
          { ...FLATTEN, literal: /^(?:listOf|sequenceOf)\b/ },
          { ...FLATTEN, literal: /^(?:mutableListOf|arrayListOf|arrayOf)\b/, brackets: ["listOf(", ")"] },
        ],
      },
    ],
  },
  writing: { listBrackets: ["listOf(", ")"] },
};
