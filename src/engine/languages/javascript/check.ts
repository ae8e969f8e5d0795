import type { File } from "@babel/types";
import { angleEndPast } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import type { ParseContext, SyntaxProblem } from "../../parse/grammar";
import { findSyntaxProblem, marks, MAX_CHECKED_DEPTH, rowsWithoutComma, type Operators } from "../../parse/operators";
import { Flag, NO_NODE, SyntaxErrorKind, type TokenId, type TokenRun } from "../../tree";
import { beforeCast } from "./casts";
import { Skeleton, type ParserPlugins, type Wrapper } from "./skeleton";

/** Any operator that is not listed here, such as `as` or `function`, is left to Babel. */
const OPERATORS: Operators = {
  prefix: marks("... ! ~ + - ++ -- new typeof void await delete"),
  infix: marks("+ - * / % ** & | ^ && || ?? == != === !== < > <= >= ? => in instanceof"),
};

const ELEMENT: Wrapper = ["[", "]"];

/**
 * After Babel has confirmed this many errors in one text, the text is broken data, and the token check alone is
 * trusted.
 */
const MAX_REJECTIONS = 200;

/** The token check accepts simple elements. Whatever it rejects goes to Babel, which has the last word. */
export function checkElement(
  element: TokenRun,
  plugins: ParserPlugins,
  context: ParseContext,
): SyntaxProblem | undefined {
  const { tokens } = context;
  const rows = rowsWithoutComma(element, tokens);
  if (rows) return rows;
  const problem = findSyntaxProblem(beforeCast(element, tokens) ?? element, OPERATORS, context);
  if (!problem || tokens.syntaxErrors.count > MAX_REJECTIONS) return problem;
  const verdict = askParser(element, ELEMENT, plugins, tokens);
  // After a stray first token, such as a slash, the parser may read on for a while.
  return verdict && problem.token === element.first ? problem : verdict;
}

export function askParser(
  run: TokenRun,
  wrapper: Wrapper,
  plugins: ParserPlugins,
  tokens: Tokens,
): SyntaxProblem | undefined {
  const result = new Skeleton(tokens, run, wrapper, MAX_CHECKED_DEPTH).parse(plugins);
  if ("type" in result || result.offset === undefined) return undefined;
  const { offset, isCommaExpected } = result;
  const token = tokens.find(run, (each) => tokens.ends[each] > offset);
  const isAtToken = token < run.after && tokens.starts[token] >= offset;
  const lacksComma = isCommaExpected && tokens.isOperand(tokens.nodeFrom(offset));
  return {
    errorKind: lacksComma ? SyntaxErrorKind.MissingComma : SyntaxErrorKind.Unexpected,
    offset,
    token: isAtToken ? token : NO_NODE,
  };
}

function elementCount({ program: { body } }: File): number {
  const expression = body[0].type === "ExpressionStatement" ? body[0].expression : undefined;
  return expression?.type === "ArrayExpression" ? expression.elements.length : 0;
}

/** A comma in `f<A, B>()` or after `implements` does not separate elements, but one in `a < b, c > d` does. */
export function tokenPastComma(item: TokenRun, plugins: ParserPlugins, { tokens }: ParseContext): TokenId {
  if (tokens.isSingle(item)) return NO_NODE;
  const restFrom = (token: TokenId): TokenRun => ({
    first: token,
    after: tokens.siblingsOf(token).after,
  });
  if (tokens.is(item.first, "class") && tokens.opener(tokens.lastOf(item)) !== "{")
    return tokens.find(restFrom(item.first), (token) => tokens.opener(token) === "{");
  return angleEndPast(item, tokens, (_opening, closing) => {
    const rest = restFrom(closing);
    const after = tokens.skip(tokens.find(rest, (token) => tokens.has(token, Flag.Comma)));
    const merged = { first: item.first, after: Math.min(after > closing ? after : rest.after, rest.after) };
    const result = new Skeleton(tokens, merged, ELEMENT).parse(plugins);
    // A parameter is not an element, and neither is the first half of an expression with two sets of type arguments.
    return !("type" in result) || elementCount(result) === 1;
  });
}
