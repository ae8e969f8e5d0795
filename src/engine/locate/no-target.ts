import { languageEntry } from "../languages";
import { tokensOf, type Tokens } from "../lex/tokens";
import { Failure, showValue, type Noun, type Words } from "../model";
import { isConsoleOutput, type KnownLanguage } from "../parse/language";
import type { Offset, Steps } from "../support";
import { Flag, Kind, NO_NODE, type NodeId, type Outline, type TokenId } from "../tree";
import type { Section } from "./section";
import type { SelectedText } from "./target-rule";

// The messages that explain why a cursor or a selection has no target.

export function unknownLanguageNote(id: string): string {
  return `The language ${showValue(id)} is not known`;
}

/** Text in an unknown language is read as JavaScript, so a syntax error may not be one in the real language. */
export function inUnknownLanguage(error: Failure, { language }: SelectedText): Failure {
  return error.followedBy(` ${unknownLanguageNote(language)}, so only what is valid JavaScript can be read.`);
}

/** How far from an error its true cause is searched for. */
const MAX_CAUSE_DISTANCE = 2000;

/** A better error, if the language knows a common mistake that the text has near the place of this one. */
export function hiddenCauseOf(error: Failure, source: string, { language, span }: Section): Failure | undefined {
  if (error.code !== "syntax" && error.code !== "no-array") return undefined;
  const offset = error.offset ?? span.start;
  const from = Math.max(span.start, offset - MAX_CAUSE_DISTANCE);
  const near = source.slice(from, Math.min(span.end, offset + MAX_CAUSE_DISTANCE));
  for (const { signature, message, reach } of language?.commonMistakes ?? []) {
    const isAtError = ({ index, 0: text }: RegExpExecArray): boolean =>
      reach === "document" || (from + index <= offset && offset <= from + index + text.length);
    const found = [...near.matchAll(signature)].find(isAtError);
    if (found)
      return new Failure(error.code, message, { source, offset: reach === "document" ? from + found.index : offset });
  }
  return undefined;
}

/** The start of a call, such as R's `list(`. */
const CALL = /^\s*([\w.:]+)\(/;

/** For a place where a cursor finds nothing: an unknown language, or the prose of a page. */
export function needsSelection({ source, language: id, selections }: SelectedText, noun: Noun): Failure {
  const name = languageEntry(id)?.name;
  if (name !== undefined)
    return new Failure(
      "no-array",
      ({ advice }) =>
        `In ${name}, only an exact selection finds an ${noun} here.${advice.selectOne}${advice.cursorInBlock}`,
      { source, offset: selections[0].start },
    );
  const { start = 0, end = 0 } = selections.at(0) ?? {};
  const selected = source.slice(start, Math.min(end, start + 200));
  const call = noun === "array" ? CALL.exec(selected)?.[1] : undefined;
  const brackets = noun === "array" ? "square brackets" : "braces";
  const collections = call === undefined ? undefined : { [call]: "arguments" as const };
  const error = new Failure(
    "no-array",
    (terms) =>
      `${unknownLanguageNote(id)}, so only an ${noun} in ${brackets} can be read.` +
      (collections ? "" : terms.advice.selectOne),
    undefined,
    collections && [{ title: "Read the call as an array", options: { collections } }],
  );
  error.isUnsearched = true;
  return error;
}

function isPatternTuple(group: TokenId, tokens: Tokens): boolean {
  const isTuple = tokens.kind(group) === Kind.Tuple && tokens.hasComma(tokens.contentsOf(group));
  return isTuple && tokens.opensAlone(group, "(");
}

/** Braces with commas in or beside them, which therefore are not a block. */
function mayBeBracedArray(group: TokenId, tokens: Tokens): boolean {
  const contents = tokens.contentsOf(group);
  const isElement = tokens.opener(tokens.parentOf(group)) === "{" && tokens.hasComma(tokens.siblingsOf(group));
  return tokens.opener(group) === "{" && !tokens.hasText(contents, ";") && (tokens.hasComma(contents) || isElement);
}

function natureOfSquareBrackets(group: TokenId, outline: Outline): Words {
  const tokens = tokensOf(outline);
  const contents = tokens.contentsOf(group);
  const isObject = (node: NodeId): boolean => outline.isObject(node) && outline.ends[node] === tokens.ends[group];
  if (outline.nodeAt(tokens.starts[group], isObject) !== NO_NODE)
    return "These brackets have keys, so they are an object and not an array.";
  if (tokens.hasText(contents, ";")) return "These brackets give a count or a type, and no elements.";
  if (tokens.hasText(contents, "for")) return "This is a comprehension, whose elements are only known at run time.";
  if (tokens.has(group, Flag.AfterOperand)) return "These brackets are a subscript or part of a type, not an array.";
  return ({ advice }) => `This is a pattern or a type, not a value.${advice.selectAnyway}`;
}

/** What the brackets around a cursor are, given that they are not an array. */
function natureOfBrackets(outline: Outline, offset: Offset, language?: KnownLanguage): Words | undefined {
  const tokens = tokensOf(outline);
  const isPairs = (node: NodeId): boolean =>
    outline.kind(node) === Kind.Pair || outline.detailsOf(node)?.isMap === true;
  if (outline.nodeAt(offset, isPairs) !== NO_NODE)
    return ({ advice }) => `This is a list of pairs, and its map needs them as pairs.${advice.selectAnyway}`;
  const group = tokens.nodeAt(offset, (token) => tokens.opener(token) !== undefined);
  if (isPatternTuple(group, tokens))
    return ({ advice }) =>
      `This tuple is a pattern or is being unpacked, so its shape must not change.${advice.selectAnyway}`;
  if (language?.grammar?.exactSelection === "anyBrackets" && mayBeBracedArray(group, tokens))
    return ({ advice }) => `No declared type shows whether this is an array, a struct or a map.${advice.selectAnyway}`;
  if (tokens.opener(group) !== "[") return undefined;
  return isConsoleOutput(language)
    ? "These brackets are a subscript, or hold words with no comma, so they are no array."
    : natureOfSquareBrackets(group, outline);
}

/** For a cursor or a selection in a section that takes cursors. */
export function* whyNoTarget(section: Section, offset: Offset, noun: Noun): Steps<Words> {
  const outline = yield* section.document();
  const enclosure = yield* section.enclosureAt(offset);
  const hasBrackets = enclosure && outline && /[[{]/.test(outline.source.slice(enclosure.start, enclosure.end));
  if (hasBrackets)
    return ({ advice }) => `This is in a ${enclosure.what}, where a cursor finds no ${noun}.${advice.selectExactly}`;
  const mayExplain = outline && !section.language?.parser && noun === "array";
  const nature = mayExplain ? natureOfBrackets(outline, offset, section.language) : undefined;
  return nature ?? (({ advice }): string => `There is no ${noun} here.${advice.placeCursor}`);
}

/** Where the first object starts. In code that was searched only for arrays, that is one of plain data. */
export function firstObjectIn(outline: Outline): Offset | undefined {
  const node = outline.kinds.subarray(0, outline.size).indexOf(Kind.Object);
  if (node >= 0) return outline.starts[node];
  const tokens = tokensOf(outline);
  for (let token = 0; token < tokens.size; token++)
    if (tokens.kind(token) === Kind.Object && tokens.isPlain(token) && !tokens.isEmpty(token))
      return tokens.starts[token];
  return undefined;
}
