import { languageEntry } from "../languages";
import { tokensOf } from "../lex/tokens";
import { FlattenError, showValue, type Noun } from "../model";
import { isParsed, type KnownLanguage } from "../parse/language";
import type { Steps } from "../support";
import { Flag, Kind, NO_NODE, type Outline } from "../tree";
import type { Section } from "./section";
import type { SelectedText } from "./target-rule";

// Why a place has no target, in the words that help most there.

export function unknownLanguageNote(id: string): string {
  return `The language ${showValue(id)} is not known`;
}

/** A syntax error in what was only read as JavaScript may be none in the text's own language. */
export function inUnknownLanguage(error: FlattenError, { source, language }: SelectedText): FlattenError {
  const message = `${error.message} ${unknownLanguageNote(language)}, so only what is valid JavaScript can be read.`;
  return new FlattenError(
    error.code,
    message,
    error.offset === undefined ? undefined : { source, offset: error.offset },
  );
}

export function needsSelection(id: string, noun: Noun): FlattenError {
  const entry = languageEntry(id);
  const name = entry?.name;
  const lead = name === undefined ? `${unknownLanguageNote(id)}, so` : `In ${name},`;
  const blocks = entry?.findBlocks ? " In a block of code, a cursor will do." : "";
  const error = new FlattenError(
    "no-array",
    `${lead} select exactly one ${noun}, from its start to its closing bracket.${blocks}`,
  );
  error.isUnsearched = !entry?.findBlocks;
  return error;
}

/** What the brackets around a cursor are, given that they are no array. */
function natureOfBrackets(outline: Outline, offset: number, language?: KnownLanguage): string | undefined {
  const tokens = tokensOf(outline);
  const isPairs = (node: number): boolean =>
    outline.kind(node) === Kind.Pair || outline.detailsOf(node)?.isMap === true;
  if (outline.nodeAt(offset, isPairs) !== NO_NODE)
    return "These are the pairs of a map, which needs them as they are. To flatten them all the same, select them exactly.";
  const group = tokens.nodeAt(offset, (token) => tokens.opener(token) !== undefined);
  const isCall = tokens.has(group, Flag.AfterOperand);
  const contents = tokens.contentsOf(group);
  if (tokens.opener(group) === "(" && !isCall && tokens.kind(group) === Kind.Tuple && tokens.hasComma(contents))
    return "This tuple is a pattern or is being unpacked, so it needs its shape. To flatten it all the same, select it exactly.";
  const isListed =
    tokens.hasComma(contents) ||
    (tokens.opener(tokens.parentOf(group)) === "{" && tokens.hasComma(tokens.siblingsOf(group)));
  const isUnknownBraces = tokens.opener(group) === "{" && !tokens.hasText(contents, ";") && isListed;
  if (isUnknownBraces && language?.trustsSelections)
    return "The text does not show that these braces are an array, and not a struct or a map. To flatten them all the same, select them exactly.";
  if (tokens.opener(group) !== "[") return undefined;
  if (tokens.hasText(contents, ";")) return "These brackets give a count or a type, and no elements.";
  if (tokens.hasText(contents, "for")) return "This is a comprehension, whose text does not show its elements.";
  return isCall
    ? "These brackets are a subscript or part of a type, and no array."
    : "These brackets are a pattern or a type, and no value. To flatten them all the same, select them exactly.";
}

/** For a cursor or a selection in a section that takes cursors. */
export function* whyNoTarget(section: Section, offset: number, noun: Noun): Steps<string> {
  const outline = yield* section.document();
  const enclosure = yield* section.enclosureAt(offset);
  const hasBrackets = enclosure && outline && /[[{]/.test(outline.source.slice(enclosure.start, enclosure.end));
  if (hasBrackets) return `This is in a ${enclosure.what}, where a cursor finds no ${noun}. Select it exactly.`;
  const nature =
    outline && !isParsed(section.language) && noun === "array"
      ? natureOfBrackets(outline, offset, section.language)
      : undefined;
  return nature ?? `There is no ${noun} here. Put the cursor in one, or select it.`;
}
