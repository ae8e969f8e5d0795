import { BLOCK_COMMENT, LINE_COMMENT, quoted } from "../../lex/bodies";
import { Stop, type Lexicon, type Scan, type TokenRule } from "../../lex/lexicon";
import { isLineBreak, skipMatch } from "../../support";
import { Kind, numberKind, TokenKind } from "../../tree";
import { JSX } from "./jsx";

const REGEX_FLAGS = /\w*/y;

function scanRegex(scan: Scan): Stop {
  const { text } = scan;
  let isInClass = false;
  for (; scan.position < text.length && !isLineBreak(text.charCodeAt(scan.position)); scan.position++) {
    const char = text[scan.position];
    if (char === "\\") scan.position++;
    else if (char === "[" || char === "]") isInClass = char === "[";
    else if (char === "/" && !isInClass) {
      scan.position = skipMatch(REGEX_FLAGS, text, scan.position + 1);
      return Stop.End;
    }
  }
  return Stop.LineEnd;
}

const REGEX: TokenRule = { first: "/", opener: "/", body: () => scanRegex, is: Kind.Other, isGuess: true };

export const TEMPLATE: TokenRule = quoted("`", Kind.String, { closer: "`", hasEscapes: true, code: "${" });

const OPTIONAL_MEMBER: TokenRule = { first: "?", opener: /\?\.(?!\d)[\w$#]*/y, is: TokenKind.Member };

const HASHBANG: TokenRule = { first: "#", opener: /(?<=^\ufeff?)#![^\r\n]*/y, is: "comment" };

/** The backslash begins an escape in a name. */
export const TYPESCRIPT_LEXICON: Lexicon = {
  containers: { "[": Kind.Array, "{": Kind.Object },
  literalClosers: "]",
  quotes: { '"': Kind.String, "'": Kind.String },
  tokenRules: [LINE_COMMENT, BLOCK_COMMENT, REGEX, TEMPLATE, OPTIONAL_MEMBER, HASHBANG],
  words: {
    true: Kind.Boolean,
    false: Kind.Boolean,
    null: Kind.Null,
    undefined: Kind.Null,
    NaN: Kind.Decimal,
    Infinity: Kind.Decimal,
  },
  keywords: "await case default delete do else extends in instanceof new return throw typeof void yield".split(" "),
  infixKeywords: ["of"],
  headerKeywords: ["for", "if", "while", "with"],
  nameMarks: "$#\\",
  number:
    /[+-]?(?:0[xX][\da-fA-F_]+n?|0[oObB][\d_]+n?|\d[\d_]*n|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?|Infinity|NaN)(?![\w$])/y,
  numberKind,
  // `>` and `<` stand alone, as they may be the angle brackets of nested types.
  operator: /\.\.\.|=>|[=!]==?|\+\+|--|(?:\*\*|&&|\|\||\?\?)=?|[-+*/%&|^<>]=/y,
  postfixes: ["++", "--", "!"],
  hasBareKeys: true,
};

export const JSX_LEXICON: Lexicon = { ...TYPESCRIPT_LEXICON, tokenRules: [...TYPESCRIPT_LEXICON.tokenRules, JSX] };
