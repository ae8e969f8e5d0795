import { tokenize } from "../../lex";
import type { Tokens } from "../../lex/tokens";
import { runAtOnce, skipSpaceBack } from "../../support";
import { Flag, NO_NODE, type TokenId, type WrittenType } from "../../tree";
import { endsValue } from "../../types/enclosing-value";
import { readType } from "../../types/read";
import type { TypeSpelling } from "../../types/spelling";
import { TYPESCRIPT_LEXICON } from "./lexicon";
import { TYPESCRIPT_TYPES } from "./types";

/** How many tokens come before the value in `export const rows = …`. */
const MAX_HEAD_TOKENS = 5;
/** The tag, and a type with braces nested up to twice. */
const TYPE_TAG = /(@type\s*\{)((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})+)\}/;
/** The dot of `Array.<T>`, and the star that begins a line. */
const NOT_OF_THE_TYPE = /\.(?=<)|(?<=\n[ \t]*)\*/g;

function shifted(type: WrittenType, by: number): WrittenType {
  const members = type.members.map((member) => shifted(member, by));
  return { ...type, start: type.start + by, end: type.end + by, members };
}

/** The type in the JSDoc comment directly before a token. */
function typeBefore(token: TokenId, { source, starts, comments, spelling }: Tokens): WrittenType | undefined {
  const end = skipSpaceBack(source, starts[token]);
  if (!source.endsWith("*/", end) || comments.endAround(end - 1) !== end) return undefined;
  const start = comments.starts.at(comments.starts.indexFrom(end) - 1);
  const found = source.startsWith("/**", start) ? TYPE_TAG.exec(source.slice(start, end)) : null;
  const text = found?.[2].replace(NOT_OF_THE_TYPE, " ") ?? "";
  if (!found || /^\s*(?:const\s*)?$/.test(text)) return undefined;
  const own = runAtOnce(tokenize({ source: text, span: { start: 0, end: text.length } }, TYPESCRIPT_LEXICON, spelling));
  return shifted(readType(own.all, own, JSDOC_TYPES), start + found.index + found[1].length);
}

/** The type on a cast's parentheses, or on the statement or the property that is given the value. */
function typeOfValue(first: TokenId, last: TokenId, tokens: Tokens): WrittenType | undefined {
  const cast = tokens.opener(first) === "(" ? typeBefore(first, tokens) : undefined;
  let token = tokens.previousSibling(first);
  if (cast || token === NO_NODE || !endsValue(last, tokens)) return cast;
  if (!tokens.is(token, "=") && !tokens.is(token, "default") && !tokens.has(token, Flag.Colon)) return undefined;
  for (let count = 0; token !== NO_NODE && !tokens.is(token, ";") && count < MAX_HEAD_TOKENS; count++) {
    const type = typeBefore(token, tokens);
    if (type || tokens.startsLine(token)) return type;
    token = tokens.before(token);
  }
  return undefined;
}

export const JSDOC_TYPES: TypeSpelling = {
  ...TYPESCRIPT_TYPES,
  anything: /^(?:any|unknown|\*|\?)$/,
  prefix: /readonly\b|[!?](?=\w)/y,
  isInComments: true,
  castsOn(first, last, tokens) {
    const type = tokens.comments.size > 0 ? typeOfValue(first, last, tokens) : undefined;
    return { casts: type ? [type] : [], first, last };
  },
  declarationOf: undefined,
};
