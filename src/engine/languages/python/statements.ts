import type { Tokens } from "../../lex/tokens";
import { searchTokens } from "../../parse/candidates";
import { bareList, describe } from "../../parse/describe";
import type { Children, ParseContext } from "../../parse/grammar";
import { itemAt, itemsOf, withoutParentheses } from "../../parse/items";
import { marks, MAX_CHECKED_DEPTH } from "../../parse/operators";
import { Flag, Kind, NO_NODE, type TokenId, type TokenRun } from "../../tree";
import { isComputed, searchPattern } from "./describe";

/** The names of a pattern, without the brackets around them. */
function namesOf(pattern: TokenRun, tokens: Tokens): TokenRun {
  const isBracketed =
    tokens.isSingle(pattern) && tokens.opener(pattern.first) && !tokens.has(pattern.first, Flag.Comma);
  return isBracketed ? tokens.contentsOf(pattern.first) : pattern;
}

function unpacks(pattern: TokenRun, tokens: Tokens): boolean {
  if (tokens.isSingle(pattern) && tokens.opener(pattern.first) === "[") return true;
  return tokens.hasComma(namesOf(pattern, tokens));
}

function isSelectedAlone(value: TokenRun, { tokens, focus }: ParseContext): boolean {
  const sign = tokens.starts[value.first - 1];
  return focus.covers(tokens.spanOfRun(value)) && !focus.touches(sign, sign);
}

/** A tuple that is being unpacked must keep its length. What it holds is free, unless that is unpacked too. */
function* searchUnpacked(value: TokenRun, pattern: TokenRun, context: ParseContext, depth: number = 0): Children {
  const { tokens } = context;
  const inner = withoutParentheses(value, context);
  const isBare = depth === 0 && tokens.hasComma(inner);
  const isTuple = tokens.isSingle(inner) && tokens.opener(inner.first) === "(" && !isComputed(inner.first, tokens);
  if (!isBare && !isTuple) return yield* searchTokens(value, context);
  const names = itemsOf(namesOf(pattern, tokens), context);
  for (const item of itemsOf(isBare ? inner : tokens.contentsOf(inner.first), context)) {
    const name = names.next();
    const group = name.done ? NO_NODE : name.value.first;
    const isNested =
      depth < MAX_CHECKED_DEPTH && tokens.opener(group) !== undefined && unpacks(tokens.contentsOf(group), tokens);
    yield* isNested ? searchUnpacked(item, tokens.contentsOf(group), context, depth + 1) : searchTokens(item, context);
  }
}

const COMPOUND: ReadonlySet<string> = marks("class def elif else except finally for if try while with");
const HAS_NO_VALUES: ReadonlySet<string> = marks("from global import nonlocal");
const ASSIGNMENT = /^(?:[-+*/%@&|^]|\*\*|\/\/|<<|>>)?=$/;

/** Finds the containers of a module, one logical line at a time. */
export function* searchStatements(context: ParseContext): Children {
  const { tokens, focus } = context;
  for (let first = 0; first < tokens.size;) {
    let last = first;
    while (!endsStatement(last, tokens)) last = tokens.skip(last);
    const after = tokens.is(last, ";") ? last : tokens.skip(last);
    // A selection may end in a statement's trailing comma.
    if (first < after && focus.touches(tokens.starts[first], tokens.ends[last] + 1))
      yield* searchLine({ first, after }, context);
    else yield;
    first = tokens.skip(last);
  }
}

function endsStatement(token: TokenId, tokens: Tokens): boolean {
  const next = tokens.skip(token);
  return next >= tokens.size || tokens.startsLine(next) || tokens.is(token, ";");
}

/** The token that the first colon of a run follows, unless that colon is a lambda's. */
function beforeColon(run: TokenRun, tokens: Tokens): TokenId {
  let lambdas = 0;
  return tokens.find(run, (token) => {
    if (tokens.is(token, "lambda")) lambdas++;
    return tokens.has(token, Flag.Colon) && lambdas-- === 0;
  });
}

function* searchLine(line: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  const first = tokens.is(line.first, "async") ? line.first + 1 : line.first;
  const word = tokens.opener(first) ? "" : tokens.text(first);
  const colon = beforeColon(line, tokens);
  const afterColon = colon < line.after ? tokens.skip(colon) : line.after;
  // `match` and `case` are names too. As names they are followed by a colon or an assignment before any other colon.
  const isSoftKeyword =
    (word === "match" || word === "case") &&
    colon > first &&
    colon < line.after &&
    !tokens.hasText({ first, after: afterColon }, "=");
  if (!COMPOUND.has(word) && !isSoftKeyword) yield* searchSimple(line, context);
  else {
    yield* searchHeader(word, { first: first + 1, after: afterColon }, context);
    if (afterColon < line.after) yield* searchSimple({ first: afterColon, after: line.after }, context);
  }
}

function* searchHeader(word: string, header: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  const { first, after } = header;
  const place = (text: string): TokenId => tokens.findText(header, text);
  if (word === "for") {
    yield* searchPattern({ first, after: place("in") }, context);
    yield* searchValue({ first: place("in") + 1, after }, context);
  } else if (word === "case") yield* searchTokens({ first: place("if"), after }, context);
  else if (word === "match") yield* searchSubject(header, context);
  else if (word === "with") yield* searchWithItems(header, context);
  else if (word !== "def" && word !== "class") yield* searchTokens(header, context);
  else {
    const parameters = tokens.find(header, (token) => tokens.opener(token) === "(");
    const search = word === "def" ? searchDefaults : searchTokens;
    if (parameters < after) yield* search(tokens.contentsOf(parameters), context);
  }
}

/** After the name `match`, a bracket looks like a call's or a subscript's. */
function searchSubject(subject: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  return tokens.isSingle(subject) ? [describe(subject, context)] : searchValue(subject, context);
}

function* searchWithItems(header: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  const isInParentheses = tokens.isSingle(header) && tokens.opener(header.first) === "(";
  for (const item of itemsOf(isInParentheses ? tokens.contentsOf(header.first) : header, context)) {
    const word = tokens.findText(item, "as");
    yield* searchTokens({ first: item.first, after: word }, context);
    yield* searchPattern({ first: word, after: item.after }, context);
  }
}

/** What comes before a parameter's `=` is its name and its annotation. */
function* searchDefaults(parameters: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  for (const item of itemsOf(parameters, context)) {
    yield* searchTokens({ first: tokens.findText(item, "="), after: item.after }, context);
  }
}

/** `type Row = list[int]`, `import …` and the like. */
function hasNoValues({ first, after }: TokenRun, tokens: Tokens): boolean {
  const isAlias = tokens.is(first, "type") && tokens.after(first) < after && tokens.isName(tokens.after(first));
  return isAlias || HAS_NO_VALUES.has(tokens.mark(first));
}

/** The next `name =` or `name: Type =` of a statement. The `=` of a lambda's default assigns nothing. */
function nextAssignment(
  { first, after }: TokenRun,
  tokens: Tokens,
): { left: TokenRun; sign: TokenId; isTypeAlias: boolean } | undefined {
  const sign = tokens.find(
    { first, after },
    (token) => tokens.is(token, "lambda") || ASSIGNMENT.test(tokens.mark(token)),
  );
  const colon = tokens.find({ first, after: sign }, (token) => tokens.has(token, Flag.Colon));
  if (colon < sign)
    return { left: tokens.through(first, colon), sign, isTypeAlias: tokens.text(sign - 1).endsWith("TypeAlias") };
  return sign >= after || tokens.is(sign, "lambda")
    ? undefined
    : { left: { first, after: sign }, sign, isTypeAlias: false };
}

function* searchSimple(statement: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  const word = tokens.mark(statement.first);
  if (hasNoValues(statement, tokens)) return;
  if (word === "del") return yield* searchPattern(statement, context);
  if (word === "assert" || word === "raise") return yield* searchTokens(statement, context);
  const value = { ...statement };
  let pattern: TokenRun | undefined;
  for (let next = nextAssignment(value, tokens); next; next = nextAssignment(value, tokens)) {
    yield* searchPattern(next.left, context);
    if (next.isTypeAlias) return;
    if (unpacks(next.left, tokens)) pattern = next.left;
    value.first = next.sign + 1;
  }
  if (pattern && value.first < value.after && !isSelectedAlone(value, context))
    yield* searchUnpacked(value, pattern, context);
  else yield* searchValue(value, context);
}

/** A value in which commas make a tuple without parentheses. */
function* searchValue({ first, after }: TokenRun, context: ParseContext): Children {
  const { tokens } = context;
  while (first < after && (tokens.is(first, "return") || tokens.is(first, "yield"))) first++;
  if (first >= after) return;
  const value = { first, after };
  const last = tokens.lastOf(value);
  const hasTrailingComma = tokens.has(last, Flag.Comma);
  if (!hasTrailingComma && itemAt(first, after, context).after === after) return yield* searchTokens(value, context);
  const end = hasTrailingComma ? tokens.offsetAfter(last) + 1 : tokens.ends[last];
  yield bareList(Kind.Tuple, value, { start: tokens.starts[first], end }, context);
}
