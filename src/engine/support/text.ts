import { createScanner } from "jsonc-parser";
import type { InUnit } from "./type-checks";

/** A position in a text, in UTF-16 units. */
export type Offset = InUnit<"offset">;

/** A stretch of text. `end` is not part of it. */
export interface Span {
  start: Offset;
  end: Offset;
}

/** Replaces a span of the original text. */
export interface Edit extends Span {
  text: string;
}

export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  OpenParen = 40,
  CloseParen = 41,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  OpenBrace = 123,
  CloseBrace = 125,
  Delete = 127,
  ByteOrderMark = 0xfeff,
}

export function covers(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && outer.end >= inner.end;
}

export function isLineBreak(char: Char): boolean {
  return char === Char.LineFeed || char === Char.Return;
}

/** A space or a tab, as C's `isblank` has it. */
export function isBlank(char: Char): boolean {
  return char === Char.Space || char === Char.Tab;
}

export function isDigit(char: Char): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

/** Whether the number at `start` begins like `007` or `-01`. */
export function hasLeadingZero(text: string, start: Offset): boolean {
  let first: Char = text.charCodeAt(start);
  if (first === Char.Minus) first = text.charCodeAt(++start);
  return first === Char.Zero && isDigit(text.charCodeAt(start + 1));
}

/** What a sticky pattern matches at `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: Offset): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** Where a sticky pattern's match at `offset` ends, or else `offset`. */
export function skipMatch(pattern: RegExp, text: string, offset: Offset): Offset {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** For a short part, this is several times as fast as `startsWith`. */
export function standsAt(part: string, text: string, offset: Offset): boolean {
  for (let index = 0; index < part.length; index++)
    if (part.charCodeAt(index) !== text.charCodeAt(offset + index)) return false;
  return true;
}

/** A text's UTF-16 units, for a hot loop. It reads numbers faster than a string's characters. */
export function charsOf(text: string): number[] {
  const chars: number[] = [];
  for (let offset = 0; offset < text.length; offset++) chars.push(text.charCodeAt(offset));
  return chars;
}

/** How often a character is in a text. */
export function countOf(text: string, char: string): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0; at = text.indexOf(char, at + 1)) count++;
  return count;
}

export function hasLineBreak(text: string): boolean {
  return text.includes("\n") || text.includes("\r");
}

/** Where the spaces and tabs that begin at `offset` end. */
export function skipBlanks(text: string, offset: Offset): Offset {
  while (isBlank(text.charCodeAt(offset))) offset++;
  return offset;
}

/** Where the spaces and tabs that end at `offset` begin. */
export function skipBlanksBack(text: string, offset: Offset): Offset {
  while (isBlank(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

/** Where the white space at `offset` ends, line breaks too. */
export function skipSpace(source: string, offset: Offset): Offset {
  return skipMatch(/\s*/y, source, offset);
}

/** Where the white space before `offset` starts, line breaks too. */
export function skipSpaceBack(source: string, offset: Offset): Offset {
  while (/\s/.test(source.charAt(offset - 1))) offset--;
  return offset;
}

/** Where the line break at `offset` ends. */
export function skipLineBreak(text: string, offset: Offset): Offset {
  return text.charCodeAt(offset) === Char.Return && text.charCodeAt(offset + 1) === Char.LineFeed
    ? offset + 2
    : offset + 1;
}

/** Where the line around `offset` starts, looking no further back than `floor`. */
export function lineStart(text: string, offset: Offset, floor: Offset = 0): Offset {
  while (offset > floor && !isLineBreak(text.charCodeAt(offset - 1))) offset--;
  return offset === 0 && text.charCodeAt(0) === Char.ByteOrderMark ? 1 : offset;
}

/** The text before an offset on its line, or the last 200 characters of that. */
export function lineBefore(source: string, offset: Offset): string {
  return source.slice(lineStart(source, offset, Math.max(0, offset - 200)), offset);
}

export function lineEnd(text: string, offset: Offset, limit: Offset = text.length): Offset {
  while (offset < limit && !isLineBreak(text.charCodeAt(offset))) offset++;
  return offset;
}

export function blanksAt(text: string, offset: Offset): string {
  return text.slice(offset, skipBlanks(text, offset));
}

export function trimSpan(text: string, { start, end }: Span): Span {
  const rest = text.slice(start, end).trimStart();
  return { start: end - rest.length, end: end - rest.length + rest.trimEnd().length };
}

/** The start of `text` on one line, short enough for a message. */
export function excerpt(text: string): string {
  const shown = Array.from(text.slice(0, 200).replace(/[\s\p{Cc}]+/gu, " "));
  return shown.length > 40 || text.length > 200 ? `${shown.slice(0, 39).join("")}…` : shown.join("");
}

/** A count with its noun, as in "1 element" and "1,200 elements". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}

/** What is between one kind of quotes, made fit to stand between another. */
export function requoted(body: string, quote: string): string {
  return body.includes(quote) ? body.replace(/\\[^]|["']/g, (found) => (found === quote ? `\\${quote}` : found)) : body;
}

/** What a string stands for, if it is spelled as JSON spells one. */
export function jsonStringValue(text: string): string | undefined {
  if (!text.startsWith('"')) return undefined;
  const scanner = createScanner(text);
  scanner.scan();
  return scanner.getTokenError() ? undefined : scanner.getTokenValue();
}
