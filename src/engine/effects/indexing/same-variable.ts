import { angleStart } from "../../lex/angles";
import { remembered } from "../../lex/tokens";
import { covers, lineBefore, lineStart, skipBlanks, type Span } from "../../support";
import { Flag, NO_NODE, type TokenId } from "../../tree";
import type { Code } from "../code";
import type { Use } from "../uses";
import type { Variable } from "../variables";

// Whether an occurrence of a name is surely the table, and leaves it a table. In doubt, the answer is no.

const ASSIGNS = /^(?:[-+*/%|&^?:<>]*=|\+\+|--)$/;
const COMPARES = /^[<>=]=$/;
const OWN_OBJECT = /(?:\b(?:this|self|cls|Self|static)\s*(?:\.|->|::)|@)\$?$/;
/** What stands before a name that is read, and before none that is declared. */
const READS = /^(?:return|in|of|range|=|:=|\.\.\.)$/;
/** What follows the parentheses of parameters or of a pattern. */
const ENDS_PATTERN = /^(?:=>?|->|:|in|of|\||const|throws|async)$/;

/** Where a name means the table: its class, or else from its declaration to the end of its block. */
export function reachOf({ receivers: [{ token, at, isMember }], local }: Variable, code: Code): Span {
  const { tokens } = code;
  let scope = code.scopeAround(token);
  while (isMember && scope?.kind === "function") scope = code.scopeAround(scope.opener);
  if (scope?.kind === "class") return scope.span;
  const group = tokens.parentOf(token);
  if (tokens.opener(group) === "{") return { start: at.start, end: tokens.ends[group] };
  // Without braces, the block ends at the first line that is indented less.
  const start = lineStart(tokens.source, at.start);
  const indent = skipBlanks(tokens.source, start) - start;
  const { end } = local?.span ?? tokens.span;
  if (indent === 0 && !local) return { start: code.naming.isStaticallyTyped ? tokens.span.start : at.start, end };
  const outdented = new RegExp(String.raw`\n[ \t]{0,${Math.max(0, indent - 1)}}[^\s#\])}-]`, "g");
  outdented.lastIndex = at.end;
  return { start: at.start, end: Math.min(end, outdented.exec(tokens.source)?.index ?? end) };
}

export function isAssignedTo(first: TokenId, last: TokenId, { tokens }: Code): boolean {
  const next = tokens.after(last);
  const isSign = next !== NO_NODE && ASSIGNS.test(tokens.mark(next)) && !COMPARES.test(tokens.mark(next));
  return isSign || /^(?:\+\+|--)$/.test(tokens.mark(tokens.before(first)));
}

const holdsStatements = remembered(
  (group, tokens) => group === NO_NODE || tokens.hasText(tokens.contentsOf(group), ";"),
);

/** `int grid[2][3]`, `T *grid[2][3]` and the second name in `int a, grid[2][3]`. */
function mayBeDeclarator(name: TokenId, code: Code): boolean {
  const { tokens, naming } = code;
  const group = tokens.parentOf(name);
  let first = name;
  while (/^(?:[*&]|const)$/.test(tokens.text(tokens.before(first)))) first = tokens.before(first);
  const previous = tokens.previousSibling(first);
  if (previous === NO_NODE || tokens.has(previous, Flag.Colon)) return false;
  if (tokens.has(previous, Flag.Comma)) return holdsStatements(group, tokens);
  if (tokens.opener(previous) === "{") return !tokens.startsLine(first);
  if (tokens.opener(previous) === "(")
    return tokens.has(previous, Flag.AfterOperand) && !tokens.isWord(tokens.before(previous), naming.control);
  if (first === name && tokens.isName(previous)) return true;
  // `a * grid[y][x]` is a declaration only where one can begin.
  if (!(tokens.isName(previous) || tokens.is(previous, ">")) || !naming.declares(name, tokens)) return false;
  const opening = angleStart(tokens, previous);
  const beforeType = tokens.before(opening === NO_NODE ? previous : opening - 1);
  if (beforeType !== NO_NODE && !tokens.isOperand(beforeType) && !/^(?:[;#]|::)/.test(tokens.mark(beforeType)))
    return false;
  return holdsStatements(group, tokens) || code.isParameter(name) || naming.declares(tokens.before(group), tokens);
}

/** A name with no subscript is surely read only in a few places, such as among a call's arguments. */
function isPlainlyRead(name: TokenId, code: Code): boolean {
  const { tokens } = code;
  const [previous, next, group] = [tokens.before(name), tokens.after(name), tokens.parentOf(name)];
  const hasMember = tokens.isMember(next) || /\.\w/.test(tokens.text(name).replace(/^(?:this|self)\./, ""));
  if (hasMember || tokens.isWord(previous, READS)) return true;
  const isArgument =
    tokens.opener(group) === "(" && previous === NO_NODE && next === NO_NODE && !tokens.has(name, Flag.Colon);
  const after = isArgument ? tokens.nextSibling(group) : NO_NODE;
  const isPattern = tokens.has(group, Flag.Colon) || tokens.opener(after) === "{" || tokens.isWord(after, ENDS_PATTERN);
  return isArgument && tokens.has(group, Flag.AfterOperand) && !isPattern && !code.isParameter(name);
}

/** @param last the use's last subscript, or else its name */
export function isSameVariable(use: Use, last: TokenId, variable: Variable, reach: Span, code: Code): boolean {
  const { tokens, naming } = code;
  const before = lineBefore(tokens.source, use.start);
  const isQualified = use.isMember || /(?:::|@)\$?$/.test(before);
  const scope = code.scopeAround(variable.receivers[0].token);
  const className =
    scope?.kind === "class"
      ? /\b(?:class|struct|object|namespace)\s+(\w+)/.exec(
          tokens.source.slice(scope.span.start, scope.span.start + 200),
        )?.[1]
      : undefined;
  const isOfClass = className !== undefined && new RegExp(String.raw`(?<![\w.])${className}(?:\.|::)\$?$`).test(before);
  if (!isOfClass && (!covers(reach, use) || (isQualified && !(variable.isField && OWN_OBJECT.test(before)))))
    return false;
  // Where a field needs its `this`, the bare name is another's.
  if (variable.isField && !isQualified && !naming.isStaticallyTyped && !/^[A-Z]/.test(variable.name)) return false;
  if (use.token === NO_NODE) return true;
  if (last === use.token) return isPlainlyRead(use.token, code);
  const next = tokens.after(last);
  const isBeforeType = tokens.isName(next) && tokens.starts[next] === tokens.ends[last];
  return !isBeforeType && !(code.language.indexing?.declaresWithBrackets && mayBeDeclarator(use.token, code));
}
