import { remembered, type Tokens } from "../../lex/tokens";
import { matchAt, StepBudget, type Steps } from "../../support";
import { isUnquoted, Kind, NO_NODE, SyntaxErrorKind, type TokenId } from "../../tree";
import { isNoArray } from "./no-array";
import { judgeLargeArrays } from "./numpy";

/** What Node, a browser and Django print in place of data. */
const STAND_IN =
  /\[(?:Array|Object)\](?!\s*[[{(])|Array\(\d+\)(?=\s*[,\]])|(["'])\.\.\.\(remaining elements truncated\)\.\.\.\1/y;

/** An ellipsis where an element would be, or one that counts what is left out. */
const ELLIPSIS = /(?<=[[({,]\s*|[\d\]'"e.nf]\s+)(?:\.\.\.|\u2026)(?=\s*[,\])}]|\s+[-+\d['"nTFi])|\.\.\. \d+ more /y;

function isCutShort(token: TokenId, tokens: Tokens): boolean {
  const { source } = tokens;
  const start = tokens.starts[token];
  const char = source[start];
  if (char === "." || char === "…")
    return matchAt(ELLIPSIS, source, start) !== undefined && !followsWord(token, tokens);
  const mayStandIn = char === "A" || source[start + 1] === "." || (char === "[" && tokens.isName(token + 1));
  return mayStandIn && matchAt(STAND_IN, source, start) !== undefined;
}

function followsWord(token: TokenId, tokens: Tokens): boolean {
  const previous = tokens.before(token);
  return tokens.isName(previous);
}

/** Java prints strings without quotes, so in `[[Bergen, ], [Oslo, 1.0]]` the comma is followed by an empty one. */
function endsInEmptyString(array: TokenId, tokens: Tokens): boolean {
  if (!tokens.source.startsWith(", ]", tokens.ends[array] - 3)) return false;
  const around = tokens.opener(tokens.parentOf(array)) === "[" ? tokens.parentOf(array) : array;
  return hasBareWords(around, tokens);
}

const hasBareWords = remembered((array, tokens) => {
  for (let token = array + 1; token < tokens.skip(array); token++) if (tokens.isName(token)) return true;
  return false;
});

/** Notes where console output is truncated, and what its tokens alone do not show. */
export function* reviewConsoleOutput(tokens: Tokens): Steps<void> {
  const budget = new StepBudget();
  for (let token = 0; token < tokens.size; token++) {
    const kind = tokens.kind(token);
    if (isUnquoted(kind)) continue;
    if (budget.isUsedUp()) yield;
    if (isCutShort(token, tokens)) tokens.syntaxErrors.add(SyntaxErrorKind.CutShort, tokens.starts[token]);
    const isEmptyBraces = kind === Kind.Object && tokens.is(token, "{}");
    const parent = isEmptyBraces ? tokens.parentOf(token) : NO_NODE;
    if (tokens.opener(parent) === "{" && tokens.kind(parent) === Kind.Array) tokens.kinds[token] = Kind.Array;
    if (kind === Kind.Array && endsInEmptyString(token, tokens))
      tokens.syntaxErrors.add(SyntaxErrorKind.EmptyString, tokens.ends[token] - 1);
    // Node's `[Getter]` is not an array, and commas outside brackets may separate rows.
    if (kind === Kind.Array && isNodeLabel(token, tokens)) tokens.markCode(token);
  }
  for (const token of tokens.nodesOf(tokens.all)) {
    if (budget.isUsedUp()) yield;
    if (isNoArray(token, tokens)) tokens.markCode(token);
  }
  tokens.hasCode ||= tokens.hasComma(tokens.all);
  yield* judgeLargeArrays(tokens);
}

const NODE_LABEL = /\[(?:(?:Async|Generator)*Function(?:: | \(anonymous\))|class [\w(]|Circular\b|[GS]etter[\]/])/y;

export function isNodeLabel(group: TokenId, tokens: Tokens): boolean {
  return tokens.isName(group + 1) && matchAt(NODE_LABEL, tokens.source, tokens.starts[group]) !== undefined;
}
