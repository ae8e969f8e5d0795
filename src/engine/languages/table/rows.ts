import { BLOCK_COMMENT, HASH_COMMENT, LINE_COMMENT, quoted, quotedBody } from "../../lex/bodies";
import type { TokenRule } from "../../lex/lexicon";
import { Fault } from "../../tree/faults";
import { Kind, TokenKind } from "../../tree/kinds";
import { CSHARP_TYPES, GO_TYPES } from "./head-types";
import { multiLine, raw, refused, whole, type Row } from "./row";

const C_QUOTES: Row["quotes"] = { '"': Kind.String, "'": Kind.Character };
const TUPLE = /\((?:[^(),]|\([^()]*\)){1,999},/y;
const PREPROCESSOR: TokenRule = refused("#", /#[^\r\n]*/y, Fault.Preprocessor);

export const C: Row = {
  // A backslash carries a line comment on to the next line.
  tokenRules: [
    whole("/", /\/\/(?:\\\r?\n|[^\r\n])*/y, "comment"),
    BLOCK_COMMENT,
    PREPROCESSOR,
    whole("\\", /\\\r?\n/y, TokenKind.Operator),
  ],
  quotes: C_QUOTES,
  nulls: ["NULL", "nullptr"],
  brackets: "{",
  keyed: /\.[A-Za-z_]|\[[^\]]*\](?:\s*(?:\[[^\]]*\]|\.\w+))*\s*=(?!=)|\w+\s*:(?!:)/y,
  infersType: /\bauto\s+\w+\s*=\s*$/,
};

export const CPP: Row = {
  ...C,
  tokenRules: [...C.tokenRules, raw("RLuU", /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, (mark) => `)${mark}"`)],
  hasTypeArguments: true,
};

export const CSHARP: Row = {
  tokenRules: [
    LINE_COMMENT,
    BLOCK_COMMENT,
    PREPROCESSOR,
    raw('$"', /\$*("{3,})/y, (quotes) => quotes),
    quoted('@"', Kind.Template, { closer: '"', doublesCloser: true }),
    ...['$@"', '@$"'].map((opener) => ({
      ...quoted(opener, Kind.Template, { closer: '"', doublesCloser: true, code: "{" }),
      hasFormats: true,
    })),
    { ...quoted('$"', Kind.Template, { closer: '"', hasEscapes: true, code: "{" }), hasFormats: true },
  ],
  quotes: C_QUOTES,
  nulls: ["null"],
  brackets: "[{",
  heads: [{ pattern: /^new\b[^(){}]*\]\s*$/, bracket: "{" }],
  keyed: /(?:\w+|\[[^\]]*\])\s*=(?![=>])/y,
  hasTypeArguments: true,
  closedList: TUPLE,
  types: CSHARP_TYPES,
  infersType: /\bvar\s+\w+\s*=\s*$/,
};

export const GO: Row = {
  tokenRules: [LINE_COMMENT, BLOCK_COMMENT, quoted("`", Kind.Template, { closer: "`" })],
  quotes: C_QUOTES,
  nulls: ["nil"],
  brackets: "",
  heads: [
    {
      pattern: /^\[[^\]]*\](?:[\w.*\s]|\[[^\]]*\]|(?:struct|interface)\s*\{[^]*\}|(?<=\bfunc\b[^{]*)[(),])+$/,
      bracket: "{",
    },
  ],
  keyMark: ":",
  types: GO_TYPES,
  infersType: /(?::=|\bvar\s+\w+\s*=)\s*$/,
  needsCommaAtLineEnd: true,
};

export const RUST: Row = {
  tokenRules: [
    LINE_COMMENT,
    quoted("/*", "comment", { closer: "*/", nestsAt: "/*" }),
    raw("rbc", /[bc]?r(#*)"/y, (hashes) => `"${hashes}`),
    multiLine('"'),
    // Any other apostrophe begins a lifetime or a label.
    whole("'", /'(?:\\[^][^'\r\n]{0,8}|[^\\'\r\n])'/uy, Kind.Character),
  ],
  quotes: {},
  nulls: [],
  brackets: "[",
  heads: [{ pattern: /^(?:(?:std|alloc)::)?vec\s*!\s*$/, bracket: "[" }],
  repeatMark: ";",
  closedList: TUPLE,
  hasTypeArguments: true,
  hasClosureBars: true,
  infersType: /\blet\s+(?:mut\s+)?\w+\s*=\s*&?\s*$/,
};

export const PHP: Row = {
  tokenRules: [
    refused("/#?", /(?:(?:\/\/|#)[^\r\n]*?)?\?>/y),
    LINE_COMMENT,
    BLOCK_COMMENT,
    whole("#", /#(?!\[)[^\r\n]*/y, "comment"),
    whole("<", /<<<[ \t]*(["']?)(\w+)\1(?=[\r\n])[^]*?^[ \t]*\2\b/my),
    refused("<", /<<</y),
    // Code in a string may hold quotes of its own.
    whole('"', /"[^"\\{$]*(?:(?:\\[^]|(?:\{\$|\$\{)[^{}]*\}|\{(?!\$)|\$(?!\{))[^"\\{$]*)*"/y, Kind.String),
    refused('"', /"(?=[^"]*(?:\{\$|\$\{))/y),
    multiLine('"'),
    multiLine("'"),
    multiLine("`"),
  ],
  quotes: {},
  nulls: ["null", "NULL"],
  brackets: "[",
  heads: [{ pattern: /^array\s*$/i, bracket: "(" }],
  keyMark: "=>",
  unkeyed: /(?:static\s+)?fn\b/y,
};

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

export const RUBY: Row = {
  tokenRules: [
    HASH_COMMENT,
    // A heredoc's text begins on the next line, and a block's parameters have commas but no brackets.
    refused("<=d", /<<[~-]?["'`A-Z_]|<<[~-]\w|(?<=^|[\r\n])=begin\b|do\b(?![:?])/y),
    whole("$:", /\$[^\w\s{]|:(?:\[\]=?|[/%`])(?=\s*[,\])}])/y, Kind.Unknown),
    { ...whole("?", /\?(?:\\[^]|[^\w\s])/y, Kind.Template), isGuess: true },
    { ...multiLine("/", "#{"), is: Kind.Other, withCode: Kind.Other, isGuess: true },
    PERCENT_LITERAL,
    multiLine('"', "#{"),
    multiLine("`", "#{"),
    multiLine("'"),
  ],
  quotes: {},
  nulls: ["nil"],
  brackets: "[",
  keyed: /(?:\w+[?!]?|"[^"]*"|'[^']*'):(?!:)|\*\*/y,
  keyMark: "=>",
  closedList: /%[wWiI]/y,
};

export const TOML: Row = {
  // Up to two quotes may stand just before the three that close.
  tokenRules: [
    HASH_COMMENT,
    whole('"', /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{3,5}/y),
    whole("'", /'{3}[^]*?'{3,5}/y),
    quoted("'", Kind.String, { closer: "'", isOneLine: true }),
  ],
  quotes: { '"': Kind.String },
  nulls: [],
  brackets: "[",
};

/** A quote opens a string only where a scalar begins: after a bracket, a comma, a key, a tag, an anchor or a comment. */
const AT_SCALAR_START = String.raw`(?<=(?:[[{,]|[:?]\s|["']:|(?<!\w)[!&][^\s,[\]{}]*\s|\s#.*[\r\n])\s*)`;

export const YAML: Row = {
  tokenRules: [
    whole("#", /(?<=\s)#[^\r\n]*/y, "comment"),
    { ...multiLine('"'), opener: new RegExp(`${AT_SCALAR_START}"`, "y") },
    {
      ...quoted("'", Kind.String, { closer: "'", doublesCloser: true }),
      opener: new RegExp(`${AT_SCALAR_START}'`, "y"),
    },
    whole("!", /!<[^>\s]*>/y, TokenKind.Operator),
    whole("()", /[()]/y, TokenKind.Operator),
    whole("~", /~(?=\s*[,\]}])/y, Kind.Null),
  ],
  quotes: {},
  nulls: ["null", "Null", "NULL"],
  commentsNeedBlank: true,
  brackets: "[",
};
