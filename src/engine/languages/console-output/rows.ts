import type { Tokens } from "../../lex/tokens";
import { searchTokens } from "../../parse/candidates";
import { bareList } from "../../parse/describe";
import type { Children, ParseContext } from "../../parse/grammar";
import { Flag, Kind, NO_NODE, type TokenId } from "../../tree";
import { isTuple } from "../json/describe";

function isRow(token: TokenId, tokens: Tokens): boolean {
  return tokens.opener(token) === "(" ? isTuple(token, tokens) : tokens.kind(token) === Kind.Array;
}

/** Whether only a comma separates two rows. Punctuation in prose makes no token, and must not be lost. */
function leadsToRow(row: TokenId, tokens: Tokens): boolean {
  const next = tokens.skip(row);
  const comma = tokens.offsetAfter(row);
  const isNext =
    next < tokens.size && tokens.source[comma] === "," && tokens.skipTrivia(comma + 1) === tokens.starts[next];
  return isNext && isRow(next, tokens);
}

/** Of some rows with commas between them, those that are to be flattened as neighbours. */
function meantRows(rows: readonly TokenId[], { tokens, focus }: ParseContext): readonly TokenId[] {
  const last = rows[rows.length - 1];
  const covered = rows.filter((row) => focus.covers(tokens.spanOf(row)));
  if (covered.length === 0 && rows[0] === 0 && tokens.skip(last) === tokens.size) return rows;
  const others = [tokens.previousSibling(rows[0]), tokens.nextSibling(last)];
  return others.some((token) => token !== NO_NODE && focus.covers(tokens.spanOf(token))) ? [] : covered;
}

/**
 * Rows that were copied without their outer brackets, as in `[1], [2]`. As the whole text or a selection, they are one
 * array.
 */
export function* searchRows(context: ParseContext): Children {
  const { tokens } = context;
  let searched = 0;
  for (let token = 0; token < tokens.size; token = tokens.skip(token)) {
    if (!tokens.has(token, Flag.Comma) || !isRow(token, tokens)) continue;
    const rows = [token];
    while (leadsToRow(token, tokens)) rows.push((token = tokens.skip(token)));
    const meant = meantRows(rows, context);
    if (meant.length < 2) continue;
    const run = tokens.through(meant[0], meant[meant.length - 1]);
    yield* searchTokens({ first: searched, after: run.first }, context);
    yield bareList(Kind.Array, run, tokens.spanOfRun(run), context);
    searched = run.after;
  }
  yield* searchTokens({ first: searched, after: tokens.size }, context);
}
