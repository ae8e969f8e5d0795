import { HASH_COMMENT, quotedBody } from "../../lex/bodies";
import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { Kind, numberKind, TokenKind } from "../../tree";

/** A string with a prefix or three quotes. The lexicon's quotes read the others. */
function prefixedString(opener: RegExp, first: string, is: Kind, code?: string): TokenRule {
  return {
    first,
    opener,
    is,
    hasFormats: true,
    body: ([, closer]) => quotedBody({ closer, hasEscapes: true, isOneLine: closer.length === 1, code }),
  };
}

export const PYTHON_LEXICON: Lexicon = {
  containers: { "[": Kind.Array, "(": Kind.Tuple, "{": Kind.Object },
  bracesWithoutColons: Kind.Set,
  literalClosers: "]",
  quotes: { '"': Kind.String, "'": Kind.String },
  tokenRules: [
    HASH_COMMENT,
    { first: '"', opener: '"""', is: Kind.String, body: () => quotedBody({ closer: '"""', hasEscapes: true }) },
    { first: "'", opener: "'''", is: Kind.String, body: () => quotedBody({ closer: "'''", hasEscapes: true }) },
    prefixedString(/(?:ur?|r)("""|'''|"|')/iy, "urUR", Kind.String),
    prefixedString(/(?:br?|rb)("""|'''|"|')/iy, "brBR", Kind.Bytes),
    prefixedString(/(?:[ft]r?|r[ft])("""|'''|"|')/iy, "ftrFTR", Kind.Template, "{"),
    { first: "\\", opener: /\\(?:\r\n?|\n)/y, is: "space" },
    { first: ":", opener: ":=", is: TokenKind.Operator },
    { first: ".", opener: "...", is: Kind.Unknown },
  ],
  words: { True: Kind.Boolean, False: Kind.Boolean, None: Kind.Null },
  keywords: (
    "and as assert async await break class continue def del elif else except finally for from global if import in is lambda " +
    "nonlocal not or pass raise return try while with yield"
  ).split(" "),
  number:
    /[+-]?(?:0[xX][\da-fA-F_]+|0[oObB][\d_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?[jJ]?)(?:(?!\w)|(?=and|else|for|i[fns]|not|or))/y,
  numberKind,
  operator: /->|(?:\*\*|\/\/|<<|>>)=?|[-+*/%@&|^<>=!]=/y,
  linesEndStatements: true,
};
