import { angleEndPast } from "../lex/angles";
import { whole } from "../lex/bodies";
import type { Lexicon, TokenRule } from "../lex/lexicon";
import type { Tokens } from "../lex/tokens";
import type { Language, ParseContext, ParsedNode, SyntaxProblem } from "../parse/language";
import { keptWhole, leaf } from "../parse/nodes";
import { matchAt, StepBudget, type Steps } from "../support";
import { Fault, Flag, isNumber, Kind, NO_NODE, TokenKind, type Run, type ScalarSpelling } from "../tree";
import type { FixUp } from "../types/flattening";
import { JAVASCRIPT_SCALARS } from "./javascript";
import { numbersOf, type NumberForms } from "./number-forms";

/** In these languages a colon is only a mark in an element. In a string's code, it may still begin a format. */
const COLON: TokenRule = whole(":", /::?/y, TokenKind.Operator);

/** A string that stands for the same in every one of these languages, and in JavaScript. */
function isPlainString(text: string): boolean {
  return /^'[^'\\\r\n]*'$/.test(text) || /^"[^\\$#\r\n]*"$/.test(text.replace(/\\[nt"\\]/g, ""));
}

const PLAIN_SCALARS: ScalarSpelling = {
  stringParts: (text) => JAVASCRIPT_SCALARS.stringParts(text),
  // `1` and `1.0` may or may not be one value, so only the same spelling is.
  identity: (_kind, text) => text,
  readsAsJson: (kind, text) => isNumber(kind) || kind === Kind.Boolean || (kind === Kind.String && isPlainString(text)),
};

export const C_QUOTES: Lexicon["quotes"] = { '"': Kind.String, "'": Kind.Character };

/** Matches a tuple, at its `lastIndex`. */
export const TUPLE = /\((?:[^(),]|\([^()]*\)){1,999},/y;

/** How far before a literal its declaration is sought. */
const DECLARATION_LENGTH = 200;

/** A lexicon in which an element is the balanced text between commas. */
export function plainLexicon(
  brackets: string,
  nulls: readonly string[],
  quotes: Lexicon["quotes"],
  tokenRules: readonly TokenRule[],
  numbers: NumberForms,
): Lexicon {
  return {
    containers: Object.fromEntries([...brackets].map((bracket) => [bracket, Kind.Array])),
    literalClosers: "])}",
    quotes,
    tokenRules: [...tokenRules, COLON],
    words: { true: Kind.Boolean, false: Kind.Boolean, ...Object.fromEntries(nulls.map((word) => [word, Kind.Null])) },
    ...numbersOf(numbers),
    operator: /=>|->|<<|&&|\|\||[=!<>]=/y,
    hasTypedLiterals: true,
  };
}

/**
 * A string with odd escapes is never split, as only its own language could tell what it holds.
 * @param closedList matches a token that is a list of a kind that never opens
 */
function* review(tokens: Tokens, closedList?: RegExp): Steps<void> {
  const budget = new StepBudget();
  for (let token = 0; token < tokens.size; token++) {
    if (budget.isUsedUp()) yield;
    if (tokens.kind(token) === Kind.String && !isPlainString(tokens.text(token))) tokens.kinds[token] = Kind.Template;
    if (tokens.kind(token) === Kind.Other && isClosedList(token, tokens, closedList)) tokens.markCode(token);
  }
}

function isClosedList(token: number, { source, starts }: Tokens, closedList?: RegExp): boolean {
  return closedList !== undefined && matchAt(closedList, source, starts[token]) !== undefined;
}

function containerStartByBracket(group: number, { tokens, language }: ParseContext): number | undefined {
  const opener = tokens.opener(group);
  if (opener === "(") return undefined;
  const isAccess =
    opener !== "{" && tokens.has(group, Flag.AfterOperand) && /\S/.test(tokens.source[tokens.starts[group] - 1]);
  return !isAccess && language.containers.some(({ bracket }) => bracket === opener) ? group : NO_NODE;
}

function twoRows({ first, after }: Run, { tokens }: ParseContext): SyntaxProblem | undefined {
  const [second, opener] = [tokens.skip(first), tokens.opener(first)];
  const isPair = second < after && tokens.skip(second) === after && tokens.starts[second] > tokens.ends[first];
  const areRows = isPair && opener !== undefined && opener !== "(" && opener === tokens.opener(second);
  return areRows ? { fault: Fault.MissingComma, offset: tokens.starts[second], token: second } : undefined;
}

/** The `>` past a comma in `Pair<A, B>()`. A comparison has a blank before its sign, or an operand after it. */
export function typeArgumentsPastComma(item: Run, { tokens }: ParseContext): number {
  return angleEndPast(item, tokens, (opening, closing) => {
    const next = tokens.after(closing);
    const beginsOperand = next !== NO_NODE && /[\w"'>+!~-]/.test(tokens.source[tokens.starts[next]]);
    return /\S/.test(tokens.source[tokens.starts[opening] - 1]) && !beginsOperand;
  });
}

/** What a language has whose literals must be selected exactly. */
export function selectedExactly({
  closedList,
  infersType,
}: {
  /** Matches, at its `lastIndex`, a list of a kind that never opens. */
  closedList?: RegExp;
  /** Matches the end of the text before a literal whose type is inferred. Absent where no type is ever declared. */
  infersType?: RegExp;
} = {}): Omit<Language, "name" | "ids" | "lexicon" | "containers"> {
  return {
    defaultIndent: "    ",
    scalars: PLAIN_SCALARS,
    needsExactSelection: true,
    review: (tokens) => review(tokens, closedList),
    containerStart: containerStartByBracket,
    describe(core, { tokens, language }): ParsedNode | undefined {
      const { first } = core;
      if (!tokens.isSingle(core)) return undefined;
      if (isClosedList(first, tokens, closedList))
        return keptWhole(leaf(Kind.Unknown, tokens.spanOf(first)), "neverOpens");
      const isObject =
        tokens.opener(first) === "{" && !language.containers.some((row) => !row.head && row.bracket === "{");
      return isObject ? keptWhole(leaf(Kind.Object, tokens.spanOf(first)), "hasFields") : undefined;
    },
    search: () => [],
    check: twoRows,
    // A type inside the selection follows. One outside it is the user's.
    *fixUp({ outline, node, updatesTypes }, forTypes): Steps<FixUp> {
      const start = outline.starts[node];
      const before = outline.source.slice(Math.max(0, start - DECLARATION_LENGTH), start);
      const mayBeDeclared = updatesTypes && infersType !== undefined && /\S/.test(before) && !infersType.test(before);
      if (!mayBeDeclared || forTypes.warnings?.length) return forTypes;
      yield;
      return { ...forTypes, warnings: [{ code: "type", problem: "isOutsideSelection" }] };
    },
  };
}
