import type { Tokens } from "../../lex/tokens";
import { describe } from "../../parse/describe";
import type { Children, Match, ParseContext, ParsedNode } from "../../parse/grammar";
import { container, leaf, withDetails } from "../../parse/nodes";
import { matchAt, oncePer, runAtOnce, STEP_SIZE, StepBudget, type Offset, type Steps } from "../../support";
import {
  Flag,
  isPrimitive,
  Kind,
  NO_NODE,
  numberKind,
  type NodeId,
  type Outline,
  type TokenId,
  type TokenRun,
} from "../../tree";
import { isTuple } from "../json/describe";

/** For each text, the arrays that are known to be, or not to be, in the format of NumPy's `print`. */
const verdictsIn = oncePer(() => new Map<TokenId, boolean>());

const NUMBER = /^[+-]?(?:(?:\d+\.?\d*(?:e[+-]?\d+)?|nan|inf)(?:\s*[+-](?:\d+\.?\d*(?:e[+-]?\d+)?|nan|inf)j|j)?)$/;
const IMAGINARY = /[+-](?:\d+\.?\d*(?:e[+-]?\d+)?|nan|inf)j/y;

/** In an array of objects, NumPy prints each row as `list([…])` or `array([…])`, with commas of its own. */
function isRaggedCall(name: TokenId, tokens: Tokens): boolean {
  return (tokens.is(name, "list") || tokens.is(name, "array")) && tokens.source[tokens.ends[name]] === "(";
}

/** The elements between the spaces of a row. A complex number may have spaces before its second sign. */
function* piecesOf({ first, after }: TokenRun, tokens: Tokens): Generator<TokenRun> {
  const { source, starts, ends } = tokens;
  const joins = (last: TokenId, next: TokenId): boolean =>
    tokens.opener(last) || tokens.opener(next)
      ? isRaggedCall(last, tokens)
      : ends[last] === starts[next] ||
        (source[ends[last] - 1] !== "j" && matchAt(IMAGINARY, source, starts[next]) !== undefined);
  while (first < after) {
    let last = first;
    while (tokens.skip(last) < after && joins(last, tokens.skip(last))) last = tokens.skip(last);
    yield tokens.through(first, last);
    first = tokens.skip(last);
  }
}

function kindOf(piece: TokenRun, tokens: Tokens): Kind | undefined {
  const kind = tokens.valueKind(piece.first);
  if (tokens.isSingle(piece) && (isPrimitive(kind) || kind === Kind.Other)) return kind;
  const { start, end } = tokens.spanOfRun(piece);
  const text = tokens.source.slice(start, end);
  return NUMBER.test(text) ? numberKind(text) : text === "..." ? Kind.Unknown : undefined;
}

function* hasOnlyBlanks(root: TokenId, tokens: Tokens): Steps<boolean> {
  const rows = [root];
  const budget = new StepBudget();
  for (let row = rows.pop(); row !== undefined; row = rows.pop()) {
    const contents = tokens.contentsOf(row);
    if (tokens.has(row, Flag.Grid) && tokens.text(row).includes(",")) return false;
    if (tokens.some(contents, (token) => tokens.has(token, Flag.Comma | Flag.Colon))) return false;
    for (const piece of piecesOf(contents, tokens)) {
      if (budget.isUsedUp(4)) yield;
      const opener = tokens.opener(piece.first);
      const isObject = isRaggedCall(piece.first, tokens) || (opener === "(" && isTuple(piece.first, tokens));
      if (opener === "[") rows.push(piece.first);
      else if (!isObject && (opener || kindOf(piece, tokens) === undefined)) return false;
    }
  }
  return true;
}

/** Checks the large arrays beforehand, since describing an array cannot be split into steps. */
export function* judgeLargeArrays(tokens: Tokens): Steps<void> {
  const known = verdictsIn(tokens);
  for (let token = 0; token < tokens.size && tokens.hasCode;) {
    const isLarge = tokens.skip(token) - token > STEP_SIZE;
    const isArray = tokens.opener(token) === "[";
    if (isLarge && isArray) known.set(token, yield* hasOnlyBlanks(token, tokens));
    token = isLarge && !isArray ? token + 1 : tokens.skip(token);
  }
}

/** Whether the whole array around a group has no comma, and only numbers, quoted strings and Python's words. */
export function isNumPyPrint(group: TokenId, { tokens }: Pick<ParseContext, "tokens">): boolean {
  const known = verdictsIn(tokens);
  let root = group;
  while (!known.has(root) && tokens.opener(tokens.parentOf(root)) === "[") root = tokens.parentOf(root);
  const verdict = known.get(root) ?? runAtOnce(hasOnlyBlanks(root, tokens));
  known.set(root, verdict).set(group, verdict);
  return verdict;
}

export function describeNumPyPrint({ group }: Match, context: ParseContext): ParsedNode {
  const { tokens } = context;
  function* children(): Children {
    for (const piece of piecesOf(tokens.contentsOf(group), tokens)) {
      const kind = tokens.opener(piece.first) ? undefined : kindOf(piece, tokens);
      yield kind === undefined ? describe(piece, context) : leaf(kind, tokens.spanOfRun(piece));
    }
  }
  return withDetails(container(Kind.Array, group, group, context, children), { lacksCommas: true });
}

/** The text of a row that is left unflattened, with commas added to match the rest of the result. */
export function withCommas(outline: Outline, row: NodeId): string | undefined {
  if (!outline.detailsOf(row)?.lacksCommas) return undefined;
  const { source, starts, ends } = outline;
  const places: Offset[] = [];
  for (let node = row + 1; node < outline.skip(row); node++) {
    if (outline.nextSibling(node) !== NO_NODE && outline.detailsOf(outline.parentOf(node))?.lacksCommas)
      places.push(ends[node]);
  }
  places.sort((one, other) => one - other).push(ends[row]);
  return places.map((end, index) => source.slice(places[index - 1] ?? starts[row], end)).join(",");
}
