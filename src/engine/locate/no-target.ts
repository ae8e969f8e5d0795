import { languageEntry } from "../languages";
import { tokensOf, type Tokens } from "../lex/tokens";
import { ADVICE, FlattenError, showValue, type Noun } from "../model";
import type { KnownLanguage } from "../parse/language";
import type { Steps } from "../support";
import { Flag, Kind, NO_NODE, type Outline } from "../tree";
import type { Section } from "./section";
import type { SelectedText } from "./target-rule";

// The messages that explain why a cursor or a selection has no target.

export function unknownLanguageNote(id: string): string {
  return `The language ${showValue(id)} is not known`;
}

/** Text in an unknown language is read as JavaScript, so a syntax error may not be one in the real language. */
export function inUnknownLanguage(error: FlattenError, { source, language }: SelectedText): FlattenError {
  const message = `${error.message} ${unknownLanguageNote(language)}, so only what is valid JavaScript can be read.`;
  return new FlattenError(
    error.code,
    message,
    error.offset === undefined ? undefined : { source, offset: error.offset },
  );
}

/** The start of a call, such as R's `list(`. */
const CALL = /^\s*([\w.:]+)\(/;

/** For a place where a cursor finds nothing: an unknown language, or the prose of a page. */
export function needsSelection({ source, language: id, selections }: SelectedText, noun: Noun): FlattenError {
  const name = languageEntry(id)?.name;
  if (name !== undefined)
    return new FlattenError(
      "no-array",
      `In ${name}, only an exact selection finds an ${noun} here. ${ADVICE.selectOne} ${ADVICE.cursorInBlock}`,
    );
  const { start = 0, end = 0 } = selections.at(0) ?? {};
  const selected = source.slice(start, Math.min(end, start + 200));
  const call = noun === "array" ? CALL.exec(selected)?.[1] : undefined;
  const brackets = noun === "array" ? "square brackets" : "braces";
  const advice = call
    ? `To read a call as an array, use collections: ${JSON.stringify({ [call]: "arguments" })}.`
    : ADVICE.selectOne;
  const error = new FlattenError(
    "no-array",
    `${unknownLanguageNote(id)}, so only an ${noun} in ${brackets} can be read. ${advice}`,
  );
  error.isUnsearched = true;
  return error;
}

function isPatternTuple(group: number, tokens: Tokens): boolean {
  const isTuple = tokens.kind(group) === Kind.Tuple && tokens.hasComma(tokens.contentsOf(group));
  return isTuple && tokens.opener(group) === "(" && !tokens.has(group, Flag.AfterOperand);
}

/** Braces with commas in or beside them, which therefore are not a block. */
function mayBeBracedArray(group: number, tokens: Tokens): boolean {
  const contents = tokens.contentsOf(group);
  const isElement = tokens.opener(tokens.parentOf(group)) === "{" && tokens.hasComma(tokens.siblingsOf(group));
  return tokens.opener(group) === "{" && !tokens.hasText(contents, ";") && (tokens.hasComma(contents) || isElement);
}

function natureOfSquareBrackets(group: number, outline: Outline): string {
  const tokens = tokensOf(outline);
  const contents = tokens.contentsOf(group);
  const isObject = (node: number): boolean =>
    outline.kind(node) === Kind.Object && outline.ends[node] === tokens.ends[group];
  if (outline.nodeAt(tokens.starts[group], isObject) !== NO_NODE)
    return "These brackets have keys, so they are an object and not an array.";
  if (tokens.hasText(contents, ";")) return "These brackets give a count or a type, and no elements.";
  if (tokens.hasText(contents, "for")) return "This is a comprehension, whose elements are only known at run time.";
  if (tokens.has(group, Flag.AfterOperand)) return "These brackets are a subscript or part of a type, not an array.";
  return `This is a pattern or a type, not a value. ${ADVICE.selectAnyway}`;
}

/** What the brackets around a cursor are, given that they are not an array. */
function natureOfBrackets(outline: Outline, offset: number, language?: KnownLanguage): string | undefined {
  const tokens = tokensOf(outline);
  const isPairs = (node: number): boolean =>
    outline.kind(node) === Kind.Pair || outline.detailsOf(node)?.isMap === true;
  if (outline.nodeAt(offset, isPairs) !== NO_NODE)
    return `This is a list of pairs, and its map needs them as pairs. ${ADVICE.selectAnyway}`;
  const group = tokens.nodeAt(offset, (token) => tokens.opener(token) !== undefined);
  if (isPatternTuple(group, tokens))
    return `This tuple is a pattern or is being unpacked, so its shape must not change. ${ADVICE.selectAnyway}`;
  if (language?.grammar?.exactSelection === "anyBrackets" && mayBeBracedArray(group, tokens))
    return `No declared type shows whether this is an array, a struct or a map. ${ADVICE.selectAnyway}`;
  return tokens.opener(group) === "[" ? natureOfSquareBrackets(group, outline) : undefined;
}

/** For a cursor or a selection in a section that takes cursors. */
export function* whyNoTarget(section: Section, offset: number, noun: Noun): Steps<string> {
  const outline = yield* section.document();
  const enclosure = yield* section.enclosureAt(offset);
  const hasBrackets = enclosure && outline && /[[{]/.test(outline.source.slice(enclosure.start, enclosure.end));
  if (hasBrackets) return `This is in a ${enclosure.what}, where a cursor finds no ${noun}. ${ADVICE.selectExactly}`;
  const mayExplain = outline && !section.language?.parser && noun === "array";
  const nature = mayExplain ? natureOfBrackets(outline, offset, section.language) : undefined;
  return nature ?? `There is no ${noun} here. ${ADVICE.placeCursor}`;
}
