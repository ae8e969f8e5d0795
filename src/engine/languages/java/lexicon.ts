import { BLOCK_COMMENT, LINE_COMMENT, quoted } from "../../lex/bodies";
import type { Lexicon, TokenRule } from "../../lex/lexicon";
import { Kind, numberKind, TokenKind } from "../../tree";
import { ESCAPE_SOURCE } from "./scalars";

/** A string or a character in which a Unicode escape stands for a backslash or for its quote. */
function withEscapedMarks(quote: string, is: Kind): TokenRule {
  const closer = String.raw`${quote}|\\u+00${quote.charCodeAt(0).toString(16)}`;
  const hasOne = String.raw`(?=[^${quote}\r\n]{0,999}\\u+00(?:5[cC]|2[27]))`;
  const body = String.raw`(?:(?!${closer})(?:${ESCAPE_SOURCE}|[^\\\r\n])){0,9999}`;
  return { first: quote, opener: new RegExp(`${quote}${hasOne}${body}(?:${closer})`, "y"), is };
}

export const JAVA_LEXICON: Lexicon = {
  containers: { "{": Kind.Array },
  literalClosers: "]",
  quotes: { '"': Kind.String, "'": Kind.Character },
  tokenRules: [
    LINE_COMMENT,
    BLOCK_COMMENT,
    quoted('"""', Kind.String, { closer: '"""', hasEscapes: true }),
    withEscapedMarks('"', Kind.String),
    withEscapedMarks("'", Kind.Character),
    { first: ":", opener: "::", is: TokenKind.Operator },
  ],
  words: { true: Kind.Boolean, false: Kind.Boolean, null: Kind.Null },
  keywords: ["case", "default", "instanceof", "new", "return", "throw"],
  // The backslash begins an escape in a name.
  nameMarks: "$\\",
  number:
    /[+-]?(?:0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?[\d_]+)?|0[bB][01_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?[\d_]+)?)[lLfFdD]?(?![\w$])/y,
  numberKind,
  // `>` stands alone, as it may close nested type arguments.
  operator: /->|\.\.\.|\+\+|--|&&|\|\||<<=?|[-+*/%&|^<>=!]=/y,
  postfixes: ["++", "--"],
  hasTypedLiterals: true,
};
