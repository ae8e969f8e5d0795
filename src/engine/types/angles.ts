import type { Tokens } from "../lex/tokens";
import { Flag, type TokenId, type TokenRun } from "../tree";

/** A run's own tokens, without those between angle brackets. */
export function outsideAngles(run: TokenRun, tokens: Tokens): TokenId[] {
  let depth = 0;
  return Array.from(tokens.nodesOf(run)).filter((token) => {
    if (tokens.is(token, ">")) depth--;
    return (tokens.is(token, "<") ? depth++ : depth) <= 0;
  });
}

export function splitAtCommas(run: TokenRun, tokens: Tokens): TokenRun[] {
  const own = outsideAngles(run, tokens);
  const firsts = own.filter((_token, index) => index === 0 || tokens.has(own[index - 1], Flag.Comma));
  return firsts.map((first, index) => ({ first, after: firsts[index + 1] ?? run.after }));
}
