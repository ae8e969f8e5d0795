import type { Tokens } from "../../lex/tokens";
import { isPrimitive, NO_NODE, type TokenId } from "../../tree";
import { isNumPyPrint } from "./numpy";

// Square brackets that plain text uses for other things than arrays.

const MAX_SUBSCRIPTS = 10;
/** Brackets with more tokens than this are no label and no test. */
const MAX_TOKENS = 200;

/** `[[ -f x ]]`, `[[bin]]` and `[[Some page]]`. Neither NumPy nor JSON puts a space before a string there. */
function isDoubleBracketed(group: TokenId, tokens: Tokens): boolean {
  const { source, starts } = tokens;
  const inner = group + 1;
  const isDouble = source.startsWith("[[", starts[group]) && tokens.ends[inner] === tokens.ends[group] - 1;
  const contents = tokens.contentsOf(inner);
  if (!isDouble || contents.after - inner > MAX_TOKENS || tokens.hasComma(contents)) return false;
  if (/^\[ ["']/.test(source.slice(starts[inner], starts[inner] + 3))) return true;
  const isWord = (token: TokenId): boolean => !tokens.opener(token) && !isPrimitive(tokens.kind(token));
  return tokens.some(contents, isWord) && !isNumPyPrint(group, { tokens });
}

/** `x[[1]]`, `f()[0]` and `rows[0][1]`. Brackets that follow an array are the next array. */
function isSubscript(group: TokenId, tokens: Tokens): boolean {
  let token = group;
  for (let count = 0; count < MAX_SUBSCRIPTS && tokens.opener(token); count++) {
    const start = tokens.starts[token];
    if (!/[\p{L}\p{N}_)\]]/u.test(tokens.source.charAt(start - 1))) return false;
    token = tokens.before(token);
    if (token === NO_NODE || tokens.ends[token] < start) return false;
  }
  // An escape such as `\n` is no name.
  const isName = tokens.isName(token) && tokens.source[tokens.starts[token] - 1] !== "\\";
  return isName || tokens.isMember(token);
}

/** Whether square brackets among other text, or those that fill them, are something else than an array. */
export function isNoArray(group: TokenId, tokens: Tokens): boolean {
  if (tokens.opener(group) !== "[") return false;
  const fillsOther = group > 0 && tokens.opener(group - 1) === "[" && tokens.skip(group - 1) === tokens.skip(group);
  const outer = fillsOther ? group - 1 : group;
  return isSubscript(outer, tokens) || isDoubleBracketed(outer, tokens);
}
