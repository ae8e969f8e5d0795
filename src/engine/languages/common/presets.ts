import { angleEndPast } from "../../lex/angles";
import type { Tokens } from "../../lex/tokens";
import { searchTokens } from "../../parse/candidates";
import { containerStart } from "../../parse/containers";
import { describe } from "../../parse/describe";
import type { Grammar, ParseContext, ParsedNode, SyntaxProblem } from "../../parse/grammar";
import { unopened, withAfterChildren } from "../../parse/nodes";
import { missingCommaBefore } from "../../parse/operators";
import { matchAt, skipMatch, STEP_SIZE, type Steps } from "../../support";
import {
  Flag,
  isList,
  isNumber,
  Kind,
  NO_NODE,
  TypeForm,
  type NodeId,
  type Outline,
  type ScalarSpelling,
  type TokenId,
  type TokenRun,
  type WrittenType,
} from "../../tree";
import { declarationOf, valueAround } from "../../types/enclosing-value";
import { JAVASCRIPT_SCALARS } from "../javascript";

/** A string whose value is the same in all of these languages, and in JavaScript. */
function isPlainString(text: string): boolean {
  return /^'[^'\\\r\n]*'$/.test(text) || /^"[^\\$#\r\n]*"$/.test(text.replace(/\\[nt"\\]/g, ""));
}

export const PLAIN_SCALARS: ScalarSpelling = {
  stringParts: (text) => JAVASCRIPT_SCALARS.stringParts(text),
  // `1` and `1.0` may or may not be equal, so only numbers that are spelled alike count as duplicates.
  identity: (_kind, text) => text,
  readsAsJson: (kind, text) => isNumber(kind) || kind === Kind.Boolean || (kind === Kind.String && isPlainString(text)),
};

const WITHOUT_MARKS = /"[^"\\$#\r\n]*"/y;

/** Matches a tuple, at its `lastIndex`. */
export const TUPLE = /\((?:[^(),]|\([^()]*\)){1,999},/y;

function isClosedList(token: TokenId, { source, starts }: Tokens, closedList?: RegExp): boolean {
  return closedList !== undefined && matchAt(closedList, source, starts[token]) !== undefined;
}

function twoRows({ first, after }: TokenRun, { tokens }: ParseContext): SyntaxProblem | undefined {
  const [second, opener] = [tokens.skip(first), tokens.opener(first)];
  const isPair = second < after && tokens.skip(second) === after && tokens.starts[second] > tokens.ends[first];
  const areRows = isPair && opener !== undefined && opener !== "(" && opener === tokens.opener(second);
  return areRows ? missingCommaBefore(second, tokens) : undefined;
}

/** The `>` past a comma in `Pair<A, B>()`. A comparison has a space before its sign, or an operand after it. */
export function typeArgumentsPastComma(item: TokenRun, { tokens }: ParseContext): TokenId {
  return angleEndPast(item, tokens, (opening, closing) => {
    const next = tokens.after(closing);
    const beginsOperand = next !== NO_NODE && /[\w"'>+!~-]/.test(tokens.source[tokens.starts[next]]);
    return /\S/.test(tokens.source[tokens.starts[opening] - 1]) && !beginsOperand;
  });
}

/** A string whose text does not show its value counts as a template, and so is never split. */
function* review(tokens: Tokens, { closedList, showsValue = isPlainString }: Presets): Steps<void> {
  for (let token = 0; token < tokens.size; token++) {
    if (token % STEP_SIZE === 0) yield;
    const kind = tokens.kind(token);
    if (
      kind === Kind.String &&
      skipMatch(WITHOUT_MARKS, tokens.source, tokens.starts[token]) < tokens.ends[token] &&
      !showsValue(tokens.text(token))
    )
      tokens.kinds[token] = Kind.Template;
    else if (kind === Kind.Other && isClosedList(token, tokens, closedList)) tokens.markCode(token);
  }
}

/** Whether square brackets are a subscript. A space may stand before one, but no line break and no block. */
export function isSubscript(group: TokenId, tokens: Tokens): boolean {
  if (!tokens.has(group, Flag.AfterOperand) || tokens.startsLine(group)) return false;
  const previous = tokens.before(group);
  return tokens.ends[previous] === tokens.starts[group]
    ? tokens.opener(previous) !== "{"
    : tokens.isName(previous) || tokens.isMember(previous);
}

export function containerStartByBracket(group: TokenId, { tokens, grammar }: ParseContext): TokenId | undefined {
  const opener = tokens.opener(group);
  if (opener === "(") return undefined;
  const isOwn = grammar.containers.some(({ head, bracket, kind }) => !head && bracket === opener && isList(kind));
  return isOwn && !(opener === "[" && isSubscript(group, tokens)) ? group : NO_NODE;
}

/** For a row of the container table that has a head: whether that head is what comes before these brackets. */
export function isOwnHead(group: TokenId, context: ParseContext, first: TokenId): boolean {
  return containerStart(group, context) === first;
}

/** The type that is declared for the value from `first` through `last`. */
export function declaredTypeAt(
  first: TokenId,
  last: TokenId,
  { tokens, types }: ParseContext,
): WrittenType | undefined {
  return declarationOf(valueAround(first, last, tokens, types), tokens, types)?.type;
}

/** Brackets are a set where their type says so. */
function markSets(outline: Outline, node: NodeId, whole: WrittenType | undefined): void {
  let levels = 0;
  for (let level = 1, type = whole; type?.form === TypeForm.List; level++, [type] = type.members)
    if (type.isSet) levels = level;
  for (let nodes = [node], type = whole; levels-- > 0; type = type?.members[0]) {
    for (const each of nodes) {
      outline.flags[each] = Flag.None;
      if (type?.isSet && outline.kind(each) === Kind.Array) outline.kinds[each] = Kind.Set;
    }
    nodes = nodes.flatMap((each) => outline.rowsOf(each));
  }
}

export interface Presets {
  /** Matches, at its `lastIndex`, a kind of list that is never flattened. */
  closedList?: RegExp;
  /** Whether brackets outside any literal are a value, and not a pattern, a type or an attribute. */
  isValue?(first: TokenId, group: TokenId, tokens: Tokens): boolean;
  /** The type that bare brackets get from their context, if more than a declaration can give one. */
  expectedType?(group: TokenId, context: ParseContext): WrittenType | undefined;
  /** Whether `scalars` can tell what a string stands for. If absent, only for the escapes that all languages share. */
  showsValue?: (text: string) => boolean;
  /** Bare brackets are a set if their type is one. */
  hasTypedSets?: boolean;
}

/** Describes a container in code, with the type that its context gives it. */
function describeInPlace(
  run: TokenRun,
  group: TokenId,
  context: ParseContext,
  presets: Presets,
): ParsedNode | undefined {
  if (presets.isValue?.(run.first, group, context.tokens) === false) return undefined;
  const type = presets.expectedType?.(group, context) ?? declaredTypeAt(run.first, group, context);
  const parsed = describe(run, context, type);
  if (!presets.hasTypedSets) return parsed;
  return withAfterChildren(parsed, (outline, node) => markSets(outline, node, parsed.details?.types?.[0] ?? type));
}

/** The grammar of a language whose elements are the balanced text between commas. */
export function plainGrammar(presets: Presets = {}): Omit<Grammar, "lexicon" | "containers"> {
  const { closedList } = presets;
  return {
    scalars: PLAIN_SCALARS,
    hasUncheckedElements: true,
    exactSelection: "anyBrackets",
    review: (tokens) => review(tokens, presets),
    containerStart: containerStartByBracket,
    describe(core, context): ParsedNode | undefined {
      const { tokens, grammar } = context;
      if (!tokens.isSingle(core)) return undefined;
      if (isClosedList(core.first, tokens, closedList)) return unopened(Kind.Unknown, core, "neverFlattened", context);
      const isObject =
        tokens.opener(core.first) === "{" && !grammar.containers.some((row) => !row.head && row.bracket === "{");
      return isObject ? unopened(Kind.Object, core, "hasFields", context) : undefined;
    },
    search: (code, context) =>
      searchTokens(code, context, (run, group) => describeInPlace(run, group, context, presets)),
    check: twoRows,
  };
}
