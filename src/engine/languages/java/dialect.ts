import { Kind } from "../../model/kinds";
import { BLOCK_COMMENT, LINE_COMMENT, quoted } from "../../read/tokenize/bodies";
import type { Dialect } from "../../read/tokenize/dialect";
import { numberKind } from "../numbers";

export const JAVA_DIALECT: Dialect = {
  containers: { "{": Kind.Array },
  literalClosers: "]",
  quotes: { '"': Kind.String, "'": Kind.Character },
  forms: [
    LINE_COMMENT,
    BLOCK_COMMENT,
    quoted('"""', Kind.String, { closer: '"""', hasEscapes: true }),
    { first: ":", opener: "::", is: Kind.Operator },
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
