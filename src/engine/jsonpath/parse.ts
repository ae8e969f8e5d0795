import { Failure, showValue } from "../model";
import { jsonStringValue, skipMatch, type Offset } from "../support";
import { parseBrackets, STRING } from "./brackets";
import type { JsonPath, Segment, Selector } from "./syntax";

// Beyond the standard, the `$.` may be left out, a name may have hyphens and spaces, and jq's `[]` means `[*]`.

const MAX_LENGTH = 10_000;
const MAX_NESTING = 100;
/** Each operator in a chain takes a level of the stack. */
const MAX_OPERATORS = 1000;

const NAME = String.raw`[^\s.[\]*"'](?:[^.[\]*]*[^\s.[\]*])?`;
/** One name, index or wildcard. */
const SIMPLE_SELECTOR = new RegExp(
  String.raw`(${NAME})|\*|\[\s*(?:\*|(\d+)|("(?:[^"\\]|\\.)*")|'((?:[^'\\]|\\.)*)')\s*\]|\[\]`,
  "y",
);
const DOTS = /\.{0,2}/y;
const SPACE_BEFORE_SEGMENT = /[ \t\r\n]+(?=[.[])/y;
const STRING_BRACKET_OR_OPERATOR = new RegExp(String.raw`${STRING}|[[\]()"']|(&&|\|\||==|[!<>]=?)`, "gs");

function badPath(path: string, position: Offset, cause: string): Failure {
  return new Failure("option", `The path ${showValue(path)} is not valid at character ${position + 1}: ${cause}.`);
}

/** Where the brackets that open at `start` end. */
function endOfBrackets(path: string, start: Offset): Offset {
  let [depth, operators] = [0, 0];
  for (const { 0: mark, 1: operator, index } of path.slice(start).matchAll(STRING_BRACKET_OR_OPERATOR)) {
    if (mark === '"' || mark === "'") throw badPath(path, start + index, "this quote is not closed");
    if (mark === "[" || mark === "(") depth++;
    if (mark === "]" || mark === ")") depth--;
    if (operator && ++operators > MAX_OPERATORS)
      throw badPath(path, start + index, "this filter has more than 1,000 operators, the limit");
    if (depth > MAX_NESTING)
      throw badPath(path, start + index, `it nests more than ${MAX_NESTING} levels deep, the limit`);
    if (depth === 0) return start + index + 1;
  }
  throw badPath(path, start, "this bracket, or a parenthesis in it, is not closed");
}

function simpleSelectorAt(path: string, position: Offset): { selector: Selector; end: Offset } | undefined {
  SIMPLE_SELECTOR.lastIndex = position;
  const [whole, bare, index, double, single] = SIMPLE_SELECTOR.exec(path) ?? [];
  if (whole === undefined) return undefined;
  const end = position + whole.length;
  if (index !== undefined) return { selector: { is: "index", index: Number(index) }, end };
  const fromSingle = single?.replace(/\\.|"/g, (found) => ({ "\\'": "'", '"': '\\"' })[found] ?? found);
  const quoted = fromSingle === undefined ? double : `"${fromSingle}"`;
  const name = quoted === undefined ? bare : jsonStringValue(quoted);
  if (name !== undefined) return { selector: { is: "name", name }, end };
  return quoted === undefined ? { selector: { is: "wildcard" }, end } : undefined;
}

function selectorsAt(path: string, position: Offset): { selectors: readonly Selector[]; end: Offset } {
  const simple = simpleSelectorAt(path, position);
  if (simple) return { selectors: [simple.selector], end: simple.end };
  if (path[position] !== "[") throw badPath(path, position, "expected a name, a * or a bracket");
  const end = endOfBrackets(path, position);
  const selectors = parseBrackets(path.slice(position, end));
  if ("cause" in selectors) throw badPath(path, position + selectors.offset, selectors.cause);
  return { selectors, end };
}

export function parsePath(path: string): JsonPath {
  if (path === "") throw badPath(path, 0, "it is empty");
  if (path.length > MAX_LENGTH) throw badPath(path, MAX_LENGTH, "it has more than 10,000 characters, the limit");
  const segments: Segment[] = [];
  for (let position = /^\$(?:$|[ \t\r\n]*[.[])/.test(path) ? 1 : 0; position < path.length;) {
    const start = position === 0 ? 0 : skipMatch(SPACE_BEFORE_SEGMENT, path, position);
    const afterDots = skipMatch(DOTS, path, start);
    if (afterDots === start && start > 0 && path[start] !== "[")
      throw badPath(path, start, "expected a dot or a bracket");
    const { selectors, end } = selectorsAt(path, afterDots);
    segments.push({ selectors, isDeep: afterDots - start === 2 });
    position = end;
  }
  return segments;
}

/** Rejects a user's JSONPath that is not a string, or cannot be parsed. */
export function checkPath(path: unknown): string | undefined {
  if (path === undefined) return undefined;
  if (typeof path !== "string") throw new Failure("option", `path must be a string, not ${showValue(path)}.`);
  parsePath(path);
  return path;
}
