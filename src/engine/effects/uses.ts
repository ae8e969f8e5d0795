import { checkCount } from "../model";
import { firstIndex, lineBefore, matchAt, type Offset, type Span, type StepBudget, type Steps } from "../support";
import { isText, Kind, NO_NODE, TokenKind, type TokenId } from "../tree";
import type { Code } from "./code";

const WORD = /\p{ID_Continue}+/u;
/** How many characters before a name are checked to tell whether it is a property, or is interpolated. */
const MAX_LOOKBACK = 200;
/** How many characters at a string's start are checked to tell what kind of string it is. */
const OPENING_LENGTH = 8;

/** One occurrence of a name in code. */
export interface Use extends Span {
  /** The name that it is, or is a part of. `NO_NODE` in a string, a macro or markup. */
  token: TokenId;
  /** It follows a dot or the like, so it can only mean a field. */
  isMember: boolean;
  /** It is in a macro's body, so it counts wherever the macro is expanded. */
  isInMacro: boolean;
}

/** Every place where a text has some words. */
export type WordIndex = ReadonlyMap<string, readonly Offset[]>;

/** `rows`, for `$rows`. */
export function wordOf(name: string): string {
  return WORD.exec(name)?.[0] ?? "";
}

/** The first word in each of some names, with every place where the text has it as a whole word. */
export function* indexWords(
  source: string,
  span: Span,
  names: readonly string[],
  budget: StepBudget,
): Steps<WordIndex> {
  const places = new Map<string, Offset[]>(names.map((name) => [wordOf(name), []]));
  const initials = new Set(Array.from(places.keys(), (word) => String.fromCodePoint(word.codePointAt(0) ?? 95)));
  // The pattern begins with the names' first letters, so that the search skips numbers quickly.
  const words = new RegExp(String.raw`[${[...initials].join("")}](?<!\p{ID_Continue}.)\p{ID_Continue}*`, "gu");
  const text = source.slice(0, names.length > 0 ? span.end : 0);
  let count = 0;
  words.lastIndex = span.start;
  for (let found = words.exec(text); found; found = words.exec(text)) {
    if (budget.isUsedUp(4)) yield;
    if (places.get(found[0])?.push(found.index)) checkCount("uses", ++count);
  }
  return places;
}

/** Those of some uses, which are in order, that start in a span. */
export function usesIn(uses: readonly Use[], { start, end }: Span): Use[] {
  const indexFrom = (offset: Offset): number => firstIndex(uses.length, (index) => uses[index].start >= offset);
  return uses.slice(indexFrom(start), indexFrom(end));
}

/** Where the string, the markup or the directive begins that an offset is in. */
function startOfTextAround(token: TokenId, offset: Offset, { tokens }: Code): Offset | undefined {
  // A heredoc has no token.
  if (token === NO_NODE || tokens.opener(token))
    return tokens.verbatim.endAround(offset) === undefined ? undefined : offset - Math.min(offset, MAX_LOOKBACK);
  const kind = tokens.kind(token);
  const isCode = !isText(kind) && kind !== Kind.Character && kind !== Kind.Other && kind !== TokenKind.Operator;
  return isCode ? undefined : tokens.starts[token];
}

/** @param word where the name's first word is */
function useAt(word: Offset, name: string, mayHaveSigil: boolean, code: Code): Use | undefined {
  const { tokens, language, naming } = code;
  const { source, span } = tokens;
  const start = word - name.indexOf(wordOf(name));
  const end = start + name.length;
  // What is around a page's script has no tokens.
  const isInCode = word >= span.start && word < span.end;
  if (isInCode && tokens.comments.endAround(word) !== undefined) return undefined;
  const before = lineBefore(source, start);
  if (naming.takesName?.test(before + source.slice(start, word)))
    return { start: word, end, token: NO_NODE, isMember: false, isInMacro: false };
  if (!source.startsWith(name, start)) return undefined;
  const token = isInCode ? tokens.nodeAt(start, (each) => tokens.ends[each] > start) : NO_NODE;
  const textStart = isInCode ? startOfTextAround(token, start, code) : undefined;
  const { macroStart } = naming;
  const isInMacro =
    token !== NO_NODE && macroStart !== undefined && !!matchAt(macroStart, source, tokens.starts[token]);
  if (textStart !== undefined && !isInMacro) {
    const opening = source.slice(textStart, Math.min(textStart + OPENING_LENGTH, word));
    const rest = source.slice(Math.max(textStart + opening.length, start - MAX_LOOKBACK), word);
    if (!naming.interpolation?.test(opening + rest)) return undefined;
  } else {
    // In JavaScript, `$rows` is another name than `rows`.
    const isMark = (char: string): boolean => char !== "" && !!language.grammar.lexicon.nameMarks?.includes(char);
    if ((!mayHaveSigil && isMark(source.charAt(start - 1))) || isMark(source.charAt(end))) return undefined;
  }
  const isMember = naming.memberAccess.test(before);
  return { start, end, token: textStart === undefined ? token : NO_NODE, isMember, isInMacro };
}

/** The occurrences of a name outside comments and plain string text. A field is also used as `o.name`. */
export function* findUses(
  name: string,
  isField: boolean,
  words: WordIndex,
  code: Code,
  budget: StepBudget,
): Steps<Use[]> {
  const sigil = isField ? code.naming.fieldSigil : undefined;
  const spelling = sigil ? name.replace(sigil, "") : name;
  const uses: Use[] = [];
  for (const word of words.get(wordOf(name)) ?? []) {
    if (budget.isUsedUp(20)) yield;
    const use = useAt(word, spelling, sigil !== undefined, code);
    if (use && (isField || !use.isMember)) uses.push(use);
  }
  return uses;
}
