import type { Tokens } from "../../lex/tokens";
import { matchContainer } from "../../parse/containers";
import { describe, memberValue } from "../../parse/describe";
import type { Children, Match, ParseContext, ParsedNode, SyntaxProblem } from "../../parse/grammar";
import { itemsOf } from "../../parse/items";
import { container, leaf } from "../../parse/nodes";
import { missingCommaBefore } from "../../parse/operators";
import { Flag, isContainer, Kind, NO_NODE, SyntaxErrorKind, TokenKind, type TokenId, type TokenRun } from "../../tree";

export function isTuple(group: TokenId, tokens: Tokens): boolean {
  const contents = tokens.contentsOf(group);
  const hasComma = contents.first === contents.after || tokens.hasComma(contents);
  return tokens.opener(group) === "(" && hasComma && !tokens.has(group, Flag.Unclosed);
}

/** NumPy's `array([…], dtype=…)` or PyTorch's `tensor([…])`. In console output, the values are already converted. */
export function holdsPrintedArray(args: TokenId, { tokens }: ParseContext): boolean {
  if (tokens.isEmpty(args) || tokens.opener(args + 1) !== "[") return false;
  const next = tokens.nextSibling(args + 1);
  return next === NO_NODE || (tokens.has(args + 1, Flag.Comma) && tokens.is(tokens.after(next), "="));
}

/** The elements of these are checked when they are described. */
export function isPrintedByPython(element: TokenRun, context: ParseContext): boolean {
  const { tokens } = context;
  const last = tokens.lastOf(element);
  if (tokens.has(last, Flag.Colon) || tokens.opener(last) !== "(") return false;
  const row = matchContainer(element, context)?.container;
  return row?.kind === Kind.Tuple || row?.takes === "firstLiteral";
}

export function describeMembers({ group }: Pick<Match, "group">, context: ParseContext): ParsedNode {
  return container(Kind.Object, group, group, context, () => membersOf(group, context));
}

function* membersOf(group: TokenId, context: ParseContext): Children {
  const { tokens } = context;
  for (const member of itemsOf(tokens.contentsOf(group), context)) {
    const { first, after } = member;
    const kind = tokens.kind(first);
    const isKey = kind === Kind.String || kind === Kind.BareKey || kind === TokenKind.Keyword;
    if (isKey && tokens.has(first, Flag.Colon)) {
      yield leaf(kind === Kind.String ? kind : Kind.BareKey, tokens.spanOf(first));
      yield* memberValue(tokens.through(first), { first: first + 1, after }, group, context);
      continue;
    }
    if (kind === Kind.Hole && !tokens.has(first, Flag.Colon))
      tokens.syntaxErrors.add(SyntaxErrorKind.MissingValue, tokens.starts[first]);
    else if (!tokens.isPlain(first) || isContainer(kind) || tokens.has(first, Flag.Colon))
      tokens.syntaxErrors.add(SyntaxErrorKind.Unexpected, tokens.starts[first]);
    else tokens.syntaxErrors.add(SyntaxErrorKind.MissingColon, tokens.offsetAfter(first));
    // The arrays in a broken property are still arrays.
    for (const token of tokens.nodesOf(member)) yield describe(tokens.through(token), context);
  }
}

/** `1 -2` and `[1][2]` are JavaScript too, but here they far more likely lack a comma. */
export function valuesWithoutComma({ first, after }: TokenRun, { tokens }: ParseContext): SyntaxProblem | undefined {
  const second = tokens.skip(first);
  if (second >= after || tokens.has(first, Flag.Colon) || !tokens.isOperand(first)) return undefined;
  if (tokens.isName(first) || tokens.opener(first) === "(") return undefined;
  const start = tokens.starts[second];
  const isValue = tokens.isOperand(second) && !tokens.isMember(second) && tokens.opener(second) !== "(";
  const isSigned = /^[+-]\.?\d/.test(tokens.source.slice(start, start + 3));
  return isValue || isSigned ? missingCommaBefore(second, tokens) : undefined;
}
