import { HASH_COMMENT, invalid, multiLine, quotedBody, whole } from "../../lex/bodies";
import { Stop, type TokenRule } from "../../lex/lexicon";
import type { Tokens } from "../../lex/tokens";
import type { ParseContext } from "../../parse/grammar";
import type { Language } from "../../parse/language";
import { lineBefore } from "../../support";
import { Flag, Kind, NO_NODE, SyntaxErrorKind, type TokenId } from "../../tree";
import { indentedBlocks } from "../common/indented-blocks";
import { COMMON_NAMING } from "../common/naming";
import { plainLexicon } from "../common/plain-lexicon";
import { plainGrammar } from "../common/presets";
import { FRACTION, IN_ANY_BASE, WHOLE, type NumberForms } from "../number-forms";
import { describeHash, isHash, RUBY_OBJECTS, RUBY_SCALARS, RUBY_STRINGS, tokenPastWeekday } from "./hashes";

const PERCENT_CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

const PERCENT_LITERAL: TokenRule = {
  first: "%",
  opener: /%([wWiIqQrsx]?)([^\w\s])/y,
  body: ([, type, mark]) =>
    quotedBody({
      closer: PERCENT_CLOSERS[mark] ?? mark,
      nestsAt: mark in PERCENT_CLOSERS ? mark : undefined,
      hasEscapes: true,
      code: /^[WIQrx]?$/.test(type) ? "#{" : undefined,
    }),
  is: Kind.Other,
  withCode: Kind.Other,
  isGuess: true,
};

const REGEX: TokenRule = { ...multiLine("/", "#{"), is: Kind.Other, withCode: Kind.Other };

/** A heredoc's text begins on the next line, so an array that contains one cannot move it. */
const HEREDOC: TokenRule = {
  first: "<",
  opener: /(?<![\w)\]}"']|(?:\b\d+|[)\]]|\bclass) +)<<(?:[~-]?(["'`])(.*?)\1|[~-](\w+)|([A-Z_]\w*))/y,
  body:
    ([, , inQuotes, indented, bare]) =>
    (scan) => {
      const mark = (inQuotes ?? indented ?? bare).replace(/\W/g, "\\$&");
      scan.skipLinesUpTo(new RegExp(`^[ \\t]*${mark}$`, "gm"));
      return Stop.End;
    },
  is: Kind.Template,
  errorKind: SyntaxErrorKind.Unreadable,
};

const TOKEN_RULES: readonly TokenRule[] = [
  HASH_COMMENT,
  HEREDOC,
  invalid("=_", /(?<=^|[\r\n])(?:=begin\b[^]*?(?:[\r\n]=end\b.*|$)|__END__(?=[\r\n])[^]*)/y),
  // A block's parameters have commas but no brackets.
  invalid("d", /(?<![:@$])do\b(?![:?])/y),
  whole("$:", /\$[^\w\s{]|(?<!\w):(?:\[\]=?|[/%`])(?=\s*[,\])}\r\n])/y, Kind.Unknown),
  whole("/%`", /(?<=\bdef (?:self\.)?|\.)[/%`]/y, Kind.Unknown),
  { ...whole("?", /\?(?:\\[^]|[^\w\s])/y, Kind.Template), isGuess: true },
  { ...REGEX, isGuess: true },
  PERCENT_LITERAL,
  // After a method's name and a space, and with no space after them, these begin an argument.
  { ...REGEX, opener: /(?<=[a-z_]\w*[?!]? )\/(?![\s=])(?=.*\/)/y },
  { ...PERCENT_LITERAL, opener: /(?<=\w )%([wWiIqQr]|(?=[[({]))([^\w\s])/y, isGuess: false },
  multiLine('"', "#{"),
  multiLine("`", "#{"),
  multiLine("'"),
];

const NUMBERS: NumberForms = {
  integer: `${IN_ANY_BASE}|0[dD]${WHOLE}`,
  decimal: `(?:${FRACTION}|${IN_ANY_BASE})r?i?`,
  separator: "_",
};

/** After a name and a space, brackets are an argument. */
function literalStart(group: TokenId, context: ParseContext): TokenId | undefined {
  const { tokens } = context;
  if (tokens.opener(group) === "{") return isHash(group, context) ? group : NO_NODE;
  if (tokens.opener(group) !== "[") return tokens.opener(group) === "(" ? undefined : NO_NODE;
  const isTight = !/\s/.test(tokens.source[tokens.starts[group] - 1]);
  return isTight &&
    (tokens.has(group, Flag.AfterOperand) ||
      /\w[?!]$/.test(tokens.source.slice(tokens.starts[group] - 2, tokens.starts[group])))
    ? NO_NODE
    : group;
}

/** A pattern follows `in`, or a `=>` that has a whole statement's one operand before it. */
function isValue(_first: TokenId, group: TokenId, tokens: Tokens): boolean {
  if (tokens.opener(group) === "[" && tokens.is(tokens.after(group), ".to_h")) return false;
  for (let token = group, level = 0; token !== NO_NODE && level < 8; token = tokens.parentOf(token), level++) {
    const before = lineBefore(tokens.source, tokens.starts[token]);
    if (/(?:^\s*|[\w)\]] +)in +(?:[A-Z][\w:]*|\w+: +)?$/.test(before)) return /\bfor\b/.test(before);
    const isStatement = tokens.parentOf(token) === NO_NODE && !tokens.has(token - 3, Flag.Comma);
    if (isStatement && /^\s*[@\w.]+ *=> *$/.test(before)) return false;
  }
  return true;
}

export const ruby: Language = {
  name: "Ruby",
  grammar: {
    ...plainGrammar({ closedList: /%[wWiI]/y, isValue, showsValue: (text) => RUBY_STRINGS.showsValue(text) }),
    scalars: RUBY_SCALARS,
    spreadMark: "*",
    tokenPastComma: tokenPastWeekday,
    lexicon: plainLexicon({
      arrays: "[",
      nulls: ["nil"],
      tokenRules: TOKEN_RULES,
      numbers: NUMBERS,
      keywords: "return if elsif unless while until when then else in and or not",
      nameMarks: "@$",
      linesEndStatements: true,
    }),
    containers: [
      { bracket: "[", kind: Kind.Array },
      { bracket: "{", kind: Kind.Object, describe: describeHash },
    ],
    keys: { start: /(?:[\p{L}\w]+[?!]?|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'):(?!:)|\*\*/uy, mark: "=>" },
    containerStart: literalStart,
  },
  objects: RUBY_OBJECTS,
  indexing: { safe: "numbers", readOnly: /\.freeze\b/ },
  naming: {
    ...COMMON_NAMING,
    blocksIn: indentedBlocks({ functionWord: "def", classWords: ["class", "module"], end: "end" }),
    control: /^(?:if|elsif|unless|while|until|case)$/,
    blockEnd: /;?\s*(?:\}|(?:end|else|elsif|when|in|rescue|ensure)\b)/y,
    callsWithoutParentheses: true,
    identityMembers: /^\.(?:freeze|dup)$/,
    declares: () => false,
    localByAssignment: /^[a-z_]/,
    assignsLists: true,
    fieldSigil: /^@+/,
    interpolation: /^[^'][^]*#(?:\{[^}]*|[@$]+)$/,
  },
  flattening: {
    calls: [
      {
        anyForm: /^@&?\.(?:flatten|flat_map|sum\(\[\]|(?:inject|reduce)\((?:\[\],)?&?:\+)/,
        plainForms: [
          {
            text: /^@\.flatten(?:\((?<depth>0|[1-9]\d*|-[1-9]\d*|nil)?\))?$/,
            depth: Infinity,
            literal: /^\[$/,
            opens: [Kind.Array],
            others: "stay",
            // A symbol, or a range of numbers.
            scalar: /^:\w+[?!]?$|^\(?\d+\.{2,3}\d+\)?$/,
          },
        ],
      },
    ],
  },
  writing: { defaultIndent: "  " },
};
