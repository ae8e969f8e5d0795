import { splitAtCommas } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import type { Indexing } from "../../parse/indexing";
import { oncePer, type Span } from "../../support";
import { Flag, isText, Kind, NO_NODE, TokenKind, type TokenId, type TokenRun } from "../../tree";
import { integerOf } from "../../types/sizes";

/** A longer index is not searched for effects, and is taken to have one. */
const MAX_INDEX_LENGTH = 1000;
const CALLS_OR_ASSIGNS = /[\w)\]>]\s*\(|\+\+|--|(?<![=!<>])=(?!=)|<<=|>>=/;

/** One index of a use. */
export interface Index extends Span {
  run: TokenRun;
  /** The brackets that it is in. */
  group: TokenId;
  /** Present if it is written as a number. */
  value?: number;
}

/** A slice, a range, C#'s `^1` or a key is no index. */
function isPosition(run: TokenRun, tokens: Tokens): boolean {
  const { first } = run;
  const isSlice =
    tokens.some(run, (token) => tokens.has(token, Flag.Colon) || tokens.is(token, ":")) && !tokens.hasText(run, "?");
  const { start, end } = tokens.spanOfRun(run);
  const isRange = tokens.source.slice(start, Math.min(end, start + 200)).includes("..") || tokens.is(first, "^");
  return (
    !isSlice &&
    !isRange &&
    !isText(tokens.kind(first)) &&
    tokens.kind(first) !== Kind.Hole &&
    tokens.source[start - 1] !== ":"
  );
}

/** The indexes that directly follow a name, up to `most` of them. */
export function indexesAfter(name: TokenId, most: number, tokens: Tokens, facts: Indexing): Index[] {
  const indexes: Index[] = [];
  for (let last = name, group = tokens.after(last); indexes.length < most; last = group, group = tokens.after(group)) {
    if (tokens.opener(group) !== "[" || tokens.starts[group] > tokens.ends[last] || tokens.has(group, Flag.Unclosed))
      break;
    const runs = tokens.isEmpty(group) ? [] : splitAtCommas(tokens.contentsOf(group), tokens);
    const isPlain =
      runs.every((run) => isPosition(run, tokens)) && !tokens.has(tokens.lastOf(tokens.contentsOf(group)), Flag.Comma);
    if (runs.length === 0 || !isPlain || (runs.length > 1 && !facts.takesCommas)) break;
    for (const run of runs) {
      const span = tokens.spanOfRun(run);
      const isNumber = tokens.isSingle(run) && tokens.kind(run.first) === Kind.Integer;
      const text = tokens.source.slice(span.start, Math.min(span.end, span.start + 40));
      indexes.push({
        ...span,
        run,
        group,
        value: isNumber || /^-\s*\d+$/.test(text) ? integerOf(text.replace(/usize$| /g, "")) : undefined,
      });
    }
  }
  return indexes;
}

/** The names of a text's macros, each with whether its body stands as one operand. */
const macrosIn = oncePer<Tokens, Map<string, boolean>>((tokens) => {
  const macros = new Map<string, boolean>();
  const definitions = tokens.source.matchAll(/#\s*define\s+(\w+)(?:\([^)]*\))?[ \t]*(.*?)\s*(?:\/[/*].*)?$/gm);
  for (const [, name, body] of definitions) {
    const isOneOperand = /^(?:\d\w*|\((?:[^()]|\([^()]*\))*\))$/.test(body);
    macros.set(name, isOneOperand && macros.get(name) !== false);
  }
  for (const [, name] of tokens.source.matchAll(/\b([A-Z]\w*)\s*=(?!=)/g))
    if (!macros.has(name)) macros.set(name, true);
  for (const [, names] of tokens.source.matchAll(/\benum\b[^{};]*\{([^{}]*)\}/g))
    for (const name of names.match(/\w+/g) ?? []) if (!macros.has(name)) macros.set(name, true);
  return macros;
});

/** A name in capitals that the file does not define may be a macro from a header, with any operator in it. */
function mayExpand(token: TokenId, tokens: Tokens): boolean {
  const name = tokens.isName(token) ? tokens.text(token) : "";
  return !(macrosIn(tokens).get(name) ?? !/^[A-Z][A-Z\d_]*$/.test(name));
}

/** Whether an index would fall apart as an operand of `*`, or else of `+`. */
export function needsParentheses(
  { run }: Index,
  operator: "*" | "+",
  tokens: Tokens,
  facts: Indexing,
  hasMacros: boolean,
): boolean {
  const allowed = operator === "*" ? /^(?:[*/%]|->|::)$/ : /^(?:[-+*/%]|->|::)$/;
  return tokens.some(run, (token) => {
    if (hasMacros && mayExpand(token, tokens)) return true;
    const isPostfix = token === run.after - 1 && /^(?:\+\+|--)$/.test(tokens.mark(token));
    if (isPostfix || tokens.is(token, facts.tightWord ?? "")) return false;
    if (!tokens.isOperand(token)) return token === run.first || !allowed.test(tokens.text(token));
    // Two operands side by side have a word for their operator, as in `a and b`, unless the first is a cast.
    const previous = token === run.first ? NO_NODE : tokens.previousSibling(token);
    const isApart = previous !== NO_NODE && tokens.isOperand(previous) && tokens.starts[token] > tokens.ends[previous];
    const isTight = tokens.is(previous, facts.tightWord ?? "");
    const isCast = previous === run.first && tokens.opener(previous) === "(" && tokens.skip(token) === run.after;
    return (
      (isApart && !isTight && !isCast) ||
      (previous !== NO_NODE && /^[-+]\d/.test(tokens.text(token)) && tokens.isOperand(previous))
    );
  });
}

/** Whether an index may change a variable, or what another index reads. */
export function mayHaveEffect({ start, end }: Index, { source }: Tokens): boolean {
  return end - start > MAX_INDEX_LENGTH || CALLS_OR_ASSIGNS.test(source.slice(start, end));
}

/** Whether the file puts spaces around `+` and `*`: in its subscripts if it has any there, and else anywhere. */
export const hasSpacedOperators = oncePer<Tokens, boolean>((tokens) => {
  let anywhere: boolean | undefined;
  for (let token = 1; token < tokens.size; token++) {
    if (tokens.kind(token) !== TokenKind.Operator || !/^[-+]$/.test(tokens.text(token))) continue;
    if (tokens.before(token) === NO_NODE || !tokens.isOperand(tokens.before(token))) continue;
    const isSpaced = /\s/.test(tokens.source[tokens.ends[token]]);
    const group = tokens.parentOf(token);
    if (tokens.opensAfterOperand(group, "[")) return isSpaced;
    anywhere ??= isSpaced;
  }
  return anywhere ?? true;
});
